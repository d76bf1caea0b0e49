import { angleFrom, centreOf, centroid, plus, towards, type Box } from '../../drawing/geometry';
import type { Point } from '../../workspace/figure';
import styles from './Diagram.module.css';
import { exitTowards } from './grid';
import type { DiagramSpec } from './spec';

export type PartState = 'done' | 'appearing' | 'awaited';

export const stateAt = (appearsIn: number, step: number): PartState =>
  appearsIn < step ? 'done' : appearsIn === step ? 'appearing' : 'awaited';

const FULL_NAMES = {
  PO: 'pushout',
  POC: 'pushout complement',
  FPC: 'final pullback complement',
  PB: 'pullback',
};

const pointList = (points: readonly Point[]) => points.map(({ x, y }) => `${x},${y}`).join(' ');

/** The arrows and squares behind a diagram's objects. */
export function Scaffold({
  spec,
  boxes,
  step,
}: {
  spec: DiagramSpec;
  boxes: ReadonlyMap<string, Box>;
  step: number;
}) {
  const boxesOf = (names: readonly string[]) => names.flatMap((name) => boxes.get(name) ?? []);
  return (
    <svg className={styles.scaffold} aria-hidden>
      {spec.squares.map(({ kind, corners, steps, fails }) => {
        const points = boxesOf(corners).map(centreOf);
        const state = steps.includes(step) ? 'lit' : stateAt(steps.at(0) ?? Infinity, step);
        return (
          <g
            key={corners.join()}
            className={styles.square}
            data-square={kind}
            data-state={state}
            data-fails={fails}
          >
            <polygon points={pointList(points)} />
            <text {...labelPlace(boxesOf(corners))}>
              <title>{FULL_NAMES[kind]}</title>
              {fails && state === 'lit' ? `no ${kind}` : kind}
            </text>
          </g>
        );
      })}
      {spec.arrows.map(([fromName, toName, appearsIn, look]) => {
        const [from, to] = boxesOf([fromName, toName]);
        const line = <path d={arrowPath(from, to, look === 'composite')} />;
        return (
          <g
            key={fromName + toName}
            className={styles.arrow}
            data-state={stateAt(appearsIn, step)}
            data-look={look}
          >
            {line}
            {line}
          </g>
        );
      })}
    </svg>
  );
}

function arrowPath(from: Box, to: Box, curved: boolean): string {
  const elbow = { x: centreOf(to).x, y: centreOf(from).y };
  // An arrow that slants down runs from corner to corner, where it meets no name.
  const slant = to.y > from.y ? Math.sign(to.x - from.x) : 0;
  const aim = (box: Box, other: Box, way: number) =>
    slant === 0 ? centreOf(other) : plus(centreOf(box), { x: way * slant * box.width, y: way * box.height });
  const tail = exitTowards(from, curved ? elbow : aim(from, to, 1));
  const tip = exitTowards(to, curved ? elbow : aim(to, from, -1));
  const barb = (spread: number) => towards(tip, angleFrom(tip, curved ? elbow : tail) + spread, 7);
  const shaft = curved
    ? `M${pointList([tail])}C${pointList([elbow, elbow, tip])}`
    : `M${pointList([tail, tip])}`;
  return `${shaft}M${pointList([barb(0.45), tip, barb(-0.45)])}`;
}

/** In the gap under the square's top row, where no object can be, and above the names of the next row. */
function labelPlace(corners: readonly Box[]): Point {
  const tops = [...new Set(corners.map(({ y }) => y))].sort((a, b) => a - b);
  const next = tops.find((top) => top >= tops[0] + corners[0].height) ?? tops[0];
  return { x: centroid(corners.map(centreOf)).x, y: 0.62 * (tops[0] + corners[0].height) + 0.38 * next };
}
