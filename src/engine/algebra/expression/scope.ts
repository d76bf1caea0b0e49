import type { Graph } from '../../graph/graph';
import type { Rule } from '../../rewriting/rule';
import type { Coefficient } from '../coefficient';

/** What a name stands for. Graphs and rules are built only when an expression uses them. */
export type Binding =
  | { readonly kind: 'graph'; readonly graph: () => Graph }
  | { readonly kind: 'rule'; readonly rule: () => Rule }
  | { readonly kind: 'parameter'; readonly value: Coefficient }
  | { readonly kind: 'definition'; readonly source: string };

export type Scope = ReadonlyMap<string, Binding>;
