import { range } from '@engine/arrays';
import { withQuantifiers } from '@workspace/figure/conditionDisplay';
import { missingCopies } from '@workspace/figure/edgePlaces';
import { isLinearFigure, plain, vertexKey, type Point, type Side } from '@workspace/figure/figure';
import { onlyForbids } from '@workspace/figure/patterns';
import { linkedGroups, LINK_ON, sideOf } from '@workspace/figure/sides';
import { boxAround, centreOf, cornersOf, type Box } from '../geometry';
import { boxOfText, captionSize, textWidth } from './captions';
import { draw, scaleToFit, type Band, type Drawing, type Room } from './drawing';
import { polyline, type TextMark } from './picture';
import type { Style } from './style';
import {
  inputAndPatterns,
  picturedSide,
  type DisplayFigure,
  type InputPlate,
} from '@workspace/figure/display';

/** A rule's graphs in a row, each on a plate of its own, with arrows between them. */
export interface RuleDrawing {
  readonly sides: readonly {
    readonly side: Side;
    /** Of a further copy of the input, which shows this part of the condition. */
    readonly pattern?: number;
    readonly drawing: Drawing;
    readonly shiftX: number;
    readonly plate: Box;
  }[];
  /** SVG path data. */
  readonly arrows: string;
  /** Those between the plates of a condition. */
  readonly words: readonly TextMark[];
  readonly box: Box;
}

/**
 * The sides share their scale and their heights, so that the eye finds a kept vertex in each. K is shown only for a
 * rule that clones or merges, where the other two do not tell it, unless `hasContext` asks for it.
 */
export function drawRule(
  rule: DisplayFigure,
  style: Style,
  mirrored: boolean,
  room: Room,
  hasContext = !isLinearFigure(rule),
): RuleDrawing {
  const span: SidePlate[] = [
    { side: 'output', figure: picturedSide(rule, 'output') },
    ...(hasContext ? [{ side: 'context' as const, figure: picturedContext(rule, style) }] : []),
  ];
  const inputs = inputPlates(rule, style);
  // Words between plates are read from the left in either notation.
  const mirror = [...(onlyForbids(rule) ? inputs.toReversed() : inputs), ...span.toReversed()];
  return drawPlates(rule, mirrored ? mirror : [...span, ...inputs], style, mirrored, room);
}

/** An input with its condition, and no other side. */
export const drawCondition = (input: DisplayFigure, style: Style, room: Room): RuleDrawing =>
  drawPlates(input, inputPlates(input, style), style, false, room);

type SidePlate = InputPlate & { readonly side: Side };

const inputPlates = (rule: DisplayFigure, { patternsApart }: Style): SidePlate[] =>
  inputAndPatterns(rule, patternsApart).map((plate) => ({ side: 'input', ...plate }));

function drawPlates(
  rule: DisplayFigure,
  shown: readonly SidePlate[],
  style: Style,
  mirrored: boolean,
  room: Room,
): RuleDrawing {
  const { radius } = room;
  const hasContext = shown.some(({ side }) => side === 'context');
  const gap = hasContext ? 5 + radius * 1.4 : 7 + radius * 2;
  const padding = radius * 0.3;
  const scale = scaleToFit(withQuantifiers(rule), {
    ...room,
    width: (room.width + gap) / shown.length - gap,
    height: room.height - 2 * padding,
  });
  const drawings = shown.map(({ side, figure }) => {
    const drawing = draw(figure, style, scale, radius, room.longestName);
    return { ...drawing, bands: bandsOn(rule, side, drawing) };
  });
  const filled = drawings.filter(({ vertices }) => vertices.length > 0);
  const { y, height } = boxAround(
    (filled.length > 0 ? filled : drawings).flatMap(({ box }) => cornersOf(box)),
    padding,
  );

  let x = 0;
  const words: TextMark[] = [];
  const write = (text?: string) => {
    if (!text) return;
    const size = 1.15 * captionSize(radius);
    const width = textWidth(text, size) + size / 2;
    words.push({ text, at: { x: x + width / 2, y: y + height / 2 }, size, colour: 'forbid' });
    x += width;
  };
  const sides = drawings.map((drawing, n) => {
    const { side, pattern, before, after } = shown[n];
    if (n > 0 && !before) x += side === shown[n - 1].side ? gap / 3 : gap;
    write(before);
    const plate = { x, y, width: drawing.box.width + 2 * padding, height };
    x += plate.width;
    write(after);
    return { side, pattern, drawing, plate, shiftX: plate.x + padding - drawing.box.x };
  });
  const afterArrows = sides.filter(({ side }, n) => n > 0 && side !== sides[n - 1].side);
  const arrows = afterArrows.map(({ plate }, n) => {
    const at = { x: plate.x - gap / 2, y: y + height / 2 };
    const size = 0.55 + radius / 18;
    return hasContext ? signPath(ARROW, at, size * 0.8, n === 1) : signPath(DOUBLE_ARROW, at, size, mirrored);
  });
  return { sides, arrows: arrows.join(''), words, box: { x: 0, y, width: x, height } };
}

/** With a few words that stand for its condition. */
export function withNoteBelow(drawing: RuleDrawing, text: string, radius: number): RuleDrawing {
  const { box } = drawing;
  const size = Math.max(1.4 * captionSize(radius), box.height / 4);
  const at = { x: centreOf(box).x, y: box.y + box.height + 0.7 * size };
  return {
    ...drawing,
    words: [{ text, at, size, colour: 'forbid' }],
    box: boxAround([box, boxOfText(text, at, size)].flatMap(cornersOf)),
  };
}

/** Bands take the place of tags here. A copy of an edge that is left out would go unnoticed, so it is shown. */
function picturedContext(rule: DisplayFigure, { directed }: Style): DisplayFigure {
  const { vertices, edges } = sideOf(rule, 'context');
  return plain({ vertices, edges: [...edges, ...missingCopies(rule, directed)] });
}

/** Each group of clones or of merged vertices has a band on every side, which shrinks to a ring where they are one. */
function bandsOn(rule: DisplayFigure, side: Side, { vertices }: Drawing): Band[] {
  return Object.values(LINK_ON).flatMap((link) =>
    linkedGroups(rule, link).map((group) => {
      const keys = new Set(
        group.map((vertex) =>
          vertexKey(side === 'context' ? vertex.id : (vertex[LINK_ON[side]] ?? vertex.id)),
        ),
      );
      return { link, through: vertices.filter(({ key }) => keys.has(key)).map(({ at }) => at) };
    }),
  );
}

// Strokes that point to the left, as lists of x and y.
const DOUBLE_ARROW = [
  [-1.5, -5, -6.5, 0, -1.5, 5],
  [-4.5, -2, 6.5, -2],
  [-4.5, 2, 6.5, 2],
];
const ARROW = [
  [-2, -3.5, -6, 0, -2, 3.5],
  [-6, 0, 6, 0],
];

const signPath = (strokes: number[][], { x, y }: Point, size: number, isTurned: boolean) =>
  strokes
    .map((stroke) =>
      polyline(
        range(stroke.length / 2).map((n) => ({
          x: x + stroke[2 * n] * (isTurned ? -size : size),
          y: y + stroke[2 * n + 1] * size,
        })),
      ),
    )
    .join('');
