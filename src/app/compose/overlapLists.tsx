import { useCallback, useEffect } from 'react';
import { formatCount } from '../../engine/limits';
import type { Pairing } from '../../worker/pairing';
import type { Lease } from '../../worker/pool';
import type { ComposeQuestion } from '../../worker/rulePair';
import type { CountedTerm } from '../../worker/tally';
import { counted } from '../../workspace/words';
import { answerOf, useJob } from '../jobs/useJob';
import { MatchList } from '../sum/MatchList';
import { setChoice } from './choice';

const partOf = (listed: number, total: number) =>
  listed < total ? `The first ${formatCount(listed)} of ` : '';

interface Props {
  readonly question: ComposeQuestion;
  readonly chosen?: Pairing;
}

export function TermMatchList({ question, term: { key, matches }, chosen }: Props & { term: CountedTerm }) {
  const job = useJob(
    useCallback((lease: Lease) => lease.list((api) => api.matchesOfTerm(question, key)), [question, key]),
  );
  return (
    <MatchList
      label="Matches"
      job={job}
      heading={({ count }) => partOf(count, matches) + counted(matches, 'match', 'matches')}
      chosen={chosen}
      onChoose={(overlap) => setChoice(question, { overlap, termKey: key })}
    />
  );
}

export function RejectedList({ question, count, chosen }: Props & { count: number }) {
  const job = useJob(
    useCallback((lease: Lease) => lease.list((api) => api.rejected(question, count)), [question, count]),
  );
  const first = answerOf(job)?.firstPage.at(0);
  useEffect(() => {
    if (first) setChoice(question, { overlap: first });
  }, [question, first]);
  return (
    <MatchList
      label="Rejected overlaps"
      job={job}
      heading={(listing) =>
        count === 0
          ? 'Every overlap of these rules is admissible.'
          : `${partOf(listing.count, count)}${formatCount(count)} that give no term`
      }
      chosen={chosen}
      onChoose={(overlap) => setChoice(question, { overlap })}
    />
  );
}
