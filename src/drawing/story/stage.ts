import { highlightsOf } from '@workspace/text/sentence';
import { namedArrow } from '../diagram/arrows';
import { gapsBeside, layOut, type Page } from '../diagram/grid';
import { apexOf } from '../edges/edgeRoutes';
import { angleFrom, centreOf, centroid, clamp, plus, towards, type Box, type Size } from '../geometry';
import { fitted, shortened, textWidth } from '../pictures/captions';
import { polyline, roundedBox, type Mark } from '../pictures/picture';
import { onCanvas, placedIn, type Panel, type Stage } from './panels';
import type { Bracket, StoryPicture, StoryStep } from './story';
import type { StoryDrawing } from './storyDrawing';

/** On a narrower canvas a step shows only the graphs that it is about. */
const NARROW = 560;
/** There the rules stand one above the other, unless the canvas is so much wider than high. */
const FLAT_FROM = 1.35;
/** Then two graphs stand one above the other too, if they are so much wider than high. */
const UPRIGHT_FROM = 1.1;
/** Of the rules' pictures, against that of the graphs. */
const RULE_SCALE = 0.6;
const LONGEST_NAME = 14;
/** In sizes of the text. */
const [BRACKET_HEIGHT, NAME_SIZE] = [1.9, 1.1];

export interface RowPage extends Page {
  readonly top: number;
  readonly largestRadius: number;
}

/** The gap between two graphs that the longest name on an arrow needs, in sizes of the text. */
export const gapForArrows = (steps: readonly StoryStep[]): number =>
  0.6 +
  Math.max(
    2,
    ...steps.flatMap(({ arrows }) => arrows.map((name) => textWidth(shortened(name, LONGEST_NAME), 1))),
  );

/** How the canvas stands at the start, when there are only the rules, and after each step. */
export function stagesOf(
  steps: readonly StoryStep[],
  drawing: StoryDrawing,
  size: Size,
  mirrored: boolean,
): Stage[] {
  const { width, height } = size;
  const isNarrow = width < NARROW;
  const isStacked = isNarrow && width < FLAT_FROM * height;
  const extent = Math.sqrt(width * height);
  const [textSize, largestRadius] = [clamp(extent / 44, 12.5, 28), clamp(extent / 24, 20, 48)];
  const direction = mirrored ? 'rightward' : 'leftward';

  const largest = (row: 'rules' | 'graphs', length: keyof Size) =>
    Math.max(
      ...steps.flatMap((step) =>
        step[row]
          .filter(({ kind }) => row === 'rules' || kind === 'graph')
          .map((picture) => drawing.needOf(picture)[length]),
      ),
    );
  const depth = Math.max(...steps.map(({ brackets = [] }) => brackets.length));
  const isUpright =
    isStacked && depth === 0 && largest('graphs', 'width') > UPRIGHT_FROM * largest('graphs', 'height');
  const rules = RULE_SCALE * largest('rules', 'height') * (isStacked ? steps[0].rules.length : 1);
  const graphs = largest('graphs', 'height') * (isUpright ? 2 : 1);
  const below = depth * BRACKET_HEIGHT * textSize;
  const top = (height - below) * clamp(rules / (rules + graphs), 0.28, isStacked ? 0.58 : 0.42);
  const pages = {
    rules: {
      textSize,
      top: 0,
      size: { width, height: top },
      gap: isStacked ? 0 : 3,
      largestRadius: RULE_SCALE * largestRadius,
      direction: isStacked ? 'upright' : direction,
    },
    graphs: {
      textSize,
      top,
      size: { width, height: height - top - below },
      gap: isUpright ? 2.6 : isNarrow && depth > 0 ? 0 : gapForArrows(steps),
      largestRadius,
      direction: isUpright ? 'upright' : direction,
    },
  } as const;
  const stages = steps.map((step) => {
    const rows = [rulesRow(step, drawing, pages.rules), graphsRow(step, drawing, pages.graphs, isNarrow)];
    return { panels: rows.flatMap(({ panels }) => panels), signs: rows.flatMap(({ signs }) => signs) };
  });
  return [rulesRow({ ...steps[0], lit: [] }, drawing, pages.rules), ...stages];
}

/** A title in the middle of its box may reach halfway to the next box, and to the edge of the page. */
function titleWidth(box: Box, boxes: Iterable<Box>, { size, textSize }: Page): number {
  const { left, right } = gapsBeside(box, boxes);
  const margin = size ? Math.min(box.x, size.width - box.x - box.width) : 2 * textSize;
  return box.width + Math.min(left, right, 2 * margin) - textSize / 2;
}

/** Pictures in the order of time, each under its title. */
function rowOf(
  pictures: readonly StoryPicture[],
  step: StoryStep,
  { drawn, needOf }: StoryDrawing,
  page: RowPage,
) {
  const cells = pictures.map((picture, n) => ({
    name: picture.id,
    column: pictures.length - 1 - n,
    row: 0,
    need: needOf(picture),
  }));
  const layout = layOut(cells, page, page.largestRadius);
  const boxes = new Map(Array.from(layout.boxes, ([id, box]) => [id, { ...box, y: box.y + page.top }]));
  const highlights = highlightsOf(step.sentence);
  const panels: Panel[] = [];
  const signs = pictures.flatMap((picture): Mark[] => {
    const [box, own] = [boxes.get(picture.id), drawn(picture)];
    if (!box) return [];
    const placed = own && placedIn(box, own, layout.radius);
    for (const panel of placed?.panels ?? [])
      panels.push({
        ...panel,
        faint: picture.faint,
        highlights: step.lit.includes(panel.id) ? highlights : picture.highlights,
      });
    const isName = step.rules.includes(picture);
    // Above the middle of a graph in a column there is an arrow.
    const isAside = page.direction === 'upright' && picture.kind === 'graph';
    const size = page.textSize * (isName ? NAME_SIZE : 1);
    const width = isAside ? (box.width - 2 * size) / 2 : titleWidth(box, boxes.values(), page);
    const title: Mark = {
      text: fitted(picture.title, size, width),
      at: {
        x: isAside ? box.x + page.textSize / 2 : centreOf(box).x,
        y: (placed?.panels[0].plate ?? box).y - 0.8 * page.textSize,
      },
      size,
      colour: placed ? 'ink' : 'muted',
      anchor: isAside ? 'start' : undefined,
      face: isName ? 'name' : undefined,
    };
    const awaited: Mark = {
      path: roundedBox(box, page.textSize),
      stroke: 'line-strong',
      width: 1,
      dash: [4, 4],
    };
    return [title, ...(placed?.signs ?? [awaited])];
  });
  return { boxes, panels, signs };
}

export const rulesRow = (step: StoryStep, drawing: StoryDrawing, page: RowPage): Stage =>
  rowOf(step.rules, step, drawing, page);

/** With `isCloseUp`, only the graphs that the step is about. */
export function graphsRow(step: StoryStep, drawing: StoryDrawing, page: RowPage, isCloseUp: boolean): Stage {
  const { graphs, about, brackets = [], threads } = step;
  const shown = graphs.filter(({ id }) => !isCloseUp || (about?.includes(id) ?? true));
  const { boxes, panels, signs } = rowOf(shown, step, drawing, page);

  const arrows = step.arrows.flatMap((name, n) => {
    const [from, to] = [graphs[n], graphs[n + 1]].map(({ id }) => boxes.get(id));
    const isTaken = graphs[n].figure !== undefined && graphs[n + 1].figure !== undefined;
    return from && to ? arrowMarks(from, to, name, isTaken, page) : [];
  });
  const ends = panels.filter(({ id }) => threads?.includes(id));
  return {
    panels,
    signs: [
      ...signs,
      ...arrows,
      ...brackets.flatMap((bracket, depth) => bracketMarks(bracket, depth, boxes, page.textSize)),
      ...(ends.length === 2 ? threadsBetween(ends[0], ends[1]) : []),
    ],
  };
}

/** An arrow has its rule's name beside it, where the gap has room for that. */
function arrowMarks(from: Box, to: Box, name: string, isTaken: boolean, page: Page): Mark[] {
  const { path, ...place } = namedArrow(from, to, page);
  const arrow: Mark = { path, stroke: isTaken ? 'ink' : 'line-strong', width: 1.4, isRound: true };
  const text = shortened(name, LONGEST_NAME);
  return page.gap
    ? [arrow, { ...place, text, size: page.textSize, colour: isTaken ? 'ink' : 'muted', face: 'name' }]
    : [arrow];
}

function bracketMarks(
  { from, to, text: formula }: Bracket,
  depth: number,
  boxes: ReadonlyMap<string, Box>,
  size: number,
): Mark[] {
  const ends = [from, to].flatMap((id) => boxes.get(id) ?? []);
  const y = ends[0].y + ends[0].height + (depth + 0.6) * BRACKET_HEIGHT * size;
  const inset = size / 2;
  const [left, right] = [
    Math.min(...ends.map(({ x }) => x)) + inset,
    Math.max(...ends.map(({ x, width }) => x + width)) - inset,
  ];
  const at = centroid([left, right].map((x) => ({ x, y })));
  const text = fitted(formula, size * NAME_SIZE, right - left - 2 * size);
  const half = Math.min(textWidth(text, size * NAME_SIZE) + size, right - left) / 2;
  const arm = (x: number, way: number) =>
    polyline([{ x, y: y - 0.7 * size }, { x, y }, plus(at, { x: way * half, y: 0 })]);
  return [
    { path: arm(left, -1) + arm(right, 1), stroke: 'composite', width: 2, isRound: true },
    { text, at, size: size * NAME_SIZE, colour: 'composite', face: 'name' },
  ];
}

/** A dotted curve from each highlighted vertex of one panel to itself in the other. */
function threadsBetween(one: Panel, other: Panel): Mark[] {
  return one.drawing.vertices.flatMap(({ key, at }) => {
    const partner = other.drawing.vertices.find((vertex) => vertex.key === key);
    if (!partner || !one.highlights?.has(key)) return [];
    const [from, to] = [onCanvas(one, at), onCanvas(other, partner.at)];
    const radius = one.zoom * one.drawing.radius;
    const isHigh = from.y + to.y <= 2 * centreOf(one.plate).y;
    const control = apexOf(from, to, (isHigh === from.x < to.x ? -4 : 4) * radius);
    const [start, end] = [from, to].map((point) =>
      polyline([towards(point, angleFrom(point, control), 1.5 * radius)]).slice(1),
    );
    return {
      path: `M${start}Q${polyline([control]).slice(1)} ${end}`,
      stroke: 'halo',
      width: radius / 8,
      dash: [0.1, radius / 3],
      isRound: true,
    };
  });
}
