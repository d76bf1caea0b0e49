import { arrowName } from '@workspace/text/objectNames';
import { centreOf, centroid, type Box } from '../geometry';
import { polyline, type Mark, type PathMark, type TextMark } from '../pictures/picture';
import { arrowPath, labelPlace, letterPlace, namedArrow } from './arrows';
import { boxesOf, opacityOf, type MovingLayout } from './closeUp';
import type { Page } from './grid';
import {
  boxName,
  stateAt,
  type DiagramArrow,
  type DiagramSpec,
  type DiagramSquare,
  type PartState,
} from './spec';

/** Of an arrow's name, in sizes of the text. */
export const ARROW_NAME_SIZE = 1.25;

const LETTER_SIZE = 0.95;

interface Link {
  readonly key: string;
  readonly opacity: number;
}

interface DrawnSquare extends Link, Pick<DiagramSquare, 'kind'> {
  readonly state: PartState | 'lit';
  /** Only while it is lit. */
  readonly tint: readonly PathMark[];
  readonly name: TextMark;
}

interface DrawnArrow extends Link {
  readonly state: PartState;
  /** Stands in for it until its step. */
  readonly faint: PathMark;
  readonly marks: readonly Mark[];
}

/** The squares between the objects that are shown, for the screen and for paper. */
export const drawSquares = (
  { squares }: DiagramSpec,
  layout: MovingLayout,
  page: Page,
  step: number,
  lights = true,
): DrawnSquare[] =>
  squares.flatMap(({ kind, corners, steps, fails }) => {
    const boxes = boxesOf(layout, corners);
    if (!boxes) return [];
    const isLit = lights && steps.includes(step);
    const hasFailed = fails && steps.some((first) => first <= step);
    const path = `${polyline(boxes.map(centreOf))}Z`;
    return {
      key: corners.join(),
      kind,
      opacity: opacityOf(layout, corners),
      state: isLit ? 'lit' : stateAt(steps.at(0) ?? Infinity, step),
      tint: isLit ? [hasFailed ? { path, fill: 'delete', opacity: 0.1 } : { path, fill: 'lit' }] : [],
      name: {
        text: hasFailed ? `no ${kind}` : kind,
        at: labelPlace(boxes, page),
        size: Math.max(11.5, 0.8 * page.textSize),
        colour: hasFailed ? 'delete' : isLit ? 'lit-ink' : 'muted',
      },
    };
  });

/** The same for the arrows. */
export const drawArrows = (
  { arrows }: DiagramSpec,
  layout: MovingLayout,
  page: Page,
  step: number,
  mirrored: boolean,
): DrawnArrow[] =>
  arrows.flatMap(([from, to, appearsIn, look]) => {
    const ends = boxesOf(layout, [from, to]);
    if (!ends) return [];
    const { path, name } = shapeOf(ends, look, page);
    const joins = { from: boxName(from, mirrored), to: boxName(to, mirrored) };
    const line = {
      role: 'morphism',
      joins,
      path,
      width: Math.max(1.3, 0.09 * page.textSize),
      isRound: true,
    } as const;
    const letter = look ? undefined : arrowName(from, to, mirrored);
    const letters: Mark[] = letter
      ? [
          {
            text: letter,
            ...letterPlace(ends[0], ends[1], page),
            size: LETTER_SIZE * page.textSize,
            colour: 'muted',
            face: 'name',
          },
        ]
      : [];
    const stroke = look === 'composite' ? look : name ? 'ink' : 'muted';
    return {
      key: from + to,
      opacity: opacityOf(layout, [from, to]),
      state: stateAt(appearsIn, step),
      faint: { ...line, stroke: 'line' },
      marks: [...(path ? [{ ...line, stroke } as const] : []), ...(name ? [name] : letters)],
    };
  });

function shapeOf([from, to]: Box[], look: DiagramArrow[3], page: Page): { path: string; name?: TextMark } {
  const size = ARROW_NAME_SIZE * page.textSize;
  if (look === 'isomorphism') {
    const at = centroid([from, to].map(centreOf));
    return { path: '', name: { text: '≅', at, size: 1.3 * size, colour: 'ink', face: 'math' } };
  }
  if (typeof look !== 'object') return { path: arrowPath(from, to, look === 'composite', page) };
  const { path, ...place } = namedArrow(from, to, page);
  return { path, name: { ...place, text: look.name, size, colour: 'ink', face: 'name' } };
}
