import { GraphBuffer } from '../graph/canonical/graphBuffer';
import type { Graph } from '../graph/graph';
import { NONE, type Mapping } from '../graph/morphism';
import type { PlainRule } from '../rewriting/plainRule';
import { ABSENT, flatten } from '../ruleKeys/flatRule';

const buffer = new GraphBuffer();

/** The fast route to a step of a linear rule: a buffer of its result, with no morphism built. */
export function resultWriter(rule: PlainRule): (host: Graph, match: Mapping) => GraphBuffer {
  const flat = flatten(rule);
  const images = flat.vertices.after.slice();
  const places: number[] = [];
  const edgeAfter: number[] = [];

  return ({ directed, vertexTypes, sources, targets, edgeTypes }, { vertices, edges }) => {
    // `places` holds each vertex's new type until it gets its place.
    for (let vertex = 0; vertex < vertexTypes.length; vertex++) places[vertex] = vertexTypes[vertex];
    for (let edge = 0; edge < edgeTypes.length; edge++) edgeAfter[edge] = edgeTypes[edge];
    for (let vertex = 0; vertex < vertices.length; vertex++)
      places[vertices[vertex]] = flat.vertices.after[vertex];
    for (let edge = 0; edge < edges.length; edge++) edgeAfter[edges[edge]] = flat.edges.after[edge];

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
    for (let edge = edges.length; edge < flat.sources.length; edge++) {
      buffer.addEdge(images[flat.sources[edge]], images[flat.targets[edge]], flat.edges.after[edge]);
    }
    return buffer;
  };
}
