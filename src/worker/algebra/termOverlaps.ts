import { memoised } from '@engine/memo';
import { namedOverlap } from '@workspace/answers/namedOverlap';
import type { CountedOverlap } from '@workspace/export/sumJson';
import { MatchClasses } from '../compose/matchClasses';
import type { ComposeQuestion, RulePair } from '../compose/rulePair';

export type OverlapsOf = (key: string) => CountedOverlap[];

/** The overlaps that give the term with a key, up to symmetry, under the ids of the two rules as they are drawn. */
export function termOverlaps(pair: RulePair, { second, first, directed }: ComposeQuestion): OverlapsOf {
  const byTerm = new Map<string, MatchClasses>();
  pair.composites.forEachClass((key, match, size) => {
    memoised(byTerm, key, () => new MatchClasses(pair.second.rule, pair.first.rule)).add(match, size);
    return undefined;
  });
  return (key) =>
    (byTerm.get(key)?.all ?? []).map(({ match, size }) => ({
      count: String(size),
      text: pair.describe(match).text,
      ...namedOverlap(match, second, first, directed),
    }));
}
