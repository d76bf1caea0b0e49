import type { Figure, Point } from '../../workspace/figure/figure';
import { plainFormula } from '../../workspace/text/names';
import { bracketed, counted, signApart } from '../../workspace/text/words';
import type { ItemKind } from '../../workspace/workspace';
import { ORIGIN } from '../geometry';
import { inLines, inRow, padded, words } from './arrange';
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

/** `formula = …`, with the first terms of a sum that has `count` in all. */
export function sumPicture(
  formula: string,
  kind: ItemKind,
  terms: readonly DrawnTerm[],
  count: number,
  viewing: Viewing,
): Picture {
  const pictures = terms.map(({ coefficient, figure }, index) => {
    const { isNegative, size } = signApart(coefficient);
    const factor =
      size === '1'
        ? []
        : [
            words(plainFormula(bracketed(size)), SIZE, {
              face: 'math',
              colour: 'composite',
            }),
          ];
    const picture = figurePicture(kind, figure, viewing, TERM);
    const joint = index === 0 ? (isNegative ? '= −' : '=') : isNegative ? '−' : '+';
    return inRow([sign(joint), ...factor, kind === 'graph' ? ket(picture) : picture], 10);
  });
  const rest =
    count === 0
      ? [sign('= 0')]
      : count > terms.length
        ? [words(`+ ${counted(count - terms.length, 'more term')}`, 15, { colour: 'muted' })]
        : [];
  return padded(inLines([sign(formula), ...pictures, ...rest], LINE_WIDTH, 12));
}
