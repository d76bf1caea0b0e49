import { repeated } from '../arrays';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { components } from '../graph/components';
import { edgeCount, incidentEdges, otherEnd, sizeOfGraph, vertexCount, type Graph } from '../graph/graph';
import { hasSets, mayGlue, mayMatch } from '../graph/labels';
import { asHost, edgesAt, Matcher, type Host } from '../graph/matching';
import { subgraph } from '../graph/morphism';
import { byItself } from '../graph/symmetry/gluingProblem';
import { countSolutions } from '../graph/symmetry/upToSymmetry';
import { memoised } from '../memo';
import type { Meter } from '../meter';
import { inputOf, observable } from '../rewriting/rule';
import { decodeRule, ruleKey } from '../ruleKeys/ruleKey';
import { plainTheory } from '../theory';
import { Composites } from './composites';

// A pattern in several pieces has as many matches as the host has pairs, triples and so on, which is too
// many to visit. Its count follows from those of connected patterns.

/** Vertices without edges, all of one label. Those placed before them take `taken` of the vertices that it matches. */
export interface BareVertices {
  readonly type: number;
  readonly vertices: readonly number[];
  readonly taken: number;
}

/**
 * The vertices without edges that have equally many places however the others fall, in the order of placing, and the
 * rest of a pattern. A vertex stays in the rest if its set holds just a part of another's.
 */
export function splitBare(pattern: Graph) {
  const { vertexTypes } = pattern;
  const incident = incidentEdges(pattern);
  const waiting = new Map<number, number[]>();
  vertexTypes.forEach((type, vertex) => {
    if (incident[vertex].length === 0) memoised(waiting, type, () => []).push(vertex);
  });
  const earlier = new Set(vertexTypes.keys());
  const mayBeLast = ([type]: [number, number[]]) =>
    !hasSets(pattern) ||
    [...earlier].every((other) => mayMatch(type, vertexTypes[other]) || !mayGlue(type, vertexTypes[other]));
  const bare: BareVertices[] = [];
  for (let last; (last = [...waiting].findLast(mayBeLast));) {
    const [type, vertices] = last;
    waiting.delete(type);
    for (const vertex of vertices) earlier.delete(vertex);
    const taken = [...earlier].filter((other) => mayMatch(type, vertexTypes[other])).length;
    bare.unshift({ type, vertices, taken });
  }
  return { rest: subgraph(pattern, (vertex) => earlier.has(vertex)), bare };
}

/** The edges of a pattern and its vertices without any, on which the length of its formula depends. */
export const piecesIn = (pattern: Graph): number =>
  edgeCount(pattern) + incidentEdges(pattern).filter(({ length }) => length === 0).length;

const countOf = (type: number, { vertexTypes }: Graph) =>
  vertexTypes.reduce((count, other) => count + Number(mayMatch(type, other)), 0);

/** A multiple of the product of some connected graphs' counts. */
interface CountTerm {
  readonly factor: bigint;
  readonly connected: readonly Graph[];
}

/**
 * The count of a pattern, as the sum of some terms. Isomorphic graphs in them are one object.
 *
 * obs(A) ⊙ obs(B) is obs(A + B) plus an observable for each way in which A and B can touch. Those have fewer
 * components than A + B, so solving for obs(A + B) comes to an end.
 */
export function countFormula(pattern: Graph, meter: Meter): CountTerm[] {
  const connected = new Map<string, Graph>();
  const known = new Map<string, CountTerm[]>();
  // Observables delete nothing, so either semantics gives the same.
  const theory = plainTheory(pattern.directed);

  const solve = (graph: Graph): CountTerm[] =>
    memoised(known, canonicalKey(graph), () => {
      const first = components(graph).at(0);
      if (!first) return [{ factor: 1n, connected: [] }];
      const piece = memoised(connected, canonicalKey(first.from), () => first.from);
      const rest = subgraph(graph, (vertex) => !first.vertices.includes(vertex)).from;
      const terms: CountTerm[] = solve(rest).map((term) => ({
        ...term,
        connected: [piece, ...term.connected],
      }));
      if (vertexCount(rest) === 0) return terms;
      const apart = ruleKey(observable(graph));
      new Composites(observable(piece), observable(rest), theory, meter).forEachClass((key, _, ways) => {
        if (key === apart) return;
        const touching = solve(inputOf(decodeRule(key, pattern.directed)));
        terms.push(...touching.map((term) => ({ ...term, factor: -ways * term.factor })));
      });
      return collected(terms);
    });
  return solve(pattern);
}

function collected(terms: readonly CountTerm[]): CountTerm[] {
  const byGraphs = new Map<string, CountTerm>();
  for (const { factor, connected } of terms) {
    const graphs = JSON.stringify(connected.map(canonicalKey).sort());
    byGraphs.set(graphs, { connected, factor: factor + (byGraphs.get(graphs)?.factor ?? 0n) });
  }
  return [...byGraphs.values()];
}

/** Past this many, the formula of a disconnected pattern is itself too long. */
const MOST_PIECES_IN_FORMULA = 5;
/** In a host with fewer edges, visiting the matches is quicker than finding the formula. */
const FEW_EDGES = 40;

export function countMatches(pattern: Graph, host: Graph, meter: Meter): bigint {
  const { rest, bare } = splitBare(pattern);
  let ways = 1n;
  for (const { type, vertices, taken } of bare) {
    const free = countOf(type, host) - taken;
    for (let n = 0; n < vertices.length; n++) ways *= BigInt(Math.max(0, free - n));
  }
  if (ways === 0n) return 0n;
  if (edgeCount(host) < FEW_EDGES || piecesIn(rest.from) > MOST_PIECES_IN_FORMULA)
    return ways * countByVisiting(rest.from, host, meter);

  const counts = new Map<Graph, bigint>();
  const times = (product: bigint, graph: Graph) =>
    product * memoised(counts, graph, () => countByVisiting(graph, host, meter));
  return countFormula(rest.from, meter).reduce(
    (sum, { factor, connected }) => sum + connected.reduce(times, ways * factor),
    0n,
  );
}

function countByVisiting(pattern: Graph, host: Graph, meter: Meter): bigint {
  if (vertexCount(pattern) > vertexCount(host) || edgeCount(pattern) > edgeCount(host)) return 0n;
  const problem = () => ({ from: byItself(pattern), to: byItself(host), isTotal: true });
  return countSolutions(
    () => countPlainly(pattern, asHost(host), meter),
    problem,
    sizeOfGraph(pattern) + sizeOfGraph(host),
    meter,
  );
}

/** A leaf of the pattern is not placed. Its places are counted from a list of neighbours, which is made only once. */
function countPlainly(pattern: Graph, host: Host, meter: Meter): number {
  let count = 0;
  const incident = incidentEdges(pattern);
  const leaf = incident.findLastIndex(
    (edges, vertex) => edges.length === 1 && otherEnd(pattern, edges[0], vertex) !== vertex,
  );
  if (leaf < 0) {
    new Matcher(pattern, meter).search(host, () => {
      count++;
    });
    return count;
  }
  const [leafEdge] = incident[leaf];
  const rest = subgraph(pattern, (vertex) => vertex !== leaf);
  const anchor = rest.vertices.indexOf(otherEnd(pattern, leafEdge, leaf));
  const farEnds = pattern.sources[leafEdge] === leaf ? host.sources : host.targets;
  const placesAt = (vertex: number) =>
    edgesAt(host, vertex)
      .filter(
        (edge) =>
          mayMatch(pattern.edgeTypes[leafEdge], host.edgeTypes[edge]) &&
          (!host.directed || farEnds[edge] !== vertex),
      )
      .map((edge) => otherEnd(host, edge, vertex))
      .filter((place) => mayMatch(pattern.vertexTypes[leaf], host.vertexTypes[place]));
  const places = repeated<number[] | undefined>(vertexCount(host), undefined);
  new Matcher(rest.from, meter).search(host, ({ vertices }) => {
    for (const place of (places[vertices[anchor]] ??= placesAt(vertices[anchor])))
      if (!vertices.includes(place)) count++;
  });
  return count;
}
