import { useCallback, useMemo } from 'react';
import type { Lease } from '../../worker/pool';
import type { Figure } from '../../workspace/figure';
import { useJob } from '../jobs/useJob';
import { useDirected } from '../store/document';

/** second ⊙ first, with the question that it answers. */
export function useProduct(second: Figure, first: Figure) {
  const directed = useDirected();
  const question = useMemo(() => ({ directed, second, first }), [directed, second, first]);
  const job = useJob(useCallback((lease: Lease) => lease.list((api) => api.product(question)), [question]));
  return { question, job };
}
