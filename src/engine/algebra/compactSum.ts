import { fullKey } from '../ruleKeys/compactGraph';
import type { Coefficient } from './coefficient';
import { LazySum } from './lazySum';
import type { Sum } from './sum';

/** A sum of rules that clone or merge, as a product collects it. A further product needs no other keys. */
class CompactSum extends LazySum {
  readonly size: number;

  /** `compact` has the keys of compact graphs. */
  constructor(
    readonly compact: Sum,
    private readonly directed: boolean,
  ) {
    super();
    this.size = compact.size;
  }

  values(): MapIterator<Coefficient> {
    return this.compact.values();
  }

  protected makeTerms(): Sum {
    return rekeyed(this.compact, this.directed);
  }
}

const rekeyed = (compact: Sum, directed: boolean): Sum =>
  new Map(Array.from(compact, ([key, coefficient]) => [fullKey(key, directed), coefficient]));

/** A short sum gains nothing by waiting. */
const FEWEST_LEFT_COMPACT = 50;

/** The sum of rules whose compact graphs have been collected. */
export const withFullKeys = (compact: Sum, directed: boolean): Sum =>
  compact.size < FEWEST_LEFT_COMPACT ? rekeyed(compact, directed) : new CompactSum(compact, directed);

/** The same terms, under keys that `decodeCompact` reads. */
export const compactOf = (sum: Sum): Sum => (sum instanceof CompactSum ? sum.compact : sum);
