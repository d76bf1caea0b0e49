import type { DrawnJump, DrawnState } from '@drawing/pictures/states/stateGraph';
import { toNumber } from '@engine/algebra/rounding';
import { range } from '@engine/arrays';
import { NONE } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import type { Model, TimeGrid } from '@engine/stochastic/model';
import { binsOf, type Bins } from '@engine/stochastic/states/bins';
import { solveMasterEquation, summarise, type Summary } from '@engine/stochastic/states/masterEquation';
import type { StateSpace } from '@engine/stochastic/states/stateSpace';
import type { Figure } from '@workspace/figure/figure';

export interface LikelyState extends DrawnState {
  /** At each time. */
  readonly probabilities: readonly number[];
  readonly jumps: readonly (DrawnJump & { readonly rate: number })[];
}

export interface StatesView extends Summary {
  readonly count: number;
  readonly isComplete: boolean;
  readonly drawn: readonly LikelyState[];
  /** For each observable, at each time until its curves end. */
  readonly histograms: readonly (readonly Bins[])[];
}

const MOST_DRAWN = 48;
/** Past this, a cut-off state space would bend the curve visibly. */
const MOST_MISSING_IN_PLOT = 1e-4;

/** Solves the master equation, and keeps for the page the states that are ever most likely. */
export function viewStates(
  space: StateSpace,
  model: Model,
  grid: TimeGrid,
  figureOf: (state: number) => Figure,
  meter: Meter,
): StatesView {
  const { states, isComplete } = space;
  const distributions = [...solveMasterEquation(space, model, grid, meter)];
  const peaks = states.map((_, state) =>
    distributions.reduce((peak, distribution) => Math.max(peak, distribution[state]), 0),
  );
  const chosen = range(states.length)
    .sort((a, b) => peaks[b] - peaks[a])
    .slice(0, MOST_DRAWN)
    .sort((a, b) => a - b);

  const drawn = chosen.map((index): LikelyState => {
    const { key, depth, jumps } = states[index];
    return {
      key,
      depth,
      figure: figureOf(index),
      probabilities: distributions.map((distribution) => distribution[index]),
      jumps: jumps.map(({ to, transition, matches }) => {
        const { name, rate } = model.transitions[transition];
        return {
          to: to !== NONE && chosen.includes(to) ? chosen.indexOf(to) : undefined,
          rule: name,
          matches,
          rate: toNumber(rate) * matches,
        };
      }),
    };
  });
  const summary = summarise(space, distributions, MOST_MISSING_IN_PLOT);
  const known = distributions.filter((_, point) => summary.escaped[point] < MOST_MISSING_IN_PLOT);
  const histograms = model.observables.map((_, observable) =>
    known.map((distribution) => binsOf(space, observable, distribution)),
  );
  return {
    ...summary,
    count: states.length,
    isComplete,
    drawn,
    histograms,
  };
}
