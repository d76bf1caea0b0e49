import type { Graph } from '../graph/graph';
import { identity, type Morphism } from '../graph/morphism';

/** A linear rule: a span O ← K → I of injective morphisms. An element that it retypes is unset in K. */
export interface Rule {
  /** K → I */
  readonly toInput: Morphism;
  /** K → O */
  readonly toOutput: Morphism;
}

export const inputOf = (rule: Rule): Graph => rule.toInput.to;
export const outputOf = (rule: Rule): Graph => rule.toOutput.to;

/** The rule that finds `graph` and changes nothing. That of the empty graph is the algebra's unit. */
export function observable(graph: Graph): Rule {
  const keep = identity(graph);
  return { toInput: keep, toOutput: keep };
}
