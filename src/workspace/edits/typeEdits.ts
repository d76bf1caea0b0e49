import { Refusal } from '@engine/refusal';
import { mapParts, type Element, type Elements, type Figure } from '../figure/figure';
import { typesIn } from '../figure/types';
import type { Workspace } from '../workspace';

/** Vertices and edges have their types apart, even where two are spelt alike. */
export type ElementList = keyof Elements;

/** The types that the workspace's vertices or edges have, in alphabetical order. */
export const typesInUse = ({ items }: Workspace, list: ElementList): string[] =>
  typesIn(
    items.map(({ figure }) => figure),
    [list],
  );

/** Changes the name of a type in every rule and graph. */
export function renameType(workspace: Workspace, list: ElementList, from: string, to: string): Workspace {
  if (to === '') throw new Refusal('A name cannot be empty.');
  if (typesInUse(workspace, list).includes(to))
    throw new Refusal(`Other ${list} already have the type ${to}.`);
  const renamed = (element: Element): Element => ({
    ...element,
    ...(element.type === from && { type: to }),
    ...(element.retype === from && { retype: to }),
  });
  const renamedIn = (figure: Figure) =>
    mapParts(figure, (part) => ({ ...part, [list]: part[list].map(renamed) }));
  return {
    ...workspace,
    items: workspace.items.map((item) => ({ ...item, figure: renamedIn(item.figure) })),
  };
}
