import { sizeOfGraph } from '../../graph/graph';
import type { Meter } from '../../meter';
import { clones, inputOf, outputOf } from '../../rewriting/rule';
import type { Model } from '../model';
import { randomFor } from './random';
import type { RunPlan } from './runs';
import { Simulation } from './simulation';

/** A run that has doubled its graph, and gained this much more, is slow to repeat hundreds of times. */
const MOST_GROWTH = 10_000;
/** The events and the elements of starts that all trials together may take, besides those which shorten the span. */
const MOST_WORK = 100_000;

/**
 * The plan's span of time, or a shorter one if the model grows too far in that. It tries the first of the very runs
 * that will be made, and ends the span before each that grows too far.
 */
export function reachableSpan(model: Model, plan: RunPlan, runs: number, meter: Meter): number {
  const mayGrow = model.transitions.some(
    ({ rule }) => clones(rule) || sizeOfGraph(outputOf(rule)) > sizeOfGraph(inputOf(rule)),
  );
  if (!mayGrow) return plan.until;
  const start = model.initial.reduce((most, { graph }) => Math.max(most, sizeOfGraph(graph)), 0);
  const doubled = Math.min(2 * start, plan.maxSize);
  const limits = { maxSize: Math.min(doubled + MOST_GROWTH, plan.maxSize), maxEvents: doubled + MOST_WORK };
  const simulation = new Simulation(model, randomFor(plan.seed, 0), limits, meter);
  let { until } = plan;
  for (let [run, work] = [0, 0]; run < runs && work < MOST_WORK; run++) {
    if (run > 0) simulation.restart(randomFor(plan.seed, run));
    while (simulation.step(until) !== undefined);
    const shorter = simulation.exceeded && simulation.graph.size > doubled && roundedDown(simulation.time);
    if (shorter && shorter < until) until = shorter;
    else work += start + simulation.events;
  }
  return until;
}

/** To its first digit. */
const roundedDown = (time: number) => Number(time.toExponential().replace(/\.\d+/, ''));
