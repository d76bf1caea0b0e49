import { parse } from '@engine/algebra/expression/parser';
import type { Figure, Point } from '@workspace/figure/figure';
import { piecesOf, type Piece } from '@workspace/text/formula';
import { counted, signApart } from '@workspace/text/words';
import type { ItemKind } from '@workspace/workspace';
import { ORIGIN } from '../geometry';
import { inColumn, inLines, inRow, padded, paragraph, scaled, words } from './arrange';
import type { Room } from './drawing';
import { figurePicture, type Viewing } from './figurePicture';
import { formulaPicture } from './formulaPicture';
import { namedPicture, polyline, type Picture } from './picture';

export interface DrawnTerm {
  readonly coefficient: string;
  readonly figure: Figure;
  /** Stands under its picture. */
  readonly words?: string;
}

export const TERM: Room = { width: 900, height: 320, radius: 12, longestName: 40 };
export const LINE_WIDTH = 1200;
const SIZE = 21;
const COEFFICIENT_WIDTH = 440;
const CAPTION = { size: 13, leastWidth: 130 };

const sign = (text: string) => words(text, SIZE, { face: 'math' });

function ket(graph: Picture): Picture {
  const height = Math.max(graph.height, 34);
  const stroke = (...points: Point[]): Picture => ({
    width: points[1].x + 1,
    height,
    marks: [{ role: 'sign', path: polyline(points), stroke: 'muted', width: 1.2 }],
  });
  return inRow(
    [
      stroke(ORIGIN, { x: 0, y: height }),
      graph,
      stroke(ORIGIN, { x: 9, y: height / 2 }, { x: 0, y: height }),
    ],
    4,
  );
}

/** As much room is left above, so that the signs stay level with the picture. */
function captioned(picture: Picture, text?: string): Picture {
  if (!text) return picture;
  const caption = paragraph(text, CAPTION.size, Math.max(picture.width, CAPTION.leastWidth), {
    colour: 'muted',
  });
  return inColumn([{ ...caption, marks: [] }, picture, caption], 3, 'middle');
}

/** A figure's picture after its coefficient. `signs` go before a positive and a negative one. */
export function termPicture(
  kind: ItemKind,
  coefficient: string,
  picture: Picture,
  signs: readonly [positive: string, negative: string] = ['', '−'],
  caption?: string,
): Picture {
  const { isNegative, size } = signApart(coefficient);
  const joint = signs[isNegative ? 1 : 0];
  const pieces = piecesOf(parse(size), () => true);
  const factor = formulaPicture(
    size.includes(' ') ? ['(', ...pieces, ')'] : pieces,
    SIZE,
    COEFFICIENT_WIDTH,
    'composite',
  );
  return inRow(
    [
      ...(joint ? [sign(joint)] : []),
      ...(size === '1' ? [] : [factor]),
      captioned(kind === 'graph' ? ket(picture) : picture, caption),
    ],
    10,
  );
}

const GAP = 12;
/** Makes the signs as large as the text of a slide, 11 points. */
const SLIDE_SCALE = 0.7;

/** `formula = …`, with the first terms of a sum that has `count` in all. With a `width`, in pixels, it is no wider. */
export function sumPicture(
  formula: readonly Piece[],
  kind: ItemKind,
  terms: readonly DrawnTerm[],
  count: number,
  viewing: Viewing,
  width?: number,
): Picture {
  const pictures = terms.map(({ coefficient, figure, words: caption }, index) =>
    termPicture(
      kind,
      coefficient,
      namedPicture(`term${index + 1}`, figurePicture(kind, figure, viewing, TERM)),
      index === 0 ? ['=', '= −'] : ['+', '−'],
      caption,
    ),
  );
  const rest =
    count === 0
      ? [sign('= 0')]
      : count > terms.length
        ? [words(`+ ${counted(count - terms.length, 'more term')}`, 15, { colour: 'muted' })]
        : [];
  const parts = [
    formulaPicture(formula, SIZE, width === undefined ? LINE_WIDTH : width / SLIDE_SCALE),
    ...pictures,
    ...rest,
  ];
  if (width === undefined) return padded(inLines(parts, LINE_WIDTH, GAP));
  const margin = 2;
  const line = width - 2 * margin;
  // The terms share one scale, at which the widest fits a line.
  const scale = Math.min(SLIDE_SCALE, ...pictures.map((picture) => line / picture.width));
  const fitted = parts.map((part) => scaled(part, Math.min(scale, line / part.width)));
  return padded(inLines(fitted, line, GAP * scale), margin);
}
