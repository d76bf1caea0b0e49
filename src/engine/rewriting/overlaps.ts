import { emptyLists, filled, range } from '../arrays';
import { edgeCount, joins, vertexCount, type Graph } from '../graph/graph';
import { STOP, type Visitor } from '../graph/matching';
import { inverse, NONE, type Mapping } from '../graph/morphism';
import type { Meter } from '../meter';
import { inputOf, outputOf, type Rule } from './rule';

/** A partial injective morphism from the second rule's input to the first rule's output. */
export type Overlap = Mapping;

/** Visits every overlap of `second` into `first`, the empty one first. */
export function forEachOverlap(second: Rule, first: Rule, meter: Meter, visit: Visitor): void {
  const output = outputOf(first);
  enumerate(inputOf(second), output, filled(vertexCount(output), false), meter, visit);
}

/** Visits the overlaps in which no unshared edge of `second`'s input touches a vertex that `first` creates. */
export function forEachAdmissibleOverlap(second: Rule, first: Rule, meter: Meter, visit: Visitor): void {
  enumerate(inputOf(second), outputOf(first), createdVertices(first), meter, visit);
}

/** Visits the overlaps that are not admissible. */
export function forEachRejectedOverlap(second: Rule, first: Rule, meter: Meter, visit: Visitor): void {
  const { sources, targets } = inputOf(second);
  const created = createdVertices(first);
  forEachOverlap(second, first, meter, (overlap) => {
    const isNew = (vertex: number) => overlap.vertices[vertex] !== NONE && created[overlap.vertices[vertex]];
    const dangles = (partner: number, edge: number) =>
      partner === NONE && (isNew(sources[edge]) || isNew(targets[edge]));
    return overlap.edges.some(dangles) ? visit(overlap) : undefined;
  });
}

const createdVertices = (rule: Rule): boolean[] =>
  inverse(rule.toOutput).vertices.map((kept) => kept === NONE);

/** Glues or leaves each element of `input` in turn. An edge at a `sealed` vertex of `output` must be glued. */
function enumerate(input: Graph, output: Graph, sealed: boolean[], meter: Meter, visit: Visitor): void {
  const vertices = filled(vertexCount(input), NONE);
  const edges = filled(edgeCount(input), NONE);
  const vertexTaken = filled(vertexCount(output), false);
  const edgeTaken = filled(edgeCount(output), false);
  const overlap = { vertices, edges };

  // Each edge is decided right after its later end, which cuts a hopeless branch off early.
  const edgesEndingAt = emptyLists(vertexCount(input));
  for (const edge of range(edgeCount(input))) {
    edgesEndingAt[Math.max(input.sources[edge], input.targets[edge])].push(edge);
  }

  // Both functions return whether the visitor has asked to stop.
  const decideVertex = (vertex: number): boolean => {
    meter.tick();
    if (vertex === vertices.length) return visit(overlap) === STOP;
    if (decideEdge(vertex, 0)) return true;
    for (let partner = 0; partner < vertexTaken.length; partner++) {
      if (vertexTaken[partner] || output.vertexTypes[partner] !== input.vertexTypes[vertex]) continue;
      vertices[vertex] = partner;
      vertexTaken[partner] = true;
      if (decideEdge(vertex, 0)) return true;
      vertexTaken[partner] = false;
    }
    vertices[vertex] = NONE;
    return false;
  };

  const decideEdge = (vertex: number, index: number): boolean => {
    if (index === edgesEndingAt[vertex].length) return decideVertex(vertex + 1);
    const edge = edgesEndingAt[vertex][index];
    const source = vertices[input.sources[edge]];
    const target = vertices[input.targets[edge]];
    const mustGlue = (source !== NONE && sealed[source]) || (target !== NONE && sealed[target]);
    if (!mustGlue && decideEdge(vertex, index + 1)) return true;
    if (source === NONE || target === NONE) return false;
    for (let partner = 0; partner < edgeTaken.length; partner++) {
      if (edgeTaken[partner] || output.edgeTypes[partner] !== input.edgeTypes[edge]) continue;
      if (!joins(output, partner, source, target)) continue;
      edges[edge] = partner;
      edgeTaken[partner] = true;
      if (decideEdge(vertex, index + 1)) return true;
      edgeTaken[partner] = false;
    }
    edges[edge] = NONE;
    return false;
  };

  decideVertex(0);
}
