import { Dices, FastForward, RotateCcw, Save, Square, StepBack, StepForward } from 'lucide-react';
import { useCallback, useMemo } from 'react';
import type { Lease } from '@worker/client/lease';
import type { PossibleStep } from '@worker/explore/stepper';
import { plainName } from '@workspace/import/xml/xml';
import { counted } from '@workspace/text/words';
import type { Item } from '@workspace/workspace';
import { Ending } from '@parts/derivation/Ending';
import { useNoMatchReason } from '@parts/derivation/useNoMatchReason';
import { useExportable } from '@state/exportable';
import { itemFormats } from '@parts/export/formats';
import { JobStatus } from '@parts/jobs/JobStatus';
import { answerOf, useJob } from '@state/jobs/useJob';
import { saveItem } from '@state/library';
import { openAsTrace, walkTo } from '@state/transient/walk';
import { useTheory } from '@state/workspace';
import { Button, IconButton } from '@ui/controls/Button';
import { Row, Spacer } from '@ui/layout';
import { useEscape } from '@ui/input/useEscape';
import { useStepKeys } from '@ui/input/useKeys';
import { useStateFor } from '@ui/useStateFor';
import type { Game } from '../useGame';
import { Board } from './Board';
import { IdleRules } from './IdleRules';
import styles from './Play.module.css';
import { StepList, type Steps } from './StepList';
import { useRun } from './useRun';
import { WalkStrip } from './WalkStrip';

interface Props {
  readonly game: Game;
  readonly pointed?: PossibleStep;
  readonly onPoint: (step: PossibleStep | undefined) => void;
}

/** The current graph, and every step that can be taken from it. */
export function Play({ game, pointed, onPoint }: Props) {
  const { question, rules, walk, move } = game;
  const { graph, position } = walk;
  const job = useJob(
    useCallback(
      async (lease: Lease): Promise<Steps> => ({
        ...(await lease.list((worker) => worker.possibleSteps(question, graph))),
        rules,
      }),
      [question, rules, graph],
    ),
  );
  const { shown } = job;
  const isMoving = move?.status === 'starting' || move?.status === 'working';
  const steps = isMoving ? undefined : answerOf(job);
  const run = useRun(game, steps);

  const theory = useTheory();
  const [asked, ask] = useStateFor<Item>(walk);
  const reason = useNoMatchReason(
    useMemo(() => asked && { ...theory, rule: asked.figure, host: graph }, [theory, asked, graph]),
  );
  useExportable('The current state', itemFormats({ kind: 'graph', name: 'State', figure: graph }));

  const goTo = (wanted: number) => {
    run.stop();
    if (wanted >= 0 && wanted <= walk.steps.length) walkTo(walk, wanted);
  };
  const [back, forward] = [() => goTo(position - 1), () => goTo(position + 1)];
  useStepKeys(back, forward);
  useEscape(run.isRunning ? run.stop : undefined);
  useEscape(asked && (() => ask(undefined)));
  const isStuck = !shown || shown.count === 0;

  return (
    <div className={styles.play}>
      <WalkStrip walk={walk} />
      <Board
        walk={walk}
        duration={run.pace}
        lit={pointed?.match.image ?? (asked || position === 0 ? undefined : walk.steps[position - 1].found)}
        miss={answerOf(reason)}
      />
      <div className={styles.choice}>
        {walk.ending && <Ending text={walk.ending} />}
        <Row className={styles.heading}>
          <h2
            data-talk="large"
            data-is-dead-end={shown?.count === 0}
            aria-live={run.isRunning ? 'off' : 'polite'}
          >
            {shown && headingOf(shown)}
          </h2>
          <Spacer />
          {position > 0 && (
            <>
              <IconButton
                icon={Save}
                label="Save as graph"
                data-talk="hidden"
                onClick={() => saveItem('graph', graph)}
              />
              <Button
                title="Go through each step, or fuse them into one rule"
                onClick={() => openAsTrace(walk)}
              >
                Open in Apply
              </Button>
            </>
          )}
        </Row>
        <JobStatus job={move ?? job} doing={move ? 'Rewriting' : 'Matching'} />
        {shown && <StepList steps={shown} isReady={!!steps} onTake={game.take} onPoint={onPoint} />}
        {shown && <IdleRules steps={shown} asked={asked} reason={reason} onAsk={ask} />}
      </div>
      <Row className={styles.controls}>
        {walk.steps.length > 0 && (
          <IconButton icon={RotateCcw} label="Restart" disabled={position === 0} onClick={() => goTo(0)} />
        )}
        <Button icon={StepBack} title="← or Page Up" disabled={position === 0} onClick={back}>
          Back
        </Button>
        {walk.steps.length > 0 && (
          <IconButton
            icon={StepForward}
            look="plain"
            label="Forward"
            shortcut="→ or Page Down"
            disabled={position === walk.steps.length}
            onClick={forward}
          />
        )}
        <Spacer />
        <Button icon={Dices} disabled={isStuck} aria-disabled={!steps} onClick={run.takeRandomStep}>
          Random step
        </Button>
        <Button
          icon={run.isRunning ? Square : FastForward}
          className={styles.run}
          title="Take random steps until a dead end"
          disabled={isStuck && !run.isRunning}
          onClick={run.isRunning ? run.stop : run.start}
        >
          {run.isRunning ? 'Stop' : 'Run on'}
        </Button>
      </Row>
    </div>
  );
}

function headingOf({ count, rules, summary: { complete, stoppedBy } }: Steps): string {
  if (stoppedBy !== undefined) return `Dead end: ${plainName(rules[stoppedBy].name)} stops this state`;
  if (count === 0) return 'Dead end: no rule applies';
  return complete
    ? `${counted(count, 'step is', 'steps are')} possible`
    : `The first ${counted(count, 'step')}`;
}
