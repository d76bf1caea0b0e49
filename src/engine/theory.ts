import type { Graph } from './graph/graph';

export type Semantics = 'sqpo' | 'dpo';

/** A graph that must never occur. */
export interface Constraint {
  readonly name: string;
  readonly graph: Graph;
}

/** What holds for all the graphs and rules of one computation. No rule has a semantics of its own. */
export interface Theory<C = Constraint> {
  readonly directed: boolean;
  readonly semantics: Semantics;
  readonly constraints: readonly C[];
}

/** A theory that knows all the types in its graphs and rules, so that "any edge" can be spelt out. */
export interface TypedTheory extends Theory {
  readonly types: Readonly<Record<'vertices' | 'edges', readonly number[]>>;
}

export const plainTheory = (directed: boolean): Theory<never> => ({
  directed,
  semantics: 'sqpo',
  constraints: [],
});

export const isSameTheory = <C>(a: Theory<C>, b?: Theory<C>): boolean =>
  a.directed === b?.directed &&
  a.semantics === b.semantics &&
  a.constraints.length === b.constraints.length &&
  a.constraints.every((constraint, n) => constraint === b.constraints[n]);
