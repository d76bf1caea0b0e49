import { Meter } from '../../meter';
import { edgeCount, vertexCount, type Graph } from '../graph';
import type { ClassVisitor, Visitor } from '../matching';
import { redundancy } from './automorphisms';
import { ClassSearch } from './classSearch';
import type { GluingProblem } from './gluingProblem';

// A class costs a canonical form at every turn, so it pays only where plain enumeration is long and repeats itself.

/** One enumeration, in both of its forms. */
export interface Enumeration {
  /** The two graphs that are glued. */
  readonly graphs: readonly [from: Graph, to: Graph];
  readonly plainly: (visit: Visitor) => void;
  readonly problem: () => GluingProblem;
}

export interface Economy {
  /** So many plain steps are not worth saving. */
  readonly patience: number;
  /** What a class costs, in plain solutions. */
  readonly price: number;
}

function isWorth(price: number, { from, to }: GluingProblem): boolean {
  const [vertices, edges] = [vertexCount(from.part), edgeCount(from.part)];
  return (
    redundancy(from.whole, vertices, edges, price) * redundancy(to.whole, vertices, edges, price) >= price
  );
}

/** Visits every solution: as part of a class where that is quicker, and otherwise as a class of one. */
export function forEachClass(
  { graphs: [from, to], plainly, problem }: Enumeration,
  { patience, price }: Economy,
  meter: Meter,
  visit: ClassVisitor,
): void {
  const mostSolutions = (vertexCount(to) + 1) ** vertexCount(from) * (edgeCount(to) + 1) ** edgeCount(from);
  const isShort = mostSolutions <= patience || meter.finishesWithin(patience, () => plainly(() => undefined));
  const posed = isShort ? undefined : problem();
  if (posed && isWorth(price, posed)) new ClassSearch(posed, meter).run(visit);
  else plainly(visit);
}

/** A plain step is far cheaper than a canonical form, whose cost grows with the graphs. */
const COUNTING = { leastPatience: 300_000, patienceForEachElement: 100, priceOfEachElement: 40 };

/** The number of solutions, for graphs with `size` elements in all. */
export function countSolutions(
  countPlainly: () => number,
  problem: () => GluingProblem,
  size: number,
  meter: Meter,
): bigint {
  let count = 0n;
  const patience = COUNTING.leastPatience + COUNTING.patienceForEachElement * size;
  if (meter.finishesWithin(patience, () => (count = BigInt(countPlainly())))) return count;
  const posed = { ...problem(), countsOnly: true };
  if (!isWorth(COUNTING.priceOfEachElement * size, posed)) return BigInt(countPlainly());
  new ClassSearch(posed, meter).run((_, members = 1n) => void (count += members));
  return count;
}
