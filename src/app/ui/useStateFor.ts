import { useState } from 'react';

/** State that belongs to one subject, such as a choice within an answer, and lapses when that changes. */
export function useStateFor<T>(subject: unknown): [T | undefined, (value: T | undefined) => void] {
  const [state, setState] = useState<{ subject: unknown; value: T | undefined }>();
  return [
    state && state.subject === subject ? state.value : undefined,
    (value) => setState({ subject, value }),
  ];
}
