import { picturedItem } from '@workspace/figure/display';
import { type Figure } from '@workspace/figure/figure';
import { subscript } from '@workspace/figure/ids';
import { onlyForbids } from '@workspace/figure/patterns';
import { plainName } from '@workspace/text/names';
import { objectName } from '@workspace/text/objectNames';
import type { Item } from '@workspace/workspace';
import { centreOf } from '../geometry';
import { cropped, inColumn, padded, words } from './arrange';
import { ALONE, figurePicture, isPrintable, ruleMarks, type Viewing } from './figurePicture';
import { namedPicture, type Mark, type Picture } from './picture';
import { drawRule } from './ruleDrawing';
import { termPicture } from './sumPicture';

export interface PicturedItem extends Pick<Item, 'kind' | 'name' | 'figure' | 'isConstraint'> {
  /** Of a term of a sum. */
  readonly coefficient?: string;
}

export interface ItemViewing extends Viewing {
  /** Whether a rule is O ← K → I with its name, as in the editor, and not O ⇐ I. */
  readonly asSpan?: boolean;
}

const [NAME_SIZE, LETTER_SIZE] = [18, 16];

/** The span with a letter under each graph, and each pattern apart. As much room is left above, so that a coefficient is level with the arrows. */
function spanPicture(rule: Figure, viewing: Viewing): Picture {
  const drawing = drawRule(rule, { ...viewing, patternsApart: true }, viewing.mirrored, ALONE, true);
  const { box, sides } = drawing;
  const letters = sides.map(({ side, plate, pattern }): Mark => ({
    text: pattern
      ? `${onlyForbids(rule) ? 'N' : 'P'}${sides.some((other) => other.pattern === 2) ? subscript(pattern) : ''}`
      : objectName(side, viewing.mirrored),
    at: { x: centreOf(plate).x, y: box.y + box.height + 0.85 * LETTER_SIZE },
    size: LETTER_SIZE,
    colour: 'muted',
    face: 'name',
  }));
  const margin = 1.5 * LETTER_SIZE;
  const frame = { ...box, y: box.y - margin, height: box.height + 2 * margin };
  return cropped([...ruleMarks(drawing, viewing.mirrored), ...letters], frame, ALONE);
}

/** Rules and graphs at full size. Several stand one below the other, with their names. */
export function itemsPicture(items: readonly PicturedItem[], viewing: ItemViewing): Picture {
  const pictures = items.map((item) => {
    const [{ name, coefficient }, { kind, figure }] = [item, picturedItem(item)];
    const isSpan = viewing.asSpan === true && kind === 'rule' && isPrintable(figure);
    const bare = isSpan ? spanPicture(figure, viewing) : figurePicture(kind, figure, viewing, ALONE);
    const picture = coefficient === undefined ? bare : termPicture(kind, coefficient, bare);
    const title = words(plainName(name), NAME_SIZE, { face: 'name' });
    // A span's name goes into the room above it.
    const titled = inColumn([title, picture], isSpan ? -LETTER_SIZE : 4, 'middle');
    if (items.length > 1) return namedPicture(name, titled);
    return isSpan ? titled : picture;
  });
  return padded(inColumn(pictures, 24, 'middle'));
}
