import { EXPLORE_PANELS, type ExplorePanel } from '../view';
import type { Show } from '../lesson';
import { TABLE_PANELS, type Hideable } from '../lessonParts';

/** The panel that a page asks for: the table if it names that or a cell of it. */
export const panelAskedBy = ({ panel, first, second }: Show): ExplorePanel =>
  TABLE_PANELS.find((name) => name === panel) ??
  (first === undefined || second === undefined ? 'states' : 'conflicts');

/** The panels of which a page leaves something to see. */
export const panelsLeftBy = (hidden: readonly Hideable[]): ExplorePanel[] =>
  EXPLORE_PANELS.filter((panel) =>
    panel === 'states'
      ? !hidden.includes('game') || !hidden.includes('states')
      : !hidden.includes('conflicts'),
  );

/** The wanted panel, unless it is hidden. */
export function panelShown(wanted: ExplorePanel, hidden: readonly Hideable[]): ExplorePanel | undefined {
  const left = panelsLeftBy(hidden);
  return left.includes(wanted) ? wanted : left.at(0);
}
