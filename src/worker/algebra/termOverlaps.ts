import { memoised } from '@engine/memo';
import type { CountedOverlap } from '@workspace/export/sumJson';
import { MatchClasses } from '../compose/matchClasses';
import type { RuleProduct } from '../compose/ruleProduct';

export type OverlapsOf = (key: string) => CountedOverlap[] | undefined;

/** The overlaps that give the term with a key, up to symmetry, under the ids of the two rules as they are drawn. */
export function termOverlaps(product: RuleProduct): (key: string) => CountedOverlap[] {
  const byTerm = new Map<string, MatchClasses>();
  product.forEach(true, (key, found, size) => {
    memoised(byTerm, key, () => new MatchClasses()).add({ ...found, size });
  });
  return (key) =>
    (byTerm.get(key)?.all ?? []).map(({ pair, match, size }) => ({
      count: String(size),
      text: pair.describe(match).text,
      ...pair.named(match),
    }));
}
