import { Meter } from '../../meter';
import { edgeCount, vertexCount, type Graph } from '../graph';
import type { ClassVisitor } from '../matching';
import { redundancy } from './automorphisms';
import { ClassSearch } from './classSearch';
import type { GluingProblem } from './gluingProblem';

// A class costs a canonical form at every turn, so it pays only where plain enumeration is long and repeats itself.

/** One enumeration, in both of its forms. */
export interface Enumeration {
  /** The two graphs that are glued. */
  readonly graphs: readonly [from: Graph, to: Graph];
  readonly plainly: (visit: ClassVisitor) => void;
  readonly problem: () => GluingProblem;
  /** Takes the place of `plainly` where that is long, but has too little symmetry for the search for classes. */
  readonly whenLong?: () => void;
}

export interface SymmetryThresholds {
  /** So many plain steps are not worth saving. */
  readonly stepBudget: number;
  /** What a class costs, in plain solutions. */
  readonly classCost: number;
}

function savesAtLeast(classCost: number, { from, to }: GluingProblem): boolean {
  const [vertices, edges] = [vertexCount(from.part), edgeCount(from.part)];
  return (
    redundancy(from.whole, vertices, edges, classCost) * redundancy(to.whole, vertices, edges, classCost) >=
    classCost
  );
}

/** Visits every solution: as part of a class where that is quicker, and otherwise as a class of one. */
export function forEachClass(
  { graphs: [from, to], plainly, problem, whenLong }: Enumeration,
  { stepBudget, classCost }: SymmetryThresholds,
  meter: Meter,
  visit: ClassVisitor,
): void {
  const mostSolutions = (vertexCount(to) + 1) ** vertexCount(from) * (edgeCount(to) + 1) ** edgeCount(from);
  const isShort =
    mostSolutions <= stepBudget || meter.finishesWithin(stepBudget, () => plainly(() => undefined));
  const gluing = isShort ? undefined : problem();
  if (gluing && savesAtLeast(classCost, gluing)) new ClassSearch(gluing, meter).run(visit);
  else if (!isShort && whenLong) whenLong();
  else plainly(visit);
}

/** A plain step is far cheaper than a canonical form, whose cost grows with the graphs. */
const COUNTING = { leastSteps: 300_000, stepsForEachElement: 100, costOfEachElement: 40 };

/** The number of solutions, for graphs with `size` elements in all. */
export function countSolutions(
  countPlainly: () => number,
  problem: () => GluingProblem,
  size: number,
  meter: Meter,
): bigint {
  let count = 0n;
  const stepBudget = COUNTING.leastSteps + COUNTING.stepsForEachElement * size;
  if (meter.finishesWithin(stepBudget, () => (count = BigInt(countPlainly())))) return count;
  const gluing = { ...problem(), countsOnly: true };
  if (!savesAtLeast(COUNTING.costOfEachElement * size, gluing)) return BigInt(countPlainly());
  new ClassSearch(gluing, meter).run((_, members = 1n) => void (count += members));
  return count;
}
