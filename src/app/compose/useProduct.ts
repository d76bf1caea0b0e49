import { useMemo } from 'react';
import type { ComparedSetting } from '../../worker/hindrance';
import type { Lease } from '../../worker/pool';
import type { ComposeQuestion } from '../../worker/rulePair';
import type { Figure } from '../../workspace/figure';
import { useJob } from '../jobs/useJob';
import { underDpo } from '../semantics/useComparedSetting';

/** second ⊙ first, with the question that it answers, and in a comparison the same under DPO. */
export function useProduct(second: Figure, first: Figure, setting: ComparedSetting) {
  const question = useMemo(() => ({ ...setting, second, first }), [setting, second, first]);
  const dpoQuestion = useMemo(() => underDpo(question), [question]);
  return {
    question,
    job: useJob(useMemo(() => taskFor(question), [question])),
    dpoJob: useJob(useMemo(() => dpoQuestion && taskFor(dpoQuestion), [dpoQuestion])),
  };
}

const taskFor = (question: ComposeQuestion) => (lease: Lease) => lease.list((api) => api.product(question));
