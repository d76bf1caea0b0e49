import type { Matches } from './graph/matching';
import type { Constraint } from './graph/pattern';
import type { List } from './lists';

export const SEMANTICS = ['dpo', 'spo', 'sqpo'] as const;
export type Semantics = (typeof SEMANTICS)[number];
export const SEMANTICS_NAMES: Record<Semantics, string> = { dpo: 'DPO', spo: 'SPO', sqpo: 'SqPO' };

/** The choices that say what a step is. */
export interface Approach {
  readonly semantics: Semantics;
  /** For rules that do not say. The engine's all do, and a graph that is sought matches injectively. */
  readonly matches: Matches;
  /** Whether edges with the same ends and type become one, in a start graph and after each step. */
  readonly parallelEdges: 'kept' | 'merged';
}

export const USUAL_APPROACH: Approach = { semantics: 'sqpo', matches: 'injective', parallelEdges: 'kept' };

export const approachOf = ({ semantics, matches, parallelEdges }: Approach): Approach => ({
  semantics,
  matches,
  parallelEdges,
});

export const isSameApproach = (a: Approach, b: Approach): boolean =>
  a.semantics === b.semantics && a.matches === b.matches && a.parallelEdges === b.parallelEdges;

/** What holds for all the graphs and rules of one computation. No rule has a semantics of its own. */
export interface Theory<C = Constraint> extends Approach {
  readonly directed: boolean;
  readonly constraints: readonly C[];
}

/** A theory that knows all the types in its graphs and rules, so that "any edge" can be spelt out. */
export interface TypedTheory extends Theory {
  readonly types: Readonly<Record<List, readonly number[]>>;
}

interface Traits {
  readonly hasDanglingCondition: boolean;
  readonly definesCloning: boolean;
  /** The elements that a match may send to one: those that are kept once, those too that are all deleted, or any. */
  readonly identifiable: 'kept' | 'keptOrDeleted' | 'all';
}

/** All that one semantics differs in from another. */
const TRAITS: Record<Semantics, Traits> = {
  dpo: { hasDanglingCondition: true, definesCloning: false, identifiable: 'kept' },
  spo: { hasDanglingCondition: false, definesCloning: false, identifiable: 'all' },
  sqpo: { hasDanglingCondition: false, definesCloning: true, identifiable: 'keptOrDeleted' },
};

/** Whether an edge that would lose an end blocks the match. Otherwise the step deletes it. */
export const hasDanglingCondition = ({ semantics }: Pick<Theory, 'semantics'>): boolean =>
  TRAITS[semantics].hasDanglingCondition;

export const definesCloning = ({ semantics }: Pick<Theory, 'semantics'>): boolean =>
  TRAITS[semantics].definesCloning;

export const identifiable = ({ semantics }: Pick<Theory, 'semantics'>): Traits['identifiable'] =>
  TRAITS[semantics].identifiable;

export const mergesParallels = ({ parallelEdges }: Pick<Theory, 'parallelEdges'>): boolean =>
  parallelEdges === 'merged';

export const plainTheory = (directed: boolean): Theory<never> => ({
  directed,
  ...USUAL_APPROACH,
  constraints: [],
});
