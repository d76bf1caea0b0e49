import { Meter } from '@engine/meter';
import { simulateRuns, type Run, type RunPlan } from '@engine/stochastic/simulation/runs';
import { compileModel } from '@workspace/model/compileModel';
import type { Workspace } from '@workspace/workspace';

export type { Run };

export interface RunsThreadData {
  readonly workspace: Workspace;
  readonly plan: RunPlan;
}

/** The work of a thread of a simulation: it makes the runs that it is asked for. */
export function runMaker({ workspace, plan }: RunsThreadData): (first: number, count: number) => Run[] {
  const meter = new Meter();
  const { model } = compileModel(workspace, meter);
  return (first, count) => simulateRuns(model, plan, first, count, meter);
}
