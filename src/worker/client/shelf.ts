export const MOST_KEPT = 6;
export const MOST_BYTES = 250_000_000;

/** A result that holds a worker. */
export interface Kept {
  readonly bytes: number;
  readonly drop: () => void;
}

/** Bounds the workers that hold results, and the size of these together. Those not used for the longest are dropped. */
export class Shelf {
  private readonly kept = new Set<Kept>();

  /** Adds a result, or notes that it has been used. The latest always stays. */
  use(result: Kept): void {
    const { kept } = this;
    kept.delete(result);
    kept.add(result);
    for (const oldest of kept) {
      const bytes = [...kept].reduce((sum, one) => sum + one.bytes, 0);
      if (oldest === result || (kept.size <= MOST_KEPT && bytes <= MOST_BYTES)) return;
      kept.delete(oldest);
      oldest.drop();
    }
  }

  remove(result: Kept): void {
    this.kept.delete(result);
  }
}
