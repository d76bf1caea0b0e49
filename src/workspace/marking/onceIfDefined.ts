import { isRefusal } from '@engine/refusal';

/** Works a variant of an exercise out when it is first needed. Nothing if it is refused, which is no fault of the exercise. */
export function onceIfDefined<T>(work: () => T): () => T | undefined {
  let outcome: { readonly value?: T } | undefined;
  return () => {
    try {
      outcome ??= { value: work() };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      outcome = {};
    }
    return outcome.value;
  };
}
