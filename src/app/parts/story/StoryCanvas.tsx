import { useMemo, useRef } from 'react';
import { isPicturable } from '@drawing/pictures/drawing';
import { movementBetween } from '@drawing/story/movement';
import { stagesOf } from '@drawing/story/stage';
import type { StoryStep } from '@drawing/story/story';
import { drawStory } from '@drawing/story/storyDrawing';
import { useExportable } from '@state/exportable';
import { EmptyState } from '@ui/layout';
import { useSize } from '@ui/useSize';
import { fetched } from '../export/fetched';
import { pictureFormats } from '../export/formats';
import { useExportableSteps } from '../export/stepFormats';
import { useViewing } from '../pictures/useStyle';
import type { PlayerPosition } from '../player/usePlayer';
import { Frame } from './Frame';
import styles from './Story.module.css';

interface Props {
  readonly label: string;
  readonly steps: readonly StoryStep[];
  readonly moment: PlayerPosition;
}

/** A story at one moment. It fills its container. */
export function StoryCanvas(props: Props) {
  const pictures = props.steps.flatMap(({ rules, graphs }) => [...rules, ...graphs]);
  return pictures.every(({ figure }) => !figure || isPicturable(figure)) ? (
    <Pictured {...props} />
  ) : (
    <EmptyState title="Too large to draw" text="The captions below still tell each step." />
  );
}

const printing = () => fetched(import('@drawing/story/strip'));

function Pictured({ label, steps, moment: { step, progress } }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const viewing = useViewing();
  const drawing = useMemo(() => drawStory(steps, viewing), [steps, viewing]);
  const stages = useMemo(
    () => stagesOf(steps, drawing, size, viewing.mirrored),
    [steps, drawing, size, viewing],
  );
  const movement = useMemo(
    () => movementBetween(stages[step], stages[step + 1], steps[step].moves),
    [stages, steps, step],
  );
  useExportable(
    'The story',
    pictureFormats(async (onPaper) => (await printing()).storyStrip(steps, onPaper)),
  );
  useExportableSteps('The story', steps, async (onPaper) => (await printing()).storyPictures(steps, onPaper));
  return (
    <div ref={box} role="group" aria-label={label} className={styles.canvas}>
      {size.width > 0 && (
        <svg>
          <Frame layers={movement(progress)} takesFocus />
        </svg>
      )}
    </div>
  );
}
