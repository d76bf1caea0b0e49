import type { Graph } from '../../graph/graph';
import type { Rule } from '../../rewriting/rule';
import type { Coefficient } from '../coefficient';

/** The sum of a model's rules, each times its rate. */
export interface Hamiltonian {
  readonly kind: 'Hamiltonian';
  readonly transitions: readonly { readonly rule: string; readonly rate: string }[];
  /** Whether each rule's observable is taken off, which makes H of Ĥ. */
  readonly hasDiagonal: boolean;
  /** The parameters that stand for their values in it. */
  readonly values: Scope;
}

/** What a name stands for. Graphs and rules are built only when an expression uses them. */
export type Binding =
  | /** As it is `sought`, a graph's types stand for their subtypes too. */
    { readonly kind: 'graph'; readonly graph: () => Graph; readonly sought: () => Graph }
  | { readonly kind: 'rule'; readonly rule: () => Rule }
  | { readonly kind: 'parameter'; readonly value: Coefficient }
  | { readonly kind: 'definition'; readonly source: string }
  | Hamiltonian;

export type Scope = ReadonlyMap<string, Binding>;
