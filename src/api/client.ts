import { explain, Refusal } from '@engine/refusal';

// For a client's own messages.
export { formatCount } from '@engine/limits';
export { explain, Refusal };

/** What differs between the library and the command. */
export interface Client {
  /** An option as its user writes it: `maxTerms` or `--max-terms`. */
  readonly optionName: (name: string) => string;
  readonly onProgress?: (steps: number) => void;
}

/** A number, text or list that outgrows JavaScript has met a limit, and is no bug. */
export const withRangeRefused = (error: unknown): unknown =>
  error instanceof RangeError ? new Refusal(explain(error), { cause: error }) : error;
