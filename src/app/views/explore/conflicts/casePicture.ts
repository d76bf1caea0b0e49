import { cheapest } from '../../../../drawing/cheapest';
import {
  angleFrom,
  boxAround,
  centreOf,
  centroid,
  clamp,
  cornersOf,
  minus,
  plus,
  times,
  towards,
  type Box,
  type Size,
} from '../../../../drawing/geometry';
import { moved } from '../../../../drawing/pictures/arrange';
import { shortened, textWidth } from '../../../../drawing/pictures/captions';
import { draw, scaleToFit, type Drawing } from '../../../../drawing/pictures/drawing';
import { haloWidth } from '../../../../drawing/pictures/elementMarks';
import { drawingMarks } from '../../../../drawing/pictures/figurePicture';
import { polyline, roundedBox, type Mark, type Picture } from '../../../../drawing/pictures/picture';
import type { Style } from '../../../../drawing/pictures/style';
import { joined, type Point, type Selection } from '../../../../workspace/figure/figure';
import { highlighted } from '../../../../workspace/figure/highlights';
import { plainName } from '../../../../workspace/text/names';
import type { CaseDiagram, CaseGraph, CaseLink } from './caseDiagram';

const RADIUS = 14;
const BORDER = 1;
const [LEAST_ZOOM, MOST_ZOOM] = [0.3, 1.9];
const LONGEST_RULE_NAME = 16;

export interface CaseRoom extends Size {
  /** Of the notes. The rules' names are a little larger. */
  readonly textSize: number;
  /** Whether the steps run downwards. */
  readonly isUpright?: boolean;
}

/** In text sizes. */
const [NAME_SIZE, NOTE_HEIGHT] = [1.25, 1.7];

/** The places of the cards, with the most that each may take of the room. */
function gridOf({ graphs, links }: CaseDiagram, { width, height, textSize, isUpright }: CaseRoom) {
  const widestName = Math.max(...links.map((link) => textWidth(labelOf(link), NAME_SIZE)));
  const gap = times(isUpright ? { x: 2, y: 3.4 } : { x: widestName + 1, y: 2.2 }, textSize);
  const placeOf = ({ column, row }: CaseGraph) => (isUpright ? { x: row, y: column } : { x: column, y: row });
  const gaps = boxAround(graphs.map(placeOf));
  return {
    share: {
      width: (width - 2 * BORDER - gaps.width * gap.x) / (gaps.width + 1),
      height: (height - 2 * BORDER - gaps.height * gap.y) / (gaps.height + 1),
    },
    boxOf: (graph: CaseGraph, card: Size): Box => {
      const { x, y } = placeOf(graph);
      return { ...card, x: BORDER + x * (card.width + gap.x), y: BORDER + y * (card.height + gap.y) };
    },
  };
}

/** All graphs have one scale and one frame, so an element keeps its place. A picture that would be too small overflows. */
export function casePicture(diagram: CaseDiagram, style: Style, room: CaseRoom): Picture {
  const { graphs, links } = diagram;
  const { textSize, isUpright } = room;
  const { share, boxOf } = gridOf(diagram, room);
  const noteHeight = NOTE_HEIGHT * textSize;
  const inner = { width: share.width, height: share.height - noteHeight };

  const figures = graphs.map(({ figure }) => figure);
  const [all, fullest] = [joined(...figures), cheapest(figures, ({ vertices }) => -vertices.length)];
  // Edges lengthen only where the captions and vertices have room to be large.
  const scale = scaleToFit(
    { ...all, vertices: fullest.vertices },
    { width: inner.width / 2, height: inner.height / 1.5, radius: RADIUS },
  );
  const drawings = figures.map((figure) => draw(figure, style, scale, RADIUS));
  const corners = drawings.flatMap((drawing) => (drawing.vertices.length > 0 ? cornersOf(drawing.box) : []));
  const frame = boxAround(corners, RADIUS / 3);
  const zoom = clamp(Math.min(inner.width / frame.width, inner.height / frame.height), LEAST_ZOOM, MOST_ZOOM);

  const widestNote = Math.max(...graphs.map(({ note = '' }) => textWidth(note, textSize) + textSize));
  const card = {
    width: Math.max(frame.width * zoom, Math.min(widestNote, share.width)),
    height: frame.height * zoom + noteHeight,
  };
  const noteSize = textSize * Math.min(1, card.width / widestNote);
  const cards = graphs.flatMap((graph, index): Mark[] => {
    const box = boxOf(graph, card);
    const middle = minus(centreOf(box), { x: 0, y: noteHeight / 2 });
    const at = { x: middle.x, y: box.y + box.height - noteHeight * 0.6 };
    return [
      { path: roundedBox(box, 8), stroke: 'line-strong', fill: 'surface', width: BORDER },
      ...moved(
        graphMarks(drawings[index], graph, centreOf(frame)),
        minus(middle, times(centreOf(frame), zoom)),
        zoom,
      ),
      ...(graph.note ? [{ text: graph.note, at, size: noteSize, colour: 'muted' } as const] : []),
    ];
  });
  const arrows = links.flatMap((link) =>
    linkMarks(link, boxOf(link.from, card), boxOf(link.to, card), NAME_SIZE * textSize, isUpright),
  );
  const { width, height } = boxAround(
    graphs.flatMap((graph) => cornersOf(boxOf(graph, card))),
    BORDER,
  );
  return { width, height, marks: [...cards, ...arrows] };
}

const labelOf = ({ rule }: CaseLink) =>
  rule === undefined ? '≅' : shortened(plainName(rule), LONGEST_RULE_NAME);

function graphMarks(
  drawing: Drawing,
  { match = new Set(), stake = new Set() }: CaseGraph,
  middle: Point,
): Mark[] {
  const halo: Selection = new Set([...match].filter((key) => !stake.has(key)));
  const glow = { opacity: 0.55, isRound: true };
  return [
    ...drawing.edges
      .filter(({ key }) => stake.has(key))
      .map((edge): Mark => ({
        ...glow,
        path: edge.line,
        stroke: 'lit-line',
        width: haloWidth(edge, RADIUS),
      })),
    ...drawing.vertices
      .filter(({ key }) => stake.has(key))
      .map(({ at }): Mark => ({ ...glow, centre: at, radius: RADIUS * 1.5, fill: 'lit-line' })),
    ...drawingMarks(drawing, middle, highlighted('match', halo)),
  ];
}

const CLEARANCE = 5;
const BARB = 7;

/** An arrow with its rule's name, or the sign of isomorphism. */
function linkMarks(link: CaseLink, from: Box, to: Box, size: number, isUpright?: boolean): Mark[] {
  const text = labelOf(link);
  const [start, end] = [centreOf(from), centreOf(to)];
  if (link.rule === undefined)
    return [{ text, at: centroid([start, end]), size: size * 1.3, colour: 'ink', face: 'math' }];

  const level = centroid([start, end]);
  const [tail, tip] = isUpright
    ? [from.y + from.height + CLEARANCE, to.y - CLEARANCE].map((y) => ({ x: level.x, y }))
    : [from.x + from.width + CLEARANCE, to.x - CLEARANCE].map((x) => ({ x, y: level.y }));
  const barb = (spread: number) => towards(tip, angleFrom(tip, tail) + spread, BARB);
  const isLeftOfArrow = link.to.row === 0;
  const beside = isUpright
    ? ({
        at: plus(centroid([tail, tip]), { x: isLeftOfArrow ? -8 : 8, y: 0 }),
        anchor: isLeftOfArrow ? 'end' : 'start',
      } as const)
    : { at: plus(centroid([tail, tip]), { x: 0, y: -0.8 * size }) };
  return [
    {
      path: polyline([tail, tip]) + polyline([barb(0.45), tip, barb(-0.45)]),
      stroke: 'ink',
      width: 1.3,
      isRound: true,
    },
    { ...beside, text, size, colour: 'ink', face: 'name' },
  ];
}
