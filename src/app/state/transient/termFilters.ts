import type { TermFilter } from '@workspace/sums/termFilter';
import { useStable } from '../jobs/useStable';
import { useWorkspace } from '../workspace';
import { useTransient } from './store';

/** The filter over the sum of an expression. A search lapses with its graph. */
export function useTermFilter(source: string): TermFilter {
  const { items } = useWorkspace();
  const { bounds = [], searches = [], ...rest } = useTransient(({ filters }) => filters?.get(source)) ?? {};
  return useStable({
    ...rest,
    bounds,
    searches: searches.flatMap(({ search, graph: wanted }) =>
      items.filter(({ key }) => key === wanted).map((graph) => ({ search, graph })),
    ),
  });
}

export function setTermFilter(source: string, filter: TermFilter): void {
  const searches = filter.searches.map(({ search, graph }) => ({ search, graph: graph.key }));
  useTransient.setState(({ filters = [] }) => ({
    filters: new Map([...filters, [source, { ...filter, searches }]]),
  }));
}
