import type { Figure, Point } from '../../workspace/figure/figure';
import { plainFormula } from '../../workspace/text/names';
import { bracketed, counted, signApart } from '../../workspace/text/words';
import type { ItemKind } from '../../workspace/workspace';
import { ORIGIN } from '../geometry';
import { inLines, inRow, padded, scaled, words } from './arrange';
import type { Room } from './drawing';
import { figurePicture, type Viewing } from './figurePicture';
import { polyline, type Picture } from './picture';

export interface DrawnTerm {
  readonly coefficient: string;
  readonly figure: Figure;
}

export const TERM: Room = { width: 900, height: 320, radius: 12, longestName: 40 };
export const LINE_WIDTH = 1200;
const SIZE = 21;

const sign = (text: string) => words(text, SIZE, { face: 'math' });

function ket(graph: Picture): Picture {
  const height = Math.max(graph.height, 34);
  const stroke = (...points: Point[]): Picture => ({
    width: points[1].x + 1,
    height,
    marks: [{ path: polyline(points), stroke: 'muted', width: 1.2 }],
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

/** A figure's picture after its coefficient. `signs` go before a positive and a negative one. */
export function termPicture(
  kind: ItemKind,
  coefficient: string,
  picture: Picture,
  signs: readonly [positive: string, negative: string] = ['', '−'],
): Picture {
  const { isNegative, size } = signApart(coefficient);
  const joint = signs[isNegative ? 1 : 0];
  const factor = words(plainFormula(bracketed(size)), SIZE, { face: 'math', colour: 'composite' });
  return inRow(
    [
      ...(joint ? [sign(joint)] : []),
      ...(size === '1' ? [] : [factor]),
      kind === 'graph' ? ket(picture) : picture,
    ],
    10,
  );
}

const GAP = 12;
/** Makes the signs as large as the text of a slide, 11 points. */
const SLIDE_SCALE = 0.7;

/** `formula = …`, with the first terms of a sum that has `count` in all. With a `width`, in pixels, it is no wider. */
export function sumPicture(
  formula: string,
  kind: ItemKind,
  terms: readonly DrawnTerm[],
  count: number,
  viewing: Viewing,
  width?: number,
): Picture {
  const pictures = terms.map(({ coefficient, figure }, index) =>
    termPicture(
      kind,
      coefficient,
      figurePicture(kind, figure, viewing, TERM),
      index === 0 ? ['=', '= −'] : ['+', '−'],
    ),
  );
  const rest =
    count === 0
      ? [sign('= 0')]
      : count > terms.length
        ? [words(`+ ${counted(count - terms.length, 'more term')}`, 15, { colour: 'muted' })]
        : [];
  const parts = [sign(formula), ...pictures, ...rest];
  if (width === undefined) return padded(inLines(parts, LINE_WIDTH, GAP));
  const margin = 2;
  const line = width - 2 * margin;
  // The terms share one scale, at which the widest fits a line. A long formula shrinks alone.
  const scale = Math.min(SLIDE_SCALE, ...pictures.map((picture) => line / picture.width));
  const fitted = parts.map((part) => scaled(part, Math.min(scale, line / part.width)));
  return padded(inLines(fitted, line, GAP * scale), margin);
}
