import { repeated } from '@engine/arrays';
import { formatCount } from '@engine/limits';
import { Refusal } from '@engine/refusal';
import { randomFor, type Random } from '@engine/stochastic/simulation/random';
import { plain, type Figure } from '../figure/figure';
import { EDGE_IDS, NUMBERS } from '../figure/ids';
import { SIMULATE_RANGES } from '../view';
import { FAMILIES, type Recipe, type Share } from './recipe';
import { SHAPES, type Ends } from './shapes';
import { apportion } from './shares';

const MAX_GENERATED_ELEMENTS = 200_000;

export interface Counts {
  readonly vertices: number;
  readonly edges: number;
  /** The vertices of each of the recipe's shares. */
  readonly shares: readonly number[];
}

function checkIsWhole(label: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most)
    throw new Refusal(`${label}: give a whole number from ${least} to ${formatCount(most)}.`);
}

/** What a recipe will give, without building it. Refuses one that cannot be met. */
export function countsOf({ family, sizes, seed, shares, isBothWays }: Recipe): Counts {
  for (const [index, { label, least }] of FAMILIES[family].sizes.entries())
    checkIsWhole(label, sizes[index], least, MAX_GENERATED_ELEMENTS);
  checkIsWhole('Seed', seed, ...SIMULATE_RANGES.seed);
  const { vertexCount: vertices, edgeCount } = SHAPES[family](...sizes);
  const edges = isBothWays ? 2 * edgeCount : edgeCount;
  const size = vertices + edges;
  if (size > MAX_GENERATED_ELEMENTS)
    throw new Refusal(
      `That makes ${Number.isSafeInteger(size) ? formatCount(size) : 'far too many'} vertices and edges. At most ${formatCount(MAX_GENERATED_ELEMENTS)} can be generated.`,
    );
  return { vertices, edges, shares: apportion(shares, vertices) };
}

/** The same recipe always gives the same graph. That of a random family has no positions. */
export function generate(recipe: Recipe, edgeLength: number): Figure {
  const { family, sizes, seed, shares, edgeType, isBothWays } = recipe;
  const counts = countsOf(recipe);
  const { edges, placeOf } = SHAPES[family](...sizes);
  const positionOf = (vertex: number) => {
    const place = placeOf?.(vertex);
    return place && { x: Math.round(place.x * edgeLength), y: Math.round(place.y * edgeLength) };
  };
  // Edges and types have a stream each, so that a change to one leaves the other alone.
  const ends = edges(randomFor(seed, 0)).flatMap(([a, b]): Ends[] =>
    isBothWays
      ? [
          [a, b],
          [b, a],
        ]
      : [[a, b]],
  );
  const types = dealtTypes(shares, counts.vertices, seed);
  return plain({
    vertices: types.map((type = '', vertex) => ({
      id: NUMBERS(vertex),
      fate: 'keep',
      type,
      at: positionOf(vertex),
    })),
    edges: ends.map(([source, target], edge) => ({
      id: EDGE_IDS(edge),
      fate: 'keep',
      type: edgeType.trim(),
      source: NUMBERS(source),
      target: NUMBERS(target),
    })),
  });
}

/** A type for each of so many vertices, at random. Those that no share asks for get nothing. */
export function dealtTypes(shares: readonly Share[], total: number, seed: number): (string | undefined)[] {
  checkIsWhole('Seed', seed, ...SIMULATE_RANGES.seed);
  const typed = apportion(shares, total).flatMap((count, index) =>
    repeated(count, shares[index].type.trim()),
  );
  return shuffled([...typed, ...repeated(total - typed.length, undefined)], randomFor(seed, 1));
}

function shuffled<T>(items: T[], random: Random): T[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}
