import { elementsIn, mapParts, type Element, type Elements, type Figure } from './figure';

export type IdStyle = (index: number) => string;

/** a, b, … z, a2, b2, …: the vertices of rules. */
export const LETTERS: IdStyle = (index) =>
  String.fromCharCode(97 + (index % 26)) + (index < 26 ? '' : String(Math.floor(index / 26) + 1));

/** 1, 2, 3, …: the vertices of graphs, so that a match reads a ↦ 1. */
export const NUMBERS: IdStyle = (index) => String(index + 1);

export const EDGE_IDS: IdStyle = (index) => `e${index + 1}`;

/** Hands out ids that differ from those it was given and from each other. */
export class FreshIds {
  private readonly taken: Set<string>;
  private readonly tried = new Map<IdStyle | string, number>();

  constructor(taken: Iterable<string>) {
    this.taken = new Set(taken);
  }

  static besides(...lists: (readonly { readonly id: string }[])[]): FreshIds {
    return new FreshIds(lists.flat().map(({ id }) => id));
  }

  next(style: IdStyle): string {
    return this.firstFree(style, style);
  }

  /** The id itself if it is free, or else one that recalls it: u2 for u, 4 for 1. */
  like(id: string): string {
    if (this.taken.has(id)) {
      const stem = id.replace(/\d+$/, '');
      return this.firstFree(stem, (index) => `${stem}${index + 2}`);
    }
    this.taken.add(id);
    return id;
  }

  /** a′ for a, and a″ for the next. */
  copyOf(id: string): string {
    return this.firstFree(`${id}′`, (index) => id + (['′', '″', '‴'].at(index) ?? `′${index + 1}`));
  }

  private firstFree(series: IdStyle | string, style: IdStyle): string {
    let index = this.tried.get(series) ?? 0;
    while (this.taken.has(style(index))) index++;
    const id = style(index);
    this.tried.set(series, index + 1);
    this.taken.add(id);
    return id;
  }
}

export type FreshPair = Record<keyof Elements, FreshIds>;

export const freshIdsBesides = (...figures: Figure[]): FreshPair => ({
  vertices: FreshIds.besides(...figures.map((figure) => elementsIn(figure, 'vertices'))),
  edges: FreshIds.besides(...figures.map((figure) => elementsIn(figure, 'edges'))),
});

export const subscript = (number: number): string =>
  String(number).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

export const raised = (digits: string): string =>
  digits.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);

export function withIds(
  figure: Figure,
  vertexId: (id: string) => string,
  edgeId: (id: string) => string,
): Figure {
  const renamed = <T extends Element>(element: T, idFor: (id: string) => string): T => ({
    ...element,
    id: idFor(element.id),
    ...(element.copyOf !== undefined && { copyOf: idFor(element.copyOf) }),
    ...(element.mergedInto !== undefined && { mergedInto: idFor(element.mergedInto) }),
    ...(element.narrows !== undefined && { narrows: idFor(element.narrows) }),
  });
  return mapParts(figure, ({ vertices, edges }) => ({
    vertices: vertices.map((vertex) => renamed(vertex, vertexId)),
    edges: edges.map((edge) => ({
      ...renamed(edge, edgeId),
      source: vertexId(edge.source),
      target: vertexId(edge.target),
    })),
  }));
}
