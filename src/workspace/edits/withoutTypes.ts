import { filterElements, mapElements, type Figure } from '../figure/figure';
import type { Workspace } from '../workspace';
import { inForce, withLinesOf } from './ruleDraft';

/** A line of a condition that only tested types goes, with those that depend on it. */
export function withoutTypes(figure: Figure): Figure {
  const untested = filterElements(figure, ({ narrows }) => narrows === undefined);
  return mapElements(inForce(withLinesOf(figure, untested)), (element) => ({
    ...element,
    type: '',
    retype: undefined,
  }));
}

export const withAllTypesStripped = (workspace: Workspace): Workspace => ({
  ...workspace,
  typeGraph: undefined,
  items: workspace.items.map((item) => ({ ...item, figure: withoutTypes(item.figure) })),
});
