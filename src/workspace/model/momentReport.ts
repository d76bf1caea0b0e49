import { formatCoefficient } from '@engine/algebra/coefficient';
import { UNIT } from '@engine/algebra/product';
import type { Sum } from '@engine/algebra/sum';
import type { TimeSeries, Model, TimeGrid } from '@engine/stochastic/model';
import type { MotifLimit } from '@engine/stochastic/moments/equations';
import type { Moments } from '@engine/stochastic/moments/moments';
import { inMotifOrder } from './motifs';

// What the moment equations say, as text in the syntax of expressions. The page and the command both show it.

export interface Equation {
  /** The key of the motif whose mean changes. */
  readonly motif: string;
  readonly terms: readonly { readonly motif: string; readonly coefficient: string }[];
  /** Whether only variances need it. */
  readonly isForVariance: boolean;
}

/** A sum of motifs that no rule changes, with each value that the start may give it. */
export interface ConservedReport {
  readonly terms: Equation['terms'];
  readonly values: readonly string[];
}

interface ObservableReport extends TimeSeries {
  readonly name: string;
  readonly closes: 'both' | 'mean' | 'neither';
  /** What the equations that do not close have run into. */
  readonly stoppedBy?: MotifLimit;
}

export interface MomentReport {
  readonly equations: readonly Equation[];
  /** The counts by which the equations are reduced. */
  readonly conserved: readonly ConservedReport[];
  readonly observables: readonly ObservableReport[];
}

export function reportMoments(
  moments: Moments,
  model: Model,
  grid: TimeGrid,
  furtherOrders = 0,
): MomentReport {
  const all = moments.equations(model, furtherOrders);
  const equations = new Map<string, Equation>();
  for (const which of ['mean', 'variance'] as const) {
    for (const { equations: system } of all.map((observable) => observable[which])) {
      for (const [motif, derivative] of system) {
        if (motif === UNIT || equations.has(motif)) continue;
        equations.set(motif, {
          motif,
          terms: gainsFirst(derivative, model.directed),
          isForVariance: which === 'variance',
        });
      }
    }
  }

  const conserved = [...new Set(all.flatMap((observable) => observable.conserved))].map(
    ({ count, values }) => ({
      terms: gainsFirst(count, model.directed),
      values: values.map((value) => value.toFraction()),
    }),
  );

  const observables = all.map((observable, index): ObservableReport => {
    const { name } = model.observables[index];
    return {
      name,
      closes: observable.variance.isClosed ? 'both' : observable.mean.isClosed ? 'mean' : 'neither',
      stoppedBy: observable.mean.limit ?? observable.variance.limit,
      ...moments.solve(observable, model, grid),
    };
  });
  return { equations: [...equations.values()], conserved, observables };
}

function gainsFirst(derivative: Sum, directed: boolean): Equation['terms'] {
  const isLoss = ({ coefficient }: { coefficient: string }) => Number(coefficient.startsWith('-'));
  return inMotifOrder(derivative, directed)
    .map(([motif, coefficient]) => ({ motif, coefficient: formatCoefficient(coefficient) }))
    .sort((a, b) => isLoss(a) - isLoss(b));
}
