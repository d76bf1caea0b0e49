import { Refusal } from '@engine/refusal';
import type { Point } from '../figure/figure';
import { FreshIds } from '../figure/ids';
import { capitalised } from '../text/words';
import {
  parseBounds,
  restricts,
  subtypesOf,
  vertexTypesOf,
  type Bounds,
  type EdgeType,
  type TypeGraph,
  type TypeGraphPart,
  type VertexType,
} from '../typing/typeGraph';
import { faultInTypeGraph } from '../typing/typeGraphFault';
import type { Workspace } from '../workspace';

/** Every edit ends here, so that none can leave a type graph without a meaning. */
export function setTypeGraph(workspace: Workspace, typeGraph: TypeGraph): Workspace {
  const problem = faultInTypeGraph(typeGraph, workspace.directed)?.problem;
  // A problem may start with a type's name, which keeps its case.
  if (problem) throw new Refusal(problem.replace(/^(the|bounds|no|a) /, capitalised));
  return { ...workspace, typeGraph };
}

export function addType(typeGraph: TypeGraph, at: Point): [TypeGraph, string] {
  const type = new FreshIds(vertexTypesOf(typeGraph)).next((n) => `Type${n + 1}`);
  return [{ ...typeGraph, vertices: [...typeGraph.vertices, { type, ...at }] }, type];
}

export const changeType = (typeGraph: TypeGraph, type: string, change: Partial<VertexType>): TypeGraph => ({
  ...typeGraph,
  vertices: typeGraph.vertices.map((vertex) => (vertex.type === type ? { ...vertex, ...change } : vertex)),
});

function extending(vertex: VertexType, parents: readonly string[]): VertexType {
  return { ...vertex, extends: parents.length > 0 ? [...new Set(parents)] : undefined };
}

export const addParent = (typeGraph: TypeGraph, type: string, parent: string): TypeGraph => ({
  ...typeGraph,
  vertices: typeGraph.vertices.map((one) =>
    one.type === type ? extending(one, [...(one.extends ?? []), parent]) : one,
  ),
});

export const addEdgeType = (typeGraph: TypeGraph, edge: EdgeType): TypeGraph => ({
  ...typeGraph,
  edges: [...typeGraph.edges, edge],
});

export const changeEdgeType = (
  typeGraph: TypeGraph,
  index: number,
  change: Partial<EdgeType>,
): TypeGraph => ({
  ...typeGraph,
  edges: typeGraph.edges.with(index, { ...typeGraph.edges[index], ...change }),
});

/** A type takes its edges along, and leaves its subtypes to the types that it extends. */
export function removePart({ vertices, edges }: TypeGraph, part: TypeGraphPart): TypeGraph {
  if (part.kind === 'edge') return { vertices, edges: edges.toSpliced(part.index, 1) };
  const { type } = part;
  const replacing = (vertex: VertexType, parent: string, others: readonly string[] = []) =>
    extending(
      vertex,
      (vertex.extends ?? []).flatMap((one) => (one === parent ? others : one)),
    );
  if (part.kind === 'extends')
    return {
      vertices: vertices.map((one) => (one.type === type ? replacing(one, part.parent) : one)),
      edges,
    };
  const parents = vertices.find((one) => one.type === type)?.extends;
  return {
    vertices: vertices.filter((one) => one.type !== type).map((one) => replacing(one, type, parents)),
    edges: edges.filter(({ source, target }) => source !== type && target !== type),
  };
}

/** Nothing, where any number will do. */
export function readBounds(text: string): Bounds | undefined {
  const bounds = parseBounds(text || '*');
  if (!bounds)
    throw new Refusal('Give a number or a range, such as 1, 0..1 or 2..*, or leave it empty for any.');
  return restricts(bounds) ? bounds : undefined;
}

/** `own` with what only `other` declares, but for inheritance that would go round in a circle. Without a direction there are no bounds. */
export function joinedTypeGraphs(own: TypeGraph, other: TypeGraph, directed: boolean): TypeGraph {
  const known = vertexTypesOf(own);
  const sortOf = ({ type, source, target }: EdgeType) => JSON.stringify([type, source, target]);
  const sorts = new Set(own.edges.map(sortOf));
  // Places from two canvases would not go together.
  const place = known.length > 0 && { x: undefined, y: undefined };
  let joined: TypeGraph = {
    vertices: [
      ...own.vertices,
      ...other.vertices.flatMap((one) =>
        known.includes(one.type) ? [] : { ...one, ...place, extends: undefined },
      ),
    ],
    edges: [
      ...own.edges,
      ...other.edges
        .filter((edge) => !sorts.has(sortOf(edge)))
        .map((edge) => (directed ? edge : { ...edge, out: undefined, in: undefined })),
    ],
  };
  for (const { type, extends: parents = [] } of other.vertices)
    for (const parent of parents)
      if (!subtypesOf(joined, type).has(parent)) joined = addParent(joined, type, parent);
  return joined;
}
