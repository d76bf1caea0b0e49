import { inDisplayOrder } from '../engine/algebra/sum';
import type { Meter } from '../engine/meter';
import type { Figure } from '../workspace/figure';
import { sumListingOf, type Listing } from './listing';
import type { Pairing } from './pairing';

export interface Term {
  readonly key: string;
  readonly coefficient: string;
  readonly figure: Figure;
}

/** A term whose coefficient is a number of matches. */
export interface CountedTerm<Sample = Pairing> extends Term {
  readonly matches: number;
  /** The first few of them. */
  readonly samples: readonly Sample[];
}

const SAMPLES = 2;

/** Sorts matches by the term that they give. */
export class Tally<Match> {
  total = 0;
  private readonly terms = new Map<string, { matches: number; samples: Match[] }>();

  /** `keep` copies a match, for an enumeration that reuses it. */
  constructor(
    private readonly meter: Meter,
    private readonly keep: (match: Match) => Match,
  ) {}

  readonly add = (key: string, match: Match): undefined => {
    const term = this.terms.get(key) ?? { matches: 0, samples: [] };
    if (term.matches++ < SAMPLES) term.samples.push(this.keep(match));
    this.total++;
    this.meter.checkTerms(this.terms.set(key, term).size);
  };

  /** Text that two tallies share exactly when they are the same sum. */
  signature(): string {
    return JSON.stringify(inDisplayOrder(this.terms).map(([key, { matches }]) => [key, matches]));
  }

  listing<Summary, Sample>(
    summary: Summary,
    figureOf: (match: Match) => Figure,
    describe: (match: Match) => Sample,
  ): Listing<Summary, CountedTerm<Sample>> {
    return sumListingOf(summary, this.terms, (key, { matches, samples }) => ({
      key,
      coefficient: String(matches),
      figure: figureOf(samples[0]),
      matches,
      samples: samples.map(describe),
    }));
  }
}
