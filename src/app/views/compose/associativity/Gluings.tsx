import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useCallback, useMemo } from 'react';
import { formatCount } from '@engine/limits';
import type { Bracketing, Triple } from '@engine/rewriting/associativity';
import type { Lease } from '@worker/client/lease';
import type { TripleQuestion } from '@worker/compose/ruleTriple';
import type { TripleScene } from '@worker/compose/tripleScene';
import type { Term } from '@worker/listings/tally';
import { JobStatus } from '@parts/jobs/JobStatus';
import { PlayerBar } from '@parts/player/PlayerBar';
import { usePlayer } from '@parts/player/usePlayer';
import { StoryCanvas } from '@parts/story/StoryCanvas';
import { answerOf, useJob } from '@state/jobs/useJob';
import { useLinked, useReportMoment } from '@state/transient/moment';
import { useDirected } from '@state/workspace';
import { IconButton } from '@ui/controls/Button';
import { Muted, Row } from '@ui/layout';
import { useStateFor } from '@ui/useStateFor';
import { PlayedStage } from '../PlayedStage';
import { bracketStory } from './bracketStory';

interface Props {
  readonly question: TripleQuestion;
  readonly names: Triple<string>;
  /** That of the sum in which the term was chosen. */
  readonly bracketing: Bracketing;
  readonly term: Term;
}

/** The gluings of three rules that give one term, one at a time. */
export function Gluings({ question, names, bracketing, term: { key, figure } }: Props) {
  const job = useJob(
    useCallback(
      (lease: Lease) => lease.list((worker) => worker.gluingsOfTerm(question, bracketing, { key, figure })),
      [question, bracketing, key, figure],
    ),
  );
  const gluings = answerOf(job);
  const [picked, setIndex] = useStateFor<number>(gluings);
  const linked = useLinked('gluing', key);
  const index = picked ?? (linked !== undefined && gluings && linked < gluings.count ? linked : 0);
  useReportMoment({ gluing: index });
  const { shown } = useJob(
    useMemo(
      () =>
        gluings &&
        (async () => {
          const { pageSize, firstPage, fetchPage, count } = gluings;
          const page = index < pageSize ? firstPage : await fetchPage(Math.floor(index / pageSize));
          return { scene: page[index % pageSize], bracketing, index, count };
        }),
      [gluings, index, bracketing],
    ),
  );
  return (
    <>
      <JobStatus job={job} doing="Gluing" />
      {shown && (job.status === 'done' || job.status === 'starting') && (
        <Gluing {...shown} names={names} onChoose={setIndex} />
      )}
    </>
  );
}

function Gluing({
  scene,
  names,
  bracketing,
  index,
  count,
  onChoose,
}: Pick<Props, 'names' | 'bracketing'> & {
  scene: TripleScene;
  index: number;
  count: number;
  onChoose: (index: number) => void;
}) {
  const directed = useDirected();
  const { third, second, first } = names;
  const steps = useMemo(
    () => bracketStory(scene, { third, second, first }, bracketing, directed),
    [scene, third, second, first, bracketing, directed],
  );
  const player = usePlayer(steps, scene, 'first');
  const pager = count > 1 && (
    <Row role="group" aria-label="Gluings of the term" style={{ gap: 0 }}>
      <IconButton
        icon={ChevronLeft}
        label="Previous gluing"
        disabled={index === 0}
        onClick={() => onChoose(index - 1)}
      />
      <Muted>
        Gluing {formatCount(index + 1)} of {formatCount(count)}
      </Muted>
      <IconButton
        icon={ChevronRight}
        label="Next gluing"
        disabled={index === count - 1}
        onClick={() => onChoose(index + 1)}
      />
    </Row>
  );
  return (
    <PlayedStage subject={scene} controls={<PlayerBar player={player}>{pager}</PlayerBar>}>
      <StoryCanvas label="Associativity story" steps={steps} moment={player} />
    </PlayedStage>
  );
}
