import { useCallback, useMemo, useState } from 'react';
import type { ElementKey } from '@workspace/figure/figure';
import { CloseUpButton } from '@parts/diagram/CloseUpButton';
import { Diagram } from '@parts/diagram/Diagram';
import { PlayerBar } from '@parts/player/PlayerBar';
import { usePlayer } from '@parts/player/usePlayer';
import { OpenSquareMenu, type SquareAsker } from '@parts/squares/OpenSquareMenu';
import { useReportShow } from '@state/lessonPage';
import { useComparedTheory } from '@state/semantics';
import { PlayedStage } from '../PlayedStage';
import type { OpenScene } from '../useOpenOverlap';
import { diagramSteps } from './captions';
import { compositionDiagram } from './compositionDiagram';
import type { RuleNames } from './rejection';

interface Props {
  readonly askForSquare?: SquareAsker;
  readonly open: OpenScene;
  readonly names: RuleNames;
  readonly opensAt?: number;
}

/** The composition diagram of one overlap. It opens whole, or where it fails, and Play builds it from the start. */
export function DiagramStage({ open, names: { second, first }, opensAt, askForSquare }: Props) {
  const { scene } = open;
  const theory = useComparedTheory();
  const [pointed, setPointed] = useState<ElementKey>();
  const steps = useMemo(() => diagramSteps(scene, { second, first }, theory), [scene, second, first, theory]);
  const player = usePlayer(steps, open, opensAt ?? 'last');
  const { step } = player;
  useReportShow({ step: step + 1 });
  const specAt = useCallback(
    (at: number) => compositionDiagram(scene, { second, first }, theory.semantics, steps, at),
    [scene, second, first, theory, steps],
  );
  return (
    <PlayedStage
      subject={open.chosen ? open : undefined}
      controls={
        <PlayerBar player={player}>
          <CloseUpButton />
          {askForSquare && <OpenSquareMenu spec={specAt(step)} ask={askForSquare} />}
        </PlayerBar>
      }
    >
      <Diagram
        label="Composition diagram"
        specAt={specAt}
        moment={player}
        pointed={pointed}
        onPoint={setPointed}
      />
    </PlayedStage>
  );
}
