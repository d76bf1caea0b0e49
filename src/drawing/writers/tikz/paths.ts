import type { Point } from '@workspace/figure/figure';
import { boxAround, cornersOf, ORIGIN, pointBetween, type Box } from '../../geometry';
import { pointsOf } from '../../pictures/arrange';
import { roundedBox, type CircleMark, type Paint, type PathMark } from '../../pictures/picture';
import { coordinate, number, points } from './measures';
import { optionList, type Option, type StyleSheet } from './styleSheet';

export const paintOptions = (
  { stroke, fill, width = 1, dash, opacity, isRound }: Paint,
  sheet: StyleSheet,
): Option[] => [
  stroke && `draw=${sheet.colour(stroke)}, line width=${points(width)}`,
  fill && `fill=${sheet.colour(fill)}`,
  dash && `dash pattern=${dash.map((length, n) => `${n % 2 ? 'off' : 'on'} ${points(length)}`).join(' ')}`,
  isRound && 'line cap=round',
  opacity !== undefined && `opacity=${opacity}`,
];

/** The box that a mark fills, and how round its corners are, if it is a `roundedBox`. */
export function asBox(path: string): { box: Box; rounding: number } | undefined {
  const all = pointsOf(path);
  const commands = (data: string) => data.replace(/[^A-Z]/g, '');
  const box = boxAround(all);
  return commands(path) === commands(roundedBox(box, 0)) ? { box, rounding: all[0].x - box.x } : undefined;
}

/** Only the ends of a curve are written by `place`, which is told their index among the path's points. */
export function outline(
  path: string,
  place: (point: Point, index: number) => string | undefined = () => undefined,
) {
  let [last, count] = [ORIGIN, 0];
  const exact = (point: Point) => coordinate(point, 2);
  const parts = Array.from(path.matchAll(/([MLQCZ])([^MLQCZ]*)/g), ([, command, rest]) => {
    if (command === 'Z') return '-- cycle';
    const own = pointsOf(rest);
    const [start, end] = [last, (last = own[own.length - 1])];
    const target = place(end, (count += own.length) - 1) ?? exact(end);
    if (command === 'M') return target;
    if (command === 'L') return `-- ${target}`;
    // TikZ has only cubic curves.
    const controls =
      command === 'C' ? own.slice(0, 2) : [start, end].map((anchor) => pointBetween(anchor, own[0], 2 / 3));
    return `.. controls ${controls.map(exact).join(' and ')} .. ${target}`;
  });
  return parts.join(' ');
}

/** A shape that is no node, and joins none. */
export function freePath(mark: PathMark | CircleMark, sheet: StyleSheet): string {
  const name = mark.role ?? (mark.stroke ? `${mark.stroke} stroke` : `${mark.fill ?? ''} area`);
  const style = (...more: Option[]) => sheet.style(name, [optionList(paintOptions(mark, sheet)), ...more]);
  if ('centre' in mark)
    return `\\path[${style()}] ${coordinate(mark.centre, 2)} circle[radius=${points(mark.radius)}];`;
  const plate = asBox(mark.path);
  if (!plate) return `\\path[${style()}] ${outline(mark.path)};`;
  const { box, rounding } = plate;
  const corners = cornersOf(box).map((at) => coordinate(at));
  return `\\path[${style(`rounded corners=${number(rounding, 0)}pt`)}] ${corners.join(' rectangle ')};`;
}
