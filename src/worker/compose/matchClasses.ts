import { memoised } from '@engine/memo';
import type { RuleMatch } from '@engine/rewriting/composition';
import { copyMatch } from '@engine/rewriting/ruleMatches';
import { symmetryKey } from '@engine/ruleKeys/matchSymmetry';
import type { RulePair } from './rulePair';

/** A match of a pair, and how many it stands for. */
export interface MatchClass {
  readonly pair: RulePair;
  readonly match: RuleMatch;
  size: bigint;
}

/** Gathers the matches that symmetries of two rules turn into one another. Those of different variants stay apart. */
export class MatchClasses {
  private readonly classes = new Map<string, MatchClass>();

  /** The symmetries of a rule that is `fixed` do not count. */
  constructor(private readonly fixed?: 'first' | 'second') {}

  add({ pair, match, size }: MatchClass): void {
    const { second, first, drawn } = pair;
    const key =
      JSON.stringify(drawn.variants ?? null) + symmetryKey(second.rule, match, first.rule, this.fixed);
    memoised(this.classes, key, () => ({ pair, match: copyMatch(match), size: 0n })).size += size;
  }

  get count(): number {
    return this.classes.size;
  }

  get all(): MatchClass[] {
    return [...this.classes.values()];
  }
}
