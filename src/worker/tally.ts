import { inDisplayOrder } from '../engine/algebra/sum';
import { copyMapping } from '../engine/graph/matching';
import type { Mapping } from '../engine/graph/morphism';
import type { Meter } from '../engine/meter';
import type { Figure } from '../workspace/figure';
import { listingOf, type Listing } from './listing';
import type { Pairing } from './pairing';

export interface Term {
  readonly key: string;
  readonly coefficient: string;
  readonly figure: Figure;
}

/** A term whose coefficient is a number of matches. */
export interface CountedTerm extends Term {
  readonly matches: number;
  /** The first few of them. */
  readonly samples: readonly Pairing[];
}

const SAMPLES = 4;

/** Sorts matches by the term that they give. */
export class Tally {
  total = 0;
  private readonly terms = new Map<string, { matches: number; samples: Mapping[] }>();

  constructor(private readonly meter: Meter) {}

  add(key: string, match: Mapping): void {
    const term = this.terms.get(key) ?? { matches: 0, samples: [] };
    if (term.matches++ < SAMPLES) term.samples.push(copyMapping(match));
    this.total++;
    this.meter.checkTerms(this.terms.set(key, term).size);
  }

  listing<Summary>(
    summary: Summary,
    figureOf: (match: Mapping) => Figure,
    describe: (match: Mapping) => Pairing,
  ): Listing<Summary, CountedTerm> {
    return listingOf(summary, inDisplayOrder(this.terms), ([key, { matches, samples }]) => ({
      key,
      coefficient: String(matches),
      figure: figureOf(samples[0]),
      matches,
      samples: samples.map(describe),
    }));
  }
}
