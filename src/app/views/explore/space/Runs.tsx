import { Repeat } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo } from 'react';
import type { Cycle } from '@engine/analysis/explorationWithCycles';
import type { Lease } from '@worker/client/lease';
import type { SpaceCounts } from '@worker/explore/explorer';
import { runsInWords } from '@workspace/text/runWords';
import { counted } from '@workspace/text/words';
import { JobStatus } from '@parts/jobs/JobStatus';
import { answerOf, useJob } from '@state/jobs/useJob';
import { continueWalk, walkTo, type Walk } from '@state/transient/walk';
import { usePlayerSpeed } from '@state/user/visit';
import { Button } from '@ui/controls/Button';
import { Muted, Row } from '@ui/layout';
import { useStateFor } from '@ui/useStateFor';
import { walkStepsOf, type Game } from '../useGame';
import styles from './StateSpace.module.css';

const STEP_MS = 1100;

/** Whether the runs end, and where. A cycle can be played. */
export function Runs({ game, counts: { cycle, cutOffBy, deadEnds } }: { game: Game; counts: SpaceCounts }) {
  const { job, play, isWalked } = useCycle(game);
  const words = runsInWords(cycle !== undefined, !cutOffBy, deadEnds);
  return (
    <Row className={styles.runs} data-talk="large">
      <p role="status" aria-label="Runs">
        {words ?? <Muted>These have no cycle, but a run may still go on for ever.</Muted>}{' '}
        {cycle && isWalked && (
          <Muted>
            {cycle.lead.length === 0 ? 'The start' : `The graph after step ${cycle.lead.length}`} is back{' '}
            {counted(cycle.round.length, 'step')} later.
          </Muted>
        )}
      </p>
      {cycle && (
        <Button look="quiet" icon={Repeat} onClick={() => play(cycle)}>
          Play a cycle
        </Button>
      )}
      <JobStatus job={job} doing="Taking the steps" />
    </Row>
  );
}

/** Makes a cycle the walk, and goes once round it, unless the user goes elsewhere. */
function useCycle({ question, rules, walk }: Game) {
  const [asked, ask] = useStateFor<{ cycle: Cycle; walk: Walk }>(question);
  const [reached, setReached] = useStateFor<number>(asked);
  const job = useJob(
    useMemo(
      () =>
        asked &&
        (async (lease: Lease) => {
          const { lead, round } = asked.cycle;
          const way = await lease.call((worker) =>
            worker.followWay(question, asked.walk.startGraph, [...lead, ...round]),
          );
          continueWalk(asked.walk, 0, walkStepsOf(rules, way));
          walkTo(asked.walk, lead.length);
          return way[way.length - 1].result;
        }),
      [asked, question, rules],
    ),
  );
  const isWalked = job.status === 'done' && answerOf(job) === walk.steps.at(-1)?.result;
  const isPlaying =
    isWalked && walk.position === (reached ?? asked?.cycle.lead.length) && walk.position < walk.steps.length;
  const goOn = useEffectEvent(() => {
    setReached(walk.position + 1);
    walkTo(walk, walk.position + 1);
  });
  const pace = STEP_MS / usePlayerSpeed();
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setTimeout(goOn, pace);
    return () => clearTimeout(timer);
  }, [isPlaying, walk.position, pace]);
  return { job, isWalked, play: (cycle: Cycle) => ask({ cycle, walk }) };
}
