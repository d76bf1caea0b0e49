import { joins, type Graph } from '../graph/graph';
import { mayGlue } from '../graph/labels';
import type { Constraint, Pattern } from '../graph/pattern';
import { Meter } from '../meter';
import { Refusal } from '../refusal';
import { mergesParallels, type Theory } from '../theory';
import { conditionedInput } from './conditions';
import type { Rule } from './rule';
import { canOccur } from './validity';
import { quotientsOf } from './variants';

// What a user says must never occur, as the constraints that guards are made from: injective, and possible at all.

/** The constraints that say that a rule is never found: its input, with its condition and its kind of matches. */
export const neverFound = (name: string, rule: Rule, theory: Theory): Constraint[] =>
  quotientsOf(rule, theory, new Meter()).map((quotient) => ({ name, ...conditionedInput(quotient.rule) }));

/** Where parallel edges merge: the constraint without the patterns that have any, or nothing if it has some itself. */
export function asItOccurs(constraint: Constraint, theory: Theory): Constraint[] {
  if (!mergesParallels(theory)) return [constraint];
  const possible = <P extends Pattern>(pattern: P): P[] => {
    if (!canOccur(pattern.graph, theory)) return [];
    // A guard looks at a step's result before its edges merge, and would count two where there will be one.
    if (mayHaveParallelEdges(pattern.graph)) {
      throw new Refusal(
        `The constraint ${constraint.name} has edges between the same vertices whose sets of types overlap, in a workspace whose parallel edges merge. Give these edges types that differ, or keep parallel edges.`,
      );
    }
    return [{ ...pattern, forbid: pattern.forbid?.flatMap(possible) }];
  };
  return possible(constraint);
}

const mayHaveParallelEdges = (graph: Graph): boolean =>
  graph.edgeTypes.some((label, edge) =>
    graph.edgeTypes.some(
      (other, n) =>
        n < edge && mayGlue(label, other) && joins(graph, n, graph.sources[edge], graph.targets[edge]),
    ),
  );
