/** A request that cannot be met. Its message is written for the user: the cause, and what to do. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

/** It goes by name, since an error from a worker has lost its class. */
export const isRefusal = (error: unknown): boolean => error instanceof Error && error.name === 'Refusal';

/** The sentence to show a user for anything thrown. */
export function explain(error: unknown): string {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  if (isRefusal(error)) return message;
  return name === 'RangeError'
    ? `This is too large to compute (${message}).`
    : `Something went wrong: ${message}`;
}

/** Nothing, where that is refused. */
export function unlessRefused<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
