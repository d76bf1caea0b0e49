/** Keys below this index an array, which is several times as quick as a map. */
const MOST_INDEXED = 1 << 22;

/** A whole number for each key, which is 0 until it is set. */
export class NumberTable {
  private indexed = new Int32Array(0);
  private readonly others = new Map<number | string, number>();

  get(key: number | string): number {
    if (!isIndex(key)) return this.others.get(key) ?? 0;
    return key < this.indexed.length ? this.indexed[key] : 0;
  }

  set(key: number | string, value: number): void {
    if (isIndex(key)) {
      if (key >= this.indexed.length) this.grow(key);
      this.indexed[key] = value;
    } else if (value === 0) this.others.delete(key);
    else this.others.set(key, value);
  }

  private grow(key: number): void {
    const longer = new Int32Array(Math.min(MOST_INDEXED, 2 * key + 1));
    longer.set(this.indexed);
    this.indexed = longer;
  }
}

const isIndex = (key: number | string): key is number => typeof key === 'number' && key < MOST_INDEXED;
