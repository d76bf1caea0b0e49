import { ticks } from 'd3-array';
import { formatNumber } from '@engine/limits';
import type { Point } from '@workspace/figure/figure';
import { clamp } from '../geometry';
import { wrapped } from './arrange';
import { polyline, type Colour, type Mark, type Picture, type TextMark } from './picture';
import { linearAxis, logarithmicAxis, type ValueAxis } from './valueAxis';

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
  Math.abs(value) >= 1e6 || (value !== 0 && Math.abs(value) < 1e-4)
    ? Number(value.toPrecision(6)).toExponential().replace('+', '')
    : formatNumber(value, 6);

export interface PlotAxes {
  readonly until: number;
  readonly isLogarithmic: boolean;
}

/** Curves over the time from 0 to `until`. */
export function plot(
  curves: readonly Curve[],
  { until, isLogarithmic }: PlotAxes,
  { width, height }: Omit<Picture, 'marks'>,
): Picture {
  const { left, top } = PLOT_MARGIN;
  const [right, bottom] = [width - PLOT_MARGIN.right, height - PLOT_MARGIN.bottom];
  const axis = (isLogarithmic ? logarithmicAxis : linearAxis)(
    curves.flatMap(({ values }) => known(values)),
    curves.flatMap(({ values, errors }) => known(values).map((value, n) => value + (errors?.[n] ?? 0))),
    Math.max(2, Math.round(height / 55)),
  );
  const at = (time: number, value: number): Point => ({
    x: left + ((right - left) * time) / until,
    y: bottom - (bottom - top) * axis.heightOf(value),
  });

  const label = { size: FONT_SIZE, colour: 'muted' } as const;
  const axes: Mark[] = [
    ...axis.ticks.flatMap((value): Mark[] => [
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
  const notes: Mark[] = axis.note
    ? [{ ...label, text: axis.note, at: { x: left + 8, y: top + 10 }, anchor: 'start' }]
    : [];
  const lines = curves.flatMap((curve) =>
    stretchesOf(known(curve.values), axis).flatMap((stretch) => marksOf(curve, stretch, at)),
  );
  const tags = curves.flatMap(({ tag, colour, times, values }): TextMark[] => {
    const last = known(values).findLastIndex(axis.holds);
    if (!tag || last < 0) return [];
    const { x, y } = at(times[last], Number(values[last]));
    return [{ text: tag, at: { x: x + 5, y }, size: FONT_SIZE, colour, anchor: 'start' }];
  });
  // The name of the time axis stands below them.
  return { width, height, marks: [...axes, ...lines, ...spread(tags, top, bottom - FONT_SIZE), ...notes] };
}

/** Tags in their order from top to bottom, each on a line of its own. Those for which there is no line are left out. */
function spread(tags: readonly TextMark[], top: number, bottom: number): TextMark[] {
  const lineCount = Math.max(0, Math.floor((bottom - top) / FONT_SIZE) + 1);
  const sorted = tags.slice(0, lineCount).sort((a, b) => a.at.y - b.at.y);
  let y = top - FONT_SIZE;
  return sorted.map((tag, n) => {
    y = clamp(tag.at.y, y + FONT_SIZE, bottom - (sorted.length - 1 - n) * FONT_SIZE);
    return { ...tag, at: { ...tag.at, y } };
  });
}

/** The indices of the values that the axis holds, split wherever it has no place for one. */
function stretchesOf(values: readonly number[], { holds }: ValueAxis): number[][] {
  const stretches: number[][] = [];
  values.forEach((value, n) => {
    if (!holds(value)) return;
    if (n === 0 || !holds(values[n - 1])) stretches.push([]);
    stretches[stretches.length - 1].push(n);
  });
  return stretches;
}

function marksOf(
  { look, colour, times, values, errors }: Omit<Curve, 'label'>,
  stretch: readonly number[],
  at: (time: number, value: number) => Point,
): Mark[] {
  const shifted = (by: number) =>
    stretch.map((n) => at(times[n], Number(values[n]) + by * (errors?.[n] ?? 0)));
  const points = shifted(0);
  switch (look) {
    case 'exact':
      return [{ path: polyline(points), stroke: colour, width: 2 }];
    case 'pinned':
      return [{ path: polyline(points), stroke: colour, width: 1.4, dash: [5, 4] }];
    case 'run': {
      const stairs = points.flatMap((point, n) =>
        n === 0 ? [point] : [{ x: point.x, y: points[n - 1].y }, point],
      );
      return [{ path: polyline(stairs), stroke: colour, width: 1, opacity: 0.7 }];
    }
    case 'simulated': {
      const dots = points.filter((_, n) => stretch[n] % Math.ceil((times.length - 1) / DOTS) === 0);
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
  return marksOf(
    { look, colour, times: [0, 0.5, 1], values, errors: [5, 5, 5] },
    [0, 1, 2],
    (time, value) => ({
      x: x + time * SAMPLE_WIDTH,
      y: y - value,
    }),
  );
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
