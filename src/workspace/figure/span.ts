import { plain, type Edge, type Element, type Figure, type Vertex } from './figure';

// From the three graphs of a rule to its one figure.

/** An element of K, with the ids of its images. Of those with one image, one has that image's id. */
export interface Kept<T> {
  readonly element: T;
  readonly input: string;
  readonly output: string;
}

export interface Context {
  readonly vertices: readonly Kept<Vertex>[];
  readonly edges: readonly Kept<Edge>[];
}

/** The input's elements come first, then further copies, then what is created. */
export const ruleThrough = (input: Figure, context: Context, output: Figure): Figure =>
  plain({
    vertices: overlay(input.vertices, context.vertices, output.vertices),
    edges: overlay(input.edges, context.edges, output.edges),
  });

/** The linear rule that keeps what has the same id in both graphs. */
export function ruleBetween(input: Figure, output: Figure): Figure {
  const shared = <T extends Element>(before: readonly T[], after: readonly T[]): Kept<T>[] => {
    const ids = new Set(after.map(({ id }) => id));
    return before
      .filter(({ id }) => ids.has(id))
      .map((element) => ({ element, input: element.id, output: element.id }));
  };
  return ruleThrough(
    input,
    { vertices: shared(input.vertices, output.vertices), edges: shared(input.edges, output.edges) },
    output,
  );
}

function overlay<T extends Element>(
  input: readonly T[],
  context: readonly Kept<T>[],
  output: readonly T[],
): T[] {
  const [before, after] = [input, output].map(
    (side) => new Map(side.map((element) => [element.id, element])),
  );
  const kept = new Map(
    context.map(({ element, input: from, output: to }): [string, T] => {
      const { id } = element;
      const [type = '', retype] = [before.get(from)?.type, after.get(to)?.type];
      const drawn = { ...after.get(id), ...before.get(id), ...element };
      const links = { ...(from !== id && { copyOf: from }), ...(to !== id && { mergedInto: to }) };
      return [id, { ...drawn, ...links, fate: 'keep', type, retype: retype === type ? undefined : retype }];
    }),
  );
  return [
    ...input.map((element): T => kept.get(element.id) ?? { ...element, fate: 'delete' }),
    ...[...kept.values()].filter(({ id }) => !before.has(id)),
    ...output.filter(({ id }) => !kept.has(id)).map((element): T => ({ ...element, fate: 'create' })),
  ];
}
