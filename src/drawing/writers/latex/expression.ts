import { parsed, piecesOf, type Piece } from '@workspace/text/formula';
import { plainName } from '@workspace/text/names';
import { signApart } from '@workspace/text/words';
import { escapeTex } from '../escapeTex';
import { nameTex, uprightTex } from '../mathTex';
import { chunk, operator, texOf, widthOf, type Chunk } from './display';

/** A number of more digits may break over lines. */
const DIGITS = /.{1,30}/gsu;

/** In points. A shorter coefficient stays on the line of its term. */
const WIDEST_ATTACHED = 35;

export const nameChunk = (name: string): Chunk => chunk(nameTex(name), plainName(name).length);

export const numberChunks = (digits: string): Chunk[] =>
  (digits.match(DIGITS) ?? []).map((part, n) => ({
    ...chunk(uprightTex(part), part.length),
    breaksAt: n > 0 ? Infinity : undefined,
  }));

export const fraction = (over: readonly Chunk[], under: readonly Chunk[]): Chunk => ({
  tex: `\\frac{${texOf(over)}}{${texOf(under)}}`,
  width: Math.max(widthOf(over), widthOf(under)) + 3,
});

export const raised = (exponent: readonly Chunk[]): Chunk => ({
  tex: `^{${texOf(exponent)}}`,
  width: 0.75 * widthOf(exponent),
});

/** A formula as the page typesets it. */
export function pieceChunks(pieces: readonly Piece[]): Chunk[] {
  let depth = 0;
  return pieces.flatMap((piece): Chunk[] => {
    if (typeof piece !== 'string') {
      if ('name' in piece) return [nameChunk(piece.name)];
      if ('exponent' in piece) return [raised(pieceChunks(piece.exponent))];
      return [fraction(numberChunks(piece.over), numberChunks(piece.under))];
    }
    if (/^ \S+ $/.test(piece)) return [operator(uprightTex(piece).trim(), depth)];
    if (/^\d+$/.test(piece)) return numberChunks(piece);
    depth += Number(/[([]/.test(piece)) - Number(/[)\]]/.test(piece));
    return [chunk(uprightTex(piece), 0.7 * piece.length)];
  });
}

/** An expression in which every name is a number. One that is too long to typeset goes term by term. */
export function polynomialChunks(text: string): Chunk[] {
  const expression = parsed(text);
  if (expression) return pieceChunks(piecesOf(expression, () => true));
  const parts = text.split(/ ([+-]) /);
  if (parts.length > 1)
    return parts.flatMap((part, n) => (n % 2 ? operator(part, 1) : polynomialChunks(part)));
  return /^-?[\d/]+$/.test(text) ? numberChunks(text) : [chunk(`\\text{${escapeTex(text)}}`, text.length)];
}

/** Things with their coefficients. A term without a thing is a number. */
export function sumChunks(terms: readonly { coefficient: string; thing: readonly Chunk[] }[]): Chunk[] {
  if (terms.length === 0) return [chunk('0', 1)];
  return terms.flatMap(({ coefficient, thing }, index) => {
    const { isNegative, size } = signApart(coefficient);
    const sign = index > 0 ? [operator(isNegative ? '-' : '+', 0)] : isNegative ? [chunk('-', 1.5)] : [];
    if (size === '1' && thing.length > 0) return [...sign, ...thing];
    const bare = polynomialChunks(size).map((part) => ({
      ...part,
      breaksAt: part.breaksAt === undefined ? undefined : 1,
    }));
    const isBracketed = size.includes(' ') && (isNegative || thing.length > 0);
    const factor = isBracketed ? [chunk('(', 0.7), ...bare, chunk(')', 0.7)] : bare;
    const gap = { ...chunk('\\,', 0.3), breaksAt: widthOf(factor) > WIDEST_ATTACHED ? 2 : undefined };
    return [...sign, ...factor, ...(thing.length > 0 ? [gap, ...thing] : [])];
  });
}
