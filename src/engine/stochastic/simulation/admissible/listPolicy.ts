import type { Meter } from '@engine/meter';
import type { LiveGraph } from '../liveGraph';
import type { MatchCounter } from '../matchCounter';
import type { DividedInput } from './dividedInput';
import { ListedMatches } from './listedMatches';

/** One way to keep lists for a rule. */
export interface ListOption {
  /** Nothing if no part has conditions of its own. */
  readonly divided: () => DividedInput | undefined;
  /** About how many matches it takes to fill the lists. */
  readonly cost: (graph: LiveGraph) => number;
}

/** What a miss costs, in matches that a list visits. */
const COST_OF_MISS = 4;
/** How far the upkeep of lists may run ahead of what they spare. */
const BUDGET_IN_FILLINGS = 4;
/** Fewer misses than this are not worth the making of any list. */
const FEWEST_WASTED = 200;
/** From this size on, lists that cost about as much as building the start graph did are tried at once. */
const LARGE_START = 2000;

/**
 * Decides, during one run, when a rule keeps lists. It starts them once its misses have cost as much as filling them
 * will, and drops them once their upkeep has outrun the misses that they spare. Each time it then waits twice as
 * long. All this depends only on the run's past, so the chain stays exact and the seed decides it.
 */
export class ListPolicy {
  private listed?: ListedMatches;
  /** The index of the option in use. */
  private current = -1;
  /** For each option, the misses in excess of hits since it was last tried. */
  private readonly wasted: number[];
  private readonly patience: number[];
  private readonly budget = { left: 0 };
  private fullBudget = 0;
  /** The `share` just before the lists began. */
  private shareBefore = 1;

  /** The `options` go from the cheapest to the one that misses least. */
  constructor(
    private readonly options: readonly ListOption[],
    private readonly plain: MatchCounter,
    private readonly graph: LiveGraph,
    private readonly meter: Meter,
  ) {
    this.wasted = options.map(() => 0);
    this.patience = options.map(() => 1);
    const cost = options[0].cost(graph);
    if (graph.size >= LARGE_START && cost <= 2 * graph.size) this.start(0, cost);
  }

  /** The lists to draw from, if there are any. Only between events. */
  get lists(): ListedMatches | undefined {
    if (this.listed && this.budget.left < 0) {
      this.listed.close();
      this.patience[this.current] *= 2;
      [this.listed, this.current] = [undefined, -1];
    }
    return this.listed;
  }

  /** Takes note of a proposal. */
  record(isHit: boolean): void {
    const { budget, wasted, patience, options } = this;
    if (this.listed && budget.left >= 0 && budget.left < this.fullBudget / 2) {
      const spared = this.shareBefore / this.share - 1;
      budget.left = Math.min(this.fullBudget, Math.round(budget.left + COST_OF_MISS * spared));
    }
    for (let index = this.current + 1; index < options.length; index++) {
      wasted[index] = Math.max(0, wasted[index] + (isHit ? -1 : 1));
      if (isHit || wasted[index] < FEWEST_WASTED * patience[index]) continue;
      if (COST_OF_MISS * wasted[index] >= options[index].cost(this.graph) * patience[index])
        return this.start(index, COST_OF_MISS * wasted[index]);
    }
  }

  /** The share of the input's matches that is being proposed. Adding 1 keeps it a number when there are none. */
  private get share(): number {
    return this.listed ? (this.listed.bound + 1) / (this.plain.bound(this.graph) + 1) : 1;
  }

  /** `paid` is the work that has earned the lists, which is at least that of filling them. */
  private start(index: number, paid: number): void {
    const divided = this.options[index].divided();
    if (!divided) {
      this.patience[index] = Infinity;
      return;
    }
    this.shareBefore = this.share;
    this.listed?.close();
    this.budget.left = this.fullBudget = BUDGET_IN_FILLINGS * paid;
    this.wasted[index] = 0;
    this.current = index;
    this.listed = new ListedMatches(divided, this.graph, this.budget, this.meter);
  }
}
