import { isEdge, keyOf, type Edge, type Figure, type Vertex } from '../figure/figure';
import { FigureTyping, stagesOf, type Stage } from '../figure/typing';
import { isSought } from '../sought';
import { concreteTypes, edgeTypesOf, vertexTypesOf } from '../typing/typeGraph';
import type { Item, Workspace } from '../workspace';
import { setType } from './figureEdits';

/** The types that the type graph allows an element, by default whenever it is there. Nothing without a type graph. */
export function typesFitting(
  workspace: Workspace,
  item: Item,
  element: Vertex | Edge,
  stages: readonly Stage[] = stagesOf(element),
): string[] | undefined {
  const { typeGraph, directed } = workspace;
  if (!typeGraph) return undefined;
  const typing = new FigureTyping(typeGraph, item.figure, isSought(item, workspace), directed);
  if (isEdge(element))
    return edgeTypesOf(typeGraph).filter((type) =>
      stages.every((stage) => typing.allowedFor(element, stage).includes(type)),
    );
  return typing.isExact(element, stages[0]) ? concreteTypes(typeGraph) : vertexTypesOf(typeGraph);
}

/** The figure with a type that fits on each of its `added` elements which have none. A new end takes one that lets its edge fit. */
export function withFittingTypes(
  workspace: Workspace,
  item: Item,
  added: readonly (Vertex | Edge)[],
): Figure {
  if (added.length === 0) return item.figure;
  const [element, ...rest] = added;
  const fitting = typesFitting(workspace, item, element) ?? [];
  const types =
    element.type === '' && fitting.length > 0
      ? fitting.toSorted((a, b) => Number(b === '') - Number(a === ''))
      : [element.type];
  const typed = types.map((type) => ({
    ...item,
    figure: setType(item.figure, new Set([keyOf(element)]), type),
  }));
  const letsFit = (candidate: Item) =>
    rest.every((edge) =>
      typesFitting(workspace, candidate, edge)?.some((type) => [type, ''].includes(edge.type)),
    );
  return withFittingTypes(workspace, typed.find(letsFit) ?? typed[0], rest);
}
