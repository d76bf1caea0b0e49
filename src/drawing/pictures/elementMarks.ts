import type { Fate } from '@workspace/figure/figure';
import type { Highlights } from '@workspace/figure/highlights';
import { boxOfText, captionSize } from './captions';
import type { Band, Drawing, EdgeShape, Shape, VertexShape } from './drawing';
import { strokeWidth } from './looks';
import { polyline, roundedBox, softened, type Colour, type Mark, type Paint } from './picture';

// A fate has the outline of an element, and its type has the rest: the fill and the text.
// Only where an element is simply kept does the outline take the type's colour too.

type Look = Fate | 'silent';

/** Dashes are in widths of the stroke. */
const OUTLINES: Record<Look, { colour: Colour; weight: number; dash?: number[] }> = {
  keep: { colour: 'ink', weight: 1 },
  delete: { colour: 'delete', weight: 1, dash: [2.4, 1.5] },
  create: { colour: 'create', weight: 1.6 },
  forbid: { colour: 'forbid', weight: 1, dash: [1, 1] },
  silent: { colour: 'delete', weight: 1.4, dash: [0.1, 2.4] },
};

function outline(look: Look, { colour: ofType }: Shape, width: number): Paint {
  const { colour, weight, dash } = OUTLINES[look];
  return {
    stroke: look === 'keep' ? (ofType ?? colour) : colour,
    width: width * weight,
    dash: dash?.map((length) => length * width),
    isRound: look === 'silent',
  };
}

function discMarks(vertex: VertexShape, look: Look, radius: number): Mark[] {
  const { at: centre, colour } = vertex;
  const disc = { ...outline(look, vertex, strokeWidth(radius)), centre, radius };
  const tint = colour && softened(colour);
  if (look === 'keep') return [{ ...disc, fill: tint ?? 'surface' }];
  const ring: Mark =
    look === 'create'
      ? { ...disc, width: strokeWidth(radius), fill: 'create' }
      : { ...disc, fill: 'surface' };
  return tint ? [ring, { centre, radius: radius * 0.76, fill: tint }] : [ring];
}

function nameMarks({ at, name, colour }: VertexShape, look: Look): Mark[] {
  const ink = colour ? 'ink' : look === 'create' ? 'surface' : OUTLINES[look].colour;
  return name ? [{ ...name, at, colour: ink }] : [];
}

function captionMarks(shape: Shape, radius: number, lit?: Look): Mark[] {
  const { caption, colour, fate } = shape;
  if (!caption) return [];
  const { text, at, frame } = caption;
  const size = captionSize(radius);
  if (!frame) return [{ text, at, size, colour: colour ?? OUTLINES[lit ?? fate].colour, isBacked: true }];
  const look = lit ?? frame;
  return [
    {
      ...outline(look, shape, strokeWidth(radius) * (look === 'keep' ? 0.5 : 0.85)),
      path: roundedBox(boxOfText(text, at, size), size * 0.45),
      fill: colour ? softened(colour) : 'surface',
    },
    { text, at, size, colour: 'ink' },
  ];
}

const BAND_COLOURS = { copyOf: 'composite', mergedInto: 'series-3' } as const;

function bandMark({ link, through }: Band, vertexRadius: number): Mark {
  // A vertex that is both cloned and merged shows both tints.
  const radius = vertexRadius * (link === 'copyOf' ? 1.5 : 1.35);
  const [colour, opacity] = [BAND_COLOURS[link], 0.24];
  return through.length === 1
    ? { centre: through[0], radius, fill: colour, opacity }
    : { path: polyline(through), stroke: colour, width: 2 * radius, isRound: true, opacity };
}

/** The elements of a drawing, on the page and on paper. A highlight that tells a fate replaces the element's own. */
export function elementMarks(
  { radius, vertices, edges, bands = [] }: Drawing,
  highlights?: Highlights,
): Mark[] {
  const litAs = ({ key }: Shape) => {
    const highlight = highlights?.get(key);
    return highlight === 'match' || highlight === 'change' || highlight === 'tracked' ? undefined : highlight;
  };
  const lookOf = (shape: Shape) => litAs(shape) ?? shape.fate;
  const paintOf = (edge: EdgeShape) => outline(lookOf(edge), edge, strokeWidth(radius));
  const lines = edges.filter((edge) => !edge.isLabel);
  return [
    ...bands.map((band) => bandMark(band, radius)),
    ...lines.map((edge) => ({ ...paintOf(edge), path: edge.line })),
    ...lines.flatMap((edge) => (edge.arrowhead ? { path: edge.arrowhead, fill: paintOf(edge).stroke } : [])),
    ...vertices.flatMap((vertex) => discMarks(vertex, lookOf(vertex), radius)),
    ...vertices.flatMap((vertex) => nameMarks(vertex, lookOf(vertex))),
    ...[...vertices, ...edges].flatMap((shape) => captionMarks(shape, radius, litAs(shape))),
  ];
}

export const haloWidth = ({ isLabel }: EdgeShape, radius: number): number =>
  isLabel ? captionSize(radius) * 2.1 : radius * 1.15;
