import {
  elementCount,
  keyOf,
  plain,
  positionOf,
  vertexKey,
  type Edge,
  type ElementKey,
  type Figure,
  type Point,
} from '@workspace/figure/figure';
import type { Link } from '@workspace/figure/sides';
import { memoised } from '@engine/memo';
import { singleTypeOf } from '@workspace/typing/typeSets';
import { apexOf, middleOf, route, type EdgeRoute } from '../edges/edgeRoutes';
import {
  angleFrom,
  boxAround,
  clamp,
  cornersOf,
  EDGE_LENGTH,
  ORIGIN,
  plus,
  spacingOf,
  times,
  towards,
  type Box,
} from '../geometry';
import type { DisplayElement, DisplayFigure, DisplayText } from '@workspace/figure/display';
import { overlaid } from '@workspace/figure/patterns';
import {
  boxOfText,
  captionOf,
  captionSize,
  textsOfVertex,
  isLabel,
  stackBeside,
  textWidth,
  type InnerName,
} from './captions';
import { captionPlaces } from './captionPlaces';
import { lookOf } from './looks';
import { polyline, type Look, type SeriesColour } from './picture';
import { colourOfType, type Style } from './style';

export interface Caption {
  readonly text: string;
  readonly at: Point;
  /** A label, and a type that the rule changes, stand in a frame that shows their fate. */
  readonly frame?: Look;
}

export interface Shape {
  readonly key: ElementKey;
  readonly look: Look;
  readonly type: string;
  /** Of its type. */
  readonly colour?: SeriesColour;
  readonly caption?: Caption;
}

export interface VertexShape extends Shape {
  readonly at: Point;
  /** What it is called, whether or not that is shown. */
  readonly label: string;
  /** What stands inside it. */
  readonly name?: InnerName;
  /** Of a vertex that is glued: "a, also y". */
  readonly allNames?: string;
}

export interface EdgeShape extends Shape {
  /** SVG path data. */
  readonly line: string;
  readonly arrowhead?: string;
  readonly middle: Point;
  /** Its source and its target. */
  readonly ends: readonly ElementKey[];
  /** A label has none. */
  readonly route?: EdgeRoute;
  /** A loop that is shown by its caption alone. Its line, which runs through that, only carries a halo. */
  readonly isLabel?: boolean;
}

/** A tint behind the vertices that a rule makes of one, or into one. */
export interface Band {
  readonly link: Link;
  readonly through: readonly Point[];
}

/** A graph as shapes, in pixels. */
export interface Drawing {
  readonly radius: number;
  readonly vertices: readonly VertexShape[];
  readonly edges: readonly EdgeShape[];
  readonly bands?: readonly Band[];
  readonly box: Box;
}

export interface Room {
  readonly width: number;
  readonly height: number;
  /** Of a vertex. */
  readonly radius: number;
  /** With it, a picture grows until it fills the room or its vertices are this large. */
  readonly largestRadius?: number;
  /** In characters. Small pictures cut names and types short, and those for export do not. */
  readonly longestName?: number;
}

/** More elements than this make a picture a blur, so words stand in for it. */
export const MAX_PICTURED_ELEMENTS = 400;

export const isPicturable = (figure: Figure): boolean =>
  elementCount(figure) <= MAX_PICTURED_ELEMENTS && overlaid(figure).vertices.every(({ at }) => at);

/** Lengths of an edge, in radii. */
const [TIGHTEST, LOOSEST, LONGEST] = [4.3, 5.6, 8];

/** In radii, how long the edges must be for their arrowheads to show beside their types and tags. */
export function lengthForCaptions(
  edges: readonly (Edge & DisplayText)[],
  radius: number,
  longestName?: number,
): number {
  const captions = new Set(
    edges
      .filter(({ source, target }) => source !== target)
      .map((edge) =>
        captionOf({ ...edge, tag: edge.quantifier ?? (edge.fate === 'forbid' ? 'no' : '') }, '', longestName),
      ),
  );
  const widest =
    Math.max(0, ...Array.from(captions, (text) => textWidth(text, captionSize(radius)))) / radius;
  // A long caption may cover the arrowhead, but never the vertices.
  return clamp(LONGEST, 2.6 + widest, 3.6 + widest);
}

/**
 * Pixels for each unit of the figure's positions. Edges shorten to fit the room until the arrowheads would
 * suffer; a drawing that is still too large is for its viewer to shrink as a whole.
 */
export function scaleToFit(figure: Figure, { width, height, radius, longestName }: Room): number {
  const { vertices, edges } = overlaid(figure);
  const points = vertices.map(positionOf);
  const box = boxAround(points);
  const unit = radius / (spacingOf(points) ?? EDGE_LENGTH);
  const fit = Math.min((width - 3 * radius) / (box.width || 1), (height - 3 * radius) / (box.height || 1));
  const least = Math.max(TIGHTEST, lengthForCaptions(edges, radius, longestName));
  return clamp(fit, least * unit, Math.max(least, LOOSEST) * unit);
}

/** The factor by which what lies in a box is shrunk or grown for a room. */
export const zoomToFit = (box: Box, { width, height, radius, largestRadius = radius }: Room): number =>
  Math.max(0, Math.min(Math.max(1, largestRadius / radius), width / box.width, height / box.height));

/** The edges that are drawn as lines, and for each vertex the loops that are its labels. */
export function linesAndLabels(figure: DisplayFigure, style: Style) {
  const { edges } = overlaid(figure);
  const labels = new Map<string, (Edge & DisplayText)[]>();
  for (const edge of edges) if (isLabel(edge, style)) memoised(labels, edge.source, () => []).push(edge);
  return { lines: edges.filter((edge) => !isLabel(edge, style)), labels };
}

export function draw(
  figure: DisplayFigure,
  style: Style,
  scale: number,
  radius: number,
  longestName?: number,
): Drawing {
  const scaled = overlaid(figure).vertices.map((vertex) => ({
    ...vertex,
    at: times(positionOf(vertex), scale),
  }));
  const points = new Map(scaled.map(({ id, at }) => [id, at]));
  const { lines, labels } = linesAndLabels(figure, style);
  const lined = plain({ vertices: scaled, edges: lines });
  const routing = route(lined, radius);
  const size = captionSize(radius);
  const extent = cornersOf(boxAround([...points.values()], radius * 1.5));

  const shape = (element: DisplayElement, text: string, at: Point, frame: Look | undefined): Shape => {
    if (text)
      extent.push(...cornersOf(boxAround(cornersOf(boxOfText(text, at, size)), frame ? size * 0.3 : 0)));
    return {
      key: keyOf(element),
      look: lookOf(element),
      type: singleTypeOf(element.type) ?? '',
      colour: colourOfType(style, element.type),
      caption: text ? { text, at, frame } : undefined,
    };
  };
  const textOf = (edge: DisplayElement) => captionOf(edge, edge.label, longestName);
  const textsBeside = (vertex: DisplayElement) =>
    [textsOfVertex(vertex, radius, longestName).text, ...(labels.get(vertex.id) ?? []).map(textOf)].filter(
      Boolean,
    );
  const { angles, shifts } = captionPlaces(lined, routing, radius, textsBeside, textOf);

  const edges = lines.map((edge): EdgeShape => {
    const ends = [edge.source, edge.target].map((id) => points.get(id) ?? ORIGIN);
    const curve = routing.curveOf(edge);
    const { flanks, ...paths } = trace(curve, ends[0], ends[1], radius, style.directed);
    extent.push(...cornersOf(boxAround([paths.middle], radius / 2)), ...flanks);
    return {
      ...shape(edge, textOf(edge), plus(paths.middle, shifts.get(edge.id) ?? ORIGIN), edge.typeFate),
      ...paths,
      ends: [edge.source, edge.target].map(vertexKey),
      route: curve,
    };
  });
  const vertices = scaled.map((vertex): VertexShape => {
    const { id, at, label = id, aliases } = vertex;
    const { name, text } = textsOfVertex(vertex, radius, longestName);
    const [loops, angle] = [labels.get(id) ?? [], angles.get(id)];
    const places = angle === undefined ? [at] : stackBeside(at, angle, textsBeside(vertex), radius);
    loops.forEach((loop, n) => {
      const middle = places[places.length - loops.length + n];
      const reach = textWidth(textOf(loop), size) / 2;
      edges.push({
        ...shape(loop, textOf(loop), middle, loop.typeFate ?? lookOf(loop)),
        line: polyline([-reach, reach].map((x) => ({ ...middle, x: middle.x + x }))),
        middle,
        ends: [id, id].map(vertexKey),
        isLabel: true,
      });
    });
    const allNames = aliases && `${label}, also ${aliases.join(' and ')}`;
    return { ...shape(vertex, text, places[0], vertex.typeFate), at, label, name, allNames };
  });
  return { radius, vertices, edges, box: boxAround(extent) };
}

/** Some of a drawing's elements, where they are in the whole. */
export const restricted = (drawing: Drawing, has: (key: ElementKey) => boolean): Drawing => ({
  ...drawing,
  vertices: drawing.vertices.filter(({ key }) => has(key)),
  edges: drawing.edges.filter(({ key }) => has(key)),
});

const pair = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function circlePath({ x, y }: Point, radius: number): string {
  const half = (way: number) => `a${radius} ${radius} 0 1 0 ${2 * radius * way} 0`;
  return `M${pair({ x: x - radius, y })}${half(1)}${half(-1)}Z`;
}

/** A Bézier curve from rim to rim, which stops short of its arrowhead so that the tip stays sharp. */
export function trace(curve: EdgeRoute, from: Point, to: Point, radius: number, directed: boolean) {
  const isLoop = 'reach' in curve;
  const controls = isLoop
    ? [-1, 1].map((side) => towards(from, curve.angle + side * curve.spread, curve.reach * 1.4))
    : [apexOf(from, to, 2 * curve.bulge)];

  const back = angleFrom(to, controls[controls.length - 1]);
  const head = directed ? 2 + radius * 0.55 : 0;
  const start = towards(from, angleFrom(from, controls[0]), radius);
  const tip = towards(to, back, radius + 0.6);
  const end = towards(tip, back, head * 0.8);
  const barbs = [-0.42, 0.42].map((spread) => towards(tip, back + spread, head * 1.1));
  return {
    middle: middleOf(curve, from, to, radius),
    // Just outside a loop, where it is widest.
    flanks: isLoop
      ? [-1, 1].map((side) => towards(from, curve.angle + side * curve.spread * 0.6, curve.reach * 0.95))
      : [],
    line: `M${pair(start)}${isLoop ? 'C' : 'Q'}${[...controls, end].map(pair).join(' ')}`,
    arrowhead: directed ? `M${[tip, ...barbs].map(pair).join('L')}Z` : undefined,
  };
}
