import { memoised } from '@engine/memo';
import type { RuleMatch } from '@engine/rewriting/composition';
import { copyMatch } from '@engine/rewriting/ruleMatches';
import { variantWords } from '@workspace/answers/namedOverlap';
import type { CountedTerm } from '../listings/tally';
import type { ProductMatch } from '../naming/pairing';
import type { RulePair } from './rulePair';
import { TermWords } from './termWords';

/** Past so many overlaps or terms, comparing them all would delay the sum. */
const MOST_COMPARED = { overlaps: 2000, terms: 36 };
const BRIEF_CLAUSES = 2;

interface Product {
  readonly overlaps: bigint;
  readonly pairOf: (match: ProductMatch) => RulePair;
  readonly forEach: (visit: (key: string, pair: RulePair, match: RuleMatch) => void) => void;
}

/** A term without its picture, which costs more than its words. */
type BareTerm = Omit<CountedTerm, 'figure'>;

/**
 * Gives each term of a product words that no other has. Terms that a few words do not tell apart get more, and
 * in the end the pairs of one of their overlaps. A long sum gives those at once.
 */
export function wordsOfTerms(
  count: number,
  terms: () => readonly BareTerm[],
  product: Product,
): (term: BareTerm) => string | undefined {
  let byTerm: ReturnType<typeof overlapsByTerm> | undefined;
  /** Nothing if they are too many, or are not all of one pair. */
  const overlapsOf = ({ key, matches, sample }: BareTerm) => {
    if (matches === 1n) return [sample.mapping];
    const byPair =
      product.overlaps <= MOST_COMPARED.overlaps ? (byTerm ??= overlapsByTerm(product)).get(key) : undefined;
    return byPair?.size === 1 ? [...byPair.values()][0] : undefined;
  };
  const [brief, full] = [BRIEF_CLAUSES, Infinity].map((clauses) => {
    const known = new Map<RulePair, TermWords>();
    return (term: BareTerm) => {
      const { mapping } = term.sample;
      const pair = product.pairOf(mapping);
      const words = memoised(
        known,
        pair,
        () =>
          new TermWords(
            pair.second.figure,
            pair.first.figure,
            pair.translator.directed,
            clauses,
            variantWords(mapping.variants),
          ),
      );
      const all = overlapsOf(term);
      return (all && words.of(all)) ?? words.example(mapping);
    };
  });
  const exact = (term: BareTerm) => {
    const [words, pairs] = [brief(term), term.sample.text];
    return words === pairs ? words : `${words} (${pairs})`;
  };
  if (count > MOST_COMPARED.terms) return exact;

  const all = terms();
  const texts = [full, exact].reduce(
    (soFar, longer) =>
      soFar.map((text, n) => (soFar.indexOf(text) === soFar.lastIndexOf(text) ? text : longer(all[n]))),
    all.map(brief),
  );
  return ({ key }) => texts.at(all.findIndex((term) => term.key === key));
}

function overlapsByTerm({ forEach }: Product) {
  const byTerm = new Map<string, Map<RulePair, RuleMatch[]>>();
  forEach((key, pair, match) => {
    const byPair = memoised(byTerm, key, () => new Map<RulePair, RuleMatch[]>());
    memoised(byPair, pair, () => []).push(copyMatch(match));
  });
  return byTerm;
}
