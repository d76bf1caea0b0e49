import type { Colour, Picture } from '@drawing/pictures/picture';
import { plot, withLegend, type Curve, type PlotAxes } from '@drawing/pictures/plot';
import { timesOf, type TimeSeries } from '@engine/stochastic/model';
import type { Ensemble } from '@engine/stochastic/simulation/ensemble';
import type { MomentsView } from '@worker/simulate/modelling';
import type { StatesView } from '@worker/simulate/statesView';
import { plainName } from '@workspace/text/names';
import { counted } from '@workspace/text/words';
import { csv } from '@workspace/text/csv';
import type { RunHistory } from '../run/useLiveRun';
import { POINTS } from '../settings';
import type { Pin, PinnedCurve } from './pins';
import { ratesInWords } from './rates';

export type Quantity = keyof TimeSeries;

/** From the moment equations where they close, or else from the master equation for as long as it holds. */
export function exactSeries(count: number, moments?: MomentsView, states?: StatesView): TimeSeries[] {
  return Array.from({ length: count }, (_, observable) => {
    const valuesOf = (quantity: Quantity) => {
      const closed = moments?.observables[observable][quantity] ?? [];
      return typeof closed.at(0) === 'number' || !states ? closed : states.allSeries[observable][quantity];
    };
    return { mean: valuesOf('mean'), variance: valuesOf('variance') };
  });
}

export const isWhole = (values: TimeSeries['mean']): boolean => typeof values.at(-1) === 'number';

/** What a pin keeps: each exact curve that reaches the end, and otherwise that of the finished runs. */
export const bestSeries = (exact: readonly TimeSeries[], ensemble?: Ensemble): Pin['allSeries'] =>
  exact.map((series, observable) => {
    const best = (quantity: Quantity): PinnedCurve =>
      isWhole(series[quantity]) || !ensemble
        ? { values: series[quantity] }
        : { values: ensemble.allSeries[observable][quantity], runs: ensemble.runs };
    return { mean: best('mean'), variance: best('variance') };
  });

export const fromRuns = (runs?: number): string =>
  runs === undefined ? '' : `, from ${counted(runs, 'run')}`;

/** A curve, with what it was made from. */
export interface SourcedCurve extends Curve {
  readonly rates: string;
  readonly runs?: number;
}

export interface Sources {
  readonly rates: ReadonlyMap<string, string>;
  readonly observables: readonly string[];
  readonly colours: readonly Colour[];
  readonly until: number;
  readonly exact: readonly TimeSeries[];
  readonly ensemble?: Ensemble;
  readonly history: RunHistory;
  readonly pins: readonly (Pin & { readonly label: string })[];
}

/** A band of two standard errors holds the true mean about 19 times in 20. */
const STANDARD_ERRORS = 2;

/** The curves of one observable, in the order of drawing, so that the exact one lies on top. */
export function curvesOf(
  { rates, observables, colours, until, exact, ensemble, history, pins }: Sources,
  observable: number,
  quantity: Quantity,
): SourcedCurve[] {
  const times = timesOf({ until, points: POINTS });
  const curve = (
    look: Curve['look'],
    source: string,
    values: Curve['values'],
    more?: Partial<SourcedCurve>,
  ): SourcedCurve => ({
    label: `${quantity} of ${plainName(observables[observable])}, ${source}`,
    colour: colours[observable],
    rates: ratesInWords(rates),
    ...{ look, times, values, ...more },
  });
  const simulated = ensemble?.allSeries[observable];
  const errors =
    quantity === 'mean'
      ? simulated?.variance.map(
          (variance) => variance && STANDARD_ERRORS * Math.sqrt(variance / (ensemble?.runs ?? 1)),
        )
      : undefined;

  return [
    ...pins.map((pin) => {
      const within = timesOf({ until: pin.until, points: POINTS }).filter(
        (time) => time <= until * (1 + 1e-9),
      );
      const { values, runs } = pin.allSeries[observable][quantity];
      return curve('pinned', `pin ${pin.number}: ${pin.label}`, values.slice(0, within.length), {
        runs,
        rates: ratesInWords(pin.parameters),
        times: within,
        tag: String(pin.number),
      });
    }),
    curve(
      'run',
      '',
      quantity === 'mean' && history.length > 1 ? history.map(({ values }) => values[observable]) : [],
      {
        label: `${plainName(observables[observable])} in the live run`,
        runs: 1,
        times: history.map(({ time }) => time),
      },
    ),
    curve('simulated', 'simulated', simulated?.[quantity] ?? [], { errors, runs: ensemble?.runs }),
    curve('exact', 'exact', exact[observable][quantity]),
  ].filter(({ values }) => typeof values.at(1) === 'number');
}

const EXPORTED_SIZE = { width: 720, height: 380 };

/** The plot on paper, where its legend must say all that the page says round it. */
export function toPicture(curves: readonly SourcedCurve[], axes: PlotAxes): Picture {
  const entries = curves.map((curve) => ({
    ...curve,
    label: curve.label + fromRuns(curve.look === 'run' ? undefined : curve.runs),
  }));
  const notes = curves.toReversed().map(({ tag, rates }) => `${tag ? `Pin ${tag}` : 'Rates'}: ${rates}`);
  return withLegend(plot(curves, axes, EXPORTED_SIZE), entries, [...new Set(notes)]);
}

/** A row for each point, since the curves need not share their times. */
export function toCsv(curves: readonly SourcedCurve[]): string {
  const rows = curves.flatMap(({ label, times, values, errors, runs, rates }) =>
    values.flatMap((value, point) =>
      value === null ? [] : [[label, times[point], value, errors?.[point] ?? '', runs ?? '', rates]],
    ),
  );
  return csv([['curve', 'time', 'value', 'band', 'runs', 'rates'], ...rows]);
}
