import { useState } from 'react';

interface Known {
  readonly text: string;
  readonly id: number;
}

/** A line keeps its id when others come, go or move, and so its result, and when it is edited, and so its open menu. */
function identified(lines: readonly string[], before: readonly Known[]): Known[] {
  const left = new Set(before);
  const take = (known: Known | undefined) => (known && left.delete(known) ? known.id : undefined);
  const unchanged = lines.map((text) => take([...left].find((known) => known.text === text)));
  let next = Math.max(0, ...before.map(({ id }) => id));
  return lines.map((text, n) => ({ text, id: unchanged[n] ?? take(before.at(n)) ?? ++next }));
}

export function useLineIds(lines: readonly string[]): readonly Known[] {
  const [known, setKnown] = useState(() => identified(lines, []));
  if (known.length === lines.length && known.every(({ text }, n) => text === lines[n])) return known;
  const current = identified(lines, known);
  setKnown(current);
  return current;
}
