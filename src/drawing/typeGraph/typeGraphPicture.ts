import type { Point } from '@workspace/figure/figure';
import { boundsText, type TypeGraph, type TypeGraphPart, type VertexType } from '@workspace/typing/typeGraph';
import {
  angleFrom,
  boxAround,
  centreOf,
  cornersOf,
  plus,
  pointOnCurve,
  times,
  towards,
  type Box,
} from '../geometry';
import { moved, padded } from '../pictures/arrange';
import { boxOfText, shortened, textWidth } from '../pictures/captions';
import {
  polyline,
  roundedBox,
  softened,
  type Colour,
  type Mark,
  type Picture,
  type TextMark,
} from '../pictures/picture';
import type { Style } from '../pictures/style';
import { boxOfType, NAME_SIZE, nameInBox } from './boxes';
import { placedTypeGraph } from './layout';
import { curveBetween, lineToParent, loopAt, straightEnds } from './routes';

export interface PartDrawing {
  readonly part: TypeGraphPart;
  /** Path data: a type's border, or the course of a line. */
  readonly outline: string;
  readonly marks: readonly Mark[];
  /** Points that its picture reaches. */
  readonly extent: readonly Point[];
}

const [CAPTION_SIZE, LONGEST_CAPTION, LINE_WIDTH] = [12, 40, 1.6];

/** An abstract type is hollow, with its name in italics. */
function typeDrawing(vertex: VertexType, { colours }: Style): PartDrawing {
  const { type, abstract } = vertex;
  const [box, colour] = [boxOfType(vertex), colours.get(type)];
  const outline = roundedBox(box, 9);
  const fill = colour && !abstract ? softened(colour) : 'surface';
  return {
    part: { kind: 'type', type },
    outline,
    marks: [
      // As part of a graph, it keeps its solid line in monochrome.
      { path: outline, stroke: colour ?? 'ink', fill, width: LINE_WIDTH, graph: '' },
      {
        text: nameInBox(type),
        at: centreOf(box),
        size: NAME_SIZE,
        colour: 'ink',
        face: abstract && 'italic',
      },
    ],
    extent: cornersOf(box),
  };
}

const arrowhead = (tip: Point, back: number, length: number, spread: number) =>
  `${polyline([tip, towards(tip, back - spread, length), towards(tip, back + spread, length)])}Z`;

function inheritanceDrawing(part: TypeGraphPart, corners: readonly Point[]): PartDrawing {
  const [before, tip] = corners.slice(-2);
  const outline = polyline(corners);
  const paint = { stroke: 'ink', width: 1.3 } as const;
  return {
    part,
    outline,
    marks: [
      { ...paint, path: outline },
      { ...paint, path: arrowhead(tip, angleFrom(tip, before), 14, 0.5), fill: 'surface' },
    ],
    extent: corners,
  };
}

/** A bound stands beside its end of the edge, clear of the line and of the box. */
function boundMark(text: string, end: Point, next: Point, side: number): TextMark {
  const along = angleFrom(end, next);
  const across = along + (side * Math.PI) / 2;
  const reach = (angle: number) =>
    (Math.abs(Math.cos(angle)) * textWidth(text, CAPTION_SIZE) + Math.abs(Math.sin(angle)) * CAPTION_SIZE) /
    2;
  const at = towards(towards(end, along, 9 + reach(along)), across, 6 + reach(across));
  return { text, at, size: CAPTION_SIZE, colour: 'ink', isBacked: true };
}

/** As in UML, the bound at an end says how many such ends there are for each vertex at the other. */
function edgeDrawing(
  typeGraph: TypeGraph,
  index: number,
  curve: Point[],
  outwards: Point | undefined,
  style: Style,
): PartDrawing {
  const edge = typeGraph.edges[index];
  const colour: Colour = style.colours.get(edge.type) ?? 'ink';
  const [start, ...rest] = curve;
  const [control, tip] = curve.slice(-2);
  const back = angleFrom(tip, control);
  const course = rest.with(-1, style.directed ? towards(tip, back, 8) : tip);
  const outline = `${polyline([start])}${outwards ? 'C' : 'Q'}${course.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(' ')}`;
  const text = shortened(edge.type, LONGEST_CAPTION);
  const beside = outwards && { x: outwards.x * (textWidth(text, CAPTION_SIZE) / 2 + 4), y: outwards.y * 9 };
  const texts: TextMark[] = [
    {
      text,
      at: plus(pointOnCurve(curve, 0.5), beside ?? { x: 0, y: 0 }),
      size: CAPTION_SIZE,
      colour,
      isBacked: true,
    },
    boundMark(boundsText(edge.in), start, curve[1], -1),
    boundMark(boundsText(edge.out), tip, control, 1),
  ];
  const shown = texts.filter((mark) => mark.text);
  return {
    part: { kind: 'edge', index },
    outline,
    marks: [
      { path: outline, stroke: colour, width: LINE_WIDTH, graph: '' },
      ...(style.directed ? [{ path: arrowhead(tip, back, 11, 0.42), fill: colour }] : []),
      ...shown,
    ],
    extent: [
      ...[0.25, 0.5, 0.75].map((share) => pointOnCurve(curve, share)),
      ...shown.flatMap(({ text, at, size }) => cornersOf(boxOfText(text, at, size))),
    ],
  };
}

/** The parts of a type graph whose types have places, in the order of painting, and the box round them. */
export function drawTypeGraph(typeGraph: TypeGraph, style: Style): { parts: PartDrawing[]; box: Box } {
  const { vertices, edges } = typeGraph;
  const boxes = vertices.map(boxOfType);
  const boxOf = (type: string) => boxes[vertices.findIndex((one) => one.type === type)];
  const inheritance = vertices.flatMap(({ type, extends: parents = [] }) =>
    parents.map((parent) => {
      const siblings = boxes.filter((_, n) => vertices[n].extends?.includes(parent));
      return inheritanceDrawing(
        { kind: 'extends', type, parent },
        lineToParent(boxOf(type), boxOf(parent), siblings),
      );
    }),
  );
  const lines = inheritance.map(({ extent }) => extent);
  const middles: Point[] = [];
  const straight = edges.map(({ source, target }) =>
    source === target ? [] : straightEnds(boxOf(source), boxOf(target)),
  );
  const arrows = edges.flatMap(({ source, target }, index) => {
    if (source === target) return [];
    const ends = straight.toSpliced(index, 1).flat();
    const curve = curveBetween(boxOf(source), boxOf(target), boxes, middles, ends);
    middles.push(pointOnCurve(curve, 0.5));
    lines.push(curve);
    return edgeDrawing(typeGraph, index, curve, undefined, style);
  });
  const loops = edges.flatMap(({ source, target }, index) => {
    if (source !== target) return [];
    const { curve, outwards } = loopAt(boxOf(source), lines);
    lines.push(curve);
    return edgeDrawing(typeGraph, index, curve, outwards, style);
  });
  const parts = [
    ...inheritance,
    ...arrows,
    ...loops,
    ...vertices.map((vertex) => typeDrawing(vertex, style)),
  ];
  return { parts, box: boxAround(parts.flatMap(({ extent }) => extent)) };
}

export function typeGraphPicture(typeGraph: TypeGraph, style: Style): Picture {
  const { parts, box } = drawTypeGraph(placedTypeGraph(typeGraph), style);
  const marks = parts.flatMap((part) => part.marks);
  return padded({ width: box.width, height: box.height, marks: moved(marks, times(box, -1)) });
}
