import { useCallback, useMemo } from 'react';
import type { Lease } from '../../worker/pool';
import type { Figure } from '../../workspace/figure';
import { useJob } from '../jobs/useJob';
import { useDirected } from '../store/document';

/** ρ(rule)|host⟩, with the question that it answers. */
export function useResults(rule: Figure, host: Figure) {
  const directed = useDirected();
  const question = useMemo(() => ({ directed, rule, host }), [directed, rule, host]);
  const job = useJob(useCallback((lease: Lease) => lease.list((api) => api.results(question)), [question]));
  return { question, job };
}
