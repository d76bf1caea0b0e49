import { range } from '@engine/arrays';
import type { ElementKey, Point } from '@workspace/figure/figure';
import { cheapest } from '../../cheapest';
import { boxAround, contains, distance, minus, pointOnCurve } from '../../geometry';
import { pointsOf } from '../../pictures/arrange';
import { boxOfText } from '../../pictures/captions';
import { SQUARE_SIZE } from '../../pictures/monochrome';
import type { CircleMark, Mark, PathMark, TextMark } from '../../pictures/picture';
import { escapeTex } from '../escapeTex';
import { edgeCourse, type EdgeCourse } from './edgeCourse';
import { centreOfDisc, partsByElement, type Parts } from './elements';
import { ElementStyles } from './elementStyles';
import { coordinate, number } from './measures';
import { Names } from './names';
import { optionList, type StyleSheet } from './styleSheet';

interface NamedPoint {
  readonly name: string;
  readonly at: Point;
}

interface VertexNode extends NamedPoint {
  readonly parts: Parts;
}

export interface Setting {
  /** Begins the names of its nodes. TikZ's own `name prefix` would make bent edges miss their borders. */
  readonly prefix: string;
  /** Where its coordinates start, if not at its first vertex. */
  readonly origin?: NamedPoint;
  readonly isOnPlate: boolean;
}

interface EdgePath extends EdgeCourse {
  readonly parts: Parts;
  readonly ends: readonly VertexNode[];
}

/** In points. TeX's arithmetic overflows on the border of a node that is scaled down much further. */
const SMALLEST_RADIUS = 1.5;
const POSITIONS = range(19).map((n) => (n + 1) / 20);
/** In sizes of its text: a caption that is no farther from its edge is put on it. */
const NEAR = 0.2;

function radiusOf(disc: CircleMark | PathMark): number {
  return 'centre' in disc ? disc.radius : boxAround(pointsOf(disc.path)).width / 2 / SQUARE_SIZE;
}

/**
 * The marks of one graph as a scope of named nodes and of edges between them.
 * Nothing if TikZ could not join them: where they are specks, or an edge is shown without its ends.
 */
export function graphScope(
  marks: readonly Mark[],
  sheet: StyleSheet,
  { prefix, origin, isOnPlate }: Setting,
): string | undefined {
  const elements = [...partsByElement(marks).values()];
  const names = new Names('-');
  const nodeName = (label: string) => [prefix, names.fresh(label, 'v')].filter(Boolean).join('-');
  const discs = elements.flatMap((parts) => (parts.disc ? { parts, disc: parts.disc } : []));
  const vertices = new Map<ElementKey, VertexNode>(
    discs.map(({ parts, disc }) => [
      parts.element.key,
      { parts, at: centreOfDisc(disc), name: nodeName(parts.element.label ?? '') },
    ]),
  );
  const endsOf = ({ element }: Parts) =>
    (element.ends ?? [element.key]).flatMap((key) => vertices.get(key) ?? []);
  const radius = discs.length > 0 ? radiusOf(discs[0].disc) : 0;
  const isLoose = (parts: Parts) => endsOf(parts).length < (parts.element.ends?.length ?? 1);
  if (radius < SMALLEST_RADIUS || elements.some(isLoose)) return undefined;

  const styles = new ElementStyles(sheet, radius);
  const zero = origin?.at ?? centreOfDisc(discs[0].disc);
  const captionNode = (parts: Parts, text: TextMark, ...more: (string | false)[]) =>
    `node[${optionList([...styles.caption(parts, text), ...more])}] {${escapeTex(text.text)}}`;

  const nodes = Array.from(vertices.values(), ({ parts, at, name }) => {
    const content = parts.name ? nameContent(parts.name, radius) : '';
    return `\\node[${optionList(styles.vertex(parts))}] (${name}) at ${coordinate(minus(at, zero))} {${content}};`;
  });

  const edges = elements.flatMap((parts): EdgePath[] => {
    const ends = endsOf(parts);
    return parts.line
      ? [{ parts, ends, ...edgeCourse(parts.line.path, ends[0].at, ends[1].at, radius) }]
      : [];
  });
  // An edge is drawn over the captions before it, so one that a later edge crosses must wait.
  const waiting: string[] = [];
  const courses = edges.map(({ curve }) => POSITIONS.map((share) => pointOnCurve(curve, share)));
  const paths = edges.map(({ parts, ends: [from, to], operation, curve }, n) => {
    const path = (middle: string) =>
      `\\draw[${optionList(styles.edge(parts))}] (${from.name}) ${operation}${middle} (${to.name});`;
    const { caption } = parts;
    if (!caption) return path('');
    const share = cheapest([0.5, ...POSITIONS], (share) => distance(pointOnCurve(curve, share), caption.at));
    const offset = minus(caption.at, pointOnCurve(curve, share));
    const isAside = Math.hypot(offset.x, offset.y) > NEAR * caption.size;
    const box = boxOfText(caption.text, caption.at, caption.size);
    const isCrossed = courses.some((course, other) => other > n && course.some((at) => contains(box, at)));
    const position = share !== 0.5 && `pos=${share}`;
    if (!isAside && !isCrossed) return path(` ${captionNode(parts, caption, position)}`);
    const spot = nodeName(`${from.parts.element.label ?? ''} to ${to.parts.element.label ?? ''}`);
    waiting.push(
      `\\path (${spot}) ${isAside ? `+${coordinate(offset)} ` : ''}${captionNode(parts, caption)};`,
    );
    return path(` coordinate${position ? `[${position}]` : ''} (${spot})`);
  });

  const besideVertices = elements.flatMap((parts) => {
    const [{ name, at }] = endsOf(parts);
    return parts.caption && !parts.line
      ? `\\path (${name}) +${coordinate(minus(parts.caption.at, at))} ${captionNode(parts, parts.caption)};`
      : [];
  });

  const options = optionList([
    styles.graph(elements[0].element.lineWidth),
    isOnPlate && elements.some(({ caption }) => caption) && styles.onPlate(),
    `shift={${origin ? `(${origin.name})` : coordinate(zero)}}`,
  ]);
  const body = [...nodes, ...paths, ...waiting, ...besideVertices].map((line) => `  ${line}`);
  return [`\\begin{scope}[${options}]`, ...body, '\\end{scope}'].join('\n');
}

/** A long name is shrunk, so that its vertex stays as large as the others. */
function nameContent({ text, size }: TextMark, radius: number): string {
  const scale = number(size / (1.25 * radius), 1);
  return scale === '1' ? escapeTex(text) : `\\scalebox{${scale}}{${escapeTex(text)}}`;
}
