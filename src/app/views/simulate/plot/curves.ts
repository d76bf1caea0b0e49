import type { Colour } from '../../../../drawing/pictures/picture';
import type { Curve } from '../../../../drawing/pictures/plot';
import { timesOf, type TimeSeries } from '../../../../engine/stochastic/model';
import type { Ensemble } from '../../../../engine/stochastic/simulation/ensemble';
import type { MomentsView } from '../../../../worker/simulate/modelling';
import type { StatesView } from '../../../../worker/simulate/statesView';
import { plainName } from '../../../../workspace/text/names';
import type { RunHistory } from '../run/useLiveRun';
import { POINTS } from '../settings';
import type { Pin } from '../../../state/transient/store';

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

export interface Sources {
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
  { observables, colours, until, exact, ensemble, history, pins }: Sources,
  observable: number,
  quantity: Quantity,
): Curve[] {
  const times = timesOf({ until, points: POINTS });
  const curve = (
    look: Curve['look'],
    source: string,
    values: Curve['values'],
    more?: Partial<Curve>,
  ): Curve => ({
    label: `${quantity} of ${plainName(observables[observable])}, ${source}`,
    colour: colours[observable],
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
      const values = pin.allSeries[observable][quantity].slice(0, within.length);
      return curve('pinned', `pin ${pin.number}: ${pin.label}`, values, {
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
        times: history.map(({ time }) => time),
      },
    ),
    curve('simulated', 'simulated', simulated?.[quantity] ?? [], { errors }),
    curve('exact', 'exact', exact[observable][quantity]),
  ].filter(({ values }) => typeof values.at(1) === 'number');
}

/** A row for each point, since the curves need not share their times. */
export function toCsv(curves: readonly Curve[]): string {
  const rows = curves.flatMap(({ label, times, values, errors }) =>
    values.flatMap((value, point) =>
      value === null
        ? []
        : [[`"${label.replaceAll('"', '""')}"`, times[point], value, errors?.[point] ?? '']],
    ),
  );
  return [['curve', 'time', 'value', 'band'], ...rows].map((row) => `${row.join(',')}\n`).join('');
}
