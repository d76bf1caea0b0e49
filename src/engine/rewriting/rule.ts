import { labelsOf, relabelled, UNSET, type Graph } from '../graph/graph';
import { hasSets } from '../graph/labels';
import { isSet } from '../graph/labelSets';
import { identity, inverse, isInjective, type Morphism } from '../graph/morphism';
import { allPatterns, isFlatPattern, type Pattern } from '../graph/pattern';

/** O ← K → I. An element that it retypes is unset in K. Only one that keeps its type has a set of types in O. */
export interface Span {
  /** K → I */
  readonly toInput: Morphism;
  /** K → O */
  readonly toOutput: Morphism;
}

export interface Rule extends Span {
  /** What must hold at a match of the input. */
  readonly condition: Condition;
}

export interface Condition {
  /** None of these is found at the match. */
  readonly forbid: readonly Pattern[];
  /** Without it, the match and its extensions are injective. With it, the rule has no guards: its quotients do. */
  readonly matches?: 'any';
}

/**
 * `Rule`, for as long as it, `Condition` and `Pattern` have only the fields that are listed. Code that must see all of
 * a rule lists those that it handles, and so does not compile with a new one.
 */
export type WholeRule<
  OfRule extends keyof Rule,
  OfCondition extends keyof Condition,
  OfPattern extends keyof Pattern,
> = [keyof Rule, keyof Condition, keyof Pattern] extends [OfRule, OfCondition, OfPattern] ? Rule : never;

export const inputOf = (span: Span): Graph => span.toInput.to;
export const outputOf = (span: Span): Graph => span.toOutput.to;

/** Something for each of the three graphs of a rule. */
export type RuleGraphs<T> = Readonly<Record<'input' | 'context' | 'output', T>>;

export const graphsOf = (span: Span): RuleGraphs<Graph> => ({
  input: inputOf(span),
  context: span.toInput.from,
  output: outputOf(span),
});

export const mapGraphs = <T, U>(
  graphs: RuleGraphs<T>,
  change: (one: T, name: keyof RuleGraphs<T>) => U,
): RuleGraphs<U> => ({
  input: change(graphs.input, 'input'),
  context: change(graphs.context, 'context'),
  output: change(graphs.output, 'output'),
});

export const matchesAny = (rule: Rule): boolean => rule.condition.matches === 'any';

/** The same rule, with every morphism from its input for a match. */
export const withAnyMatches = (rule: Rule): Rule => ({
  ...rule,
  condition: { ...rule.condition, matches: 'any' },
});

export const clones = (span: Span): boolean => !isInjective(span.toInput);
export const isLinear = (span: Span): boolean => !clones(span) && isInjective(span.toOutput);

/** Whether a rule's condition is no more than a list of graphs, none of which may be found. */
export const hasFlatCondition = (rule: Rule): boolean =>
  rule.condition.forbid.every((pattern) => isFlatPattern(pattern, inputOf(rule)));

/** Whether any element that a rule or its condition matches may have several types. */
export const matchesSets = (rule: Rule): boolean =>
  hasSets(inputOf(rule)) || allPatterns(rule.condition.forbid).some(({ graph }) => hasSets(graph));

export const hasConditions = (rule: Rule): boolean => rule.condition.forbid.length > 0;

/** The rule with this span, whose whole condition is that none of the graphs is found. */
export const ruleOf = ({ toInput, toOutput }: Span, forbidden: readonly Graph[] = []): Rule => ({
  toInput,
  toOutput,
  condition: { forbid: forbidden.map((graph) => ({ graph })) },
});

/** The rule with other forbidden patterns, and all else as it is. */
export const forbidding = <R extends Rule>(rule: R, forbid: readonly Pattern[]): R => ({
  ...rule,
  condition: { ...rule.condition, forbid },
});

/** The rule that finds `graph`, where it extends to none of `forbidden`, and changes nothing. That of the empty graph is the algebra's unit. */
export function observable(graph: Graph, forbidden?: readonly Graph[]): Rule {
  const keep = identity(graph);
  return ruleOf({ toInput: keep, toOutput: keep }, forbidden);
}

/** The span on an input whose labels are narrower. What keeps its type has the narrower label throughout. */
export function narrowed({ toInput, toOutput }: Span, input: Graph): Span {
  if (input === toInput.to) return { toInput, toOutput };
  const from = relabelled(toInput.from, (label, list, kept) =>
    label === UNSET ? UNSET : labelsOf(input, list)[toInput[list][kept]],
  );
  return { toInput: { ...toInput, from, to: input }, toOutput: carryingLabels({ ...toOutput, from }) };
}

/** K → O, where each element of O that has a set takes the label of its preimage. */
export function carryingLabels(toOutput: Morphism): Morphism {
  if (!hasSets(toOutput.to)) return toOutput;
  const kept = inverse(toOutput);
  const to = relabelled(toOutput.to, (label, list, element) =>
    isSet(label) ? labelsOf(toOutput.from, list)[kept[list][element]] : label,
  );
  return { ...toOutput, to };
}
