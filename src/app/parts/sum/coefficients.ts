import { plainName } from '@workspace/text/names';
import { signApart } from '@workspace/text/words';

const MOST_MONOMIALS = 4;
const MOST_DIGITS = 18;

/** A coefficient as a sum shows it: a sign that joins it to the term before, and what fits beside the picture. */
export interface ShownCoefficient {
  readonly isNegative: boolean;
  /** An expression; empty for 1. */
  readonly text: string;
  /** What the text leaves out, in words. */
  readonly rest: string;
}

export function shownCoefficient(coefficient: string): ShownCoefficient {
  const { isNegative, size } = signApart(coefficient);
  const monomials = size.split(/ (?=[+-] )/);
  const text = monomials.slice(0, MOST_MONOMIALS).join(' ');

  if (/^\d+$/.test(size) && size.length > MOST_DIGITS)
    return { isNegative, text: `${size[0]}.${size.slice(1, 6)}*10^${size.length - 1}`, rest: 'cut short' };
  if (text.length > MOST_MONOMIALS * 2 * MOST_DIGITS)
    return { isNegative, text: '', rest: 'a long coefficient' };
  const left = monomials.length - MOST_MONOMIALS;
  return { isNegative, text: size === '1' ? '' : text, rest: left > 0 ? `and ${left} more` : '' };
}

/** Roughly how many characters wide it is when typeset. */
export function typesetLength(coefficient: string): number {
  const { text, rest } = shownCoefficient(coefficient);
  const typeset = text.replace(/\p{L}[\p{L}\p{N}_]*/gu, plainName).replace(/[*^]/g, '');
  return Math.max(typeset.length + (text.includes(' ') ? 2 : 0), rest.length / 2);
}
