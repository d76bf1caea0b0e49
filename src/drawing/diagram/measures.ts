import { textWidth } from '../pictures/captions';
import type { Drawing } from '../pictures/drawing';
import type { Cell, Page } from './grid';
import { ARROW_NAME_SIZE } from './links';
import { needOf } from './objectDrawings';
import type { DiagramSpec } from './spec';

// What a diagram asks of the grid.

export const cellsOf = ({ objects }: DiagramSpec, drawings: ReadonlyMap<string, Drawing>): Cell[] =>
  objects.map(({ name, column, row }) => ({ name, column, row, need: needOf(drawings.get(name)) }));

/** The page, with room for the names on the arrows and for the notes. */
export function pageFor({ objects, arrows, isComparison }: DiagramSpec, page: Page): Page {
  const gaps = arrows.map(([, , , look]) => {
    if (typeof look !== 'object') return 0;
    return page.direction === 'upright' ? 3 : textWidth(look.name, ARROW_NAME_SIZE) + 1;
  });
  const notes = objects.map(({ note = '' }) => textWidth(note, 1) + 1);
  return { ...page, gap: Math.max(0, ...gaps), footWidth: isComparison ? Math.max(...notes) : undefined };
}
