import { NONE } from '../arrays';

const FIRST_CHECK = 64;

/** Finds a cycle among the states of an exploration. It keeps their arrows only until it has one. */
export class CycleFinder {
  /** The targets of all the arrows, state after state, and where those of each state start. */
  private targets = new Int32Array(FIRST_CHECK);
  private readonly starts = [0];
  private nextCheck = FIRST_CHECK;
  private found?: number[];

  /** States come in their order. If one comes again, so will all that came after it. */
  add(state: number, arrows: readonly { readonly to: number }[]): void {
    if (this.found) return;
    let end = this.starts[state];
    if (end + arrows.length > this.targets.length) {
      const targets = new Int32Array(2 * (end + arrows.length));
      targets.set(this.targets);
      this.targets = targets;
    }
    for (const { to } of arrows) if (to !== NONE) this.targets[end++] = to;
    this.starts.length = state + 1;
    this.starts.push(end);
    if (state < this.nextCheck) return;
    this.nextCheck *= 4;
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
    [this.targets, this.starts.length] = [new Int32Array(), 0];
    return this.found;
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
        const to = targets[next[state]++];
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
      for (const to of targets.subarray(starts[state], starts[state + 1])) {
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
