import type { Measure, Search } from '@engine/algebra/expression/functions';
import type { Item } from '../workspace';

export interface Bound {
  readonly measure: Measure;
  /** Decimal numbers, as they are written. */
  readonly least: string;
  readonly most?: string;
}

/** Which terms of a sum are shown, and in what order. `Graph` stands for a graph of the library. */
export interface TermFilter<Graph = Item> {
  readonly isConnected?: boolean;
  readonly bounds: readonly Bound[];
  readonly searches: readonly { readonly search: Search; readonly graph: Graph }[];
  readonly order?: { readonly measure: Measure; readonly isDescending: boolean };
}

export const hidesTerms = ({ isConnected, bounds, searches }: TermFilter<unknown>): boolean =>
  isConnected === true || bounds.length + searches.length > 0;

/** The expression for the terms that a filter leaves. A name of the user's takes `connected` away. */
export function filteredSource(source: string, filter: TermFilter, names: readonly string[]): string {
  const connected = names.includes('connected') ? ['components', '1', '1'] : ['connected'];
  const calls = [
    ...(filter.isConnected ? [connected] : []),
    ...filter.bounds.map(({ measure, least, most }) => [measure, least, ...(most ? [most] : [])]),
    ...filter.searches.map(({ search, graph }) => [search, graph.name]),
  ];
  return calls.reduce(
    (inner, [name, ...others]) => `${name}(${[inner, ...others].join(', ')})`,
    source.trim(),
  );
}
