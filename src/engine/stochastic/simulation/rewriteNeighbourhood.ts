import { filled } from '../../arrays';
import type { CompiledRule } from '../../compile/compile';
import { GraphBuilder, joins } from '../../graph/graph';
import { isSameLabel } from '../../graph/labels';
import { edgesAt } from '../../graph/matching';
import { identity, NONE } from '../../graph/morphism';
import { inputOf } from '../../rewriting/rule';
import type { Rewrite } from './rewriteInPlace';

/** For any rule: derives on the match with the edges at it, and writes the difference back. */
export function rewriteNeighbourhood(compiled: CompiledRule): Rewrite {
  return (graph, match) => {
    const edgeSlots = [
      ...new Set([...match.edges, ...match.vertices.flatMap((vertex) => edgesAt(graph, vertex))]),
    ];
    const vertexSlots = [
      ...new Set([
        ...match.vertices,
        ...edgeSlots.flatMap((edge) => [graph.sources[edge], graph.targets[edge]]),
      ]),
    ];
    const local = new GraphBuilder(graph.directed);
    const inLocal = new Map(vertexSlots.map((slot) => [slot, local.addVertex(graph.vertexTypes[slot])]));
    for (const slot of edgeSlots) {
      local.addEdge(
        inLocal.get(graph.sources[slot]) ?? NONE,
        inLocal.get(graph.targets[slot]) ?? NONE,
        graph.edgeTypes[slot],
      );
    }
    const { toHost, toResult } = compiled.step(local, identity(inputOf(compiled.rule)));
    const { vertexTypes, sources, targets, edgeTypes } = toResult.to;

    // What can stay in its slot does, so that the live canvas can follow it.
    const oldVertices = new Set(vertexSlots);
    const slots = filled(vertexTypes.length, NONE);
    toResult.vertices.forEach((vertex, kept) => {
      const slot = vertexSlots[toHost.vertices[kept]];
      if (slots[vertex] === NONE && oldVertices.delete(slot)) slots[vertex] = slot;
    });
    const oldEdges = new Set(edgeSlots);
    const newEdges = new Set(edgeTypes.keys());
    toResult.edges.forEach((edge, kept) => {
      const slot = edgeSlots[toHost.edges[kept]];
      const isSame =
        isSameLabel(graph.edgeTypes[slot], edgeTypes[edge]) &&
        joins(graph, slot, slots[sources[edge]], slots[targets[edge]]);
      if (isSame && newEdges.has(edge) && oldEdges.delete(slot)) newEdges.delete(edge);
    });

    for (const slot of oldEdges) graph.removeEdge(slot);
    for (const slot of oldVertices) graph.removeVertex(slot);
    vertexTypes.forEach((type, vertex) => {
      if (slots[vertex] === NONE) slots[vertex] = graph.addVertex(type);
      else if (!isSameLabel(graph.vertexTypes[slots[vertex]], type)) graph.retypeVertex(slots[vertex], type);
    });
    for (const edge of newEdges) graph.addEdge(slots[sources[edge]], slots[targets[edge]], edgeTypes[edge]);
  };
}
