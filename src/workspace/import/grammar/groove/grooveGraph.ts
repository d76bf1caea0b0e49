import type { Point } from '@workspace/figure/figure';
import { FileFault, quoted } from '@workspace/file/fileFault';
import { childrenNamed, readXmlTree, required, type XmlElement } from '../../xml/xml';
import { expectChildren, Inexpressible } from '../inexpressible';
import { hasPrefix, parseLabel, type Label } from './labels';

export interface GrooveNode {
  readonly id: string;
  readonly at?: Point;
}

export interface GrooveEdge {
  readonly source: string;
  readonly target: string;
  readonly label: Label;
}

/** A rule, a graph or a type graph as GROOVE stores it: all that it means is in the labels of its edges. */
export interface GrooveGraph {
  readonly id?: string;
  readonly properties: ReadonlyMap<string, string>;
  readonly nodes: readonly GrooveNode[];
  readonly edges: readonly GrooveEdge[];
  /** What loops such as `id:x` call the nodes. */
  readonly names: ReadonlyMap<string, string>;
}

/** Reads a file's graph, without its remarks and colours. */
export function readGrooveGraph(text: string): GrooveGraph {
  const root = readXmlTree(text);
  const graphs = childrenNamed(root, 'graph');
  if (root.name !== 'gxl' || graphs.length !== 1)
    throw new FileFault(root.place(), 'a file of GROOVE is a <gxl> that holds one <graph>, but this is not.');
  const [graph] = graphs;
  expectChildren(graph, ['node', 'edge', 'attr']);
  if (graph.attributes.get('edgemode')?.includes('undirected'))
    throw new Inexpressible('has undirected edges');

  const ids = new Set<string>();
  const nodes = childrenNamed(graph, 'node').map((node): GrooveNode => {
    const id = required(node, 'id');
    if (ids.size === ids.add(id).size)
      throw new FileFault(node.place(), `two nodes have the id ${quoted(id)}.`);
    return { id, at: centreOf(valuesOf(node, ['layout']).get('layout')) };
  });
  const edges = childrenNamed(graph, 'edge').map((edge): GrooveEdge => {
    const [source, target] = [required(edge, 'from'), required(edge, 'to')];
    const unknown = [source, target].find((end) => !ids.has(end));
    if (unknown !== undefined)
      throw new FileFault(edge.place(), `this edge ends at ${quoted(unknown)}, which is not a node.`);
    const label = valuesOf(edge, ['label', 'layout']).get('label');
    if (label === undefined) throw new FileFault(edge.place(), 'this edge has no label. Add one.');
    return { source, target, label: parseLabel(label) };
  });

  const names = new Map(
    edges.flatMap(({ source, label }) => (hasPrefix(label, 'id') ? [[source, label.text]] : [])),
  );
  const whole = { id: graph.attributes.get('id'), properties: valuesOf(graph), nodes, edges, names };
  const meant = withoutNodes(whole, ({ written }) => written === 'rem:');
  return {
    ...meant,
    edges: meant.edges.filter(({ label }) => !hasPrefix(label, 'rem', 'id', 'color')),
  };
}

/** The graph without the nodes that have such a loop, and without their edges. */
export function withoutNodes(graph: GrooveGraph, test: (loop: Label) => boolean): GrooveGraph {
  const gone = new Set(
    graph.edges.flatMap(({ source, target, label }) => (source === target && test(label) ? source : [])),
  );
  return {
    ...graph,
    nodes: graph.nodes.filter(({ id }) => !gone.has(id)),
    edges: graph.edges.filter(({ source, target }) => !gone.has(source) && !gone.has(target)),
  };
}

/** The values of an element's `attr`s, by name. If only some are `known`, it may hold nothing else. */
function valuesOf(owner: XmlElement, known?: readonly string[]): Map<string, string> {
  if (known) expectChildren(owner, ['attr']);
  return new Map(
    childrenNamed(owner, 'attr').map((attr) => {
      const name = required(attr, 'name');
      if (known && !known.includes(name))
        throw new Inexpressible(`has the unknown attribute ${quoted(name)} (${attr.place()})`);
      return [name, (attr.children.at(0) ?? attr).text.trim()];
    }),
  );
}

/** A node's layout is its box: x, y, width and height. */
function centreOf(layout = ''): Point | undefined {
  const [x, y, width = 0, height = 0] = layout.split(/\s+/).map(Number);
  const at = { x: x + width / 2, y: y + height / 2 };
  return Number.isFinite(at.x + at.y) ? at : undefined;
}
