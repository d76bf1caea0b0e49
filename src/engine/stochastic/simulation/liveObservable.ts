import Fraction from 'fraction.js';
import { toNumber } from '../../algebra/rounding';
import type { Model, Observable } from '../model';
import { AdmissibleMatches } from './admissible/admissibleMatches';
import type { LiveGraph } from './liveGraph';
import type { Counters } from './matchCounter';

/** An observable of a run. It adds whole numbers and divides last, so that equal values are the same double. */
export class LiveObservable {
  private readonly terms: readonly { readonly matches: AdmissibleMatches; readonly weight: number }[];
  private readonly denominator: number;

  constructor(terms: Observable['terms'], model: Model, counters: Counters) {
    const common = terms.reduce((multiple, { coefficient }) => multiple.lcm(coefficient.d), new Fraction(1));
    const denominator = common.lte(Number.MAX_SAFE_INTEGER) ? common : new Fraction(1);
    this.denominator = toNumber(denominator);
    this.terms = terms.map(({ rule, coefficient }) => ({
      matches: new AdmissibleMatches(rule, model, counters),
      weight: toNumber(coefficient.mul(denominator)),
    }));
  }

  valueIn(graph: LiveGraph): number {
    return (
      this.terms.reduce((sum, { matches, weight }) => sum + weight * matches.count(graph), 0) /
      this.denominator
    );
  }
}
