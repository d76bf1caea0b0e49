import { memo, type ReactNode } from 'react';
import { boxAround, centreOf, cornersOf, type Box } from '@drawing/geometry';
import { draw, isPicturable, scaleToFit, zoomToFit, type Room } from '@drawing/pictures/drawing';
import { drawCondition, drawRule, withNoteBelow } from '@drawing/pictures/ruleDrawing';
import type { Style } from '@drawing/pictures/style';
import { liesOnInput, picturedSide } from '@workspace/figure/display';
import { isEmpty, patternCount, withoutPatterns, type Figure } from '@workspace/figure/figure';
import { onlyForbids, withGuardsFolded } from '@workspace/figure/patterns';
import { describeGraph } from '@workspace/text/graphWords';
import { counted, sizeInWords, describeRule } from '@workspace/text/words';
import type { ItemKind } from '@workspace/workspace';
import { useMirrored } from '@state/user/settings';
import { useTheory } from '@state/workspace';
import styles from './FigurePicture.module.css';
import { Marks } from './Marks';
import { Shapes, type Emphasis } from './Shapes';
import { Arrows, EmptySign } from './signs';
import { useStyle } from './useStyle';

interface Props {
  readonly kind: ItemKind;
  readonly figure: Figure;
  readonly room: Room;
  readonly marks?: Emphasis;
  /** Whether a `ConditionBadge` beside it counts a condition that is too large to draw. */
  readonly hasBadge?: boolean;
  /** Graphs that are shown beside this one. All get one scale and frame, so that a vertex keeps its place. */
  readonly beside?: readonly Figure[];
  /** For a figure that is not of the open workspace. */
  readonly style?: Style;
}

/** In pixels. A graph's patterns, or a rule's nested condition, whose vertices would be smaller are only counted. */
const SMALLEST_RADIUS = 3;

/** A rule or a graph that fits its room. A computed rule's guards are left to `ConditionBadge`. */
export const FigurePicture = memo(function FigurePicture({
  kind,
  figure,
  room,
  marks,
  hasBadge,
  beside = [],
  ...own
}: Props) {
  const { semantics } = useTheory();
  const { style } = { style: useStyle(), ...own };
  const { directed } = style;
  const mirrored = useMirrored();
  const { radius } = room;
  const shown = kind === 'rule' ? withGuardsFolded(figure) : figure;
  if (!isPicturable(shown)) return <SizeInWords figure={figure} />;

  if (kind === 'graph' && onlyForbids(figure) && liesOnInput(figure)) {
    const all = [figure, ...beside.filter(isPicturable)];
    const scale = Math.max(...all.map((one) => scaleToFit(one, room)));
    const drawings = all.map((one) => draw(one, style, scale, radius));
    const box = boxAround(drawings.flatMap((one) => cornersOf(one.box)));
    return (
      <PictureFrame box={box} room={room} label={describeGraph(figure, directed)}>
        {isEmpty(figure) ? (
          <EmptySign {...centreOf(box)} radius={radius} />
        ) : (
          <Shapes drawing={drawings[0]} marks={marks} />
        )}
      </PictureFrame>
    );
  }

  const drawn = (part: Figure) =>
    kind === 'rule' ? drawRule(part, style, mirrored, room) : drawCondition(part, style, room);
  const whole = drawn(shown);
  const isSpecks =
    (kind === 'graph' || !onlyForbids(shown)) &&
    whole.sides.some(({ pattern }) => pattern === 2) &&
    radius * zoomToFit(whole.box, room) < SMALLEST_RADIUS;
  const fitting = isSpecks ? drawn(withoutPatterns(shown)) : whole;
  const { sides, arrows, words, box } =
    isSpecks && !hasBadge
      ? withNoteBelow(
          fitting,
          counted(patternCount(shown), onlyForbids(shown) ? 'pattern' : 'condition'),
          radius,
        )
      : fitting;

  const [from, to] = (['input', 'output'] as const).map((side) =>
    describeGraph(picturedSide(shown, side), directed),
  );
  return (
    <PictureFrame
      box={box}
      room={room}
      label={kind === 'rule' ? `A rule that ${describeRule(figure, semantics)}. From ${from} to ${to}` : from}
    >
      {sides.map(({ drawing, shiftX, plate, pattern }, index) => (
        <g key={index}>
          {(kind === 'rule' || sides.length > 1) && (
            <rect className={pattern ? styles.pattern : styles.plate} rx={radius} {...plate} />
          )}
          {drawing.vertices.length === 0 && <EmptySign {...centreOf(plate)} radius={radius} />}
          <g transform={`translate(${shiftX} 0)`}>
            <Shapes drawing={drawing} marks={marks} />
          </g>
        </g>
      ))}
      <Arrows path={arrows} />
      <g className={styles.words}>
        <Marks marks={words} />
      </g>
    </PictureFrame>
  );
});

export function PictureFrame({
  box,
  room,
  label,
  children,
}: {
  box: Box;
  room: Room;
  label: string;
  children: ReactNode;
}) {
  const zoom = zoomToFit(box, room);
  return (
    <svg
      role="img"
      aria-label={label}
      className={styles.frame}
      width={box.width * zoom}
      height={box.height * zoom}
      viewBox={`${box.x} ${box.y} ${box.width} ${box.height}`}
    >
      {children}
    </svg>
  );
}

/** Words in place of a picture that would be a blur. */
export const SizeInWords = ({ figure }: { figure: Figure }) => (
  <span className={styles.census}>{sizeInWords(figure)}</span>
);
