import { range } from '../arrays';
import { vertexCount } from '../graph/graph';
import { forEachMatch } from '../graph/matching';
import { invert, type Mapping } from '../graph/morphism';
import { Meter } from '../meter';
import type { Rule } from '../rewriting/rule';
import { embeddedSide } from '../ruleKeys/keyGraph';

/** A rule with more symmetries than this finds is left to the search for classes. */
const STEP_BUDGET = 500;

/** The ways in which a rule's symmetries permute the vertices of a side. Only the identity, if they are too many. */
export function vertexPermutations(rule: Rule, side: 'input' | 'output'): number[][] {
  const { part, whole, inWhole } = embeddedSide(rule, side);
  const inPart = invert(inWhole.vertices, vertexCount(whole));
  const permutations = new Map<string, number[]>();
  const meter = new Meter();
  const listAll = () =>
    forEachMatch(whole, whole, meter, ({ vertices }) => {
      const images = inWhole.vertices.map((vertex) => inPart[vertices[vertex]]);
      permutations.set(images.join(), images);
    });
  return meter.finishesWithin(STEP_BUDGET, listAll) ? [...permutations.values()] : [range(vertexCount(part))];
}

/** Matches that differ by a symmetry of the rule have the same result. */
export class RuleSymmetry {
  /** The size of each class of matches, if that is not 1. */
  readonly classSize?: bigint;
  /** For each permutation, the first vertex that it moves, and where to. */
  private readonly moves: (readonly [vertex: number, image: number])[] = [];

  constructor(rule: Rule) {
    const permutations = vertexPermutations(rule, 'input');
    if (permutations.length > 1) this.classSize = BigInt(permutations.length);
    for (const images of permutations) {
      const moved = images.findIndex((image, vertex) => image !== vertex);
      if (moved >= 0) this.moves.push([moved, images[moved]]);
    }
  }

  /** Whether a match is the least of its class. */
  isFirst({ vertices }: Mapping): boolean {
    for (const move of this.moves) if (vertices[move[0]] > vertices[move[1]]) return false;
    return true;
  }
}
