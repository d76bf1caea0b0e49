import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** Uniform from 0 up to, but not including, 1. */
export type Random = () => number;

/** A bijection of 32-bit words that spreads each bit over all. */
function scrambled(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** Each run has a stream of its own, so that it does not matter which worker takes it. */
export function randomFor(seed: number, run: number): Random {
  const first = scrambled(seed + 1);
  const second = scrambled(first + scrambled(run + 1));
  const third = scrambled(second + 0x9e3779b9);
  const generator = xoroshiro128plusFromState([first, second, third, scrambled(third ^ first)]);
  return () => uniformFloat64(generator);
}

/** An index, with a chance in proportion to its weight. */
export function pickWeighted(weights: ArrayLike<number>, total: number, random: Random): number {
  let left = random() * total;
  let picked = 0;
  for (let index = 0; index < weights.length && left >= 0; index++) {
    if (weights[index] > 0) picked = index;
    left -= weights[index];
  }
  return picked;
}
