import { STOP } from '@engine/graph/matching';
import type { CountedTerm } from '../listings/tally';
import { isomorphismBetween, type Isomorphism } from '../naming/isomorphism';
import { MatchClasses, type MatchClass } from './matchClasses';
import type { PicturedOverlap } from './rulePair';
import { copyPaired, type OverlapCounts, type RuleProduct } from './ruleProduct';

/** Up to so many overlaps, each has a picture of its own. */
const SCREENFUL = 48n;
/** So many classes are shown at most: in all piles together they fill a few screens. */
const MOST = { piles: 30, inPile: 4, rejected: 48 };
/** The classes of rejected overlaps are found by a visit to each, which is given up after so many steps. */
const STEPS_FOR_REJECTED = 20_000;

export interface PiledOverlap extends PicturedOverlap {
  /** From its composite to the term's own drawing, if that is another. */
  readonly isomorphism?: Isomorphism;
}

/** The overlaps that give one term. */
export interface Pile {
  readonly term: CountedTerm;
  /** The term's own comes first. With `leftOut`, their sizes add up to its coefficient. */
  readonly overlaps: readonly PiledOverlap[];
  readonly leftOut: bigint;
  /** How many of them no symmetry turns into one another. */
  readonly cases: number;
  /** The rule whose symmetries do all the exchanging, where that is known. */
  readonly symmetric?: 'first' | 'second';
}

export interface OverlapCount extends OverlapCounts {
  /** Whether a picture stands for a class of symmetric overlaps. */
  readonly inClasses: boolean;
  readonly termCount: number;
  /** Those of the first terms. */
  readonly piles: readonly Pile[];
  /** Some of the rejected ones, or all. */
  readonly struck: readonly PicturedOverlap[];
}

/** All overlaps of two rules, sorted by what becomes of them. */
export function countOverlapsOf(product: RuleProduct): OverlapCount {
  const { summary, count, rows } = product.terms();
  const inClasses = summary.admissible + summary.rejected > SCREENFUL;
  const terms = rows(0, inClasses ? MOST.piles : count);
  const found = new Map(terms.map(({ key }) => [key, Array<MatchClass>()]));
  product.forEach(inClasses, (key, match, size) => void found.get(key)?.push({ ...copyPaired(match), size }));
  return {
    ...summary,
    inClasses,
    termCount: count,
    piles: terms.map((term) => pileOf(product, term, found.get(term.key) ?? [], inClasses)),
    struck: rejectedOf(product, summary.rejected, inClasses).map((each) => product.pictured(each)),
  };
}

function pileOf(
  product: RuleProduct,
  term: CountedTerm,
  matches: readonly MatchClass[],
  inClasses: boolean,
): Pile {
  const classesOf = (fixed?: 'first' | 'second') => {
    const classes = new MatchClasses(fixed);
    for (const match of matches) classes.add(match);
    return classes;
  };
  const classes = classesOf();
  const overlaps = (inClasses ? classes.all.slice(0, MOST.inPile) : matches)
    .map((each): PiledOverlap => {
      const overlap = product.pictured(each);
      const composite = overlap.scene.term?.figure ?? term.figure;
      return {
        ...overlap,
        isomorphism: isomorphismBetween(composite, term.figure, product.translator, product.meter),
      };
    })
    .sort((a, b) => Number(a.isomorphism !== undefined) - Number(b.isomorphism !== undefined));
  const suffices = (fixed: 'first' | 'second') => !inClasses && classesOf(fixed).count === classes.count;
  return {
    term,
    overlaps,
    leftOut: overlaps.reduce((left, { size }) => left - size, term.matches),
    cases: classes.count,
    symmetric: suffices('second') ? 'first' : suffices('first') ? 'second' : undefined,
  };
}

/** Where there are too many to sort into classes, the first few stand each for itself. */
function rejectedOf(product: RuleProduct, count: bigint, inClasses: boolean): MatchClass[] {
  if (count === 0n) return [];
  const each: MatchClass[] = [];
  const hasAll = product.meter.finishesWithin(inClasses ? STEPS_FOR_REJECTED : Infinity, () =>
    product.forEachRejected((match) =>
      each.push({ ...copyPaired(match), size: 1n }) < count ? undefined : STOP,
    ),
  );
  if (!inClasses) return each;
  if (!hasAll) return each.slice(0, MOST.rejected);
  const classes = new MatchClasses();
  for (const match of each) classes.add(match);
  return classes.all.slice(0, MOST.rejected);
}
