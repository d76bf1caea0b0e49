import { filled, range } from '../arrays';
import type { Meter } from '../meter';
import { edgeCount, incidentEdges, joins, otherEnd, vertexCount, type Graph } from './graph';
import { NONE, type Mapping } from './morphism';

/** What a visitor returns to end an enumeration early. */
export const STOP = Symbol('stop');

/** Sees each mapping of an enumeration. The mapping is reused, so a visitor copies what it keeps. */
export type Visitor = (mapping: Mapping) => typeof STOP | undefined;

export const copyMapping = ({ vertices, edges }: Mapping): Mapping => ({
  vertices: vertices.slice(),
  edges: edges.slice(),
});

/** One choice of the search: an edge at a placed `anchor`, a new vertex, or both at once. */
interface Step {
  readonly anchor: number;
  readonly edge: number;
  readonly vertex: number;
}

/**
 * Walks each component along its edges, so that only its first vertex is tried everywhere in the host.
 * An edge between two placed vertices comes as early as it can, because it can only rule matches out.
 */
function plan(pattern: Graph): Step[] {
  const incident = incidentEdges(pattern);
  const placed = filled(vertexCount(pattern), false);
  const steps: Step[] = [];

  const place = (vertex: number, anchor: number, edge: number) => {
    placed[vertex] = true;
    steps.push({ anchor, edge, vertex });
    for (const closing of incident[vertex]) {
      if (closing !== edge && placed[otherEnd(pattern, closing, vertex)]) {
        steps.push({ anchor: vertex, edge: closing, vertex: NONE });
      }
    }
  };

  const busiestFirst = range(vertexCount(pattern)).sort((a, b) => incident[b].length - incident[a].length);
  for (const root of busiestFirst) {
    if (placed[root]) continue;
    place(root, NONE, NONE);
    const reached = [root];
    for (const anchor of reached) {
      for (const edge of incident[anchor]) {
        const vertex = otherEnd(pattern, edge, anchor);
        if (placed[vertex]) continue;
        place(vertex, anchor, edge);
        reached.push(vertex);
      }
    }
  }
  return steps;
}

/** Visits every injective, type-preserving morphism from `pattern` to `host`, always in the same order. */
export function forEachMatch(pattern: Graph, host: Graph, meter: Meter, visit: Visitor): void {
  if (vertexCount(pattern) > vertexCount(host) || edgeCount(pattern) > edgeCount(host)) return;
  const steps = plan(pattern);
  const incident = incidentEdges(host);
  const everyVertex = range(vertexCount(host));
  const vertices = filled(vertexCount(pattern), NONE);
  const edges = filled(edgeCount(pattern), NONE);
  const vertexTaken = filled(vertexCount(host), false);
  const edgeTaken = filled(edgeCount(host), false);

  const take = ({ anchor, edge, vertex }: Step, candidate: number): boolean => {
    const image = edge === NONE ? candidate : otherEnd(host, candidate, vertices[anchor]);
    if (vertex !== NONE) {
      if (vertexTaken[image] || host.vertexTypes[image] !== pattern.vertexTypes[vertex]) return false;
      vertices[vertex] = image;
    }
    if (edge !== NONE) {
      if (edgeTaken[candidate] || host.edgeTypes[candidate] !== pattern.edgeTypes[edge]) return false;
      if (!joins(host, candidate, vertices[pattern.sources[edge]], vertices[pattern.targets[edge]]))
        return false;
      edges[edge] = candidate;
      edgeTaken[candidate] = true;
    }
    if (vertex !== NONE) vertexTaken[image] = true;
    return true;
  };

  const release = ({ edge, vertex }: Step) => {
    if (vertex !== NONE) vertexTaken[vertices[vertex]] = false;
    if (edge !== NONE) edgeTaken[edges[edge]] = false;
  };

  // A loop with its own stack, since a pattern may be deeper than the call stack.
  const match = { vertices, edges };
  const tried = filled(steps.length + 1, 0);
  for (let depth = 0; depth >= 0;) {
    if (depth === steps.length) {
      if (visit(match) === STOP) return;
    } else {
      const step = steps[depth];
      const candidates = step.edge === NONE ? everyVertex : incident[vertices[step.anchor]];
      let found = false;
      while (!found && tried[depth] < candidates.length) found = take(step, candidates[tried[depth]++]);
      if (found) {
        meter.tick();
        tried[++depth] = 0;
        continue;
      }
    }
    if (--depth >= 0) release(steps[depth]);
  }
}

export function countMatches(pattern: Graph, host: Graph, meter: Meter): bigint {
  let count = 0;
  forEachMatch(pattern, host, meter, () => {
    count++;
  });
  return BigInt(count);
}
