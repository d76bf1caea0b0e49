import type { Graph } from '@engine/graph/graph';
import type { Constraint } from '@engine/graph/pattern';
import type { Meter } from '@engine/meter';
import { breachIn } from '@engine/rewriting/validity';
import type { Figure } from '@workspace/figure/figure';
import { nameConstraint, type NamedBreach } from '@workspace/text/breachWords';
import { imageIn } from './namedObstacle';

/** The first breach in a graph, which comes as drawn and as the engine has it. In a rule's input, `find` only those that last. */
export function namedBreachIn(
  figure: Figure,
  graph: Graph,
  constraints: readonly Constraint[],
  meter: Meter,
  find = breachIn,
): NamedBreach | undefined {
  const breach = find(graph, constraints, meter);
  return breach && { ...nameConstraint(breach.constraint), image: imageIn(figure, breach.match) };
}
