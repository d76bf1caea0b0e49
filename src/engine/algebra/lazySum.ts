import type { Coefficient } from './coefficient';
import type { Sum } from './sum';

/** A sum whose size and coefficients are known, and whose keys are made on demand. */
export abstract class LazySum implements Sum {
  abstract readonly size: number;
  private made?: Sum;

  abstract values(): MapIterator<Coefficient>;
  /** The terms, in the order of `values`. */
  protected abstract makeTerms(): Sum;

  get = (key: string) => this.terms.get(key);
  has = (key: string) => this.terms.has(key);
  keys = () => this.terms.keys();
  entries = () => this.terms.entries();
  [Symbol.iterator] = this.entries;
  forEach: Sum['forEach'] = (visit) => this.terms.forEach(visit);

  private get terms(): Sum {
    return (this.made ??= this.makeTerms());
  }
}
