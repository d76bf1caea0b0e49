import type { Point } from '@workspace/figure/figure';
import { centreOf, clamp, distance, type Box } from '../../geometry';
import { pointsOf } from '../../pictures/arrange';
import type { PathMark } from '../../pictures/picture';
import { coordinate, degrees, millimetres, number, points } from './measures';
import type { Names } from './names';
import { asBox, outline, paintOptions } from './paths';
import { optionList, type StyleSheet } from './styleSheet';

interface BoxNode {
  readonly name: string;
  readonly box: Box;
}

const COMPASS = new Map([
  [0, 'east'],
  [90, 'north'],
  [180, 'west'],
  [270, 'south'],
]);

/** The point of a box's border that is nearest to one outside it. */
const onBorder = ({ x, y, width, height }: Box, point: Point): Point => ({
  x: clamp(point.x, x, x + width),
  y: clamp(point.y, y, y + height),
});

function anchorAt({ name, box }: BoxNode, point: Point): string {
  const angle = degrees(centreOf(box), onBorder(box, point));
  return `(${name}.${COMPASS.get(angle) ?? angle})`;
}

/** The objects of a diagram and the cards of states as nodes, and the arrows between them. */
export class Boxes {
  private readonly nodes = new Map<string, BoxNode>();

  constructor(
    private readonly sheet: StyleSheet,
    private readonly names: Names,
  ) {}

  find(name: string): BoxNode | undefined {
    return this.nodes.get(name);
  }

  /** Nothing for a mark that is no named box. */
  node(mark: PathMark): string | undefined {
    const shape = asBox(mark.path);
    if (mark.box === undefined || !shape) return undefined;
    const { box, rounding } = shape;
    const name = this.names.fresh(mark.box, 'box');
    this.nodes.set(mark.box, { name, box });
    const options = optionList([
      this.sheet.style(mark.role ?? 'box', [
        ...paintOptions(mark, this.sheet),
        `rounded corners=${number(rounding, 0)}pt`,
      ]),
      `minimum width=${millimetres(box.width)}, minimum height=${millimetres(box.height)}`,
    ]);
    return `\\node[${options}] (${name}) at ${coordinate(centreOf(box))} {};`;
  }

  /** Nothing for a mark that does not join two of the boxes so far. */
  arrow(mark: PathMark): string | undefined {
    const { joins, role = 'arrow' } = mark;
    const [from, to] = [joins && this.find(joins.from), joins && this.find(joins.to)];
    if (!from || !to) return undefined;
    const [shaft] = mark.path.split(/(?=M)/);
    const course = pointsOf(shaft);
    const tip = course[course.length - 1];
    const gap = Math.round(distance(tip, onBorder(to.box, tip)));
    const style = this.sheet.style(role, [
      ...paintOptions(mark, this.sheet),
      role === 'morphism' ? '->' : '-latex',
      gap > 1 && `shorten <=${points(gap)}, shorten >=${points(gap)}`,
    ]);
    const code = outline(shaft, (point, index) => {
      if (index === 0) return anchorAt(from, point);
      return index === course.length - 1 ? anchorAt(to, point) : undefined;
    });
    return `\\draw[${optionList([style, joins?.isTwoWay && 'latex-latex'])}] ${code};`;
  }
}
