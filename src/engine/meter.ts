import { formatCount, MAX_TERMS } from './limits';
import { Refusal } from './refusal';

export class TooManyTerms extends Refusal {}

const STEPS_BETWEEN_CLOCK_READS = 16;
const MS_BETWEEN_REPORTS = 120;

/** Travels with one computation: counts its steps, reports them now and then, and bounds its results. */
export class Meter {
  private steps = 0;
  private reportedAt = Date.now();

  constructor(
    private readonly maxTerms = MAX_TERMS,
    private readonly report?: (steps: number) => void,
  ) {}

  tick(): void {
    if (++this.steps % STEPS_BETWEEN_CLOCK_READS !== 0 || !this.report) return;
    const now = Date.now();
    if (now - this.reportedAt < MS_BETWEEN_REPORTS) return;
    this.reportedAt = now;
    this.report(this.steps);
  }

  checkTerms(count: number): void {
    if (count > this.maxTerms) {
      throw new TooManyTerms(`The result has more terms than the limit of ${formatCount(this.maxTerms)}.`);
    }
  }
}
