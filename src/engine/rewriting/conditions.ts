import { emptyGraph, type Graph } from '../graph/graph';
import { identity } from '../graph/morphism';
import type { Constraint, Pattern } from '../graph/pattern';
import { Meter } from '../meter';
import { wholeStep, type Derivation } from './derivation';
import { movedOver, numbered, takenBack } from './movedPatterns';
import {
  forbidding,
  hasConditions,
  hasFlatCondition,
  inputOf,
  matchesAny,
  narrowed,
  type Rule,
} from './rule';
import { isContradictory, minimal, simplifiedOver, type Conditioned } from './simplification';

// How a composite inherits the conditions of its factors, and how a rule gains guards from constraints.

/** A pattern that stems from one of a rule. */
export interface InheritedPattern extends Pattern {
  readonly step: 'firstStep' | 'secondStep';
  /** The index of that rule's pattern. */
  readonly source: number;
}

/** Keys and guards hold whether parallel edges merge or not. */
const under = (constraints: readonly Constraint[]) => ({ constraints, parallelEdges: 'kept' }) as const;

export const conditionedInput = (rule: Rule): Conditioned => ({
  graph: inputOf(rule),
  forbid: rule.condition.forbid,
});

/** The rule with a simplified condition, which may leave its sets narrower. */
export function normalForm(rule: Rule, constraints: readonly Constraint[], meter: Meter): Rule {
  if (!hasConditions(rule) || (matchesAny(rule) && !hasFlatCondition(rule))) return rule;
  // An invalid pattern may have a valid quotient.
  const { graph, forbid } = simplifiedOver(
    conditionedInput(rule),
    under(matchesAny(rule) ? [] : constraints),
    meter,
  );
  return forbidding({ ...rule, ...narrowed(rule, graph) }, forbid);
}

/** An injective rule, for those of its matches that fit the narrower labels of `input`. */
export const restrictedTo = (rule: Rule, input: Graph, meter: Meter): Rule => ({
  ...narrowed(rule, input),
  condition: {
    forbid: rule.condition.forbid.flatMap((pattern) => movedOver(pattern, input, identity(input), meter)),
  },
});

/** The patterns of two steps in a row, each moved to the first one's host: their weakest precondition, not yet simplified. */
export function inherited(firstStep: Derivation, secondStep: Derivation, meter: Meter): InheritedPattern[] {
  const patternsOf = (step: InheritedPattern['step'], { rule }: Derivation) =>
    rule.condition.forbid.map((pattern, source) => ({ ...numbered(pattern, inputOf(rule)), step, source }));
  return [
    ...patternsOf('firstStep', firstStep).flatMap((pattern) =>
      movedOver(pattern, firstStep.match.to, firstStep.match, meter),
    ),
    ...patternsOf('secondStep', secondStep).flatMap((pattern) =>
      takenBack(pattern, wholeStep(firstStep), secondStep.match, meter),
    ),
  ];
}

export type Guard = Pattern & { readonly guard: Constraint };

/** The guards that a rule needs besides its own patterns. One that adds nothing to the input blocks every match. */
export function guardsOf(rule: Rule, constraints: readonly Constraint[], meter: Meter): Guard[] {
  const nothing = emptyGraph(inputOf(rule).directed);
  const guards = constraints.flatMap((guard) =>
    takenBack(
      { ...numbered({ graph: guard.graph, forbid: guard.forbid }, nothing), guard },
      rule,
      undefined,
      meter,
    ),
  );
  // In the order of their constraints. One that has been rewritten comes last.
  const places = new Map(guards.map((guard, place) => [guard, place]));
  const placeOf = (guard: (typeof guards)[number]) => places.get(guard) ?? guards.length;
  return minimal(guards, inputOf(rule), under(constraints), meter, rule.condition.forbid).sort(
    (a, b) => placeOf(a) - placeOf(b),
  );
}

/** The rule with its guards, after its own patterns. It then takes valid graphs to valid ones. */
export function guarded(rule: Rule, constraints: readonly Constraint[], meter: Meter): Rule {
  if (constraints.length === 0 || matchesAny(rule)) return rule;
  return forbidding(rule, [...rule.condition.forbid, ...guardsOf(rule, constraints, meter)]);
}

/** Whether plainly no valid graph has an admissible injective match, which makes the rule zero in the algebra. */
export function neverMatches(rule: Rule, constraints: readonly Constraint[], meter: Meter): boolean {
  const simple = hasFlatCondition(rule) ? rule : normalForm(rule, constraints, meter);
  return isContradictory(conditionedInput(simple), under(constraints), meter);
}
