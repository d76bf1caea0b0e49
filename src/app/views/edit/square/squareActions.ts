import { addEdge, movedClear, remove, renameElement, setType } from '@workspace/edits/figureEdits';
import {
  joined,
  keyOf,
  mapVertices,
  plain,
  vertexKey,
  type Element,
  type ElementKey,
  type Figure,
  type Point,
} from '@workspace/figure/figure';
import { FreshIds, LETTERS } from '@workspace/figure/ids';
import {
  cornerOf,
  endsOf,
  givenSidesOf,
  rivalArrowsOf,
  type Arrow,
  type Corner,
  type Square,
} from '@workspace/square';
import { setCorner, setImage, setRenamed } from '@workspace/squares/squareEdits';
import { editSquare } from '@state/squares';

/** An element of a square. */
export interface Spot {
  readonly corner: Corner;
  readonly key: ElementKey;
}

/** The maps that the user draws. */
export const drawnArrowsOf = (square: Square): Arrow[] => [...givenSidesOf(square), ...rivalArrowsOf(square)];

export const editCorner = (square: Square, corner: Corner, change: (figure: Figure) => Figure): void =>
  editSquare(square, (now) => setCorner(now, corner, change(cornerOf(now, corner))));

/**
 * A new vertex is the namesake of one that a neighbouring corner has and this one lacks, so that it is mapped at once.
 * Those that need an image come first. Otherwise its name is new to the square.
 */
function newVertexIn(square: Square, corner: Corner): Pick<Element, 'id' | 'type'> {
  const own = new Set(cornerOf(square, corner).vertices.map(({ id }) => id));
  const ends = drawnArrowsOf(square).map(endsOf);
  const neighbours = [
    ...ends.filter(([, to]) => to === corner).map(([from]) => from),
    ...ends.filter(([from]) => from === corner).map(([, to]) => to),
  ];
  const lacking = neighbours
    .flatMap((other) => cornerOf(square, other).vertices)
    .find(({ id }) => !own.has(id));
  return (
    lacking ?? {
      id: FreshIds.besides(...Object.values(square.corners).map(({ vertices }) => vertices)).next(LETTERS),
      type: '',
    }
  );
}

export function addVertexTo(square: Square, corner: Corner, at: Point): Spot {
  const { id, type } = newVertexIn(square, corner);
  editCorner(square, corner, (figure) =>
    joined(
      figure,
      plain({ vertices: [movedClear({ id, type, fate: 'keep', at }, figure.vertices)], edges: [] }),
    ),
  );
  return { corner, key: vertexKey(id) };
}

export const addEdgeTo = (square: Square, corner: Corner, source: ElementKey, target: ElementKey): void =>
  editCorner(
    square,
    corner,
    (figure) => addEdge(figure, source.slice(2), target.slice(2), { fate: 'keep' }, '')[0],
  );

export const movedTo = (figure: Figure, key: ElementKey, at: Point): Figure =>
  mapVertices(figure, (vertex) =>
    keyOf(vertex) === key ? movedClear({ ...vertex, at }, figure.vertices) : vertex,
  );

export const removeSpot = (square: Square, { corner, key }: Spot): void =>
  editCorner(square, corner, (figure) => remove(figure, new Set([key])));

export const setTypeAt = (square: Square, { corner, key }: Spot, type: string): void =>
  editCorner(square, corner, (figure) => setType(figure, new Set([key]), type));

export function renameAt(square: Square, corner: Corner, element: Element, id: string): Spot {
  const key = keyOf({ ...element, id });
  editSquare(square, (now) =>
    setRenamed(now, corner, renameElement(cornerOf(now, corner), element, id), keyOf(element), key),
  );
  return { corner, key };
}

/** Sends one element to another, whichever way round the arrow between their corners goes. Returns why not, if it cannot. */
export function connect(square: Square, one: Spot, other: Spot): string | undefined {
  const arrow = drawnArrowsOf(square).find(
    (name) => name.includes(one.corner) && name.includes(other.corner),
  );
  if (!arrow) return `There is no map to draw between ${one.corner} and ${other.corner}.`;
  if (one.key[0] !== other.key[0]) return 'A vertex goes to a vertex, and an edge to an edge.';
  const [from, to] = arrow.startsWith(one.corner) ? [one, other] : [other, one];
  editSquare(square, (now) => setImage(now, arrow, from.key, to.key));
  return undefined;
}
