import { parse } from '../../engine/algebra/expression/parser';
import { isFraction, write } from '../../engine/algebra/expression/printer';
import { ExpressionError, isNumeric, type Expression } from '../../engine/algebra/expression/syntax';

/** A typeset formula is a row of these, on screen and in every export. Plain text stands upright. */
export type Piece =
  | string
  | { readonly name: string }
  | { readonly over: string; readonly under: string }
  | { readonly exponent: readonly Piece[] };

export const THIN_SPACE = '\u2009';

const SIGNS: Partial<Record<string, string>> = {
  '-': '−',
  ' - ': ' − ',
  ' / ': '/',
  '>': '⟩',
  '<| ': `⟨|${THIN_SPACE}`,
  ' ': THIN_SPACE,
};

/** An expression as the paper would print it: ⊙ between rules, and no sign beside a number. */
export const piecesOf = (expression: Expression, isNumber: (name: string) => boolean): Piece[] =>
  write<Piece>(expression, {
    name: (name) => ({ name }),
    literal: (text) => SIGNS[text] ?? text,
    times: (before, after) => {
      const first = after.kind === 'power' ? after.base : after;
      if (first.kind === 'number' || first.kind === 'negation' || first.kind === 'bra') return ' · ';
      if (!isNumeric(after, isNumber) && before.some((factor) => !isNumeric(factor, isNumber))) return ' ⊙ ';
      // Without a sign, the b of a/2 b would seem to divide.
      return before.at(-1)?.kind === 'reciprocal' && !isFraction(before) ? ' · ' : THIN_SPACE;
    },
    fraction: (over, under) => ({ over, under }),
    exponent: ({ bare }) => ({ exponent: bare() }),
  });

const LONGEST_TYPESET = 5000;

/** Nothing for text that is faulty, or too long to typeset. */
export function parsed(source: string): Expression | undefined {
  try {
    return source.length > LONGEST_TYPESET ? undefined : parse(source);
  } catch (error) {
    if (error instanceof ExpressionError) return undefined;
    throw error;
  }
}
