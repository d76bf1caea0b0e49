import { FileFault, quoted } from '@workspace/file/fileFault';
import type { Bounds, EdgeType, TypeGraph } from '@workspace/typing/typeGraph';
import { faultInTypeGraph } from '../../../typing/typeGraphFault';
import { childrenNamed, required, type XmlElement } from '../../xml/xml';
import { checkedBounds, vertexBreaches } from '../bounds';
import type { GrammarCollector } from '../grammarCollector';
import { Inexpressible } from '../inexpressible';
import { position } from './aggGraph';
import type { AggOptions } from './aggOptions';
import type { AggTypes } from './aggTypes';

/** The type graph, with the bounds that AGG checks. Those on the number of vertices become constraints. */
export function readAggTypeGraph(
  graph: XmlElement,
  types: AggTypes,
  { typeChecks, theory }: AggOptions,
  collector: GrammarCollector,
): TypeGraph {
  const boundsAt = (element: XmlElement, end: 'source' | 'target'): Bounds | undefined => {
    const least = typeChecks === 'all' ? (boundIn(element, `${end}min`) ?? 0) : 0;
    const most = typeChecks === 'types' ? null : boundIn(element, `${end}max`);
    if (least === 0 && most === null) return undefined;
    return collector.attempt(`the multiplicity of ${quoted(types.of(element))}`, false, () => {
      if (element.name === 'edge' && !theory.directed) throw new Inexpressible('bounds undirected edges');
      return checkedBounds([least, most]);
    });
  };

  const nodes = childrenNamed(graph, 'node');
  for (const node of nodes) {
    const bounds = boundsAt(node, 'source');
    for (const [name, rule] of bounds ? vertexBreaches(types.of(node), bounds) : [])
      collector.addRule(name, { role: 'constraint' }, () => [rule]);
  }
  const typeAt = (edge: XmlElement, end: string) => {
    const node = nodes.find((one) => required(one, 'id') === required(edge, end));
    if (!node) throw new FileFault(edge.place(), `the ${end} of this edge is not a node of the type graph.`);
    return types.of(node);
  };
  // As in UML, the multiplicity at the target counts the edges of one source.
  const edges = childrenNamed(graph, 'edge').map((edge): EdgeType => {
    const [out, into] = [boundsAt(edge, 'target'), boundsAt(edge, 'source')];
    const [source, target] = [typeAt(edge, 'source'), typeAt(edge, 'target')];
    return { type: types.of(edge), source, target, ...(out && { out }), ...(into && { in: into }) };
  });
  const places = new Map(nodes.map((node) => [types.of(node), position(node)]));
  const typeGraph = {
    vertices: types.hierarchy.vertices.map((one) => ({ ...one, ...places.get(one.type) })),
    edges,
  };
  const fault = faultInTypeGraph(typeGraph, theory.directed);
  if (fault) throw new FileFault(graph.place(), fault.problem);
  return typeGraph;
}

/** AGG leaves out a bound that is open, or writes -1. */
function boundIn(element: XmlElement, name: string): number | null {
  const text = element.attributes.get(name)?.trim() ?? '';
  if (/^\d+$/.test(text)) return Number(text);
  if (['', '-1', '*'].includes(text)) return null;
  throw new FileFault(element.place(), `${name} must be a whole number, but is ${quoted(text)}.`);
}
