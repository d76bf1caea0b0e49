import { useState } from 'react';
import { useShow } from '@state/lessonPage';

/** Leaves out the lines that a lesson's page does not list, until the reader asks for all. New ones are always shown. */
export function useShownLines<Line extends { id: number }>(lines: readonly Line[]) {
  const { lines: listed } = useShow();
  const hiddenBy = (numbers?: readonly number[]) =>
    new Set(lines.filter((_, index) => numbers?.includes(index + 1) === false).map(({ id }) => id));
  const [state, setState] = useState(() => ({ listed, hidden: hiddenBy(listed) }));
  if (state.listed !== listed) setState({ listed, hidden: hiddenBy(listed) });
  const shown = lines.flatMap((line, index) => (state.hidden.has(line.id) ? [] : { ...line, index }));
  return { shown, showAll: () => setState({ listed, hidden: new Set() }) };
}
