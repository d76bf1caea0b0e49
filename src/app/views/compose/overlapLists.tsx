import { useCallback, useLayoutEffect, useState } from 'react';
import { formatCount } from '../../../engine/limits';
import type { Lease } from '../../../worker/client/lease';
import type { ComposeQuestion } from '../../../worker/compose/rulePair';
import type { CountedTerm } from '../../../worker/listings/tally';
import type { Pairing } from '../../../worker/naming/pairing';
import { counted } from '../../../workspace/text/words';
import { MatchList } from '../../parts/sum/MatchList';
import { answerOf, useJob } from '../../state/jobs/useJob';
import { chooseOverlap } from '../../state/transient/composeChoice';
import { Button } from '../../ui/Button';

/** Past so many overlaps, going through them one by one would take too long. */
const MOST_VISITED = 1_000_000;

interface Props {
  readonly question: ComposeQuestion;
  readonly chosen?: Pairing;
}

/** The matches of a term, in classes that the symmetries of the two rules turn into each other. */
export function TermMatchList({
  question,
  term: { key, matches },
  chosen,
  overlaps,
}: Props & { term: CountedTerm; overlaps: bigint }) {
  const [wantsEach, setWantsEach] = useState(false);
  const inClasses = !wantsEach || overlaps > MOST_VISITED;
  const job = useJob(
    useCallback(
      (lease: Lease) => lease.list((worker) => worker.matchesOfTerm(question, key, inClasses)),
      [question, key, inClasses],
    ),
  );
  const hasClasses = inClasses && job.shown !== undefined && job.shown.count < matches;
  return (
    <MatchList
      label="Matches"
      job={job}
      above={
        overlaps <= MOST_VISITED &&
        (hasClasses || wantsEach) && (
          <Button aria-pressed={wantsEach} onClick={() => setWantsEach(!wantsEach)}>
            One by one
          </Button>
        )
      }
      heading={({ count }) =>
        hasClasses
          ? `${counted(matches, 'match', 'matches')} in ${counted(count, 'class', 'classes')}`
          : partOf(count, matches) + counted(matches, 'match', 'matches')
      }
      chosen={chosen}
      onChoose={(overlap) => chooseOverlap(question, { overlap, termKey: key })}
    />
  );
}

const partOf = (listed: number, total: bigint) =>
  listed < total ? `The first ${formatCount(listed)} of ` : '';

export function RejectedList({ question, count, chosen }: Props & { count: bigint }) {
  const job = useJob(
    useCallback(
      (lease: Lease) => lease.list((worker) => worker.rejected(question, count)),
      [question, count],
    ),
  );
  const first = answerOf(job)?.firstPage.at(0);
  // As in `Glue`, the choice must be made before any click can close this view.
  useLayoutEffect(() => {
    if (first) chooseOverlap(question, { overlap: first });
  }, [question, first]);
  return (
    <MatchList
      label="Rejected overlaps"
      job={job}
      heading={(listing) =>
        count === 0n
          ? 'Every overlap of these rules is admissible.'
          : `${partOf(listing.count, count)}${counted(count, 'that gives', 'that give')} no term`
      }
      chosen={chosen}
      onChoose={(overlap) => chooseOverlap(question, { overlap })}
    />
  );
}
