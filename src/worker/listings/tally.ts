import { inDisplayOrder } from '@engine/algebra/termOrder';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import type { Figure } from '@workspace/figure/figure';
import type { Pairing } from '../naming/pairing';
import { sumListingOf, type Listing, type Measured } from './listing';

export interface Term {
  readonly key: string;
  readonly coefficient: string;
  readonly figure: Figure;
  /** A few words on where it comes from. */
  readonly words?: string;
  /** Its number in the whole sum, where a filter has given it another place. */
  readonly number?: number;
}

/** A term whose coefficient is a number of matches. */
export interface CountedTerm<Sample = Pairing> extends Term {
  readonly matches: bigint;
  /** In a comparison, how many of them DPO lacks. */
  readonly sqpoOnly: bigint;
  /** The first of them, or the first that DPO lacks. */
  readonly sample: Sample;
}

interface Count<Match> {
  matches: bigint;
  sqpoOnly: bigint;
  sample: Match;
}

/** Sorts matches by the term that they give. */
export class Tally<Match> {
  total = 0n;
  private readonly terms = new Map<string, Count<Match>>();

  /** `keep` copies a match, for an enumeration that reuses it. */
  constructor(
    private readonly meter: Meter,
    private readonly keep: (match: Match) => Match,
    private readonly isSqpoOnly?: (match: Match) => boolean,
  ) {}

  readonly add = (key: string, match: Match, size = 1n): undefined => {
    const term = memoised(this.terms, key, () => ({ matches: 0n, sqpoOnly: 0n, sample: this.keep(match) }));
    const isSqpoOnly = this.isSqpoOnly?.(match);
    if (isSqpoOnly && term.sqpoOnly === 0n) term.sample = this.keep(match);
    if (isSqpoOnly) term.sqpoOnly += size;
    term.matches += size;
    this.total += size;
    this.meter.checkTerms(this.terms.size);
  };

  /** The key of each term with its coefficient, in the order of the listing. */
  coefficients(): [key: string, coefficient: string][] {
    return inDisplayOrder(this.terms).map(([key, { matches }]) => [key, String(matches)]);
  }

  listing<Summary, Sample>(
    summary: Summary,
    measured: Measured,
    figureOf: (match: Match) => Figure,
    describe: (match: Match) => Sample,
  ): Listing<Summary, CountedTerm<Sample>> {
    const sum = new Map(Array.from(this.terms, ([key, { matches }]) => [key, matches]));
    return sumListingOf(summary, sum, measured, (key) => {
      const count = this.terms.get(key);
      if (!count) throw new Error('The term was not counted.');
      const { matches, sqpoOnly, sample } = count;
      return {
        key,
        coefficient: String(matches),
        figure: figureOf(sample),
        matches,
        sqpoOnly,
        sample: describe(sample),
      };
    });
  }
}
