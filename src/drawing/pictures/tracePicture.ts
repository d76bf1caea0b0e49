import type { Figure } from '@workspace/figure/figure';
import { plainName } from '@workspace/text/names';
import { plus } from '../geometry';
import { inColumn, inRow, padded, words } from './arrange';
import { textWidth } from './captions';
import { figurePicture, type Viewing } from './figurePicture';
import { namedPicture, polyline, type Picture } from './picture';
import { LINE_WIDTH, TERM } from './sumPicture';

const GAP = 14;
const NAME_SIZE = 17;

function arrowPicture(rule: string, isRightward: boolean): Picture {
  const name = words(plainName(rule), NAME_SIZE, { face: 'name' });
  const width = Math.max(44, textWidth(plainName(rule), NAME_SIZE) + 16);
  const [tail, tip] = (isRightward ? [0, width] : [width, 0]).map((x) => ({ x, y: 5 }));
  const barb = (y: number) => plus(tip, { x: isRightward ? -6 : 6, y });
  const path = polyline([tail, tip]) + polyline([barb(-4), tip, barb(4)]);
  const marks = [{ role: 'transition', path, stroke: 'ink', width: 1.2, isRound: true } as const];
  return inColumn([name, { width, height: name.height + 10, marks }], 0, 'middle');
}

/** Graphs in lines that run as rules do, with the name of a rule on the arrow between each two. */
export function tracePicture(graphs: readonly Figure[], rules: readonly string[], viewing: Viewing): Picture {
  const { mirrored } = viewing;
  const inTurn = (pictures: Picture[], gap = GAP) => inRow(mirrored ? pictures : pictures.toReversed(), gap);
  const [first, ...later] = graphs.map((graph, n) =>
    namedPicture(`G${n}`, figurePicture('graph', graph, viewing, TERM)),
  );
  const lines = [first];
  later.forEach((graph, n) => {
    const step = inTurn([arrowPicture(rules[n], mirrored), graph]);
    const line = lines[lines.length - 1];
    if (line.width + GAP + step.width > LINE_WIDTH) lines.push(step);
    else lines[lines.length - 1] = inTurn([line, step]);
  });
  const widest = Math.max(...lines.map(({ width }) => width));
  const filled = lines.map((line) => inTurn([line, { width: widest - line.width, height: 0, marks: [] }], 0));
  return padded(inColumn(filled, 2 * GAP));
}
