import type { Mapping, Morphism } from '../graph/morphism';
import { LISTS } from '../lists';

//     A ──AB──▶ B
//     │AC       │BD
//     ▼         ▼
//     C ──CD──▶ D

export type SquareMorphisms = Readonly<Record<'AB' | 'AC' | 'BD' | 'CD', Morphism>>;

export const SQUARE_KINDS = ['commutes', 'pushout', 'pullback', 'finalPullbackComplement'] as const;
export type SquareKind = (typeof SQUARE_KINDS)[number];

/** X is a rival of a corner. */
export type Corner = 'A' | 'B' | 'C' | 'D' | 'X';

/** Elements of one sort, each in its corner, that show why a square or a rival falls short. */
export interface Witness<Reason extends string> {
  readonly reason: Reason;
  readonly list: keyof Mapping;
  readonly elements: readonly (readonly [corner: Corner, index: number])[];
}

/** The first witness among the vertices, or else among the edges. */
export function firstWitness<Reason extends string>(
  find: (list: keyof Mapping) => Omit<Witness<Reason>, 'list'> | undefined,
): Witness<Reason> | undefined {
  for (const list of LISTS) {
    const found = find(list);
    if (found) return { ...found, list };
  }
  return undefined;
}

/** An element that two mappings send to different places, with both. */
export const disagreement = (one: Mapping, other: Mapping, from: Corner, to: Corner) =>
  firstWitness<'notCommuting'>((list) => {
    const element = one[list].findIndex((image, n) => image !== other[list][n]);
    if (element < 0) return undefined;
    return {
      reason: 'notCommuting',
      elements: [
        [from, element],
        [to, one[list][element]],
        [to, other[list][element]],
      ],
    };
  });
