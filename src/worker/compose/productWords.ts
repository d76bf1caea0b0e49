import { memoised } from '@engine/memo';
import type { Composites } from '@engine/fast/composites';
import type { RuleMatch } from '@engine/rewriting/composition';
import { copyMatch } from '@engine/rewriting/ruleMatches';
import type { Figure } from '@workspace/figure/figure';
import type { CountedTerm } from '../listings/tally';
import { TermWords } from './termWords';

/** Past so many overlaps or terms, comparing them all would delay the sum. */
const MOST_COMPARED = { overlaps: 2000, terms: 36 };
const BRIEF_CLAUSES = 2;

interface Product {
  readonly second: Figure;
  readonly first: Figure;
  readonly directed: boolean;
  readonly composites: Composites;
  readonly overlaps: bigint;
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
  { second, first, directed, composites, overlaps }: Product,
): (term: BareTerm) => string | undefined {
  let byTerm: Map<string, RuleMatch[]> | undefined;
  const overlapsOf = ({ key, matches, sample }: BareTerm) => {
    if (matches === 1n) return [sample.mapping];
    return overlaps <= MOST_COMPARED.overlaps ? (byTerm ??= overlapsByTerm(composites)).get(key) : undefined;
  };
  const [brief, full] = [BRIEF_CLAUSES, Infinity].map((clauses) => {
    const words = new TermWords(second, first, directed, clauses);
    return (term: BareTerm) => {
      const all = overlapsOf(term);
      return (all && words.of(all)) ?? words.example(term.sample.mapping);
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

function overlapsByTerm(composites: Composites): Map<string, RuleMatch[]> {
  const byTerm = new Map<string, RuleMatch[]>();
  composites.forEach((key, overlap) => void memoised(byTerm, key, () => []).push(copyMatch(overlap)));
  return byTerm;
}
