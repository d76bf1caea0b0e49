import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, type RefObject } from 'react';

interface Axis {
  readonly count: number;
  /** Of each row or column, in pixels. */
  readonly size: number;
  /** The room that the headings take before the first. */
  readonly start: number;
  /** The one that is drawn wherever it is, so that it can have the focus. */
  readonly kept: number;
  readonly horizontal?: boolean;
}

/** Which rows, or which columns, of a table to draw. */
export function useInView(
  scroller: RefObject<HTMLElement | null>,
  { count, size, start, kept, horizontal }: Axis,
) {
  // eslint-disable-next-line react-hooks/incompatible-library -- the project does not use the React Compiler
  const virtualizer = useVirtualizer({
    count,
    horizontal,
    getScrollElement: () => scroller.current,
    estimateSize: () => size,
    paddingStart: start,
    overscan: 3,
  });
  useEffect(() => virtualizer.measure(), [virtualizer, size]);
  const inView = virtualizer.getVirtualItems().map(({ index }) => index);
  const indices = [...new Set([...inView, kept])].sort((a, b) => a - b);
  return {
    /** Each with the number of those left out just before it. */
    drawn: indices.map((index, n) => ({ index, skipped: n === 0 ? index : index - indices[n - 1] - 1 })),
    /** How many are left out at the end. */
    rest: count - 1 - Math.max(...indices),
  };
}
