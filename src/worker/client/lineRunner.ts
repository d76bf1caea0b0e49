import type { LabelledTerm, LineAnswer, LineQuestion, SumSummary } from '../algebra/notebook';
import { isCancellation } from './cancellation';
import type { Lease, Paged } from './lease';
import { Shelf, type Kept } from './shelf';
import { Turns } from './turns';

export type LineSum = Paged<SumSummary, LabelledTerm>;

/** Each returns a function that is called when what it has heard of is over. */
export interface LineListeners {
  /** The line is slow, and waits for another slow one. */
  readonly onWait: () => () => void;
  /** A dropped sum is being computed again. */
  readonly onAgain: () => () => void;
}

/** Computes a notebook's lines on a bounded number of workers. A long sum that has had to make room comes back when it is read. */
export class LineRunner {
  private readonly turns = new Turns();
  private readonly shelf = new Shelf();

  async run(lease: Lease, question: LineQuestion, listeners: LineListeners): Promise<LineAnswer<LineSum>> {
    const { answer, own } = await this.compute(lease, question, listeners);
    if (answer.kind !== 'sum' || answer.sum.count <= answer.sum.pageSize) return answer;

    let holder = own;
    let held: Promise<LineSum> | undefined = Promise.resolve(answer.sum);
    const kept: Kept = {
      bytes: answer.sum.summary.bytes,
      drop: () => {
        held = undefined;
        holder.end();
      },
    };
    const again = async () => {
      const computing = this.compute(lease, question, listeners);
      const { answer: same, own: next } = await computing.finally(listeners.onAgain());
      if (same.kind !== 'sum') throw new Error('A line has changed its value.');
      holder = next;
      return same.sum;
    };
    const read = async <T>(ask: (sum: LineSum) => Promise<T>): Promise<T> => {
      const source = (held ??= again());
      const sum = await source;
      if (held === source) this.shelf.use(kept);
      // It may be dropped while it is read.
      return ask(sum).catch((error: unknown) => {
        if (isCancellation(error) && held !== source) return read(ask);
        throw error;
      });
    };
    this.shelf.use(kept);
    lease.ended.catch(() => this.shelf.remove(kept));
    return {
      kind: 'sum',
      sum: {
        ...answer.sum,
        fetchPage: (page, filter) => read((sum) => sum.fetchPage(page, filter)),
        find: (key, filter) => read((sum) => sum.find(key, filter)),
        filter: (filter) => read((sum) => sum.filter(filter)),
      },
    };
  }

  private compute(lease: Lease, question: LineQuestion, { onWait }: LineListeners) {
    const attempt = () => {
      const own = lease.childLease(lease.listeners);
      let begin: () => void;
      const begun = new Promise<void>((resolve) => (begin = resolve));
      const answer = own.call(
        (worker) =>
          worker
            .loadNotebook()
            .then(begin)
            .then(() => worker.line(question)),
        (line): LineAnswer<LineSum> => (line.kind === 'sum' ? { ...line, sum: own.paged(line.sum) } : line),
      );
      const stop = () => {
        own.end();
        lease.listeners.onProgress?.(0);
      };
      return { begun, answer: answer.then((line) => ({ answer: line, own })), stop };
    };
    const { ended } = lease;
    const tellOfWait = (turn: Promise<void>) =>
      void Promise.race([turn, ended.catch(() => undefined)]).then(onWait());
    return Promise.race([this.turns.run(attempt, tellOfWait), ended]);
  }
}
