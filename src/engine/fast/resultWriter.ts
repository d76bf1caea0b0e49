import { GraphBuffer } from '../graph/canonical/graphBuffer';
import type { Graph } from '../graph/graph';
import { isSameLabel } from '../graph/labels';
import { NONE, type Mapping } from '../graph/morphism';
import type { PlainRule } from '../rewriting/plainRule';
import { ABSENT, flatten } from '../ruleKeys/flatRule';
import { mergesParallels, type Theory } from '../theory';

const buffer = new GraphBuffer();

/** The fast route to a step of a linear rule: a buffer of its result, with no morphism built. */
export function resultWriter(rule: PlainRule, theory: Theory): (host: Graph, match: Mapping) => GraphBuffer {
  const flat = flatten(rule);
  const images = flat.vertices.after.slice();
  const places: number[] = [];
  const edgeAfter: number[] = [];
  const merges = mergesParallels(theory);
  // Only an edge that is new, or has a new type, can be parallel to another. These are added last.
  const isNew = flat.edges.after.map(
    (type, edge) =>
      type !== ABSENT &&
      (merges ? !isSameLabel(type, flat.edges.before[edge]) : flat.edges.before[edge] === ABSENT),
  );
  const newEdges = isNew.flatMap((is, edge) => (is ? edge : []));
  const inPlace = flat.edges.after.map((type, edge) => (isNew[edge] ? ABSENT : type));
  // What the rule leaves as it is keeps the graph's type, which may be one of a set.
  const [changesVertex, changesEdge] = [flat.vertices, flat.edges].map(({ before, after }) =>
    before.map((type, element) => !isSameLabel(type, after[element])),
  );

  return ({ directed, vertexTypes, sources, targets, edgeTypes }, { vertices, edges }) => {
    // `places` holds each vertex's new type until it gets its place.
    for (let vertex = 0; vertex < vertexTypes.length; vertex++) places[vertex] = vertexTypes[vertex];
    for (let edge = 0; edge < edgeTypes.length; edge++) edgeAfter[edge] = edgeTypes[edge];
    for (let vertex = 0; vertex < vertices.length; vertex++)
      if (changesVertex[vertex]) places[vertices[vertex]] = flat.vertices.after[vertex];
    for (let edge = 0; edge < edges.length; edge++)
      if (changesEdge[edge]) edgeAfter[edges[edge]] = inPlace[edge];

    buffer.clear(directed);
    for (let vertex = 0; vertex < vertexTypes.length; vertex++) {
      places[vertex] = places[vertex] === ABSENT ? NONE : buffer.addVertex(places[vertex]);
    }
    for (let edge = 0; edge < edgeTypes.length; edge++) {
      const source = places[sources[edge]];
      const target = places[targets[edge]];
      if (edgeAfter[edge] !== ABSENT && source !== NONE && target !== NONE)
        buffer.addEdge(source, target, edgeAfter[edge]);
    }
    for (let vertex = 0; vertex < images.length; vertex++) {
      images[vertex] =
        vertex < vertices.length ? places[vertices[vertex]] : buffer.addVertex(flat.vertices.after[vertex]);
    }
    for (const edge of newEdges) {
      const source = images[flat.sources[edge]];
      const target = images[flat.targets[edge]];
      const type = flat.edges.after[edge];
      if (!merges || !buffer.hasEdge(source, target, type)) buffer.addEdge(source, target, type);
    }
    return buffer;
  };
}
