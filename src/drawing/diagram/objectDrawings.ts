import { cheapest } from '../cheapest';
import { boxAround, cornersOf, EDGE_LENGTH, spacingOf, type Size } from '../geometry';
import { draw, isPicturable, lengthForCaptions, type Drawing } from '../pictures/drawing';
import type { Style } from '../pictures/style';
import { positionsOf } from '@workspace/figure/figure';
import { overlaid } from '@workspace/figure/patterns';
import type { DiagramSpec } from './spec';

/** Of a vertex, before the layout zooms it. */
export const RADIUS = 11;
const SPACING = 4.1 * RADIUS;
/** Where a rule clones, merges or forbids, edges may carry letters, which must leave their arrowheads free. */
const TAGGED_SPACING = 5 * RADIUS;

/** All objects are drawn to one scale, so that elements lie in the same way to one another in each. */
export function drawObjects(
  { objects, isComparison, isDrawnApart }: DiagramSpec,
  style: Style,
  longestName?: number,
): Map<string, Drawing> {
  const pictured = objects.flatMap(({ name, figure }) =>
    figure && isPicturable(figure) ? [{ name, figure: overlaid(figure) }] : [],
  );
  if (pictured.length === 0) return new Map();
  // Such graphs may have different vertices in almost one place, which says nothing of their spacing.
  const measured =
    isComparison || isDrawnApart ? [cheapest(pictured, ({ figure }) => -figure.vertices.length)] : pictured;
  const places = new Map(measured.flatMap(({ figure }) => [...positionsOf(figure)]));
  const edges = pictured.flatMap(({ figure }) => figure.edges);
  const hasTags = pictured.some(
    ({ figure }) =>
      figure.vertices.some(({ tag, fate }) => tag && fate === 'keep') || figure.edges.some(({ tag }) => tag),
  );
  const scale =
    Math.max(hasTags ? TAGGED_SPACING : SPACING, RADIUS * lengthForCaptions(edges, RADIUS, longestName)) /
    (spacingOf([...places.values()]) ?? EDGE_LENGTH);
  const drawings = pictured.map(({ figure }) => draw(figure, style, scale, RADIUS, longestName));
  const corners = drawings.flatMap(({ vertices, box }) => (vertices.length > 0 ? cornersOf(box) : []));
  const frame = isComparison && corners.length > 0 && { box: boxAround(corners, RADIUS / 4) };
  return new Map(pictured.map(({ name }, n) => [name, { ...drawings[n], ...frame }]));
}

const WORDS: Size = { width: 5 * RADIUS, height: 3 * RADIUS };
const LARGE = 14 * RADIUS;

/** The room that an object asks for. A large graph asks for less than its size, or its rule would be specks. */
export function needOf(drawing: Drawing | undefined): Size {
  if (!drawing) return WORDS;
  const { width, height } = drawing.box;
  const share = Math.min(1, LARGE / Math.max(width, height)) ** 0.7;
  return { width: width * share, height: height * share };
}
