import { parse } from '@engine/algebra/expression/parser';
import { isFraction, write } from '@engine/algebra/expression/printer';
import { ExpressionError, kindOf, type Expression } from '@engine/algebra/expression/syntax';
import { raised } from '../figure/ids';
import { plainName, withPlainNames } from './names';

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
  '<': '⟨',
  '| ': `|${THIN_SPACE}`,
  ' ': THIN_SPACE,
};

const isNumeric = (node: Expression, isNumber: (name: string) => boolean) =>
  kindOf(node, (name) => (isNumber(name) ? 'scalar' : 'rules')) === 'scalar';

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
export function parsed(source: string, isDefined?: (name: string) => boolean): Expression | undefined {
  try {
    return source.length > LONGEST_TYPESET ? undefined : parse(source, isDefined);
  } catch (error) {
    if (error instanceof ExpressionError) return undefined;
    throw error;
  }
}

function plainPiece(piece: Piece): string {
  if (typeof piece === 'string') return piece;
  if ('name' in piece) return plainName(piece.name);
  if ('over' in piece) return `${piece.over}/${piece.under}`;
  const exponent = piece.exponent.map(plainPiece).join('');
  if (/^\d+$/.test(exponent)) return raised(exponent);
  return piece.exponent.length === 1 ? `^${exponent}` : `^(${exponent})`;
}

/** An expression as far as plain text can typeset it: 2 ν₊², ⟨| A |G⟩. */
export function plainFormula(source: string, isNumber: (name: string) => boolean): string {
  const expression = parsed(source);
  return expression ? piecesOf(expression, isNumber).map(plainPiece).join('') : withPlainNames(source);
}
