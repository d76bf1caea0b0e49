import { quoted } from '@workspace/file/fileFault';
import {
  BOUND_KEYS,
  subtypesOf,
  type Bounds,
  type EdgeType,
  type TypeGraph,
  type VertexType,
} from '@workspace/typing/typeGraph';
import { parseBounds } from '../../../typing/typeGraph';
import { faultInTypeGraph } from '../../../typing/typeGraphFault';
import { Inexpressible } from '../inexpressible';
import { withoutNodes, type GrooveGraph } from './grooveGraph';
import { expectPrefixes, hasPrefix, plainText, refusalOf, SORTS, typeNameIn, type Label } from './labels';

/** A type graph, in which a flag is an edge from its type to itself. */
export interface GrooveTypes {
  /** It has no bounds, since what they do depends on a setting. */
  readonly typeGraph: TypeGraph;
  /** Its edges, in their order, with their bounds. */
  readonly bounded: readonly EdgeType[];
  /** The edges that say `part:`, and must form no cycle. */
  readonly containments: readonly EdgeType[];
}

/** Several type graphs stand for their union, in which a name is one type. Their attributes only allow something. */
export function readGrooveTypes(graphs: readonly GrooveGraph[]): GrooveTypes {
  const vertices = new Map<string, VertexType>();
  const [bounded, containments]: EdgeType[][] = [[], []];
  for (const whole of graphs) {
    const graph = withoutNodes(whole, (label) => hasPrefix(label, ...SORTS) && label.text === '');
    const drawn = graph.edges.filter(({ label }) => !hasPrefix(label, ...SORTS, 'edge'));
    const names = new Map(
      drawn.flatMap(({ source, label }) => {
        const name = typeNameIn(label);
        return name ? [[source, name]] : [];
      }),
    );
    const typeAt = (node: string) => {
      const type = names.get(node);
      if (type === undefined) throw new Inexpressible(`has the node ${quoted(node)}, which names no type`);
      return type;
    };
    const add = (type: string, more: Partial<VertexType>) =>
      vertices.set(type, { type, ...vertices.get(type), ...more });
    for (const { id, at } of graph.nodes) add(typeAt(id), vertices.has(typeAt(id)) ? {} : { ...at });

    for (const { source: from, target: to, label } of drawn) {
      expectPrefixes(label, ['sub', 'abs', 'import', 'part', ...BOUND_KEYS]);
      const [source, target] = [typeAt(from), typeAt(to)];
      if (hasPrefix(label, 'sub'))
        add(source, { extends: [...new Set([...(vertices.get(source)?.extends ?? []), target])] });
      else if (label.text === '' || typeNameIn(label) !== undefined) {
        if (hasPrefix(label, 'abs')) add(source, { abstract: true });
      } else {
        const edge = { type: plainText(label), source, target, ...boundsIn(label) };
        bounded.push(edge);
        if (hasPrefix(label, 'part')) containments.push(edge);
      }
    }
  }
  const typeGraph = {
    vertices: Array.from(vertices.values(), ({ type, abstract, extends: parents, x, y }) => ({
      type,
      ...(abstract && { abstract }),
      ...(parents && { extends: parents }),
      ...(x !== undefined && { x, y }),
    })),
    edges: bounded.map(({ type, source, target }) => ({ type, source, target })),
  };
  const fault = faultInTypeGraph(typeGraph, true);
  if (fault) throw new Inexpressible(`is faulty: ${fault.problem.replace(/\.$/, '')}`);
  return { typeGraph, bounded, containments };
}

/** `out=1..*:` and `in=2:`. */
function boundsIn(label: Label): Pick<EdgeType, 'out' | 'in'> {
  const bounds: { out?: Bounds; in?: Bounds } = {};
  for (const key of BOUND_KEYS.filter((one) => hasPrefix(label, one))) {
    bounds[key] = parseBounds(label.prefixes.get(key) ?? '');
    if (!bounds[key]) throw refusalOf(label, 'a malformed multiplicity');
  }
  return bounds;
}

/** Whether the types allow edges of containment to go round in a circle. */
export function mayContainItself({ typeGraph, containments }: GrooveTypes): boolean {
  const leadsTo = (edge: EdgeType, next: EdgeType) =>
    [...subtypesOf(typeGraph, edge.target)].some((type) => subtypesOf(typeGraph, next.source).has(type));
  const withoutLast = (edges: readonly EdgeType[]): readonly EdgeType[] => {
    const rest = edges.filter((edge) => edges.some((next) => leadsTo(edge, next)));
    return rest.length < edges.length ? withoutLast(rest) : rest;
  };
  return withoutLast(containments).length > 0;
}
