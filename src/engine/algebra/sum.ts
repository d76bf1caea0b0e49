import { memoised } from '../memo';
import type { Meter } from '../meter';
import { multiply, Total, totalOf, type Coefficient } from './coefficient';

/** A linear combination of isomorphism classes, of graphs or of rules, by canonical key. No term is zero. */
export type Sum = ReadonlyMap<string, Coefficient>;

export const singleTerm = (key: string, coefficient: Coefficient = 1n): Sum =>
  new Map(coefficient === 0n ? [] : [[key, coefficient]]);

export class SumBuilder {
  private readonly terms = new Map<string, Coefficient>();
  /** For the terms whose polynomials are still being added up. These take the place of what `terms` has. */
  private readonly totals = new Map<string, Total>();
  private bytes = 0;

  constructor(private readonly meter: Meter) {}

  get sum(): Sum {
    for (const [key, { value }] of this.totals) this.putTerm(key, value);
    this.totals.clear();
    return this.terms;
  }

  addTerm(key: string, coefficient: Coefficient, times?: Coefficient): void {
    const added = times === undefined ? coefficient : multiply(times, coefficient);
    const known = this.terms.get(key);
    if (known === undefined) this.putTerm(key, added);
    else if (typeof known === 'bigint' && typeof added === 'bigint' && !this.totals.has(key))
      this.putTerm(key, known + added);
    else memoised(this.totals, key, () => new Total().add(known)).add(added);
  }

  /** Replaces what the key had, and so spares a look-up where it is known to be new. */
  putTerm(key: string, coefficient: Coefficient): void {
    const { terms, meter } = this;
    const { size } = terms;
    if (coefficient === 0n) terms.delete(key);
    else terms.set(key, coefficient);
    meter.checkTerms(terms.size);
    meter.checkBytes((this.bytes += (terms.size - size) * key.length));
  }

  addSum(sum: Sum, factor?: Coefficient): this {
    for (const [key, coefficient] of sum) this.addTerm(key, coefficient, factor);
    return this;
  }
}

export const scale = (sum: Sum, factor: Coefficient, meter: Meter): Sum =>
  new SumBuilder(meter).addSum(sum, factor).sum;

export const sumOfCoefficients = (sum: Sum): Coefficient => totalOf(sum.values());
