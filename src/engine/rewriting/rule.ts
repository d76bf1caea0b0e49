import type { Graph } from '../graph/graph';
import { identity, isInjective, type Morphism } from '../graph/morphism';

/** A span O ← K → I. An element that it retypes is unset in K. */
export interface Rule {
  /** K → I */
  readonly toInput: Morphism;
  /** K → O */
  readonly toOutput: Morphism;
  /** Supergraphs of I, to none of which a match may extend. Each lists the elements of I first. */
  readonly forbidden?: readonly Graph[];
}

export const inputOf = (rule: Rule): Graph => rule.toInput.to;
export const outputOf = (rule: Rule): Graph => rule.toOutput.to;

/** Something for each of the three graphs of a rule. */
export type RuleGraphs<T> = Readonly<Record<'input' | 'context' | 'output', T>>;

export const graphsOf = (rule: Rule): RuleGraphs<Graph> => ({
  input: inputOf(rule),
  context: rule.toInput.from,
  output: outputOf(rule),
});

export const clones = (rule: Rule): boolean => !isInjective(rule.toInput);
export const isLinear = (rule: Rule): boolean => !clones(rule) && isInjective(rule.toOutput);
export const hasConditions = ({ forbidden = [] }: Rule): boolean => forbidden.length > 0;

/** The rule that finds `graph` and changes nothing. That of the empty graph is the algebra's unit. */
export function observable(graph: Graph): Rule {
  const keep = identity(graph);
  return { toInput: keep, toOutput: keep };
}
