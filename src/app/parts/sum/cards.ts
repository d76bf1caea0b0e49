import { clamp } from '@drawing/geometry';
import { draw, isPicturable, scaleToFit, type Room } from '@drawing/pictures/drawing';
import { drawRule } from '@drawing/pictures/ruleDrawing';
import type { Style } from '@drawing/pictures/style';
import { withGuardsFolded } from '@workspace/figure/patterns';
import type { Term } from '@worker/listings/tally';
import type { ItemKind } from '@workspace/workspace';
import { typesetLength } from './coefficients';

export const SIGN_WIDTH = 28;

const NAMED: Room = { width: 300, height: 74, radius: 7.5 };
/** For terms whose vertices have no names worth showing. */
export const UNNAMED: Room = { width: 300, height: 74, radius: 5.6 };
const NARROWEST = 56;
const DIGIT_WIDTH = 12;
export const PADDING = { rule: 18, graph: 44, vertical: 20 };

export function coefficientWidth(coefficient: string): number {
  const length = typesetLength(coefficient);
  return length === 0 ? 0 : 8 + length * DIGIT_WIDTH;
}

/** One size for all the cards of a sum, so that any row can be found without drawing those before it. */
export function measureCards(
  kind: ItemKind,
  largestTerms: readonly Term[],
  style: Style,
  room = NAMED,
  longestCoefficient?: string,
) {
  const sizes = largestTerms.map(({ figure, coefficient }) => {
    const factor = coefficientWidth(longestCoefficient ?? coefficient);
    if (!isPicturable(figure)) return { picture: 2 * NARROWEST, factor };
    const { box } =
      kind === 'rule'
        ? drawRule(withGuardsFolded(figure), style, false, room)
        : draw(figure, style, scaleToFit(figure, room), room.radius);
    return {
      picture: clamp(box.width * Math.min(1, room.height / box.height), NARROWEST, room.width),
      factor,
    };
  });
  return {
    room,
    width:
      Math.ceil(Math.max(NARROWEST, ...sizes.map(({ picture, factor }) => picture + factor))) + PADDING[kind],
    height: room.height + PADDING.vertical,
  };
}
