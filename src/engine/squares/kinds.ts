import { finalPullbackComplementIfAny } from '../category/finalPullbackComplement';
import { paired, pullback } from '../category/pullback';
import { mediate, pushout } from '../category/pushout';
import { joins } from '../graph/graph';
import { chain, fibres, inverse, NONE, type Mapping, type Morphism } from '../graph/morphism';
import { whyNoFinalComplement, type NoComplement } from './complements';
import { disagreement, firstWitness, type SquareKind, type SquareMorphisms, type Witness } from './square';

// A square is of a kind just if the morphism that compares it with the construction is an isomorphism. Where that
// misses an element, or takes two to one, is the witness.

export type KindWitness =
  | Witness<
      'notCommuting' | 'unreached' | 'unglued' | 'unpaired' | 'pairedTwice' | 'tooFewCopies' | 'tooManyCopies'
    >
  | NoComplement;

/** For each kind, why the square is not of it, or nothing if it is. */
export function witnessesOf(square: SquareMorphisms): Record<SquareKind, KindWitness | undefined> {
  const { AB, AC, BD, CD } = square;
  const commutes = disagreement(chain(AB, BD), chain(AC, CD), 'A', 'D');
  const noPullback = commutes ?? whyNoPullback(square);
  return {
    commutes,
    pushout: commutes ?? whyNoPushout(square),
    pullback: noPullback,
    finalPullbackComplement: noPullback ?? whyNotFinal(square),
  };
}

/** The first element of the codomain that has no preimage, or several. */
function irregularity<Reason extends string>(
  comparison: Morphism,
  witness: (
    list: keyof Mapping,
    element: number,
    preimages: readonly number[],
  ) => Omit<Witness<Reason>, 'list'>,
) {
  const preimages = fibres(comparison);
  return firstWitness((list) => {
    const element = preimages[list].findIndex(({ length }) => length !== 1);
    return element < 0 ? undefined : witness(list, element, preimages[list][element]);
  });
}

function whyNoPushout({ AB, AC, BD, CD }: SquareMorphisms): KindWitness | undefined {
  const glued = pushout(AB, AC);
  const [inB, inC] = [inverse(glued.fromLeft), inverse(glued.fromRight)];
  const comparison = { from: glued.fromLeft.to, to: BD.to, ...mediate(glued, BD, CD) };
  return irregularity<'unreached' | 'unglued'>(comparison, (list, element, preimages) => ({
    reason: preimages.length === 0 ? 'unreached' : 'unglued',
    elements: [
      ['D', element],
      ...preimages
        .slice(0, 2)
        .map((n) =>
          inB[list][n] === NONE ? (['C', inC[list][n]] as const) : (['B', inB[list][n]] as const),
        ),
    ],
  }));
}

function whyNoPullback({ AB, AC, BD, CD }: SquareMorphisms): KindWitness | undefined {
  const pairs = pullback(BD, CD);
  const comparison = { from: AB.from, to: pairs.toLeft.from, ...paired(pairs, AB.from, AB, AC) };
  return irregularity<'unpaired' | 'pairedTwice'>(comparison, (list, pair, preimages) => ({
    reason: preimages.length === 0 ? 'unpaired' : 'pairedTwice',
    elements: [
      ['B', pairs.toLeft[list][pair]],
      ['C', pairs.toRight[list][pair]],
      ...preimages.slice(0, 2).map((n) => ['A', n] as const),
    ],
  }));
}

/** For a pullback. An element of C comes from A, or else is known in the final complement by its image and its ends. */
function whyNotFinal({ AB, AC, BD, CD }: SquareMorphisms): KindWitness | undefined {
  const final = finalPullbackComplementIfAny(AB, BD);
  if (!final) return whyNoFinalComplement(AB, BD);
  const [c, largest] = [CD.from, final.onward.from];
  const [fromA, over] = [chain(inverse(AC), final.into), fibres(final.onward)];
  const vertices = fromA.vertices.map((image, vertex) =>
    image === NONE ? over.vertices[CD.vertices[vertex]][0] : image,
  );
  const edges = fromA.edges.flatMap((image, edge) =>
    image === NONE
      ? over.edges[CD.edges[edge]].filter((copy) =>
          joins(largest, copy, vertices[c.sources[edge]], vertices[c.targets[edge]]),
        )
      : image,
  );
  return irregularity<'tooFewCopies' | 'tooManyCopies'>(
    { from: c, to: largest, vertices, edges },
    (list, copy, preimages) => ({
      reason: preimages.length === 0 ? 'tooFewCopies' : 'tooManyCopies',
      elements: [['D', final.onward[list][copy]], ...preimages.slice(0, 2).map((n) => ['C', n] as const)],
    }),
  );
}
