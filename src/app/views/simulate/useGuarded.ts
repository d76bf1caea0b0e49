import type { Figure } from '@workspace/figure/figure';
import { answerOf, useJob } from '@state/jobs/useJob';
import { useStable } from '@state/jobs/useStable';
import { useTheory } from '@state/workspace';
import { useCall } from '@state/jobs/useCall';

/** The rules with their guards, and as they were drawn until those are known. */
export function useGuarded(rules: readonly Figure[]): readonly Figure[] {
  const question = useStable({ theory: useTheory(), rules });
  const task = useCall('guardedRules', question.theory, question.rules);
  const job = useJob(question.theory.constraints.length > 0 && rules.length > 0 ? task : undefined);
  return answerOf(job) ?? rules;
}
