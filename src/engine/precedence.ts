/** When a rule of a grammar has its turn. */
export interface Precedence {
  /** A step is by a rule of the highest priority among those that have an admissible match. It is 0 if left out. */
  readonly priority?: number;
  /** The rule takes no step, and a state in which it has an admissible match has none by any other. */
  readonly stops?: boolean;
}

const rankOf = ({ priority = 0, stops }: Precedence) => (stops ? Infinity : priority);

/** Whether a match of `rule` keeps `other` from taking a step. */
export const holdsBack = (rule: Precedence, other: Precedence): boolean =>
  rule.stops === true || rankOf(rule) > rankOf(other);

/** Whether any of the rules can hold back another. */
export const isOrdered = (rules: readonly Precedence[]): boolean =>
  rules.some((rule) => holdsBack(rule, rules[0]) || holdsBack(rules[0], rule));

/** The indices of the rules, in groups of equal rank. The first group to have a match decides a state's steps. */
export const ranksOf = (rules: readonly Precedence[]): number[][] =>
  [...new Set(rules.map(rankOf))]
    .sort((a, b) => b - a)
    .map((rank) => rules.flatMap((rule, index) => (rankOf(rule) === rank ? index : [])));

/** The index of a rule that has a match, and that none with a match outranks. */
export const leaderOf = (
  rules: readonly Precedence[],
  hasMatch: (index: number) => boolean,
): number | undefined => ranksOf(rules).flat().find(hasMatch);
