import { formatNumber } from '@engine/limits';
import type { GeneratingDerivation } from '@engine/stochastic/generating/derivation';
import type { MotifLimit } from '@engine/stochastic/moments/equations';
import { counted } from '../text/words';

// Words that the page shares with the command. They stand apart from the reports, which compute.

/** Each follows "since". */
export const OPEN_IN_WORDS = {
  exponential: 'a rule changes the count by an amount that depends on the match',
  closure: 'the rate at which the count changes is no polynomial in the count',
} satisfies Record<NonNullable<GeneratingDerivation['stopsAt']>, string>;

/** A parameter of a limit: its formula, and its value unless that is the same text. */
export const withValue = ({ formula, value }: { formula: string; value: number }): string[] => [
  ...new Set([formula, formatNumber(value, 6)]),
];

export const limitInWords = ({ of, most }: MotifLimit): string =>
  ({
    motifs: `the limit of ${counted(most, 'pattern')}`,
    elements: `the limit of ${counted(most, 'element')} in one pattern, forbidden ones included`,
    steps: 'the limit on work with nested conditions',
  })[of];
