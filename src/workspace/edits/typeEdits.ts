import type { List } from '@engine/lists';
import { Refusal } from '@engine/refusal';
import { mapParts, type Element, type Figure } from '../figure/figure';
import { typesIn } from '../figure/types';
import { typeOrderOf } from '../typeOrder';
import { concreteTypes, edgeTypesOf, vertexTypesOf, type TypeGraph } from '../typing/typeGraph';
import { withTypeRenamed } from '../typing/typeSets';
import type { Workspace } from '../workspace';
import { changeEdgeType, setTypeGraph } from './typeGraphEdits';

// Vertices and edges have their types apart, even where two are spelt alike.

const typesDrawn = ({ items }: Workspace, list: List) =>
  typesIn(
    items.map(({ figure }) => figure),
    [list],
  );

/** The types that the workspace's vertices or edges have, or that its type graph declares, in alphabetical order. */
export function typesInUse(workspace: Workspace, list: List): string[] {
  const { typeGraph } = workspace;
  const declared = typeGraph ? (list === 'vertices' ? vertexTypesOf : edgeTypesOf)(typeGraph) : [];
  return [...new Set([...typesDrawn(workspace, list), ...declared])].filter(Boolean).sort();
}

/** The types to offer for the vertices of a graph that rules act on. */
export const typesForStates = (workspace: Workspace): string[] =>
  workspace.typeGraph
    ? concreteTypes(workspace.typeGraph).filter(Boolean)
    : typesDrawn(workspace, 'vertices');

/** Changes the name of a type in every rule, graph and square, and in the type graph. It keeps its colour. */
export function renameType(workspace: Workspace, list: List, from: string, to: string): Workspace {
  if (to === '') throw new Refusal('A name cannot be empty.');
  if (typesInUse(workspace, list).includes(to))
    throw new Refusal(`Other ${list} already have the type ${to}.`);
  return withRenamed(workspace, list, from, to);
}

function withRenamed(workspace: Workspace, list: List, from: string, to: string): Workspace {
  const renamed = (element: Element): Element => ({
    ...element,
    type: withTypeRenamed(element.type, from, to),
    ...(element.retype !== undefined && { retype: withTypeRenamed(element.retype, from, to) }),
  });
  const renamedIn = (figure: Figure) =>
    mapParts(figure, (part) => ({ ...part, [list]: part[list].map(renamed) }));
  const { items, squares, typeGraph, given, forStudents } = workspace;
  const order = typeOrderOf(workspace);
  const isShared = typesInUse(workspace, list === 'edges' ? 'vertices' : 'edges').includes(from);
  return {
    ...workspace,
    items: items.map((item) => ({
      ...item,
      figure: renamedIn(item.figure),
      ...(item.draft && { draft: renamedIn(item.draft) }),
    })),
    ...(squares && {
      squares: squares.map((square) => ({
        ...square,
        corners: Object.fromEntries(
          Object.entries(square.corners).map(([name, graph]) => [name, renamedIn(graph)]),
        ),
      })),
    }),
    ...(typeGraph && { typeGraph: withDeclarationsRenamed(typeGraph, list, from, to) }),
    ...(!isShared && !order.includes(to) && { typeOrder: order.map((type) => (type === from ? to : type)) }),
    // An author's starting drawings wait there. A student's answers are marked by the sheet's own names.
    ...(given && !forStudents && { given: withRenamed(given, list, from, to) }),
  };
}

function withDeclarationsRenamed(
  { vertices, edges }: TypeGraph,
  list: List,
  from: string,
  to: string,
): TypeGraph {
  const renamed = (type: string) => withTypeRenamed(type, from, to);
  if (list === 'edges')
    return { vertices, edges: edges.map((edge) => ({ ...edge, type: renamed(edge.type) })) };
  return {
    vertices: vertices.map((one) => ({
      ...one,
      type: renamed(one.type),
      extends: one.extends?.map(renamed),
    })),
    edges: edges.map((edge) => ({ ...edge, source: renamed(edge.source), target: renamed(edge.target) })),
  };
}

/** Names a type of the type graph. One that no element has may take a name that elements have, and so declares that. */
export function nameVertexType(
  workspace: Workspace,
  typeGraph: TypeGraph,
  from: string,
  to: string,
): Workspace {
  return typesDrawn(workspace, 'vertices').includes(from)
    ? renameType({ ...workspace, typeGraph }, 'vertices', from, to)
    : setTypeGraph(workspace, withDeclarationsRenamed(typeGraph, 'vertices', from, to));
}

/** A new name renames the edge's type everywhere. A known one, or the first, is given to this edge of the type graph alone. */
export function nameEdgeType(
  workspace: Workspace,
  typeGraph: TypeGraph,
  index: number,
  to: string,
): Workspace {
  const from = typeGraph.edges[index].type;
  return from === '' || to === '' || typesInUse(workspace, 'edges').includes(to)
    ? setTypeGraph(workspace, changeEdgeType(typeGraph, index, { type: to }))
    : renameType({ ...workspace, typeGraph }, 'edges', from, to);
}
