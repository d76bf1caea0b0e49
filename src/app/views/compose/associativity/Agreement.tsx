import { CircleCheck, CircleX } from 'lucide-react';
import { useMemo } from 'react';
import type { Lease } from '@worker/client/lease';
import type { TripleDifference, TripleQuestion } from '@worker/compose/ruleTriple';
import { counted } from '@workspace/text/words';
import { JobStatus } from '@parts/jobs/JobStatus';
import { answerOf, useJob } from '@state/jobs/useJob';
import { Row } from '@ui/layout';
import styles from './Associativity.module.css';

function differenceWords({ reworded, unpaired }: TripleDifference): string[] {
  const lone = (side: keyof typeof unpaired) =>
    unpaired[side] > 0
      ? `only the ${side} has ${counted(unpaired[side], 'gluing')} whose condition never holds`
      : [];
  return [
    reworded > 0 ? `for ${counted(reworded, 'gluing')} they differ only in how the condition is put` : [],
    lone('left'),
    lone('right'),
  ].flat();
}

/** Whether the two bracketings are the same sum, and if conditions keep them apart, how. */
export function Agreement({ question, areEqual }: { question: TripleQuestion; areEqual: boolean }) {
  const job = useJob(
    useMemo(
      () =>
        areEqual ? undefined : (lease: Lease) => lease.call((worker) => worker.tripleDifference(question)),
      [question, areEqual],
    ),
  );
  const difference = answerOf(job);
  if (!areEqual && !difference) return <JobStatus job={job} doing="Pairing the gluings" />;
  const reasons = difference ? differenceWords(difference) : [];
  const agree = areEqual || reasons.length > 0;
  return (
    <Row role="status" aria-label="Comparison" className={styles.comparison} data-agree={agree}>
      {agree ? <CircleCheck size={16} aria-hidden /> : <CircleX size={16} aria-hidden />}
      {areEqual
        ? 'Computed apart, the two sums are equal'
        : agree
          ? `The two sums act alike: ${reasons.join('; ')}`
          : 'The two sums differ'}
    </Row>
  );
}
