import { KeyTable } from '../graph/canonical/keyTable';
import type { Coefficient } from './coefficient';
import type { Sum } from './sum';

/** A long sum as it was collected. Its size and coefficients cost nothing more, and its keys are made on demand. */
export class PackedSum implements Sum {
  readonly size: number;
  private terms?: Sum;

  /** `counts` has a whole number for each key of the table. The `others` have keys that the table lacks. */
  constructor(
    private readonly table: KeyTable,
    private readonly counts: readonly number[],
    private readonly others: Sum,
  ) {
    this.size = counts.reduce((size, count) => size + Number(count !== 0), others.size);
  }

  *values(): MapIterator<Coefficient> {
    yield* this.others.values();
    for (const count of this.counts) if (count !== 0) yield BigInt(count);
  }

  get = (key: string) => this.unpacked().get(key);
  has = (key: string) => this.unpacked().has(key);
  keys = () => this.unpacked().keys();
  entries = () => this.unpacked().entries();
  [Symbol.iterator] = this.entries;
  forEach: Sum['forEach'] = (visit) => this.unpacked().forEach(visit);

  private unpacked(): Sum {
    if (this.terms) return this.terms;
    const terms = new Map(this.others);
    this.table.forEach(
      (key, entry) => this.counts[entry] !== 0 && terms.set(key, BigInt(this.counts[entry])),
    );
    return (this.terms = terms);
  }
}
