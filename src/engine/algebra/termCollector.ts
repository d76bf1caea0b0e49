import { canonicalKey } from '../graph/canonical/canonicalForm';
import type { GraphBuffer } from '../graph/canonical/graphBuffer';
import { KeyTable } from '../graph/canonical/keyTable';
import { quickLabeller } from '../graph/canonical/quickLabeller';
import type { Graph } from '../graph/graph';
import { NONE } from '../graph/morphism';
import type { Meter } from '../meter';
import { add, multiply, type Coefficient } from './coefficient';
import { PackedSum } from './packedSum';
import { SumBuilder, type Sum } from './sum';

/** The table is emptied into the sum now and then, which is where the limit on terms is kept. */
const MOST_ENTRIES = 500_000;
const MOST_BYTES = 50_000_000;
const FEWEST_PACKED = 10_000;

/**
 * Adds up graphs that come by the million. A term's key becomes a string only once, and its
 * coefficient stays a double for as long as that is exact.
 */
export class TermCollector {
  private readonly builder: SumBuilder;
  private readonly mostEntries: number;
  private hasFlushed = false;
  private table = new KeyTable();
  private readonly counts: number[] = [];

  /** What does not fit the doubles. */
  private readonly overflow = new Map<number, Coefficient>();

  constructor(private readonly meter: Meter) {
    this.builder = new SumBuilder(meter);
    this.mostEntries = Math.min(MOST_ENTRIES, Math.max(FEWEST_PACKED, meter.maxTerms));
  }

  /** Returns a function that adds a graph or a buffer with this coefficient, once or so many times. */
  adder(coefficient: Coefficient): (graph: Graph | GraphBuffer, times?: bigint) => void {
    const asDouble = typeof coefficient === 'bigint' ? Number(coefficient) : NaN;
    return (graph, times) => {
      const { table, counts, overflow } = this;
      const entry = quickLabeller.entryOf(graph, table);
      if (entry === NONE) return this.builder.addTerm(canonicalKey(graph), coefficient, times);
      if (entry === counts.length) counts.push(0);
      const added = times === undefined ? asDouble : asDouble * Number(times);
      const total = counts[entry] + added;
      if (Math.abs(added) + Math.abs(total) <= Number.MAX_SAFE_INTEGER) counts[entry] = total;
      else overflow.set(entry, add(overflow.get(entry) ?? 0n, multiply(times ?? 1n, coefficient)));
      if (entry >= this.mostEntries || table.byteCount > MOST_BYTES) this.flush();
    };
  }

  finish(): Sum {
    const { builder, table, counts, overflow } = this;
    if (counts.length < FEWEST_PACKED || this.hasFlushed || overflow.size > 0) {
      this.flush();
      return builder.sum;
    }
    const packed = new PackedSum(table, counts, builder.sum);
    this.meter.checkTerms(packed.size);
    return packed;
  }

  private flush(): void {
    const { builder, table, counts, overflow } = this;
    table.forEach((key, entry) => {
      const count = counts[entry];
      const coefficient = overflow.size === 0 ? BigInt(count) : add(BigInt(count), overflow.get(entry) ?? 0n);
      if (this.hasFlushed) builder.addTerm(key, coefficient);
      else builder.putTerm(key, coefficient);
    });
    [this.table, this.hasFlushed, counts.length] = [new KeyTable(), true, 0];
    overflow.clear();
  }
}
