import { edgeCount, emptyGraph, vertexCount, type Graph } from '@engine/graph/graph';
import { mayGlue, mayMatch } from '@engine/graph/labels';
import { subgraph } from '@engine/graph/morphism';
import type { PlainlyMatchedRule } from '@engine/rewriting/plainRule';
import { inputOf } from '@engine/rewriting/rule';
import type { Constraint } from '../../../graph/pattern';
import { MatchCounter, type Counters } from '../matchCounter';
import { exceptionsTo } from './pieces';

/** A pattern with more ways to overlap the input is left to the check of each match. */
const STEP_BUDGET = 20_000;

/**
 * Some patterns lie apart from the input and block either all matches or none, as "no vertex of type X anywhere" does.
 * For such a one, this gives a counter that is above zero just when it blocks them.
 */
export function globalCounter(
  pattern: Graph,
  rule: PlainlyMatchedRule,
  constraints: readonly Constraint[],
  counters: Counters,
): MatchCounter | undefined {
  const input = inputOf(rule);
  const apart = subgraph(pattern, (vertex) => vertex >= vertexCount(input)).from;
  if (edgeCount(input) + edgeCount(apart) < edgeCount(pattern)) return undefined;
  // Bare vertices find room beside any match, if there are enough for both and every match leaves as many.
  const takesAlike = (label: number) =>
    apart.vertexTypes.every((other) => mayMatch(other, label) || !mayGlue(other, label));
  if (edgeCount(apart) === 0 && input.vertexTypes.every(takesAlike)) {
    const vertices = new MatchCounter(
      { ...emptyGraph(pattern.directed), vertexTypes: pattern.vertexTypes },
      counters,
    );
    if (vertices.isExact) return vertices;
  }

  const { meter } = counters;
  const pieces = [{ pattern: apart, inclusion: subgraph(input, () => false) }];
  const exceptions = meter.within(STEP_BUDGET, () => exceptionsTo([pieces], rule, constraints, meter));
  const counter = exceptions?.length === 0 ? new MatchCounter(apart, counters) : undefined;
  return counter?.isExact ? counter : undefined;
}
