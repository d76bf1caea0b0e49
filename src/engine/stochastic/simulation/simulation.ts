import { toNumber } from '../../algebra/rounding';
import { compile } from '../../compile/compile';
import { formatCount } from '../../limits';
import type { Meter } from '../../meter';
import { isPlain } from '../../rewriting/plainRule';
import { ruleOf, type Rule } from '../../rewriting/rule';
import { quotientsOf } from '../../rewriting/variants';
import { mergesParallels } from '../../theory';
import type { Model } from '../model';
import { AdmissibleMatches } from './admissible/admissibleMatches';
import { LiveGraph } from './liveGraph';
import { LiveObservable } from './liveObservable';
import { Counters } from './matchCounter';
import { pickWeighted, type Random } from './random';
import { rewriteInPlace, type Rewrite } from './rewriteInPlace';
import { rewriteNeighbourhood } from './rewriteNeighbourhood';

export interface RunLimits {
  /** Vertices and edges together. */
  readonly maxSize: number;
  readonly maxEvents: number;
}

/** A transition has one for each quotient of its rule. */
interface LiveTransition {
  /** Among the model's transitions. */
  readonly index: number;
  readonly rate: number;
  readonly matches: AdmissibleMatches;
  readonly rewrite: Rewrite;
}

/** What a step does depends on the span alone. */
function rewriteFor(rule: Rule, model: Model, meter: Meter): Rewrite {
  const span = ruleOf(rule);
  return isPlain(span) && !mergesParallels(model)
    ? rewriteInPlace(span)
    : rewriteNeighbourhood(compile(span, model, meter));
}

const FEWEST_MISSES = 100;
const MOST_MISSES = 100_000;

/**
 * Gillespie's direct method. Where a transition knows only a bound on its matches, it is tried at that higher
 * rate and a miss changes nothing, which leaves the chain exactly as it should be. After many misses in a row,
 * one step counts the matches exactly; that is how a state is found to be dead.
 */
export class Simulation {
  graph: LiveGraph;
  time = 0;
  events = 0;
  /** Which of the model's initial graphs this run began with. */
  start = 0;

  private readonly counters: Counters;
  private readonly transitions: readonly LiveTransition[];
  private readonly observables: readonly LiveObservable[];
  private readonly startProbabilities: readonly number[];
  private readonly propensities: Float64Array;
  private totalPropensity = 0;
  private nextTime = 0;
  private misses = 0;
  private countsExactly = false;

  constructor(
    private readonly model: Model,
    private random: Random,
    private readonly limits: RunLimits,
    private readonly meter: Meter,
  ) {
    this.counters = new Counters(meter);
    this.transitions = model.transitions.flatMap(({ rule: whole, rate }, index) =>
      quotientsOf(whole, model, meter).map(({ rule }) => ({
        index,
        rate: toNumber(rate),
        matches: new AdmissibleMatches(rule, model, this.counters),
        rewrite: rewriteFor(rule, model, meter),
      })),
    );
    this.observables = model.observables.map(({ terms }) => new LiveObservable(terms, model, this.counters));
    this.startProbabilities = model.initial.map(({ probability }) => toNumber(probability));
    this.propensities = new Float64Array(this.transitions.length);
    this.graph = this.restart(random);
  }

  restart(random: Random): LiveGraph {
    const { directed, initial } = this.model;
    const watchers = this.counters.all;
    for (const counter of watchers) counter.reset();
    this.random = random;
    this.time = this.events = this.misses = 0;
    this.start = pickWeighted(this.startProbabilities, 1, random);
    const { vertexTypes, sources, targets, edgeTypes } = initial[this.start].graph;
    const graph = (this.graph = new LiveGraph(directed, watchers, this.counters.sets));
    for (const type of vertexTypes) graph.addVertex(type);
    edgeTypes.forEach((type, edge) => graph.addEdge(sources[edge], targets[edge], type));
    for (const { matches } of this.transitions) matches.restart(graph);
    this.schedule();
    return graph;
  }

  /** Whether no transition can ever fire again. */
  get isDead(): boolean {
    return this.totalPropensity === 0;
  }

  /** The limit that has ended this run, in words. */
  get exceeded(): string | undefined {
    const { maxSize, maxEvents } = this.limits;
    if (this.graph.size > maxSize)
      return `the graph passed the limit of ${formatCount(maxSize)} vertices and edges`;
    if (this.events >= maxEvents) return `the run reached the limit of ${formatCount(maxEvents)} events`;
    return this.totalPropensity === Infinity ? 'the total rate became too large to hold' : undefined;
  }

  observe = (): number[] => this.observables.map((observable) => observable.valueIn(this.graph));
  matchCounts = (): number[] => {
    const counts = this.model.transitions.map(() => 0);
    for (const { index, matches } of this.transitions) counts[index] += matches.count(this.graph);
    return counts;
  };

  /** Takes the next event and returns its transition, unless it falls after `until` or the run is over. */
  step(until: number): number | undefined {
    const { graph, random } = this;
    while (this.nextTime <= until && !this.isDead && this.exceeded === undefined) {
      this.meter.tick();
      this.time = this.nextTime;
      const { index, matches, rewrite } =
        this.transitions[pickWeighted(this.propensities, this.totalPropensity, random)];
      const match = this.countsExactly ? matches.choose(graph, random) : matches.propose(graph, random);
      this.misses = match ? 0 : this.misses + 1;
      if (match) rewrite(graph, match);
      this.schedule();
      if (!match) continue;
      this.events++;
      return index;
    }
    return undefined;
  }

  private schedule(): void {
    const { graph, transitions, propensities, misses } = this;
    this.countsExactly =
      misses > FEWEST_MISSES &&
      misses >
        Math.min(
          MOST_MISSES,
          transitions.reduce((sum, { matches }) => sum + matches.bound(graph), 0),
        );
    let total = 0;
    for (let index = 0; index < transitions.length; index++) {
      const { rate, matches } = transitions[index];
      if (rate === 0) continue;
      total += propensities[index] =
        rate * (this.countsExactly ? matches.count(graph) : matches.bound(graph));
    }
    this.totalPropensity = total;
    this.nextTime = this.time - Math.log(1 - this.random()) / total;
  }
}
