import type { Figure } from '@workspace/figure/figure';
import { plainName } from '@workspace/text/names';
import { plus } from '../geometry';
import { inColumn, inRow, moved, padded, words } from './arrange';
import { textWidth } from './captions';
import { figurePicture, type Viewing } from './figurePicture';
import { lanesOf, type Arc } from './lanes';
import { namedPicture, polyline, type Mark, type Picture } from './picture';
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

const graphPictures = (graphs: readonly Figure[], viewing: Viewing) =>
  graphs.map((graph, n) => namedPicture(`G${n}`, figurePicture('graph', graph, viewing, TERM)));

/** Graphs in lines that run as rules do, with the name of a rule on the arrow between each two. */
export function tracePicture(graphs: readonly Figure[], rules: readonly string[], viewing: Viewing): Picture {
  const { mirrored } = viewing;
  const inTurn = (pictures: Picture[], gap = GAP) => inRow(mirrored ? pictures : pictures.toReversed(), gap);
  const [first, ...later] = graphPictures(graphs, viewing);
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

const LANE_HEIGHT = 16;
const ARC_INSET = 8;

/** The same in one line, with an arc from each step to those that depend on it. */
export function stepOrderPicture(
  { graphs, dependencies }: { readonly graphs: readonly Figure[]; readonly dependencies: readonly Arc[] },
  rules: readonly string[],
  viewing: Viewing,
): Picture {
  const { mirrored } = viewing;
  const arrows = rules.map((rule) => arrowPicture(rule, mirrored));
  const parts = graphPictures(graphs, viewing).flatMap((graph, n) => [graph, ...arrows.slice(n, n + 1)]);
  const row = inRow(mirrored ? parts : parts.toReversed(), GAP);
  const placeOf = (step: number, offset: number) => {
    const before = parts.slice(0, 2 * step + 1).reduce((sum, { width }) => sum + width + GAP, 0);
    const along = before + arrows[step].width / 2 + offset;
    return mirrored ? along : row.width - along;
  };
  const lanes = lanesOf(dependencies);
  const top = Math.max(0, ...lanes) * LANE_HEIGHT;
  const y = top + (row.height - arrows[0].height) / 2 - 2;
  const arcs = dependencies.map(({ earlier, later }, n): Mark => {
    const [from, to, crown] = [
      placeOf(earlier, ARC_INSET),
      placeOf(later, -ARC_INSET),
      top - lanes[n] * LANE_HEIGHT,
    ];
    const tip = { x: to, y };
    const shaft = polyline([{ x: from, y }, { x: from, y: crown }, { x: to, y: crown }, tip]);
    const head = polyline([plus(tip, { x: -4, y: -6 }), tip, plus(tip, { x: 4, y: -6 })]);
    return { path: shaft + head, stroke: 'muted', width: 1.2, isRound: true };
  });
  return padded({
    width: row.width,
    height: top + row.height,
    marks: [...moved(row.marks, { x: 0, y: top }), ...arcs],
  });
}
