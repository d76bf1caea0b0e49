import type { Highlights } from '@workspace/figure/highlights';
import { boxOfText, captionSize } from './captions';
import type { Band, Drawing, EdgeShape, Shape, VertexShape } from './drawing';
import { OUTLINES, strokeWidth } from './looks';
import { polyline, roundedBox, softened, type Look, type Mark, type Meaning, type Paint } from './picture';

// A fate has the outline of an element, and its type has the rest: the fill and the text.
// Only where an element is simply kept does the outline take the type's colour too.

/** Says of a mark that it is part of an element. */
export function partOf(
  role: Meaning['role'],
  shape: VertexShape | EdgeShape,
  radius: number,
  look: Look = shape.look,
): Meaning {
  const { key, type, colour } = shape;
  const own = 'ends' in shape ? { ends: shape.ends } : { label: shape.label };
  const lineWidth = strokeWidth(radius) / radius;
  return { role, graph: '', element: { key, look, type, colour, lineWidth, ...own } };
}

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
  const disc = {
    ...outline(look, vertex, strokeWidth(radius)),
    ...partOf('disc', vertex, radius, look),
    centre,
    radius,
  };
  const tint = colour && softened(colour);
  if (look === 'keep') return [{ ...disc, fill: tint ?? 'surface' }];
  const ring: Mark =
    look === 'create'
      ? { ...disc, width: strokeWidth(radius), fill: 'create' }
      : { ...disc, fill: 'surface' };
  return tint
    ? [ring, { ...partOf('tint', vertex, radius), centre, radius: radius * 0.76, fill: tint }]
    : [ring];
}

function nameMarks(vertex: VertexShape, look: Look, radius: number): Mark[] {
  const { at, name, colour } = vertex;
  const ink = colour ? 'ink' : look === 'create' ? 'surface' : OUTLINES[look].colour;
  return name ? [{ ...name, ...partOf('name', vertex, radius), at, colour: ink }] : [];
}

function captionMarks(shape: VertexShape | EdgeShape, radius: number, lit?: Look): Mark[] {
  const { caption, colour } = shape;
  if (!caption) return [];
  const { text, at, frame } = caption;
  const size = captionSize(radius);
  const words = { ...partOf('caption', shape, radius, lit), text, at, size };
  if (!frame) return [{ ...words, colour: colour ?? OUTLINES[lit ?? shape.look].colour, isBacked: true }];
  const look = lit ?? frame;
  return [
    {
      ...outline(look, shape, strokeWidth(radius) * (look === 'keep' ? 0.5 : 0.85)),
      ...partOf('frame', shape, radius, look),
      path: roundedBox(boxOfText(text, at, size), size * 0.45),
      fill: colour ? softened(colour) : 'surface',
    },
    { ...words, colour: 'ink' },
  ];
}

const BAND_COLOURS = { copyOf: 'composite', mergedInto: 'series-3' } as const;

function bandMark({ link, through }: Band, vertexRadius: number): Mark {
  // A vertex that is both cloned and merged shows both tints.
  const radius = vertexRadius * (link === 'copyOf' ? 1.5 : 1.35);
  const [colour, band] = [BAND_COLOURS[link], { role: 'band', graph: '', opacity: 0.24 } as const];
  return through.length === 1
    ? { centre: through[0], radius, fill: colour, ...band }
    : { path: polyline(through), stroke: colour, width: 2 * radius, isRound: true, ...band };
}

/** The elements of a drawing, on the page and on paper. A highlight that tells a fate replaces the element's own. */
export function elementMarks(
  { radius, vertices, edges, bands = [] }: Drawing,
  highlights?: Highlights,
): Mark[] {
  const litAs = ({ key, look }: Shape) => {
    const highlight = highlights?.get(key);
    if (highlight === 'forbid' && (look === 'every' || look === 'some')) return undefined;
    return highlight === 'match' || highlight === 'change' || highlight === 'tracked' ? undefined : highlight;
  };
  const lookOf = (shape: Shape) => litAs(shape) ?? shape.look;
  const paintOf = (edge: EdgeShape) => outline(lookOf(edge), edge, strokeWidth(radius));
  const lines = edges.filter((edge) => !edge.isLabel);
  return [
    ...bands.map((band) => bandMark(band, radius)),
    ...lines.map((edge) => ({
      ...paintOf(edge),
      ...partOf('line', edge, radius, lookOf(edge)),
      path: edge.line,
    })),
    ...lines.flatMap((edge) =>
      edge.arrowhead
        ? { ...partOf('arrowhead', edge, radius), path: edge.arrowhead, fill: paintOf(edge).stroke }
        : [],
    ),
    ...vertices.flatMap((vertex) => discMarks(vertex, lookOf(vertex), radius)),
    ...vertices.flatMap((vertex) => nameMarks(vertex, lookOf(vertex), radius)),
    ...[...vertices, ...edges].flatMap((shape) => captionMarks(shape, radius, litAs(shape))),
  ];
}

export const haloWidth = ({ isLabel }: EdgeShape, radius: number): number =>
  isLabel ? captionSize(radius) * 2.1 : radius * 1.15;
