const BRANCHING_BITS = 4;
const BRANCHING = 1 << BRANCHING_BITS;

/** Whole weights by index, with partial sums, so that changing one and finding a rank take logarithmic time. */
export class WeightTree {
  /** The weights, then their sums in sixteens, and so on up. */
  private levels = [new Float64Array(BRANCHING)];
  /** After `find`, the rank within the index that it found. */
  remainder = 0;

  add(index: number, amount: number): void {
    while (index >= this.levels[0].length) this.grow();
    for (let level = 0; level < this.levels.length; level++, index >>= BRANCHING_BITS)
      this.levels[level][index] += amount;
  }

  /** The index that covers a rank below the total weight. */
  find(rank: number): number {
    let index = 0;
    for (let level = this.levels.length - 1; level >= 0; level--) {
      const weights = this.levels[level];
      for (index <<= BRANCHING_BITS; rank >= weights[index]; index++) rank -= weights[index];
    }
    this.remainder = rank;
    return index;
  }

  private grow(): void {
    const top = new Float64Array(BRANCHING);
    top[0] = this.levels[this.levels.length - 1].reduce((sum, weight) => sum + weight);
    const longer = this.levels.map((weights) => {
      const copy = new Float64Array(weights.length * BRANCHING);
      copy.set(weights);
      return copy;
    });
    this.levels = [...longer, top];
  }
}
