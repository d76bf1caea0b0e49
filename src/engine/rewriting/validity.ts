import { hasRoomFor, type Graph } from '../graph/graph';
import { asHost, copyMapping, Matcher, stop, type Host } from '../graph/matching';
import type { Mapping } from '../graph/morphism';
import { hasParallelEdges } from '../graph/quotients';
import { SubgraphIndex } from '../graph/subgraphIndex';
import { memoised } from '../memo';
import type { Meter } from '../meter';
import { Refusal } from '../refusal';
import { mergesParallels, type Constraint, type Theory } from '../theory';

/** Where parallel edges merge, no graph that has any is part of a state. */
export const canOccur = (graph: Graph, theory: Pick<Theory, 'parallelEdges'>): boolean =>
  !mergesParallels(theory) || !hasParallelEdges(graph);

/** A place where a graph holds what must never occur. */
export interface Breach {
  readonly constraint: Constraint;
  readonly match: Mapping;
}

const indices = new WeakMap<readonly Constraint[], SubgraphIndex<Constraint>>();

const indexOf = (constraints: readonly Constraint[]) =>
  memoised(indices, constraints, () => {
    const index = new SubgraphIndex<Constraint>();
    for (const constraint of constraints) index.add(constraint.graph, constraint);
    return index;
  });

/** Gives the first breach of any constraint in any graph. A graph without one is valid. */
export function breachFinder(
  constraints: readonly Constraint[],
  meter: Meter,
): (graph: Graph) => Breach | undefined {
  const matchers = new Map<Constraint, Matcher>();
  return (graph) => {
    let host: Host | undefined;
    for (const constraint of indexOf(constraints).candidatesIn(graph)) {
      if (!hasRoomFor(graph, constraint.graph)) continue;
      const matcher = memoised(matchers, constraint, () => new Matcher(constraint.graph, meter));
      if (matcher.search((host ??= asHost(graph)), stop))
        return { constraint, match: copyMapping(matcher.match) };
    }
    return undefined;
  };
}

export const breachIn = (
  graph: Graph,
  constraints: readonly Constraint[],
  meter: Meter,
): Breach | undefined => breachFinder(constraints, meter)(graph);

/** Guards keep a valid graph valid, and say nothing of any other, so an invalid one is refused as a state. */
export function checkValid(
  name: string,
  graph: Graph,
  constraints: readonly Constraint[],
  meter: Meter,
): void {
  const broken = breachIn(graph, constraints, meter)?.constraint.name;
  if (broken === undefined) return;
  throw new Refusal(
    broken === name
      ? `${name} is a constraint: it must never occur, and so is no state. Choose another graph.`
      : `${name} holds ${broken}, which must never occur. Change ${name}, or lift that constraint.`,
  );
}
