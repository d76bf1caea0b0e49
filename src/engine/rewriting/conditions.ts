import { verticesOutside } from '../category/dangling';
import { pushout } from '../category/pushout';
import { sizeOfGraph, vertexCount, type Graph } from '../graph/graph';
import { asHost, Matcher } from '../graph/matching';
import { identity, NONE, type Mapping } from '../graph/morphism';
import { SubgraphIndex } from '../graph/subgraphIndex';
import type { Meter } from '../meter';
import type { Constraint, Theory } from '../theory';
import { wholeStep, type Derivation } from './derivation';
import { enumerateOverlaps, spanOf, type OverlapOptions } from './overlaps';
import {
  forbiddenBy,
  forbidding,
  hasConditions,
  inputOf,
  matchesAny,
  outputOf,
  type Pattern,
  type Rule,
  type Span,
} from './rule';
import { hostBefore, originChoices } from './edgeOrigins';
import { breachFinder, breachIn, canOccur } from './validity';

// Forbidden patterns: how a composite inherits them, and how a rule gains them from constraints.
// A pattern lists the elements of its base first.

interface MovedPattern {
  readonly graph: Graph;
  /** For each vertex beyond the base, the vertex that it is in the graph that was moved. */
  readonly origins: readonly number[];
}

/** A pattern that stems from one of a rule. */
export interface InheritedPattern extends MovedPattern {
  readonly step: Derivation;
  /** The index of that rule's pattern. */
  readonly source: number;
}

/** Patterns over `base`: one for each way in which `graph` can overlap it. */
export function movedOver(graph: Graph, base: Graph, options: OverlapOptions, meter: Meter): MovedPattern[] {
  const unions: MovedPattern[] = [];
  enumerateOverlaps(graph, base, options, meter, (overlap) => {
    const [inGraph, inBase] = spanOf(graph, overlap, base);
    const origins = overlap.vertices.flatMap((image, vertex) => (image === NONE ? vertex : []));
    unions.push({ graph: pushout(inBase, inGraph).fromLeft.to, origins });
  });
  return unions;
}

/** The patterns over a span's input that give `graph` in its output, where `given` fixes its first elements. */
function takenBack(graph: Graph, span: Span, given: Mapping | undefined, meter: Meter): MovedPattern[] {
  const created = new Set(verticesOutside(span.toOutput));
  const mustGlueAt = outputOf(span).vertexTypes.map((_, vertex) => created.has(vertex));
  return movedOver(graph, outputOf(span), { given, mustGlueAt }, meter).flatMap((moved) =>
    Array.from(originChoices(span, moved.graph, meter), (edgeOrigins) => ({
      graph: hostBefore(span, moved.graph, edgeOrigins),
      origins: moved.origins,
    })),
  );
}

/**
 * The valid patterns into which no other embeds over `base`, and of equal ones the first. The rest can block no match
 * in a valid graph that these do not.
 */
export function minimal<T extends { readonly graph: Graph }>(
  candidates: readonly T[],
  base: Graph,
  constraints: readonly Constraint[],
  meter: Meter,
): T[] {
  const fixed = identity(base);
  const kept: T[] = [];
  const matchers = new SubgraphIndex<Matcher>(vertexCount(base));
  const findBreach = breachFinder(constraints, meter);
  for (const candidate of candidates.toSorted((a, b) => sizeOfGraph(a.graph) - sizeOfGraph(b.graph))) {
    const host = asHost(candidate.graph);
    const isImplied = matchers.candidatesIn(host).some((matcher) => matcher.extend(host, fixed));
    if (isImplied || findBreach(host)) continue;
    kept.push(candidate);
    matchers.add(host, new Matcher(candidate.graph, meter, fixed));
  }
  return kept;
}

/** The rule without the patterns that it does not need. */
export function normalForm(rule: Rule, constraints: readonly Constraint[], meter: Meter): Rule {
  if (!hasConditions(rule)) return rule;
  // An invalid pattern may have a valid quotient.
  const excluded = matchesAny(rule) ? [] : constraints;
  return forbidding(rule, minimal(rule.condition.forbid, inputOf(rule), excluded, meter));
}

/** The forbidden patterns of the composite of two steps in a row, over the first one's host. */
export function inherited(
  first: Derivation,
  second: Derivation,
  theory: Theory,
  meter: Meter,
): InheritedPattern[] {
  const from = (step: Derivation, move: (pattern: Graph) => MovedPattern[]) =>
    forbiddenBy(step.rule).flatMap((pattern, source) =>
      move(pattern).map((moved) => ({ ...moved, step, source })),
    );
  const candidates = [
    ...from(first, (pattern) => movedOver(pattern, first.match.to, { given: first.match }, meter)),
    ...from(second, (pattern) => takenBack(pattern, wholeStep(first), second.match, meter)),
  ];
  const possible = candidates.filter(({ graph }) => canOccur(graph, theory));
  return minimal(possible, first.match.to, theory.constraints, meter);
}

/** The guards that a rule needs besides its own patterns. One that adds nothing to the input blocks every match. */
export function guardsOf(rule: Rule, constraints: readonly Constraint[], meter: Meter): Required<Pattern>[] {
  const guards = constraints.flatMap((constraint) =>
    takenBack(constraint.graph, rule, undefined, meter).map(({ graph, origins }) => ({
      graph,
      guard: { constraint, origins },
    })),
  );
  const needed = new Set(minimal([...rule.condition.forbid, ...guards], inputOf(rule), constraints, meter));
  return guards.filter((guard) => needed.has(guard));
}

/** The rule with its guards, after its own patterns. It then takes valid graphs to valid ones. */
export function guarded(rule: Rule, constraints: readonly Constraint[], meter: Meter): Rule {
  if (constraints.length === 0 || matchesAny(rule)) return rule;
  return forbidding(rule, [...rule.condition.forbid, ...guardsOf(rule, constraints, meter)]);
}

/** Whether no valid graph has an admissible injective match, which makes the rule zero in the algebra. */
export function neverMatches(rule: Rule, constraints: readonly Constraint[], meter: Meter): boolean {
  const input = inputOf(rule);
  const addsNothing = (pattern: Graph) => sizeOfGraph(pattern) === sizeOfGraph(input);
  return forbiddenBy(rule).some(addsNothing) || breachIn(input, constraints, meter) !== undefined;
}
