import { useState } from 'react';
import { memoised } from '@engine/memo';
import { isFigure } from '@workspace/figure/figure';

const serials = new WeakMap<object, number>();
let nextSerial = 0;

/** Figures never change, and may be large, so each stands for itself by a number. */
export const signatureOf = (question: unknown) =>
  JSON.stringify(question, (_, value: unknown) => {
    if (value instanceof Map) return [...value];
    return isFigure(value) ? memoised(serials, value, () => nextSerial++) : value;
  });

/** The same object for as long as a question says the same, so that no answer is computed twice. */
export function useStable<T>(question: T): T {
  const signature = signatureOf(question);
  const [kept, keep] = useState({ signature, question });
  if (kept.signature === signature) return kept.question;
  keep({ signature, question });
  return question;
}
