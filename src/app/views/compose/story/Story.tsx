import { useMemo, type RefObject } from 'react';
import { PlayerBar } from '@parts/player/PlayerBar';
import { usePlayer } from '@parts/player/usePlayer';
import { StoryCanvas } from '@parts/story/StoryCanvas';
import { useIsHidden, useReportShow } from '@state/lessonPage';
import { useComparedTheory } from '@state/semantics';
import type { RuleNames } from '../composition/rejection';
import { PlayedStage } from '../PlayedStage';
import type { OpenScene } from '../useOpenOverlap';
import { compositionStory } from './compositionStory';
import { Flight } from './Flight';

interface Props {
  readonly open: OpenScene;
  readonly names: RuleNames;
  /** Holds the sum, to which the composite goes in the end. */
  readonly sum: RefObject<HTMLElement | null>;
  readonly opensAt?: number;
}

/** The story of one overlap. */
export function Story({ open, names: { second, first }, sum, opensAt }: Props) {
  const theory = useComparedTheory();
  const place = useIsHidden('sum') ? undefined : open.place;
  const steps = useMemo(
    () => compositionStory(open.scene, { second, first }, theory, place),
    [open, second, first, theory, place],
  );
  const player = usePlayer(steps, open, opensAt ?? 'first');
  const { step, progress } = player;
  useReportShow({ step: step + 1 });
  return (
    <PlayedStage subject={open.chosen ? open : undefined} controls={<PlayerBar player={player} />}>
      <StoryCanvas label="Composition story" steps={steps} moment={player} />
      {place && step === steps.length - 1 && progress < 1 && (
        <Flight figure={place.figure} progress={progress} sum={sum} />
      )}
    </PlayedStage>
  );
}
