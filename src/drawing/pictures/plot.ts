import { nice, ticks } from 'd3-array';
import { formatNumber } from '../../engine/limits';
import type { Point } from '../../workspace/figure/figure';
import { wrapped } from './arrange';
import { polyline, type Colour, type Mark, type Picture } from './picture';

export interface Curve {
  readonly label: string;
  readonly look: 'exact' | 'simulated' | 'pinned' | 'run';
  readonly colour: Colour;
  readonly times: readonly number[];
  /** A curve ends at its first null. */
  readonly values: readonly (number | null)[];
  /** Half the height of its band. */
  readonly errors?: readonly (number | null)[];
  /** Stands at its end. */
  readonly tag?: string;
}

export const PLOT_MARGIN = { left: 54, right: 26, top: 10, bottom: 24 };
const FONT_SIZE = 11.5;
const DOTS = 25;

const known = (values: Curve['values']): number[] =>
  values.slice(0, values.includes(null) ? values.indexOf(null) : undefined).map(Number);

const tickText = (value: number) =>
  value >= 1e6 ? value.toExponential().replace('+', '') : formatNumber(value, 6);

/** Curves over the time from 0 to `until`. Counts are never negative, so the axis starts at 0. */
export function plot(
  curves: readonly Curve[],
  until: number,
  { width, height }: Omit<Picture, 'marks'>,
): Picture {
  const { left, top } = PLOT_MARGIN;
  const [right, bottom] = [width - PLOT_MARGIN.right, height - PLOT_MARGIN.bottom];
  const tops = curves.flatMap(({ values, errors }) =>
    known(values).map((value, n) => value + (errors?.[n] ?? 0)),
  );
  const rows = Math.max(2, Math.round(height / 55));
  const [, highest] = nice(0, tops.reduce((most, value) => Math.max(most, value), 0) || 1, rows);
  const at = (time: number, value: number): Point => ({
    x: left + ((right - left) * time) / until,
    y: bottom - ((bottom - top) * Math.max(0, value)) / highest,
  });

  const label = { size: FONT_SIZE, colour: 'muted' } as const;
  const axes: Mark[] = [
    ...ticks(0, highest, rows).flatMap((value): Mark[] => [
      { path: polyline([at(0, value), at(until, value)]), stroke: value === 0 ? 'line-strong' : 'line' },
      { ...label, text: tickText(value), at: { x: left - 8, y: at(0, value).y }, anchor: 'end' },
    ]),
    ...ticks(0, until, width / 90).map((time) => ({
      ...label,
      text: tickText(time),
      at: { x: at(time, 0).x, y: bottom + 13 },
    })),
    { ...label, text: 't', at: { x: right + 14, y: bottom } },
  ];
  return { width, height, marks: [...axes, ...curves.flatMap((curve) => marksOf(curve, at))] };
}

function marksOf(
  { look, colour, times, values, errors, tag }: Omit<Curve, 'label'>,
  at: (time: number, value: number) => Point,
): Mark[] {
  const shifted = (by: number) =>
    known(values).map((value, n) => at(times[n], value + by * (errors?.[n] ?? 0)));
  const points = shifted(0);
  const end = points.at(-1);
  if (!end) return [];
  switch (look) {
    case 'exact':
      return [{ path: polyline(points), stroke: colour, width: 2 }];
    case 'pinned':
      return [
        { path: polyline(points), stroke: colour, width: 1.4, dash: [5, 4] },
        { text: tag ?? '', at: { x: end.x + 5, y: end.y }, size: FONT_SIZE, colour, anchor: 'start' },
      ];
    case 'run': {
      const stairs = points.flatMap((point, n) =>
        n === 0 ? [point] : [{ x: point.x, y: points[n - 1].y }, point],
      );
      return [{ path: polyline(stairs), stroke: colour, width: 1, opacity: 0.7 }];
    }
    case 'simulated': {
      const dots = points.filter((_, n) => n % Math.ceil((times.length - 1) / DOTS) === 0);
      return [
        { path: `${polyline([...shifted(1), ...shifted(-1).reverse()])}Z`, fill: colour, opacity: 0.16 },
        { path: polyline(points), stroke: colour, width: 0.8, opacity: 0.5 },
        ...dots.map((centre): Mark => ({ centre, radius: 2.6, fill: 'surface', stroke: colour, width: 1.3 })),
      ];
    }
  }
}

const LEGEND_ROW = 20;
const SAMPLE_WIDTH = 26;

/** A short stretch of a curve, to stand for it in a legend. */
export function sampleOf({ look, colour }: Pick<Curve, 'look' | 'colour'>, { x, y }: Point): Mark[] {
  const values = look === 'run' ? [-3, 3, 3] : [0, 0, 0];
  return marksOf({ look, colour, times: [0, 0.5, 1], values, errors: [5, 5, 5] }, (time, value) => ({
    x: x + time * SAMPLE_WIDTH,
    y: y - value,
  }));
}

/** Adds a row for each curve, and some notes below them. */
export function withLegend(
  { width, height, marks }: Picture,
  curves: readonly Curve[],
  notes: readonly string[],
): Picture {
  const { left } = PLOT_MARGIN;
  const legend: Mark[] = [];
  let y = height + LEGEND_ROW / 2;
  const write = (text: string, x: number, colour: Colour) => {
    for (const line of wrapped(text, FONT_SIZE, width - x)) {
      legend.push({ text: line, at: { x, y }, size: FONT_SIZE, colour, anchor: 'start' });
      y += LEGEND_ROW;
    }
  };
  for (const curve of curves) {
    legend.push(...sampleOf(curve, { x: left, y }));
    write(curve.label, left + SAMPLE_WIDTH + 10, 'ink');
  }
  for (const note of notes) write(note, left, 'muted');
  return { width, height: y, marks: [...marks, ...legend] };
}
