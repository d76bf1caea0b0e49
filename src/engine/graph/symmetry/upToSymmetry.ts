import { Meter } from '../../meter';
import { edgeCount, vertexCount } from '../graph';
import type { ClassVisitor, Visitor } from '../matching';
import { redundancy } from './automorphisms';
import { ClassSearch } from './classSearch';
import type { GluingProblem } from './gluingProblem';

// A class costs a canonical form at every turn, so it pays only where plain enumeration is long and repeats itself.

/** One enumeration, in both of its forms. */
export interface Enumeration {
  readonly plainly: (visit: Visitor) => void;
  readonly problem: () => GluingProblem;
}

export interface Economy {
  /** So many plain steps are not worth saving. */
  readonly patience: number;
  /** What a class costs, in plain solutions. */
  readonly price: number;
}

function redundancyOf({ from, to }: GluingProblem): number {
  const [vertices, edges] = [vertexCount(from.part), edgeCount(from.part)];
  return redundancy(from.whole, vertices, edges) * redundancy(to.whole, vertices, edges);
}

/** Visits every solution: as part of a class where that is quicker, and otherwise as a class of one. */
export function forEachClass(
  { plainly, problem }: Enumeration,
  { patience, price }: Economy,
  meter: Meter,
  visit: ClassVisitor,
): void {
  const isShort = meter.finishesWithin(patience, () => plainly(() => undefined));
  const posed = isShort ? undefined : problem();
  if (posed && redundancyOf(posed) > price) new ClassSearch(posed, meter).run(visit);
  else plainly((mapping) => visit(mapping, 1n));
}

/** A plain step is far cheaper than a canonical form, whose cost grows with the graphs. */
const COUNTING = { leastPatience: 300_000, patienceForEachElement: 100, priceOfEachElement: 40 };

/** The number of solutions, for graphs with `size` elements in all. */
export function countSolutions({ plainly, problem }: Enumeration, size: number, meter: Meter): bigint {
  let visited = 0;
  const countPlainly = () => {
    visited = 0;
    plainly(() => void visited++);
  };
  if (meter.finishesWithin(COUNTING.leastPatience + COUNTING.patienceForEachElement * size, countPlainly))
    return BigInt(visited);

  const posed = { ...problem(), countsOnly: true };
  if (redundancyOf(posed) < COUNTING.priceOfEachElement * size) {
    countPlainly();
    return BigInt(visited);
  }
  let count = 0n;
  new ClassSearch(posed, meter).run((_, members) => void (count += members));
  return count;
}
