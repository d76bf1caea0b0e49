import { memo, useMemo, type ComponentProps } from 'react';
import type { Box } from '@drawing/geometry';
import { zoomToFit } from '@drawing/pictures/drawing';
import { NOTE_HEIGHT, type CardContent } from '@drawing/pictures/states/statesPicture';
import type { Thumbnails } from '@drawing/pictures/states/thumbnails';
import type { Figure } from '@workspace/figure/figure';
import { useDirected } from '@state/workspace';
import { describeGraph } from '@workspace/text/graphWords';
import { batched, Marks } from '../pictures/Marks';
import styles from './StateGraph.module.css';

interface Props extends Omit<ComponentProps<'button'>, 'content'> {
  readonly box: Box;
  readonly content: CardContent;
  readonly thumbnails: Thumbnails;
  /** From 0 to 1, how deeply it is shaded. */
  readonly shade?: number;
}

export function StateCard({ box: { x, y, width, height }, content, thumbnails, shade = 0, ...rest }: Props) {
  return (
    <button
      type="button"
      className={styles.card}
      style={{ left: x, top: y, width, height, gridTemplateRows: `1fr ${NOTE_HEIGHT}px`, '--shade': shade }}
      data-is-dead-end={content.isDeadEnd}
      {...rest}
    >
      <Thumbnail figure={content.figure} thumbnails={thumbnails} />
      <span>{content.note}</span>
    </button>
  );
}

const Thumbnail = memo(function Thumbnail({
  figure,
  thumbnails,
}: {
  figure: Figure;
  thumbnails: Thumbnails;
}) {
  const directed = useDirected();
  const { marks, frame } = useMemo(() => thumbnails.of(figure), [figure, thumbnails]);
  const zoom = zoomToFit(frame, thumbnails.room);
  return (
    <svg
      role="img"
      aria-label={describeGraph(figure, directed)}
      width={frame.width * zoom}
      height={frame.height * zoom}
      viewBox={`${frame.x} ${frame.y} ${frame.width} ${frame.height}`}
    >
      <Marks marks={batched(marks)} />
    </svg>
  );
});
