import { memoised } from '@engine/memo';
import { elementCount, plain, positionsOf, type Figure } from '@workspace/figure/figure';
import { sizeInWords } from '@workspace/text/words';
import {
  boxAround,
  centreOf,
  clamp,
  cornersOf,
  distance,
  EDGE_LENGTH,
  ORIGIN,
  spacingOf,
  type Box,
} from '../../geometry';
import { words } from '../arrange';
import { draw, isPicturable, lengthForCaptions, zoomToFit, type Drawing, type Room } from '../drawing';
import { drawingMarks } from '../figurePicture';
import type { Mark, SeriesColour } from '../picture';
import type { Style } from '../style';

/** Marks, and the part of the plane that a card shows of them. */
export interface Thumbnail {
  readonly marks: readonly Mark[];
  readonly frame: Box;
}

const LARGEST: Room = { width: 132, height: 100, radius: 8 };
const SMALLEST = { width: 72, height: 40 };
/** In radii, how far a vertex typically is from the next. */
const SPACING = 3.7;
/** A state is shrunk by no more than this to share the frame of larger ones. */
const MOST_SHRINKING = 0.65;

/** Draws states to one scale and in one frame, so that a vertex has the same place on every card. */
export class Thumbnails {
  /** What each card has for its picture. */
  readonly room: Room;
  /** The types of vertices that a colour of their own tells, and which therefore go without a caption. */
  readonly legend: ReadonlyMap<string, SeriesColour>;
  private readonly scale: number;
  private readonly shared: Box;
  private readonly made = new WeakMap<Figure, Thumbnail>();

  constructor(
    figures: readonly Figure[],
    private readonly style: Style,
  ) {
    const pictured = figures.filter((figure) => isPicturable(figure) && elementCount(figure) > 0);
    this.legend = legendOf(pictured, style);
    const scales = pictured.map(tightestScale).sort((a, b) => a - b);
    this.scale = scales.at(scales.length / 2) ?? 1;
    this.shared = boxAround(pictured.flatMap((figure) => cornersOf(this.alone(figure).frame)));
    const zoom = zoomToFit(this.shared, LARGEST);
    const leastWidth = figures.every(isPicturable) ? SMALLEST.width : LARGEST.width;
    this.room = {
      ...LARGEST,
      width: Math.round(clamp(this.shared.width * zoom, leastWidth, LARGEST.width)),
      height: Math.round(clamp(this.shared.height * zoom, SMALLEST.height, LARGEST.height)),
    };
  }

  of(figure: Figure): Thumbnail {
    const own = this.alone(figure);
    if (!isPicturable(figure) || elementCount(figure) === 0) return own;
    const frame = boxAround([...cornersOf(this.shared), ...cornersOf(own.frame)]);
    const fits = zoomToFit(frame, this.room) >= MOST_SHRINKING * zoomToFit(own.frame, this.room);
    return fits ? { ...own, frame } : own;
  }

  private alone(figure: Figure): Thumbnail {
    return memoised(this.made, figure, () => {
      if (!isPicturable(figure)) {
        const { marks, ...size } = words(sizeInWords(figure), 12, { colour: 'muted' });
        return { marks, frame: { x: 0, y: 0, ...size } };
      }
      const drawing = this.draw(figure);
      return { marks: drawingMarks(drawing, centreOf(drawing.box)), frame: drawing.box };
    });
  }

  private draw({ vertices, edges }: Figure): Drawing {
    const bare = vertices.map((vertex) => (this.legend.has(vertex.type) ? { ...vertex, type: '' } : vertex));
    const drawing = draw(plain({ vertices: bare, edges }), this.style, this.scale, LARGEST.radius);
    const typed = vertices.map(({ type }, n) => ({
      ...drawing.vertices[n],
      type,
      colour: this.style.colours.get(type),
    }));
    return { ...drawing, vertices: typed };
  }
}

function legendOf(figures: readonly Figure[], { colours }: Style): Map<string, SeriesColour> {
  const types = new Set(figures.flatMap(({ vertices }) => vertices.map(({ type }) => type)));
  const used = [...colours].filter(([type]) => types.has(type));
  return new Map(used.filter(([, colour]) => used.filter(([, other]) => other === colour).length === 1));
}

/** The least scale at which arrowheads show, also beside the types of edges. */
function tightestScale(figure: Figure): number {
  const { radius } = LARGEST;
  const places = positionsOf(figure);
  const spacing = spacingOf([...places.values()]) ?? EDGE_LENGTH;
  const captioned = figure.edges.filter(({ type, source, target }) => type && source !== target);
  const shortest = captioned.reduce(
    (least, { source, target }) =>
      Math.min(least, distance(places.get(source) ?? ORIGIN, places.get(target) ?? ORIGIN)),
    Infinity,
  );
  return (
    radius * Math.max(SPACING / spacing, lengthForCaptions(captioned, radius) / Math.max(shortest, spacing))
  );
}
