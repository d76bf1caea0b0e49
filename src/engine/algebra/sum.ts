import { compareText } from '../arrays';
import { sizeOf } from '../graph/canonical/key';
import type { Meter } from '../meter';
import { add, multiply, type Coefficient } from './coefficient';

/** A linear combination of isomorphism classes, of graphs or of rules, by canonical key. No term is zero. */
export type Sum = ReadonlyMap<string, Coefficient>;

export const singleTerm = (key: string, coefficient: Coefficient = 1n): Sum =>
  new Map(coefficient === 0n ? [] : [[key, coefficient]]);

export class SumBuilder {
  private readonly terms = new Map<string, Coefficient>();

  constructor(private readonly meter: Meter) {}

  get sum(): Sum {
    return this.terms;
  }

  addTerm(key: string, coefficient: Coefficient, times?: Coefficient): void {
    const added = times === undefined ? coefficient : multiply(times, coefficient);
    const known = this.terms.get(key);
    const total = known === undefined ? added : add(known, added);
    this.putTerm(key, total);
  }

  /** Replaces what the key had, and so spares a look-up where it is known to be new. */
  putTerm(key: string, coefficient: Coefficient): void {
    if (coefficient === 0n) this.terms.delete(key);
    else this.terms.set(key, coefficient);
    this.meter.checkTerms(this.terms.size);
  }

  addSum(sum: Sum, factor?: Coefficient): this {
    for (const [key, coefficient] of sum) this.addTerm(key, coefficient, factor);
    return this;
  }
}

export const scale = (sum: Sum, factor: Coefficient, meter: Meter): Sum =>
  new SumBuilder(meter).addSum(sum, factor).sum;

export function sumOfCoefficients(sum: Sum): Coefficient {
  let total: Coefficient = 0n;
  for (const coefficient of sum.values()) total = add(total, coefficient);
  return total;
}

/** The entries with the largest term first, in an order that does not depend on how they were computed. */
export function inDisplayOrder<T>(terms: ReadonlyMap<string, T>): [key: string, value: T][] {
  return Array.from(terms, (entry) => ({ entry, size: sizeOf(entry[0]) }))
    .sort((a, b) => b.size - a.size || compareText(a.entry[0], b.entry[0]))
    .map(({ entry }) => entry);
}
