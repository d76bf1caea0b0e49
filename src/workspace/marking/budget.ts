import { Meter } from '@engine/meter';

/** A step may cost a canonical form. */
const MOST_STEPS = 20_000;
const SPENT = new Error('The answer has used up its steps.');

/** It counts steps and not time, so that every machine gives the same mark. */
export class Budget extends Meter {
  constructor(private left: number) {
    super();
  }

  override tick(): void {
    this.spend(1);
    super.tick();
  }

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw SPENT;
  }
}

/** Runs work whose size an answer decides. Nothing, if it is too much. Work of several parts gets a share for each. */
export function withinBudget<T>(work: (budget: Budget) => T, shares = 1): T | undefined {
  try {
    return work(new Budget(shares * MOST_STEPS));
  } catch (error) {
    if (error === SPENT) return undefined;
    throw error;
  }
}
