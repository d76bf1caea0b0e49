/** A place that one holds at a time, and others wait for in order. */
class Place {
  private isTaken = false;
  private readonly waiting: (() => void)[] = [];

  takeIfFree(): boolean {
    return !this.isTaken && (this.isTaken = true);
  }

  async take(): Promise<void> {
    if (!this.takeIfFree()) await new Promise<void>((resolve) => this.waiting.push(resolve));
  }

  leave(): void {
    const next = this.waiting.shift();
    if (next) next();
    else this.isTaken = false;
  }
}

/** One attempt at a question. `stop` rejects its answer with a `Cancellation`. */
export interface Attempt<T> {
  /** Its worker is there, and has its code. The time until then is no part of the trial. */
  readonly begun: Promise<void>;
  readonly answer: Promise<T>;
  readonly stop: () => void;
}

export const TRIAL_MS = 1000;

/**
 * Lets any number of questions use two workers: one for a slow question, and one on which each is tried, so that the
 * quick ones wait for no slow one. A second slow one is broken off, and starts again when its turn comes.
 */
export class Turns {
  private readonly trial = new Place();
  private readonly slow = new Place();

  async run<T>(start: () => Attempt<T>, onWait: (turn: Promise<void>) => void): Promise<T> {
    await this.trial.take();
    const { begun, answer, stop } = start();
    const isQuick = await settlesInTrial(begun, answer);
    const mustWait = !isQuick && !this.slow.takeIfFree();
    if (mustWait) stop();
    this.trial.leave();
    if (isQuick) return answer;
    if (mustWait) {
      const turn = this.slow.take();
      onWait(turn);
      await turn;
    }
    return (mustWait ? start().answer : answer).finally(() => this.slow.leave());
  }
}

const settlesInTrial = (begun: Promise<void>, answer: Promise<unknown>) =>
  new Promise<boolean>((resolve) => {
    void begun.then(() => setTimeout(() => resolve(false), TRIAL_MS));
    void Promise.allSettled([answer]).then(() => resolve(true));
  });
