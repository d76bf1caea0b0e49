import { hasEnds, isEdge, type Edge, type Vertex } from '@workspace/figure/figure';
import { singleTypeOf } from '@workspace/typing/typeSets';
import { ownElements } from '../../../figure/figure';
import { distinctPairs, type ForeignPattern } from './foreignRule';
import { commonType, identifiesThere, typeOfBoth, type SourceTheory } from './sourceTheory';
import { loopsBetween, traitsOf, type CanMeet, type Trait } from './traits';

/** A pattern and those around it as one graph, in which some of their elements have become one. */
export interface ForeignQuotient {
  /** For the id of each element of the patterns, that of its image, which is the first to have it. */
  readonly images: ReadonlyMap<string, string>;
  readonly elements: ReadonlyMap<string, Vertex | Edge>;
}

export const NOTHING_MATCHED: ForeignQuotient = { images: new Map(), elements: new Map() };

export const imageIn = ({ images }: ForeignQuotient, id: string): string => images.get(id) ?? id;

export const withEndsIn = <T extends Vertex | Edge>(quotient: ForeignQuotient, element: T): T =>
  isEdge(element)
    ? { ...element, source: imageIn(quotient, element.source), target: imageIn(quotient, element.target) }
    : element;

export interface QuotientSearch {
  readonly theory: SourceTheory;
  /** Without it, no elements are identified. */
  readonly canMeet?: CanMeet;
  /** Is told of each step, and may throw to end the search. */
  readonly onStep: () => void;
}

/**
 * The ways in which a match can identify a pattern's elements, with one another and with those around it. Each match
 * of the pattern is an injective match of just one. The one that identifies least comes first.
 */
export function foreignQuotientsOf(
  part: ForeignPattern,
  around: ForeignQuotient,
  search: QuotientSearch,
): ForeignQuotient[] {
  const { theory, canMeet } = search;
  const isInput = around === NOTHING_MATCHED;
  const distinct = distinctPairs(part);

  const staysApart = (element: Vertex | Edge, quotient: ForeignQuotient, other: Vertex | Edge) =>
    part.injective === 'all' ||
    (part.injective === 'vertices' && !isEdge(element)) ||
    (isInput && !identifiesThere(theory, element.fate, other.fate)) ||
    distinct.some(
      (pair) => pair.includes(element.id) && pair.some((id) => imageIn(quotient, id) === other.id),
    );

  const fits = (element: Vertex | Edge, quotient: ForeignQuotient, other: Vertex | Edge) => {
    if (isEdge(element))
      return isEdge(other) && hasEnds(other, element.source, element.target, theory.directed);
    if (isEdge(other)) return false;
    const edges = [...quotient.elements.values(), ...part.edges]
      .filter(isEdge)
      .map((edge) => withEndsIn(quotient, edge));
    const traits: Trait[] = [
      ...traitsOf(element, edges, theory),
      ...loopsBetween(element.id, other.id, edges),
    ];
    return canMeet?.(traits, traitsOf(other, edges, theory));
  };

  const placings = (quotient: ForeignQuotient, drawn: Vertex | Edge): ForeignQuotient[] => {
    search.onStep();
    const element = withEndsIn(quotient, drawn);
    const as = (image: Vertex | Edge): ForeignQuotient => ({
      images: new Map(quotient.images).set(element.id, image.id),
      elements: new Map(quotient.elements).set(image.id, image),
    });
    const identified = [...(canMeet ? quotient.elements.values() : [])].flatMap((other) => {
      const type = isEdge(element) === isEdge(other) ? typeOfBoth(other, element, theory) : undefined;
      if (type === undefined || staysApart(element, quotient, other) || !fits(element, quotient, other))
        return [];
      const image = { ...other, type, fate: element.fate === 'delete' ? element.fate : other.fate };
      const isOnlyWay =
        isEdge(element) &&
        theory.parallelEdges === 'merged' &&
        [element, other].every((edge) => singleTypeOf(edge.type) !== undefined);
      return { quotient: as(image), isOnlyWay };
    });
    const fresh = identified.some(({ isOnlyWay }) => isOnlyWay) ? [] : [as(element)];
    return [...fresh, ...identified.map((way) => way.quotient)].filter(keepsSame);
  };

  const keepsSame = ({ images }: ForeignQuotient) =>
    part.same.every(([a, b]) => !images.has(a) || !images.has(b) || images.get(a) === images.get(b));

  const start = narrowed(around, part, theory);
  return ownElements(part).reduce(
    (quotients, element) => quotients.flatMap((quotient) => placings(quotient, element)),
    start && keepsSame(start) ? [start] : [],
  );
}

function narrowed(
  around: ForeignQuotient,
  part: ForeignPattern,
  { typeGraph }: SourceTheory,
): ForeignQuotient | undefined {
  const elements = new Map(around.elements);
  for (const [id, wanted] of part.narrowed) {
    const vertex = elements.get(imageIn(around, id));
    const type = vertex && commonType(vertex.type, wanted, typeGraph);
    if (!vertex || type === undefined) return undefined;
    elements.set(vertex.id, { ...vertex, type });
  }
  return { ...around, elements };
}
