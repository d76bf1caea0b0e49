/** A number that sets the size of a graph. */
interface Size {
  readonly label: string;
  readonly least: number;
  readonly initial: number;
}

interface Family {
  readonly sizes: readonly Size[];
  readonly isRandom?: boolean;
  /** Whether its edges have a natural direction, as a path's do and a grid's do not. */
  readonly isOriented?: boolean;
}

const size = (label: string, least: number, initial: number): Size => ({ label, least, initial });

const TABLE = {
  Path: { sizes: [size('Vertices', 1, 5)], isOriented: true },
  Cycle: { sizes: [size('Vertices', 3, 6)], isOriented: true },
  Star: { sizes: [size('Leaves', 1, 6)], isOriented: true },
  Complete: { sizes: [size('Vertices', 1, 5)] },
  Grid: { sizes: [size('Rows', 1, 5), size('Columns', 1, 5)] },
  Tree: { sizes: [size('Children', 1, 2), size('Depth', 0, 3)], isOriented: true },
  Random: { sizes: [size('Vertices', 1, 20), size('Edges', 0, 30)], isRandom: true },
  'Preferential attachment': {
    sizes: [size('Vertices', 2, 30), size('Edges of a new vertex', 1, 1)],
    isRandom: true,
  },
};

export type FamilyName = keyof typeof TABLE;
export const FAMILIES: Record<FamilyName, Family> = TABLE;
export const isFamilyName = (name: string): name is FamilyName => name in FAMILIES;

/** How many vertices get a type, as it was typed: a count, a percentage such as "10%", or nothing for the rest. */
export interface Share {
  readonly type: string;
  readonly amount: string;
}

/** All that a generated graph depends on. */
export interface Recipe {
  readonly family: FamilyName;
  /** In the order of the family's sizes. */
  readonly sizes: readonly number[];
  readonly seed: number;
  readonly shares: readonly Share[];
  readonly edgeType: string;
  /** Whether each edge comes with its reverse. */
  readonly isBothWays: boolean;
}

export const itemNameFor = (family: FamilyName): string =>
  family === 'Preferential attachment' ? 'Network' : family;
