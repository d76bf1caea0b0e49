import type { Graph } from '../graph/graph';
import { isSameLabel } from '../graph/labels';
import type { STOP, Visitor } from '../graph/matching';
import { NONE } from '../graph/morphism';
import type { Overlap } from '../rewriting/overlaps';
import { isPlain } from '../rewriting/plainRule';
import { hasConditions, inputOf, outputOf, type Rule } from '../rewriting/rule';
import { flatten } from '../ruleKeys/flatRule';
import { vertexPermutations } from './ruleSymmetry';

/** `size` is left out for 1. `withInverses` says that the inverses of these overlaps give the term too, and get no visit. */
export type OverlapClassVisitor = (
  overlap: Overlap,
  size?: bigint,
  withInverses?: boolean,
) => typeof STOP | undefined;

/**
 * Sorts overlaps into classes by listing the symmetries of both rules, which costs far less than a canonical form while
 * they are few. Only vertices are compared: a symmetry carries all the ways to glue the edges along with them.
 */
export class OverlapSymmetry {
  private readonly ofInput: number[][];
  private readonly ofOutput: number[][];
  /** In the square of an observable, which every variance needs, an overlap and its inverse give the same term. */
  private readonly isSquare: boolean;

  constructor(second: Rule, first: Rule) {
    this.ofInput = vertexPermutations(second, 'input');
    this.ofOutput = vertexPermutations(first, 'output');
    this.isSquare =
      [second, first].every(isPlainObservable) && areNumberedAlike(inputOf(second), outputOf(first));
  }

  /** Passes on the overlaps whose vertices are the least of their class. */
  firstOnly(visit: OverlapClassVisitor): Visitor {
    const order = this.ofInput.length * this.ofOutput.length;
    const inverse: number[] = [];
    return (overlap) => {
      const { vertices } = overlap;
      const fixing = this.countTaking(vertices, vertices);
      if (fixing === undefined) return undefined;
      const size = fixing === order ? undefined : BigInt(order / fixing);
      if (!this.isSquare) return visit(overlap, size);
      for (let vertex = 0; vertex < vertices.length; vertex++) inverse[vertex] = vertices.indexOf(vertex);
      const inverting = this.countTaking(inverse, vertices);
      return inverting === undefined ? undefined : visit(overlap, size, inverting === 0);
    };
  }

  /** How many symmetries take one pairing of vertices to another. Nothing if any takes it to a lesser one. */
  private countTaking(from: readonly number[], to: readonly number[]): number | undefined {
    let count = 0;
    for (const before of this.ofInput) {
      for (const after of this.ofOutput) {
        let difference = 0;
        for (let vertex = 0; difference === 0 && vertex < to.length; vertex++) {
          const partner = from[before[vertex]];
          difference = (partner === NONE ? NONE : after[partner]) - to[vertex];
        }
        if (difference < 0) return undefined;
        if (difference === 0) count++;
      }
    }
    return count;
  }
}

const areNumberedAlike = (a: Graph, b: Graph): boolean =>
  (['vertexTypes', 'edgeTypes', 'sources', 'targets'] as const).every(
    (list) => a[list].join() === b[list].join(),
  );

function isPlainObservable(rule: Rule): boolean {
  if (hasConditions(rule) || !isPlain(rule)) return false;
  const { vertices, edges } = flatten(rule);
  return [vertices, edges].every(({ before, after }) =>
    before.every((type, n) => isSameLabel(type, after[n])),
  );
}
