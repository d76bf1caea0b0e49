import { placedTypeGraph, tidiedTypeGraph } from '@drawing/typeGraph/layout';
import { inferredTypeGraph } from '@workspace/edits/inferTypeGraph';
import { addEdgeType, addParent, addType, changeType, setTypeGraph } from '@workspace/edits/typeGraphEdits';
import type { Point } from '@workspace/figure/figure';
import { EMPTY_TYPE_GRAPH, type TypeGraph, type TypeGraphPart } from '@workspace/typing/typeGraph';
import { currentWorkspace, editWorkspace, tryEdit } from '@state/workspace';
import { notify } from '@ui/notices';

/** As it is on the canvas. An edit keeps those places, so nothing else moves. */
export const drawnTypeGraph = (): TypeGraph =>
  placedTypeGraph(currentWorkspace().typeGraph ?? EMPTY_TYPE_GRAPH);

type Change = (typeGraph: TypeGraph) => TypeGraph;

/** For a field, which shows a refusal itself. */
export const editTypeGraph = (change: Change): void =>
  editWorkspace((workspace) => setTypeGraph(workspace, change(drawnTypeGraph())));

const tryOnTypeGraph = (change: Change): boolean =>
  tryEdit((workspace) => setTypeGraph(workspace, change(drawnTypeGraph())));

export function drawType(at: Point): TypeGraphPart {
  const [typeGraph, type] = addType(drawnTypeGraph(), at);
  editTypeGraph(() => typeGraph);
  return { kind: 'type', type };
}

export const moveType = (type: string, { x, y }: Point): void =>
  editTypeGraph((typeGraph) => changeType(typeGraph, type, { x, y }));

export function drawEdgeType(source: string, target: string): TypeGraphPart {
  const index = drawnTypeGraph().edges.length;
  editTypeGraph((typeGraph) => addEdgeType(typeGraph, { type: '', source, target }));
  return { kind: 'edge', index };
}

export const drawInheritance = (type: string, parent: string): TypeGraphPart | undefined =>
  tryOnTypeGraph((typeGraph) => addParent(typeGraph, type, parent))
    ? { kind: 'extends', type, parent }
    : undefined;

export const tidyTypeGraph = (): void => editTypeGraph(tidiedTypeGraph);

export function inferTypeGraph(): void {
  const before = drawnTypeGraph();
  const after = inferredTypeGraph(before, currentWorkspace());
  if (after.vertices.length + after.edges.length > before.vertices.length + before.edges.length)
    return editTypeGraph(() => placedTypeGraph(after));
  notify({ kind: 'news', text: 'Your graphs and rules use no type or edge that the type graph lacks.' });
}
