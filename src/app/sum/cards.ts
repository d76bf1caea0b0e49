import { draw, isPicturable, scaleToFit, type Room } from '../../drawing/drawing';
import { clamp } from '../../drawing/geometry';
import { drawRule } from '../../drawing/ruleDrawing';
import type { Term } from '../../worker/tally';
import type { ItemKind } from '../../workspace/workspace';

export const SIGN_WIDTH = 28;

const LARGEST: Room = { width: 300, height: 74, radius: 7.5 };
const NARROWEST = 56;
const DIGIT_WIDTH = 12;
const PADDING = { rule: 18, graph: 44, vertical: 20 };

/** One size for all the cards of a sum, so that any row can be found without drawing those before it. */
export function measureCards(kind: ItemKind, largestTerms: readonly Term[], directed: boolean) {
  const sizes = largestTerms.map(({ figure, coefficient }) => {
    const factor = coefficient === '1' ? 0 : 8 + coefficient.length * DIGIT_WIDTH;
    if (!isPicturable(figure)) return { picture: 2 * NARROWEST, factor };
    const { box } =
      kind === 'rule'
        ? drawRule(figure, directed, false, LARGEST)
        : draw(figure, directed, scaleToFit(figure, LARGEST), LARGEST.radius);
    return {
      picture: clamp(box.width * Math.min(1, LARGEST.height / box.height), NARROWEST, LARGEST.width),
      factor,
    };
  });
  return {
    room: LARGEST,
    width:
      Math.ceil(Math.max(NARROWEST, ...sizes.map(({ picture, factor }) => picture + factor))) + PADDING[kind],
    height: LARGEST.height + PADDING.vertical,
  };
}
