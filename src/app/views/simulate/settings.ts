import type { RunPlan } from '@engine/stochastic/simulation/runs';
import { useView } from '@state/view';
import type { SimulateSettings } from '@workspace/view';

const DEFAULTS: SimulateSettings = {
  until: 10,
  runs: 200,
  seed: 1,
  maxStates: 2000,
  panel: 'Live run',
  isLogarithmic: false,
};

/** Tighter than the command's, since a tab has less memory and its user less patience. */
const LIMITS = { maxSize: 200_000, maxEvents: 10_000_000 };
export const POINTS = 101;

export const useSimulateSettings = (): SimulateSettings => ({
  ...DEFAULTS,
  ...useView((view) => view.simulate),
});

export const setSimulateSettings = (change: Partial<SimulateSettings>): void =>
  useView.setState(({ simulate }) => ({ simulate: { ...simulate, ...change } }));

export const runPlan = (until: number, seed: number): RunPlan => ({ until, seed, points: POINTS, ...LIMITS });
