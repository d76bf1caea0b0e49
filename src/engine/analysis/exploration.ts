import { sizeOf } from '../graph/canonical/key';
import { NONE } from '../graph/morphism';
import { MAX_GROWTH } from '../limits';
import type { Successor, Successors } from './grammar';

/** The steps of one rule to a state, which is `NONE` if it lies outside the space. */
export interface Arrow extends Successor {
  readonly to: number;
}

/** A step on a way through the space: the rule's index, and the key of its result. */
export type WayStep = Pick<Successor, 'rule' | 'key'>;

/**
 * The states that some rules reach, up to isomorphism, numbered in the order of finding. The search is breadth first, so
 * a space that is cut off holds the nearest states. Arrows outnumber the states, so they are not kept.
 */
export class Exploration {
  readonly keys: string[] = [];
  /** The states without any step. */
  readonly deadEnds: number[] = [];
  /** How many states have been expanded: these are the first. */
  expanded = 0;
  /** The admissible matches in those states. */
  transitions = 0;

  private readonly indices = new Map<string, number>();
  // The step by which each state was found.
  private readonly parents: number[] = [];
  private readonly parentRules: number[] = [];
  private readonly largest: number;
  /** The bytes of all the successors so far. Unlike time, that is the same on every machine and with any threads. */
  private work = 0;
  /** How things stood before the first state that has lost a successor to the limit on states. */
  private beforeLoss?: Pick<Exploration, 'expanded' | 'transitions'> & { work: number; deadEnds: number };
  private hasLost = false;
  private hasOutgrown = false;

  constructor(
    starts: readonly string[],
    protected readonly successors: Successors,
    private maxStates: number,
    private maxWork = Infinity,
  ) {
    for (const key of starts) this.admit(key, NONE, NONE);
    this.largest = starts.reduce((size, key) => Math.max(size, sizeOf(key)), 0) + MAX_GROWTH;
  }

  /** The limit that has left states unexpanded, or else has kept one out. */
  get cutOffBy(): 'work' | 'states' | 'growth' | undefined {
    if (this.isOutOfWork && this.expanded < this.keys.length) return 'work';
    if (this.hasLost) return 'states';
    return this.hasOutgrown ? 'growth' : undefined;
  }

  get isFinished(): boolean {
    return this.expanded === this.keys.length || this.isOutOfWork;
  }

  /** Whether these are all the reachable states, with all their steps. */
  get isComplete(): boolean {
    return this.isFinished && this.cutOffBy === undefined;
  }

  /** The number of a state, or `NONE` if it has not been found. */
  indexOf(key: string): number {
    return this.indices.get(key) ?? NONE;
  }

  /** Takes every step from the next state that waits. */
  expandNext(): Arrow[] {
    const { transitions, work } = this;
    const state = this.expanded++;
    const arrows = this.successors(this.keys[state]).map(({ rule, key, matches }) => {
      this.transitions += matches;
      this.work += key.length;
      return { rule, key, matches, to: this.indices.get(key) ?? this.admitWithinLimits(key, state, rule) };
    });
    if (arrows.length === 0) this.deadEnds.push(state);
    if (this.hasLost)
      this.beforeLoss ??= { expanded: state, transitions, work, deadEnds: this.deadEnds.length };
    return arrows;
  }

  /** From here on it goes as if it had had these limits from the start. */
  raiseLimits(maxStates: number, maxWork: number): void {
    [this.maxStates, this.maxWork] = [maxStates, maxWork];
    if (!this.beforeLoss) return;
    ({
      expanded: this.expanded,
      transitions: this.transitions,
      work: this.work,
      deadEnds: this.deadEnds.length,
    } = this.beforeLoss);
    [this.beforeLoss, this.hasLost] = [undefined, false];
  }

  finish(): this {
    while (!this.isFinished) this.expandNext();
    return this;
  }

  /** The nearest state that passes a test, or `NONE`. It explores no further than it must. */
  find(isGoal: (key: string) => boolean): number {
    for (let state = 0; ; state++) {
      while (state === this.keys.length && !this.isFinished) this.expandNext();
      if (state === this.keys.length) return NONE;
      if (isGoal(this.keys[state])) return state;
    }
  }

  /** A shortest way from a start to a state. */
  wayTo(state: number): WayStep[] {
    const way: WayStep[] = [];
    for (let at = state; this.parents[at] !== NONE; at = this.parents[at])
      way.push({ rule: this.parentRules[at], key: this.keys[at] });
    return way.reverse();
  }

  /** The state from which one was found, or `NONE` for a start. */
  parentOf(state: number): number {
    return this.parents[state];
  }

  /** A space that has too many states can no longer be completed, and so is worth less work. */
  private get isOutOfWork(): boolean {
    return this.work >= (this.hasLost ? this.maxWork / 4 : this.maxWork);
  }

  private admitWithinLimits(key: string, parent: number, rule: number): number {
    if (this.keys.length >= this.maxStates) this.hasLost = true;
    else if (sizeOf(key) > this.largest) this.hasOutgrown = true;
    else return this.admit(key, parent, rule);
    return NONE;
  }

  private admit(key: string, parent: number, rule: number): number {
    this.indices.set(key, this.keys.length);
    this.parents.push(parent);
    this.parentRules.push(rule);
    return this.keys.push(key) - 1;
  }
}
