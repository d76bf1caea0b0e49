import type { Meter } from '../../meter';
import { timesOf, type Model, type TimeGrid } from '../model';
import { randomFor } from './random';
import { Simulation, type RunLimits } from './simulation';

export interface RunPlan extends TimeGrid, RunLimits {
  readonly seed: number;
}

export interface Run {
  /** The observables at each time of the grid that the run has reached. */
  readonly samples: readonly (readonly number[])[];
  readonly events: number;
  /** When and why it ended early. */
  readonly stop?: { readonly time: number; readonly reason: string };
}

/** The runs with the numbers from `first` on. Each depends on nothing but the seed and its number. */
export function simulateRuns(model: Model, plan: RunPlan, first: number, count: number, meter: Meter): Run[] {
  const simulation = new Simulation(model, randomFor(plan.seed, first), plan, meter);
  const runs = [sample(simulation, plan)];
  while (runs.length < count && !runs[runs.length - 1].stop) {
    simulation.restart(randomFor(plan.seed, first + runs.length));
    runs.push(sample(simulation, plan));
  }
  return runs;
}

function sample(simulation: Simulation, grid: TimeGrid): Run {
  const samples: number[][] = [];
  for (const until of timesOf(grid)) {
    while (simulation.step(until) !== undefined);
    const { exceeded: reason, time, events } = simulation;
    if (reason) return { samples, events, stop: { time, reason } };
    samples.push(simulation.observe());
  }
  return { samples, events: simulation.events };
}
