import type { Successor, Successors } from './grammar';

/** Finds successors on another thread. It answers the batches in the order of their sending. */
export interface SuccessorThread {
  readonly send: (keys: readonly string[]) => void;
  /** The next answer, if it has come. */
  readonly receive: () => Answer | undefined;
}

export type Answer = readonly (readonly Successor[])[];

interface Batch {
  /** The number of its first state. */
  readonly start: number;
  readonly keys: readonly string[];
  answer?: Answer;
}

const MOST_UNANSWERED = 3;
const MOST_BATCHES_EACH = 8;

/**
 * Shares out the states that wait to be expanded. It never waits for a thread: what has not come when nothing else is
 * left to do, it finds itself. Answers are used in the order of the states, so threads change no result.
 */
export class LookAhead {
  private readonly batches: Batch[] = [];
  private readonly unanswered: Map<SuccessorThread, Batch[]>;

  constructor(
    private readonly own: Successors,
    threads: readonly SuccessorThread[],
    private readonly batchSize: number,
  ) {
    this.unanswered = new Map(threads.map((thread) => [thread, []]));
  }

  /** To be called for one state after another, with all the keys found so far. */
  successorsOf(state: number, keys: readonly string[]): readonly Successor[] {
    const { batches } = this;
    if (batches.length > 0 && state === endOf(batches[0])) batches.shift();
    if (batches.length === 0) batches.push({ start: state, keys: keys.slice(state, state + this.batchSize) });
    const [current] = batches;
    if (state === current.start) this.exchange(keys);
    while (!current.answer) {
      const isSent = [...this.unanswered.values()].some((sent) => sent.includes(current));
      const batch = (isSent ? this.addBatch(keys) : undefined) ?? current;
      batch.answer = batch.keys.map((key) => this.own(key));
      this.exchange(keys);
    }
    return current.answer[state - current.start];
  }

  private exchange(keys: readonly string[]): void {
    for (const [thread, sent] of this.unanswered) {
      for (let answer; (answer = thread.receive()); sent.shift()) sent[0].answer ??= answer;
      for (let batch; sent.length < MOST_UNANSWERED && (batch = this.addBatch(keys)); sent.push(batch))
        thread.send(batch.keys);
    }
  }

  /** The next states, if enough are waiting and the work is not too far ahead. */
  private addBatch(keys: readonly string[]): Batch | undefined {
    const { batches, batchSize } = this;
    const start = endOf(batches[batches.length - 1]);
    const isFarAhead = batches.length >= MOST_BATCHES_EACH * (this.unanswered.size + 1);
    if (isFarAhead || start + batchSize > keys.length) return undefined;
    const batch = { start, keys: keys.slice(start, start + batchSize) };
    batches.push(batch);
    return batch;
  }
}

const endOf = ({ start, keys }: Batch) => start + keys.length;
