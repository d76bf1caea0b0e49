import type { Corner } from '@engine/squares/square';
import { EMPTY_FIGURE, type ElementKey, type Figure } from './figure/figure';

export type { Corner };

export const CORNERS = ['A', 'B', 'C', 'D', 'X'] as const satisfies Corner[];
export const SIDES = ['AB', 'AC', 'BD', 'CD'] as const;
export const ARROWS = [...SIDES, 'BX', 'CX', 'XB', 'XC', 'XD'] as const;
export type Arrow = (typeof ARROWS)[number];

export const endsOf = (arrow: `${Corner}${Corner}`) => [arrow[0], arrow[1]] as [from: Corner, to: Corner];

export const CONSTRUCTIONS = ['pushout', 'pullback', 'pushoutComplement', 'finalPullbackComplement'] as const;
export type Construction = (typeof CONSTRUCTIONS)[number];

export const CONSTRUCTION_NAMES: Record<Construction, string> = {
  pushout: 'pushout',
  pullback: 'pullback',
  pushoutComplement: 'pushout complement',
  finalPullbackComplement: 'final pullback complement',
};

export const FOUND_CORNER: Record<Construction, Corner> = {
  pushout: 'D',
  pullback: 'A',
  pushoutComplement: 'C',
  finalPullbackComplement: 'C',
};

/** The morphisms that a rival comes with, for each universal property. In a van Kampen cube, X lies over D. */
const RIVAL_ARROWS = {
  pushout: ['BX', 'CX'],
  pullback: ['XB', 'XC'],
  finalPullbackComplement: ['XD'],
  vanKampen: ['XD'],
} as const;
export type UniversalProperty = keyof typeof RIVAL_ARROWS;

/** Elements of one graph, each with its image in another. */
export type Images = ReadonlyMap<ElementKey, ElementKey>;

/** Graphs and morphisms as the user has drawn them, right or wrong. What a construction finds may be drawn too, and then waits. */
export interface Square {
  readonly name: string;
  readonly description?: string;
  /** Without it, all four corners are given. */
  readonly find?: Construction;
  /** The universal property that X is to try. That of `find` comes first. */
  readonly rival?: UniversalProperty;
  readonly corners: Readonly<Partial<Record<Corner, Figure>>>;
  /** The images that have been chosen. `morphismOf` gives the others. */
  readonly arrows: Readonly<Partial<Record<Arrow, Images>>>;
}

export const cornerOf = ({ corners }: Pick<Square, 'corners'>, corner: Corner): Figure =>
  corners[corner] ?? EMPTY_FIGURE;

export const foundCornerOf = ({ find }: Square): Corner | undefined => find && FOUND_CORNER[find];

/** The property that is being tried, if any. A pushout complement has none. */
export function triedProperty({ find, rival }: Square): UniversalProperty | undefined {
  if (!rival || find === 'pushoutComplement') return undefined;
  return find ?? (rival === 'finalPullbackComplement' ? 'pushout' : rival);
}

export const givenSidesOf = (square: Square): Arrow[] =>
  SIDES.filter((arrow) => !endsOf(arrow).some((corner) => corner === foundCornerOf(square)));

export function rivalArrowsOf(square: Square): readonly Arrow[] {
  const property = triedProperty(square);
  return property ? RIVAL_ARROWS[property] : [];
}

export const findSquare = (
  { squares }: { readonly squares?: readonly Square[] },
  name?: string,
): Square | undefined => squares?.find((square) => square.name === name);

export const SQUARES_NEED_DIRECTION = 'Squares are for directed workspaces.';
