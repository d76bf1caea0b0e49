import { NONE } from '../arrays';

const FIRST_CHECK = 64;

const PAGE_BITS = 14;
const PAGE = 1 << PAGE_BITS;

/** Whole numbers by index. It grows by pages, since doubling would hold tens of millions twice over. */
class PagedNumbers {
  private readonly pages: Int32Array[] = [];

  at(index: number): number {
    return this.pages[index >> PAGE_BITS][index % PAGE];
  }

  set(index: number, value: number): void {
    (this.pages[index >> PAGE_BITS] ??= new Int32Array(PAGE))[index % PAGE] = value;
  }
}

type Arrows = readonly { readonly to: number }[];

/** Finds a cycle among the states of an exploration. It keeps their arrows only from when one leads back until it has a cycle. */
export class CycleFinder {
  /** The targets of all the arrows, state after state, and where those of each state start. */
  private targets = new PagedNumbers();
  private readonly starts = [0];
  private nextCheck = FIRST_CHECK;
  private found?: number[];
  private leadsBack = false;

  /** `arrowsOf` finds those of a state again. */
  constructor(private readonly arrowsOf: (state: number) => Arrows) {}

  /** States come in their order. If one comes again, so will all that came after it. */
  add(state: number, arrows: Arrows): void {
    if (this.found) return;
    if (!this.leadsBack) {
      // A grammar that only builds up has tens of millions of arrows, and never one of these.
      this.leadsBack = arrows.some(({ to }) => to !== NONE && to <= state);
      if (!this.leadsBack) return;
      for (let earlier = 0; earlier < state; earlier++) this.keep(earlier, this.arrowsOf(earlier));
    }
    this.keep(state, arrows);
    if (state < this.nextCheck) return;
    this.nextCheck = 4 * state;
    this.cycle();
  }

  /** The states of the cycle that closes first, in their order, if the arrows so far have one. */
  cycle(): readonly number[] | undefined {
    if (this.found) return this.found;
    let [without, within] = [0, this.starts.length - 1];
    if (!this.hasCycleAmong(within)) return undefined;
    while (within - without > 1) {
      const middle = (without + within) >> 1;
      if (this.hasCycleAmong(middle)) within = middle;
      else without = middle;
    }
    this.found = this.shortestCycleAt(within - 1);
    [this.targets, this.starts.length] = [new PagedNumbers(), 0];
    return this.found;
  }

  private keep(state: number, arrows: Arrows): void {
    let end = this.starts[state];
    for (const { to } of arrows) if (to !== NONE) this.targets.set(end++, to);
    this.starts.length = state + 1;
    this.starts.push(end);
  }

  /** Among the first few states. Depth first, with a stack of its own, since a way may be longer than the call stack is deep. */
  private hasCycleAmong(count: number): boolean {
    const { starts, targets } = this;
    const [UNSEEN, ON_WAY, DONE] = [0, 1, 2];
    const [status, next] = [new Uint8Array(count), Int32Array.from(starts)];
    for (let root = 0; root < count; root++) {
      const way = status[root] === UNSEEN ? [root] : [];
      for (let state = way.at(-1); state !== undefined; state = way.at(-1)) {
        status[state] = next[state] < starts[state + 1] ? ON_WAY : DONE;
        if (status[state] === DONE) {
          way.pop();
          continue;
        }
        const to = targets.at(next[state]++);
        if (status[to] === ON_WAY) return true;
        if (status[to] === UNSEEN) way.push(to);
      }
    }
    return false;
  }

  /** Through a state and those before it. It begins at the one that is nearest to the start. */
  private shortestCycleAt(last: number): number[] {
    const { starts, targets } = this;
    const parents = new Map([[last, NONE]]);
    for (const state of parents.keys()) {
      for (let arrow = starts[state]; arrow < starts[state + 1]; arrow++) {
        const to = targets.at(arrow);
        if (to < last && !parents.has(to)) parents.set(to, state);
        if (to !== last) continue;
        const cycle: number[] = [];
        for (let at = state; at !== NONE; at = parents.get(at) ?? NONE) cycle.push(at);
        const first = cycle.reverse().indexOf(cycle.reduce((a, b) => Math.min(a, b)));
        return [...cycle.slice(first), ...cycle.slice(0, first)];
      }
    }
    throw new Error('The state lies on no cycle.');
  }
}
