import { Matcher, STOP } from '../../graph/matching';
import type { Mapping } from '../../graph/morphism';
import { inputOf } from '../../rewriting/rule';
import type { Transition } from '../model';
import type { LiveGraph } from './liveGraph';
import { PatternCounter, type Counters } from './patternCounter';
import type { Random } from './random';
import { rewriteInPlace, type Rewrite } from './rewriteInPlace';

/** One transition of a running simulation. */
export class Channel {
  readonly rate: number;
  readonly rewrite: Rewrite;
  private readonly input: PatternCounter;
  private readonly matcher: Matcher;

  constructor({ rule, rate }: Transition, counters: Counters) {
    this.rate = rate.valueOf();
    this.rewrite = rewriteInPlace(rule);
    this.input = new PatternCounter(inputOf(rule), counters);
    this.matcher = new Matcher(inputOf(rule), counters.meter);
  }

  /** At least the number of matches, and nearly always that number. */
  bound(graph: LiveGraph): number {
    return this.input.bound(graph);
  }

  /** Gives each match with the chance 1 / `bound`, and otherwise nothing. */
  propose(graph: LiveGraph, random: Random): Mapping | undefined {
    return this.input.draw(graph, random);
  }

  count(graph: LiveGraph): number {
    return this.input.count(graph);
  }

  /** One of the matches, found by searching the whole graph. */
  choose(graph: LiveGraph, random: Random): Mapping {
    let toSkip = Math.floor(random() * this.count(graph));
    this.matcher.search(graph, () => (toSkip-- === 0 ? STOP : undefined));
    return this.matcher.match;
  }
}
