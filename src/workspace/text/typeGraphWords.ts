import {
  BOUND_KEYS,
  boundsText,
  edgeTypesOf,
  nameOfType,
  type TypeGraph,
  type TypeGraphPart,
} from '../typing/typeGraph';
import { ofType } from '../typing/typeSets';
import { counted, listed } from './words';

/** "3 types of vertices and 1 of edges". */
export const sizeOfTypeGraph = (typeGraph: TypeGraph): string =>
  `${counted(typeGraph.vertices.length, 'type')} of vertices and ${edgeTypesOf(typeGraph).length} of edges`;

export function describePart({ vertices, edges }: TypeGraph, part: TypeGraphPart, directed: boolean): string {
  if (part.kind === 'extends') return `${nameOfType(part.type)} extends ${part.parent}`;
  if (part.kind === 'type') {
    const isAbstract = vertices.some(({ type, abstract }) => type === part.type && abstract);
    return `${nameOfType(part.type)}${isAbstract ? ', abstract' : ''}`;
  }
  const edge = edges[part.index];
  const [source, target] = [edge.source, edge.target].map(nameOfType);
  const bounds = BOUND_KEYS.filter((key) => boundsText(edge[key])).map(
    (key) => `, ${boundsText(edge[key])} ${key === 'out' ? `out of each ${source}` : `into each ${target}`}`,
  );
  const ends = directed ? `from ${source} to ${target}` : `between ${source} and ${target}`;
  return `edges ${ofType(edge.type)} ${ends}${bounds.join('')}`;
}

/** Each type with its inheritance, and then the edges. */
export const partsOfTypeGraph = ({ vertices, edges }: TypeGraph): TypeGraphPart[] => [
  ...vertices.flatMap(({ type, extends: parents = [] }): TypeGraphPart[] => [
    { kind: 'type', type },
    ...parents.map((parent) => ({ kind: 'extends', type, parent }) as const),
  ]),
  ...edges.map((_, index) => ({ kind: 'edge', index }) as const),
];

const MOST_PARTS_TOLD = 30;

/** For those who cannot see its picture. */
export const describeTypeGraph = (typeGraph: TypeGraph, directed: boolean): string =>
  `The type graph: ${
    listed(
      partsOfTypeGraph(typeGraph).map((part) => describePart(typeGraph, part, directed)),
      MOST_PARTS_TOLD,
    ) || 'empty'
  }`;
