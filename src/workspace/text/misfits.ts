import {
  elementsOf,
  isEdge,
  keyOf,
  listOf,
  type Edge,
  type ElementKey,
  type Figure,
  type Vertex,
} from '../figure/figure';
import { asStart } from '../figure/start';
import { FigureTyping, stagesOf, typeAt, type Stage } from '../figure/typing';
import {
  BOUND_ENDS,
  BOUND_KEYS,
  edgeTypesOf,
  subtypesOf,
  vertexTypesOf,
  type Bounds,
  type TypeGraph,
} from '../typing/typeGraph';
import { isTypeSet, namesInType, ofType, typeText } from '../typing/typeSets';
import type { FigureTheory } from '../workspace';
import { counted, edgeText } from './words';

/** An element that does not fit the type graph, and a sentence that says why. */
export interface Misfit {
  readonly key: ElementKey;
  readonly reason: string;
}

/**
 * A state has none exactly if it is valid. Of a figure that `isMatched` it finds the elements that no valid graph can
 * match, or hold after the step. Bounds are then left to the guards.
 */
export function misfitsIn(figure: Figure, isMatched: boolean, theory: FigureTheory): Misfit[] {
  const { typeGraph, directed } = theory;
  if (!typeGraph) return [];
  const typing = new FigureTyping(typeGraph, figure, isMatched, directed);
  const misfits = elementsOf(figure).flatMap((element) => {
    const stages = isMatched ? stagesOf(element) : (['input'] as const);
    const reason = stages.map((stage) => whyUnfit(element, stage, typing, directed)).find(Boolean);
    return reason ? { key: keyOf(element), reason } : [];
  });
  return isMatched ? misfits : [...misfits, ...outOfBounds(asStart(figure, theory), typeGraph)];
}

const someOfType = (type: string) => (type && !isTypeSet(type) ? type : `a vertex ${ofType(type)}`);

function whyUnfit(element: Vertex | Edge, stage: Stage, typing: FigureTyping, directed: boolean) {
  const { typeGraph } = typing;
  const type = typeAt(element, stage);
  const name = isEdge(element) ? `The edge ${edgeText(element, directed)}` : `The vertex ${element.id}`;
  const has = `${name} ${stage === 'output' ? 'gets' : 'has'}`;
  const declared = isEdge(element) ? edgeTypesOf(typeGraph) : vertexTypesOf(typeGraph);
  const unknown = namesInType(type).find((one) => !declared.includes(one));
  if (unknown === '') return `${has} no type, and the type graph has no untyped ${listOf(element)}.`;
  if (unknown !== undefined) return `${has} the type ${unknown}, which the type graph lacks.`;

  const types = typing.typesOf(element, stage);
  if (types.length === 0)
    return typing.isExact(element, stage)
      ? `${has} the type ${typeText(type)}, which is abstract: it only stands for its subtypes.`
      : `${name} matches nothing: no ${isEdge(element) ? 'edge' : 'vertex'} can be ${ofType(type)}.`;
  if (!isEdge(element)) return undefined;

  const ends = typing.endsOf(element);
  // An end that does not fit has its own reason.
  if (ends.some((end) => typing.typesOf(end, stage).length === 0)) return undefined;
  if (typing.allowedFor(element, stage).some((allowed) => types.includes(allowed))) return undefined;
  const [from, to] = ends.map((end) => someOfType(typeAt(end, stage)));
  const between = directed ? `from ${from} to ${to}` : `between ${from} and ${to}`;
  const [noun, where] = element.source === element.target ? ['loop', `at ${from}`] : ['edge', between];
  const when = stage === 'output' && element.fate === 'keep' ? ' after the step' : '';
  return `${name} does not fit${when}: the type graph has no ${noun} ${ofType(type)} ${where}.`;
}

function amountIn([least, most]: Bounds): string {
  if (most === null) return `needs at least ${least}`;
  if (least === most) return most === 0 ? 'may have none' : `needs exactly ${most}`;
  return least === 0 ? `may have at most ${most}` : `needs ${least} to ${most}`;
}

function outOfBounds({ vertices, edges }: Figure, typeGraph: TypeGraph): Misfit[] {
  const types = new Map(vertices.map(({ id, type }) => [id, type]));
  const isA = (id: string, type: string) => subtypesOf(typeGraph, type).has(types.get(id) ?? '');
  return typeGraph.edges.flatMap((declared) =>
    BOUND_KEYS.flatMap((key) => {
      const bounds = declared[key];
      if (!bounds) return [];
      const [near, far] = BOUND_ENDS[key];
      const counts = new Map<string, number>();
      for (const edge of edges)
        if (edge.type === declared.type && isA(edge[far], declared[far]))
          counts.set(edge[near], (counts.get(edge[near]) ?? 0) + 1);
      return vertices.flatMap((vertex) => {
        const count = counts.get(vertex.id) ?? 0;
        if (!isA(vertex.id, declared[near]) || (count >= bounds[0] && count <= (bounds[1] ?? count)))
          return [];
        const found = `${count === 0 ? 'no edge' : counted(count, 'edge')} ${ofType(declared.type)}`;
        const other = `${key === 'out' ? 'to' : 'from'} ${someOfType(declared[far])}`;
        return {
          key: keyOf(vertex),
          reason: `The vertex ${vertex.id} has ${found} ${other}, and ${amountIn(bounds)}.`,
        };
      });
    }),
  );
}
