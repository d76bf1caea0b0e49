import { emptyGraph, hasRoomFor, type Graph } from '../graph/graph';
import { hasSets } from '../graph/labels';
import { asHost, type Host } from '../graph/matching';
import type { Mapping } from '../graph/morphism';
import { isLeaf, type Constraint } from '../graph/pattern';
import { hasParallelEdges } from '../graph/quotients';
import { SubgraphIndex } from '../graph/subgraphIndex';
import { memoised } from '../memo';
import type { Meter } from '../meter';
import { notAState } from '../notDefined';
import { Refusal } from '../refusal';
import { mergesParallels, type Theory } from '../theory';
import { PatternSearch } from './patternSearch';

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

const NO_MATCH = { vertices: [], edges: [] };

/** Gives the first breach of any constraint in any graph. A graph without one is valid. */
export function breachFinder(
  constraints: readonly Constraint[],
  meter: Meter,
  counts: (constraint: Constraint) => boolean = () => true,
): (graph: Graph) => Breach | undefined {
  const searches = new Map<Constraint, PatternSearch>();
  return (graph) => {
    let host: Host | undefined;
    for (const constraint of indexOf(constraints).candidatesIn(graph)) {
      if (!counts(constraint) || !hasRoomFor(graph, constraint.graph)) continue;
      const search = memoised(
        searches,
        constraint,
        () => new PatternSearch(constraint, emptyGraph(graph.directed), meter),
      );
      const match = search.matchAt((host ??= asHost(graph)), NO_MATCH);
      if (match) return { constraint, match };
    }
    return undefined;
  };
}

export const breachIn = (
  graph: Graph,
  constraints: readonly Constraint[],
  meter: Meter,
): Breach | undefined => breachFinder(constraints, meter)(graph);

/** For a rule's input or a pattern: a breach that every graph has in which it is matched. */
export const lastingBreachIn = (
  graph: Graph,
  constraints: readonly Constraint[],
  meter: Meter,
): Breach | undefined => breachFinder(constraints, meter, isLeaf)(graph);

/** Guards keep a valid graph valid, and say nothing of any other, so an invalid one is refused as a state. */
export function checkValid(
  name: string,
  graph: Graph,
  constraints: readonly Constraint[],
  meter: Meter,
): void {
  if (hasSets(graph)) throw new Refusal(notAState(name));
  const broken = breachIn(graph, constraints, meter)?.constraint;
  if (!broken) return;
  if (broken.isTyping)
    throw new Refusal(
      `${name} holds ${broken.name}, which the type graph does not allow. Change ${name}, or the type graph.`,
    );
  throw new Refusal(
    broken.name === name
      ? `${name} is a constraint: it must never occur, and so is no state. Choose another graph.`
      : `${name} holds ${broken.name}, which must never occur. Change ${name}, or lift that constraint.`,
  );
}
