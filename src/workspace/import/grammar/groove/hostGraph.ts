import { plain, type Edge, type Vertex } from '@workspace/figure/figure';
import { FileFault, quoted } from '@workspace/file/fileFault';
import type { ImportCollector } from '../../collector';
import { PLAIN_KEYS } from '../../keys';
import type { SourceTheory } from '../cases/sourceTheory';
import type { ForeignHost } from '../grammarCollector';
import { Inexpressible } from '../inexpressible';
import { readGrooveGraph, withoutNodes, type GrooveGraph } from './grooveGraph';
import { expectPrefixes, hasPrefix, plainText, refusalOf, SORTS, typeNameIn } from './labels';

/** The nodes and edges that are no attributes, with the types that their labels stand for. */
function plainPartOf(whole: GrooveGraph) {
  const graph = withoutNodes(whole, (label) => hasPrefix(label, ...SORTS));
  const edges = graph.edges
    .filter(({ label }) => !hasPrefix(label, 'let'))
    .map(({ source, target, label }) => {
      expectPrefixes(label, []);
      if (label.role) throw refusalOf(label, 'a role, as only a rule may');
      return { source, target, type: plainText(label), nodeType: typeNameIn(label) };
    });
  return { ...graph, edges, hasAttributes: edges.length < whole.edges.length };
}

/** Reads a `.gst` file without its grammar. */
export function readLoneGraph(text: string, collector: ImportCollector): void {
  try {
    const { id, properties, nodes, edges, names, hasAttributes } = plainPartOf(readGrooveGraph(text));
    const graph = collector.addGraph(id);
    for (const node of nodes)
      collector.addVertex(graph, { id: node.id, name: names.get(node.id), ...node.at });
    for (const { source, target, type } of edges) collector.addEdge(graph, { source, target, type });
    for (const key of properties.keys()) if (key !== '$version') collector.leaveOut('graph', key, PLAIN_KEYS);
    if (hasAttributes) collector.warnings.add('attributes were left out.');
  } catch (error) {
    if (!(error instanceof Inexpressible)) throw error;
    throw new FileFault('', `this GROOVE graph cannot be read: it ${error.message}.`);
  }
}

/** The graph of one `.gst` file, or the union of several, in which nodes with the same name are one. */
export function readHostGraph(
  parts: readonly GrooveGraph[],
  { parallelEdges, typeGraph }: SourceTheory,
): ForeignHost {
  const [vertices, edges, names] = [
    new Map<string, Vertex>(),
    new Map<string, Edge>(),
    new Map<string, string>(),
  ];
  let hasAttributes = false;
  let left = 0;
  for (const [index, whole] of parts.entries()) {
    const graph = plainPartOf(whole);
    hasAttributes ||= graph.hasAttributes;
    const idOf = (id: string) => JSON.stringify(graph.names.get(id) ?? [index, id]);
    for (const { id, at } of graph.nodes) {
      if (!vertices.has(idOf(id)))
        vertices.set(idOf(id), {
          id: idOf(id),
          fate: 'keep',
          type: '',
          ...(at && { at: { ...at, x: at.x + left } }),
        });
      names.set(idOf(id), graph.names.get(id) ?? '');
    }
    // The parts stand side by side.
    left += graph.nodes.reduce((right, { at }) => Math.max(right, at?.x ?? 0), 0);
    for (const { source, target, type, nodeType } of graph.edges) {
      const vertex = vertices.get(idOf(source));
      if (typeGraph && vertex && nodeType !== undefined) {
        if (![nodeType, ''].includes(vertex.type))
          throw new Inexpressible(`gives the node ${quoted(source)} two types`);
        vertices.set(vertex.id, { ...vertex, type: nodeType });
        continue;
      }
      const id = JSON.stringify(parallelEdges === 'kept' ? edges.size : [idOf(source), idOf(target), type]);
      edges.set(id, { id, fate: 'keep', type, source: idOf(source), target: idOf(target) });
    }
  }
  return {
    figure: plain({ vertices: [...vertices.values()], edges: [...edges.values()] }),
    names,
    hasAttributes,
  };
}
