import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { ElementKey } from '../../../../workspace/figure/figure';
import { CloseUpButton } from '../../../parts/diagram/CloseUpButton';
import { Diagram } from '../../../parts/diagram/Diagram';
import { PlayerBar } from '../../../parts/player/PlayerBar';
import { usePlayer } from '../../../parts/player/usePlayer';
import { useReportShow, useShow } from '../../../state/lessonPage';
import { useComparedSetting } from '../../../state/semantics';
import { useIsPhone } from '../../../ui/useMediaQuery';
import type { OpenScene } from '../useOpenOverlap';
import { diagramSteps } from './captions';
import { compositionDiagram } from './compositionDiagram';
import styles from './CompositionStage.module.css';
import type { RuleNames } from './rejection';

/** Builds the composition diagram of one overlap. A rejected one opens where it fails. */
export function CompositionStage({ open, names: { second, first } }: { open: OpenScene; names: RuleNames }) {
  const { scene, chosen } = open;
  const setting = useComparedSetting();
  const [pointed, setPointed] = useState<ElementKey>();
  const steps = useMemo(
    () => diagramSteps(scene, { second, first }, setting),
    [scene, second, first, setting],
  );
  const { step: shownStep = 'last' } = useShow('second', 'first');
  const player = usePlayer(steps, open, !scene.term ? 'last' : chosen ? 'first' : shownStep);
  const { step } = player;
  useReportShow({ step: step + 1 });
  const specAt = useCallback(
    (at: number) => compositionDiagram(scene, { second, first }, setting.semantics, steps, at),
    [scene, second, first, setting, steps],
  );
  const spec = useMemo(() => specAt(step), [specAt, step]);
  const finished = useMemo(() => specAt(steps.length - 1), [specAt, steps]);
  const stage = useRef<HTMLDivElement>(null);
  const isPhone = useIsPhone();
  useEffect(() => {
    if (isPhone && chosen) stage.current?.scrollIntoView({ block: 'nearest' });
  }, [isPhone, chosen, scene]);
  return (
    <div ref={stage} className={styles.stage}>
      <div className={styles.diagram}>
        <Diagram
          label="Composition diagram"
          spec={spec}
          finished={finished}
          moment={player}
          pointed={pointed}
          onPoint={setPointed}
        />
      </div>
      <PlayerBar player={player}>
        <CloseUpButton />
      </PlayerBar>
    </div>
  );
}
