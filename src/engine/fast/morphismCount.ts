import { components } from '../graph/components';
import { edgeCount, incidentEdges, otherEnd, type Graph } from '../graph/graph';
import { mayMatch } from '../graph/labels';
import { asHost, Matcher, type Host } from '../graph/matching';
import { subgraph } from '../graph/morphism';
import type { Meter } from '../meter';

// Morphisms need not keep elements apart, so the parts of a pattern are placed independently of one another. Its trees
// are peeled off from the leaves inwards, at one pass over the host's edges for each. Only its cycles are searched for.

/** For each vertex of the host, the ways to place a vertex of the pattern there, with all that has been peeled off it. */
type Ways = bigint[];

/** The number of all type-preserving morphisms, injective or not. */
export function countMorphisms(pattern: Graph, host: Graph, meter: Meter): bigint {
  let searchable: Host | undefined;
  let count = 1n;
  for (const { from: connected } of components(pattern)) {
    const { core, ways } = peeled(connected, host, meter);
    count *=
      edgeCount(core) === 0
        ? ways[0].reduce((sum, here) => sum + here, 0n)
        : countByVisiting(core, ways, (searchable ??= asHost(host)), meter);
  }
  return count;
}

/** What is left of a connected pattern without its trees, which may be one vertex, and the ways for each of its vertices. */
function peeled(pattern: Graph, host: Graph, meter: Meter): { core: Graph; ways: Ways[] } {
  const known = new Map<number, Ways>();
  const waysOf = (vertex: number) =>
    known.get(vertex) ??
    host.vertexTypes.map((type) => (mayMatch(pattern.vertexTypes[vertex], type) ? 1n : 0n));
  const edgesLeft = incidentEdges(pattern).map((edges) => new Set(edges));
  const gone = new Set<number>();
  const waiting = [...edgesLeft.keys()];
  for (let leaf = waiting.pop(); leaf !== undefined; leaf = waiting.pop()) {
    if (edgesLeft[leaf].size !== 1) continue;
    const [edge] = edgesLeft[leaf];
    const parent = otherEnd(pattern, edge, leaf);
    if (parent === leaf) continue;
    const beyond = waysAlong(pattern.edgeTypes[edge], pattern.targets[edge] === leaf, waysOf(leaf), host);
    known.set(
      parent,
      waysOf(parent).map((here, vertex) => here * beyond[vertex]),
    );
    known.delete(leaf);
    gone.add(leaf);
    for (const end of [leaf, parent]) edgesLeft[end].delete(edge);
    waiting.push(parent);
    meter.tickMany(edgeCount(host));
  }
  const core = subgraph(pattern, (vertex) => !gone.has(vertex));
  return { core: core.from, ways: core.vertices.map(waysOf) };
}

/** For each vertex of the host, the sum of the ways at the far ends of its edges of a type. */
function waysAlong(type: number, isOutwards: boolean, atFarEnd: Ways, host: Graph): Ways {
  const [near, far] = isOutwards ? [host.sources, host.targets] : [host.targets, host.sources];
  const sums = atFarEnd.map(() => 0n);
  host.edgeTypes.forEach((found, edge) => {
    if (!mayMatch(type, found)) return;
    sums[near[edge]] += atFarEnd[far[edge]];
    if (!host.directed && near[edge] !== far[edge]) sums[far[edge]] += atFarEnd[near[edge]];
  });
  return sums;
}

function countByVisiting(core: Graph, ways: readonly Ways[], host: Host, meter: Meter): bigint {
  let count = 0n;
  new Matcher(core, meter, undefined, 'any').search(host, ({ vertices }) => {
    count += vertices.reduce((product, image, vertex) => product * ways[vertex][image], 1n);
  });
  return count;
}
