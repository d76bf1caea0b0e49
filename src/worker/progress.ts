import { Meter } from '../engine/meter';

const MAX_TERMS_IN_BROWSER = 200_000;

export interface ProgressMessage {
  readonly steps: number;
}

/** A meter that reports to the page. Comlink passes over a message that is not its own. */
export const reportingMeter = (): Meter =>
  new Meter(MAX_TERMS_IN_BROWSER, (steps) => postMessage({ steps } satisfies ProgressMessage));
