import type { Meter } from '@engine/meter';
import { reachableSpan } from '@engine/stochastic/simulation/reachableSpan';
import { simulateRuns, type RunPlan } from '@engine/stochastic/simulation/runs';
import { compileModel } from '@workspace/model/compileModel';
import type { Workspace } from '@workspace/workspace';

/** One worker's share of the runs. */
export const runs = (workspace: Workspace, plan: RunPlan, first: number, count: number, meter: Meter) =>
  simulateRuns(compileModel(workspace, meter).model, plan, first, count, meter);

export const span = (workspace: Workspace, plan: RunPlan, count: number, meter: Meter) =>
  reachableSpan(compileModel(workspace, meter).model, plan, count, meter);
