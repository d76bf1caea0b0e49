import { KeyWriter, toText } from './key';
import { mix } from './scratch';

const FIRST_CAPACITY = 16;

/**
 * Numbers keys in the order in which they first come, as a `Map` would. It looks them up by their bytes, in a few
 * typed arrays, so a key that is known costs no string, and the garbage collector has nothing to walk.
 */
export class KeyTable {
  size = 0;
  /** Open addressing. Each slot is a pair: a hash, and the entry's number plus one. */
  private slots = new Int32Array(4 * FIRST_CAPACITY);

  private arena = new Int32Array(FIRST_CAPACITY);

  /** Where each entry starts in the arena, and last of all where the next will. */
  private readonly starts = [0];
  private readonly lengths: number[] = [];

  get byteCount(): number {
    return 4 * this.starts[this.size];
  }

  /** The key's number, which is the old `size` if it is new. */
  entryOf({ words, length }: KeyWriter): number {
    const wordCount = (length + 3) >> 2;
    let hash = length;
    for (let at = 0; at < wordCount; at++) hash = mix(hash, words[at]);

    const { slots, arena, starts } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      const entry = slots[slot + 1] - 1;
      const start = starts[entry];
      if (this.lengths[entry] !== length) continue;
      let same = 0;
      while (same < wordCount && arena[start + same] === words[same]) same++;
      if (same === wordCount) return entry;
    }
    slots[slot] = hash;
    slots[slot + 1] = this.size + 1;
    return this.append(words, wordCount, length);
  }

  /** Visits the keys in order. They are slices of one string. */
  forEach(visit: (key: string, entry: number) => void): void {
    const text = toText(new Uint8Array(this.arena.buffer, 0, this.byteCount));
    this.lengths.forEach((length, entry) =>
      visit(text.slice(4 * this.starts[entry], 4 * this.starts[entry] + length), entry),
    );
  }

  private append(words: Int32Array, wordCount: number, length: number): number {
    const start = this.starts[this.size];
    const end = start + wordCount;
    if (end > this.arena.length) {
      const larger = new Int32Array(4 * end);
      larger.set(this.arena);
      this.arena = larger;
    }
    this.lengths.push(length);
    for (let at = 0; at < wordCount; at++) this.arena[start + at] = words[at];
    this.starts.push(end);
    if (4 * ++this.size > this.slots.length) this.spread();
    return this.size - 1;
  }

  private spread(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(4 * old.length));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
