import { readGraph } from '@workspace/file/figures/readFigure';
import { childrenNamed, required, type XmlElement } from '../../xml/xml';
import type { ForeignHost } from '../grammarCollector';
import { expectChildren } from '../inexpressible';
import type { AggTypes } from './aggTypes';

export function readAggGraph(graph: XmlElement, types: AggTypes): ForeignHost {
  expectChildren(graph, ['node', 'edge']);
  for (const element of graph.children)
    expectChildren(element, ['attribute', 'nodelayout', 'edgelayout', 'additionallayout']);
  const nodes = childrenNamed(graph, 'node');
  const vertices = nodes.map((node) => ({
    id: required(node, 'id'),
    type: types.of(node),
    ...position(node),
  }));
  const edges = childrenNamed(graph, 'edge').map((edge) => ({
    id: required(edge, 'id'),
    source: required(edge, 'source'),
    target: required(edge, 'target'),
    type: types.of(edge),
  }));
  return {
    figure: readGraph({ vertices, edges }, `the graph at ${graph.place()}, `),
    names: new Map(nodes.map((node) => [required(node, 'id'), node.attributes.get('name')?.trim() ?? ''])),
    hasAttributes: graph.children.some((element) => childrenNamed(element, 'attribute').length > 0),
  };
}

export function position(node: XmlElement): { x?: number; y?: number } {
  const layout = childrenNamed(node, 'nodelayout').at(0);
  const [x, y] = ['x', 'y'].map((axis) => Number(layout?.attributes.get(axis)));
  return Number.isFinite(x) && Number.isFinite(y) ? { x, y } : {};
}
