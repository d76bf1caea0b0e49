import { memoised } from '@engine/memo';
import type { RuleMatch } from '@engine/rewriting/composition';
import type { Rule } from '@engine/rewriting/rule';
import { copyMatch } from '@engine/rewriting/ruleMatches';
import { symmetryKey } from '@engine/ruleKeys/matchSymmetry';

/** A match, and how many it stands for. */
export interface MatchClass {
  readonly match: RuleMatch;
  size: bigint;
}

/** Gathers the matches that symmetries of two rules turn into one another. */
export class MatchClasses {
  private readonly classes = new Map<string, MatchClass>();

  /** The symmetries of a rule that is `fixed` do not count. */
  constructor(
    private readonly second: Rule,
    private readonly first: Rule,
    private readonly fixed?: 'first' | 'second',
  ) {}

  add(match: RuleMatch, size: bigint): void {
    const key = symmetryKey(this.second, match, this.first, this.fixed);
    memoised(this.classes, key, () => ({ match: copyMatch(match), size: 0n })).size += size;
  }

  get count(): number {
    return this.classes.size;
  }

  get all(): MatchClass[] {
    return [...this.classes.values()];
  }
}
