import type { Client } from '@api/client';
import { explain, Refusal } from '@engine/refusal';
import { clearProgress, showProgress } from './output';

export const COMMAND: Client = {
  optionName: (name) => `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`,
  onProgress: showProgress,
};

/** Does some work on a file, which any fault then names. */
export async function onFile<T>(path: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw new Refusal(`${path}: ${explain(error)}`);
  } finally {
    clearProgress();
  }
}
