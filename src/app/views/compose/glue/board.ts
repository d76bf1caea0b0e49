import { cheapest } from '@drawing/cheapest';
import { centreOf, distance, minus, plus, times, type Size } from '@drawing/geometry';
import { draw, scaleToFit, type Drawing } from '@drawing/pictures/drawing';
import type { Viewing } from '@drawing/pictures/figurePicture';
import type { Style } from '@drawing/pictures/style';
import {
  filterElements,
  isEdge,
  keyOf,
  mapElements,
  plain,
  positionOf,
  vertexKey,
  type ElementKey,
  type Figure,
  type Point,
} from '@workspace/figure/figure';

/** Elements of I₂, each with its partner in O₁. The two graphs have no id in common. */
export type GluedPairs = ReadonlyMap<ElementKey, ElementKey>;

/** I₂ and O₁ where they lie before anything is glued, in pixels. */
export interface Board {
  readonly input: Figure;
  readonly output: Figure;
  readonly radius: number;
  readonly centres: Readonly<Record<'input' | 'output', Point>>;
}

const RADIUS = 22;

/** Each graph in the middle of its half, both with vertices of one size. */
export function boardOf(input: Figure, output: Figure, { width, height }: Size, viewing: Viewing): Board {
  const room = { width: width / 2 - 40, height: height - 30, radius: RADIUS };
  const halves = [input, output].map((figure) => {
    const scale = scaleToFit(figure, room);
    return { figure, scale, box: draw(figure, viewing, scale, RADIUS).box };
  });
  const zoom = Math.max(
    0.1,
    Math.min(1, ...halves.flatMap(({ box }) => [room.width / box.width, room.height / box.height])),
  );
  const centres = (viewing.mirrored ? [0.75, 0.25] : [0.25, 0.75]).map((share) => ({
    x: share * width,
    y: height / 2,
  }));
  const [placedInput, placedOutput] = halves.map(({ figure, scale, box }, n) => ({
    ...figure,
    vertices: figure.vertices.map((vertex) => ({
      ...vertex,
      at: plus(centres[n], times(minus(times(positionOf(vertex), scale), centreOf(box)), zoom)),
    })),
  }));
  return {
    input: placedInput,
    output: placedOutput,
    radius: zoom * RADIUS,
    centres: { input: centres[0], output: centres[1] },
  };
}

/** Both graphs as one, in which a glued element has gone into its partner, and the edges have followed. */
export function drawGlued(
  { input, output, radius }: Board,
  pairs: GluedPairs,
  style: Style,
  held?: { key: ElementKey; at: Point },
): Drawing {
  const partnerOf = (id: string) =>
    output.vertices.find((vertex) => keyOf(vertex) === pairs.get(vertexKey(id)))?.id ?? id;
  const free = mapElements(
    filterElements(input, (element) => !pairs.has(keyOf(element))),
    (element) =>
      isEdge(element)
        ? { ...element, source: partnerOf(element.source), target: partnerOf(element.target) }
        : element,
  );
  const vertices = [...output.vertices, ...free.vertices].map((vertex) => ({
    ...vertex,
    at: held?.key === keyOf(vertex) ? held.at : vertex.at,
    tag: input.vertices.flatMap((own) => (pairs.get(keyOf(own)) === keyOf(vertex) ? own.id : [])).join(', '),
  }));
  return draw(plain({ vertices, edges: [...output.edges, ...free.edges] }), style, 1, radius);
}

/** Where each element of a drawing is taken hold of. */
export const anchorsIn = ({ vertices, edges }: Drawing): Map<ElementKey, Point> =>
  new Map([
    ...vertices.map(({ key, at }) => [key, at] as const),
    ...edges.map(({ key, middle }) => [key, middle] as const),
  ]);

/** The nearest of some elements, if it is near enough to snap to. */
export function snapTarget(point: Point, anchors: readonly (readonly [ElementKey, Point])[], radius: number) {
  const near = anchors.filter(([, at]) => distance(at, point) < 1.8 * radius);
  return near.length > 0 ? cheapest(near, ([, at]) => distance(at, point)) : undefined;
}
