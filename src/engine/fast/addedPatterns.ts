import { isSameLabel, mayGlue, mayMatch } from '../graph/labels';
import { isOwn, type AddedEdge, type AddedElements } from '../ruleKeys/addedElements';

// Forbidden patterns as the elements that they add to one base. Once a pattern's vertices are placed, its edges are glued wherever they
// can be: any other choice gives a larger pattern, which the normal form would drop.

/** The elements of a base that lie outside a match. */
export interface Surroundings {
  readonly vertices: readonly { readonly vertex: number; readonly type: number }[];
  readonly edges: readonly AddedEdge[];
}

export const sizeOfAdded = ({ vertexTypes, edges }: AddedElements): number =>
  vertexTypes.length + edges.length;

/** The edges, with their ends moved, that find no partner of their own among `others`. */
function unglued(
  edges: readonly AddedEdge[],
  baseImages: readonly number[] | undefined,
  ownImages: readonly number[],
  others: readonly AddedEdge[],
  directed: boolean,
): AddedEdge[] {
  const left: AddedEdge[] = [];
  const taken: AddedEdge[] = [];
  const image = (end: number) => (isOwn(end) ? ownImages[~end] : (baseImages?.[end] ?? end));
  for (const edge of edges) {
    const moved = { source: image(edge.source), target: image(edge.target), type: edge.type };
    const partner = others.find((other) => areParallel(moved, other, directed) && !taken.includes(other));
    if (partner) taken.push(partner);
    else left.push(moved);
  }
  return left;
}

const areParallel = (a: AddedEdge, b: AddedEdge, directed: boolean) =>
  isSameLabel(a.type, b.type) &&
  ((a.source === b.source && a.target === b.target) ||
    (!directed && a.source === b.target && a.target === b.source));

/** Whether any element of a pattern has one of its kind to be glued to. */
export const mayMeet = ({ vertexTypes, edges }: AddedElements, around: Surroundings): boolean =>
  (vertexTypes.length > 0 && around.vertices.length > 0) || (edges.length > 0 && around.edges.length > 0);

/** Visits what is left of a pattern over a larger base, for each way to place its own vertices there or leave them. */
export function forEachMoved(
  { vertexTypes, edges }: AddedElements,
  baseImages: readonly number[],
  around: Surroundings,
  directed: boolean,
  visit: (moved: AddedElements) => void,
): void {
  const place = (images: readonly number[], leftTypes: readonly number[]): void => {
    if (images.length === vertexTypes.length)
      return visit({
        vertexTypes: leftTypes,
        edges: unglued(edges, baseImages, images, around.edges, directed),
      });
    const wanted = vertexTypes[images.length];
    place([...images, ~leftTypes.length], [...leftTypes, wanted]);
    for (const { vertex, type } of around.vertices)
      if (mayGlue(type, wanted) && !images.includes(vertex)) place([...images, vertex], leftTypes);
  };
  place([], []);
}

/** Whether one pattern embeds in another over their base. */
export function embeds(small: AddedElements, large: AddedElements, directed: boolean): boolean {
  if (small.vertexTypes.length > large.vertexTypes.length || small.edges.length > large.edges.length)
    return false;
  // Most pairs differ in their first edge, so that no vertex need be placed.
  const first = small.edges.at(0);
  const isFixed = first && !isOwn(first.source) && !isOwn(first.target);
  if (isFixed && !large.edges.some((other) => areParallel(first, other, directed))) return false;

  const fits = (images: readonly number[]): boolean =>
    images.length === small.vertexTypes.length
      ? unglued(small.edges, undefined, images, large.edges, directed).length === 0
      : large.vertexTypes.some(
          (type, n) =>
            mayMatch(small.vertexTypes[images.length], type) && !images.includes(~n) && fits([...images, ~n]),
        );
  return fits([]);
}
