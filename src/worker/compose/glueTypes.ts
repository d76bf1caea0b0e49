import { labelsOf } from '@engine/graph/graph';
import { EMPTY_SET, intersection, isSet } from '@engine/graph/labelSets';
import { chain, fibres } from '@engine/graph/morphism';
import { LISTS, type List } from '@engine/lists';
import { plain, type Edge, type Element, type Figure, type Vertex } from '@workspace/figure/figure';
import type { CompositionNamer } from './compositionNamer';

// What gluing does to sets of types.

/** A glued element, with the types that the two rules give it. Its own are those that they have in common. */
export interface Narrowing {
  readonly element: Vertex | Edge;
  readonly first: string;
  readonly second: string;
}

export function narrowingsIn({ gluing, translator }: CompositionNamer, glued: Figure): Narrowing[] {
  const { overlapInInput, overlapInOutput, outputInUnion } = gluing;
  const inUnion = chain(overlapInOutput, outputInUnion);
  return LISTS.flatMap((list) =>
    inUnion[list].flatMap((image, n) => {
      const [first, second] = [overlapInOutput, overlapInInput].map(
        (leg) => labelsOf(leg.to, list)[leg[list][n]],
      );
      if (first === second) return [];
      const spelt = (label: number) => translator.labels.spelling(label, list);
      return { element: glued[list][image], first: spelt(first), second: spelt(second) };
    }),
  );
}

/** The copies of one element, each of which keeps its type, if gluing has left them none in common. */
export function clashingCopiesIn({ first, gluing }: CompositionNamer, glued: Figure): Figure | undefined {
  const { toInput, toOutput } = first.rule;
  const inUnion = chain(toOutput, gluing.outputInUnion);
  const copiesOf = fibres(toInput);
  const clashing = <T extends Element>(list: List, elements: readonly T[]): T[] => {
    const labels = labelsOf(gluing.outputInUnion.to, list);
    const copies = copiesOf[list]
      .map((all) =>
        all.filter((kept) => isSet(labelsOf(toInput.from, list)[kept])).map((kept) => inUnion[list][kept]),
      )
      .find((all) => all.length > 1 && all.map((n) => labels[n]).reduce(intersection) === EMPTY_SET);
    return copies?.map((n) => elements[n]) ?? [];
  };
  const vertices = clashing('vertices', glued.vertices);
  const edges = vertices.length > 0 ? [] : clashing('edges', glued.edges);
  return vertices.length + edges.length > 0 ? plain({ vertices, edges }) : undefined;
}
