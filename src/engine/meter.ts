import { formatCount, MAX_RESULT_BYTES, MAX_TERMS } from './limits';
import { Refusal } from './refusal';

export class TooManyTerms extends Refusal {}

const OUT_OF_STEPS = new Error('The attempt has used up its steps.');

const STEPS_BETWEEN_CLOCK_READS = 16;
const MS_BETWEEN_REPORTS = 120;

/** Travels with one computation: counts its steps, reports them now and then, and bounds its results. */
export class Meter {
  private steps = 0;
  private stepLimit = Infinity;
  private reportedAt = Date.now();

  constructor(
    readonly maxTerms = MAX_TERMS,
    private readonly report?: (steps: number) => void,
  ) {}

  tick(): void {
    if (++this.steps > this.stepLimit) throw OUT_OF_STEPS;
    if (this.steps % STEPS_BETWEEN_CLOCK_READS !== 0 || !this.report) return;
    const now = Date.now();
    if (now - this.reportedAt < MS_BETWEEN_REPORTS) return;
    this.reportedAt = now;
    this.report(this.steps);
  }

  /** What `work` gives, and how many steps it took. */
  measured<T>(work: () => T): { value: T; steps: number } {
    const before = this.steps;
    return { value: work(), steps: this.steps - before };
  }

  /** Counts work that takes as long as so many steps. */
  tickMany(steps: number): void {
    this.steps += Math.floor(steps);
    this.tick();
  }

  /** Runs `attempt`, and breaks it off after so many steps. The limit of an attempt around it still holds. */
  finishesWithin(steps: number, attempt: () => void): boolean {
    const outerLimit = this.stepLimit;
    this.stepLimit = Math.min(outerLimit, this.steps + steps);
    try {
      attempt();
      return true;
    } catch (error) {
      if (error === OUT_OF_STEPS && this.steps <= outerLimit) return false;
      throw error;
    } finally {
      this.stepLimit = outerLimit;
    }
  }

  /** What `compute` gives, unless that takes more than so many steps. */
  within<T>(steps: number, compute: () => T): T | undefined {
    let result: T | undefined;
    this.finishesWithin(steps, () => (result = compute()));
    return result;
  }

  /** Whoever allows more terms than usual allows as much more room. */
  checkBytes(bytes: number): void {
    const most = MAX_RESULT_BYTES * Math.max(1, this.maxTerms / MAX_TERMS);
    if (bytes > most) {
      throw new TooManyTerms(
        `The terms of the result take more than the limit of ${formatCount(Math.round(most / 1e6))} MB.`,
      );
    }
  }

  checkTerms(count: number): void {
    if (count > this.maxTerms) {
      throw new TooManyTerms(`The result has more terms than the limit of ${formatCount(this.maxTerms)}.`);
    }
  }
}
