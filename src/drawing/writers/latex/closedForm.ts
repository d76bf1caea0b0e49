import { termsOf, type Factor, type Term } from '@workspace/text/closedFormula';
import { uprightTex } from '../mathTex';
import { chunk, operator, texOf, widthOf, type Chunk } from './display';
import { fraction, nameChunk, numberChunks, raised } from './expression';

/** In points. A wider fraction is written with a slash, so that lines can break within it. */
const WIDEST_FRACTION = 215;

/** Where a part of a formula stands. Fractions do not stack in an exponent or in another fraction. */
interface Place {
  readonly depth: number;
  readonly stacks: boolean;
}

const FLAT: Place = { depth: 0, stacks: false };

/** The text of a closed form, as `Formula` shows it on the page. */
export const closedFormChunks = (text: string): Chunk[] => sum(termsOf(text), { depth: 0, stacks: true });

function sum(terms: readonly Term[], place: Place): Chunk[] {
  return terms.flatMap(({ isNegative, over, under, after }, index) => {
    const sign =
      index > 0 ? [operator(isNegative ? '-' : '+', place.depth)] : isNegative ? [chunk('-', 1.5)] : [];
    if (under.length === 0) return [...sign, ...product(after, place)];
    const stacked = fraction(bare(over), bare(under));
    const isStacked = place.stacks && stacked.width <= WIDEST_FRACTION;
    const slash = { ...chunk('/', 1), breaksAt: place.depth + 1 };
    const quotient = isStacked
      ? [stacked]
      : [...product(over, place), ...under.flatMap((divisor) => [slash, ...factor(divisor, place)])];
    if (after.length === 0) return [...sign, ...quotient];
    return [...sign, ...quotient, times(after[0], place, !isStacked), ...product(after, place)];
  });
}

/** Without the brackets that a fraction's bar or an exponent's place makes needless. */
function bare(factors: readonly Factor[]): Chunk[] {
  const [first] = factors;
  return factors.length === 1 && first.kind === 'bracket' ? sum(first.terms, FLAT) : product(factors, FLAT);
}

function times(next: Factor, { depth }: Place, isShown = false): Chunk {
  const isNumber = (next.kind === 'power' ? next.base : next).kind === 'number';
  if (isShown || isNumber) return operator('\\cdot', depth + 1);
  return { ...chunk('\\,', 0.3), breaksAt: depth + 2 };
}

const product = (factors: readonly Factor[], place: Place): Chunk[] =>
  factors.flatMap((part, index) => [...(index > 0 ? [times(part, place)] : []), ...factor(part, place)]);

/** They have fixed sizes, since a line cannot break between \left and \right. */
function bracketed(inner: readonly Chunk[]): Chunk[] {
  const isTall = inner.some(({ tex }) => tex.startsWith('\\frac'));
  return [
    chunk(isTall ? '\\biggl(' : '(', isTall ? 1.3 : 0.7),
    ...inner,
    chunk(isTall ? '\\biggr)' : ')', isTall ? 1.3 : 0.7),
  ];
}

function factor(part: Factor, place: Place): Chunk[] {
  const within = { ...place, depth: place.depth + 1 };
  switch (part.kind) {
    case 'number':
      return numberChunks(part.text);
    case 'name':
      return [nameChunk(part.text)];
    case 'bracket':
      return bracketed(sum(part.terms, within));
    case 'power': {
      const base = factor(part.base, place);
      const needsBrackets = part.base.kind === 'call' && part.base.name === 'exp';
      return [...(needsBrackets ? bracketed(base) : base), raised(bare([part.exponent]))];
    }
    case 'call': {
      const flat = sum(part.terms, FLAT);
      if (part.name === 'sqrt') return [{ tex: `\\sqrt{${texOf(flat)}}`, width: widthOf(flat) + 10 }];
      // An exponent within an exponent is too small to read, and a long one cannot break.
      const isRaised = !texOf(flat).includes('\\mathrm{e}^') && widthOf(flat) <= WIDEST_FRACTION;
      if (part.name === 'exp' && isRaised) return [chunk('\\mathrm{e}', 1), raised(flat)];
      const name = /^(exp|sin|cos)$/.test(part.name) ? `\\${part.name}` : uprightTex(part.name);
      return [chunk(name, part.name.length), ...bracketed(sum(part.terms, within))];
    }
  }
}
