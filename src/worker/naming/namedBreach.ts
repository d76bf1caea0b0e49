import type { Graph } from '@engine/graph/graph';
import type { Constraint } from '@engine/graph/pattern';
import type { Meter } from '@engine/meter';
import { breachIn } from '@engine/rewriting/validity';
import type { Figure } from '@workspace/figure/figure';
import type { NamedBreach } from '@workspace/text/breachWords';
import { imageIn } from './namedObstacle';

/** The first breach in a graph, which comes as drawn and as the engine has it. */
export function namedBreachIn(
  figure: Figure,
  graph: Graph,
  constraints: readonly Constraint[],
  meter: Meter,
): NamedBreach | undefined {
  const breach = breachIn(graph, constraints, meter);
  return breach && { constraint: breach.constraint.name, image: imageIn(figure, breach.match) };
}
