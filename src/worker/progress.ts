import { Meter } from '@engine/meter';
import type { ProgressMessage } from './messages';

const MAX_TERMS_IN_BROWSER = 200_000;

/** Comlink passes over a message that is not its own. */
export const reportProgress = (steps: number): void => postMessage({ steps } satisfies ProgressMessage);

/** A meter that reports to the page. */
export const reportingMeter = (): Meter => new Meter(MAX_TERMS_IN_BROWSER, reportProgress);
