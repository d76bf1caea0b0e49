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

/** All that one semantics differs in from another. */
const TRAITS: Record<Semantics, Record<'hasDanglingCondition' | 'definesCloning', boolean>> = {
  sqpo: { hasDanglingCondition: false, definesCloning: true },
  dpo: { hasDanglingCondition: true, definesCloning: false },
};

/** Whether an edge that would lose an end blocks the match. Otherwise the step deletes it. */
export const hasDanglingCondition = ({ semantics }: Pick<Theory, 'semantics'>): boolean =>
  TRAITS[semantics].hasDanglingCondition;

export const definesCloning = ({ semantics }: Pick<Theory, 'semantics'>): boolean =>
  TRAITS[semantics].definesCloning;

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
