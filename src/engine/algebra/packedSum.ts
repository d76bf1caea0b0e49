import { KeyTable } from '../graph/canonical/keyTable';
import type { Coefficient } from './coefficient';
import { LazySum } from './lazySum';
import type { Sum } from './sum';

/** A long sum as it was collected. */
export class PackedSum extends LazySum {
  readonly size: number;

  /** `counts` has a whole number for each key of the table. The `others` have keys that the table lacks. */
  constructor(
    private readonly table: KeyTable,
    private readonly counts: readonly number[],
    private readonly others: Sum,
  ) {
    super();
    this.size = counts.reduce((size, count) => size + Number(count !== 0), others.size);
  }

  *values(): MapIterator<Coefficient> {
    yield* this.others.values();
    for (const count of this.counts) if (count !== 0) yield BigInt(count);
  }

  protected makeTerms(): Sum {
    const terms = new Map(this.others);
    this.table.forEach(
      (key, entry) => this.counts[entry] !== 0 && terms.set(key, BigInt(this.counts[entry])),
    );
    return terms;
  }
}
