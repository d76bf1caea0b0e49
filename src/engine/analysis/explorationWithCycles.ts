import { CycleFinder } from './cycles';
import { Exploration, type Arrow, type WayStep } from './exploration';

/** A way from the start to a state, and one from there back to it. */
export interface Cycle {
  readonly lead: readonly WayStep[];
  readonly round: readonly WayStep[];
}

/** An exploration that also looks for a cycle. It may ask again for the successors of an earlier state. */
export class ExplorationWithCycles extends Exploration {
  private readonly cycles = new CycleFinder((state) =>
    this.successors(this.keys[state]).map(({ key }) => ({ to: this.indexOf(key) })),
  );

  override expandNext(): Arrow[] {
    const state = this.expanded;
    const arrows = super.expandNext();
    this.cycles.add(state, arrows);
    return arrows;
  }

  /** A run that can go on for ever, if what has been seen has one. */
  cycle(): Cycle | undefined {
    const states = this.cycles.cycle();
    if (!states) return undefined;
    const round = states.flatMap((state, n) => {
      const key = this.keys[states[(n + 1) % states.length]];
      const step = this.successors(this.keys[state]).find((successor) => successor.key === key);
      return step ? { rule: step.rule, key } : [];
    });
    return { lead: this.wayTo(states[0]), round };
  }
}
