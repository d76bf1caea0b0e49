import { useVirtualizer } from '@tanstack/react-virtual';
import { clsx } from 'clsx';
import { useDeferredValue, useEffect, useRef, type ReactNode } from 'react';
import { range } from '@engine/arrays';
import type { Paged } from '@worker/client/lease';
import { useSize } from '@ui/useSize';
import styles from './PagedList.module.css';
import { useRows } from './useRows';

interface Props<Row> {
  readonly label: string;
  readonly listing: Paged<unknown, Row>;
  readonly rowHeight: number;
  /** With a width, items flow in rows; without, each has a row to itself, which grows to hold it. */
  readonly itemWidth?: number;
  /** How many items share a row, in place of `itemWidth`. */
  readonly columns?: number;
  /** The index of an item to scroll into view. */
  readonly reveal?: number;
  /** How many rows beyond those in view exist too. */
  readonly overscan?: number;
  readonly className?: string;
  readonly dataOf?: (row: Row) => Record<`data-${string}`, string>;
  readonly children: (row: Row, index: number) => ReactNode;
}

/** A list of any length, of which only the items in view exist in the page. */
export function PagedList<Row>({
  label,
  listing,
  rowHeight,
  itemWidth,
  columns: fixedColumns,
  reveal,
  overscan = 1,
  className,
  dataOf,
  children,
}: Props<Row>) {
  const scroller = useRef<HTMLDivElement>(null);
  // Deferred, so that the first rows are drawn in slices and not in the task that measures.
  const { width, height } = useDeferredValue(useSize(scroller));
  const { columns, columnWidth } = fixedColumns
    ? { columns: fixedColumns, columnWidth: width / fixedColumns }
    : columnsIn(width, itemWidth ?? Infinity, listing.count);
  const rowCount = width > 0 ? Math.ceil(listing.count / columns) : 1;
  // The rows out of view follow a moment later.
  const isNew = useDeferredValue(listing) !== listing;
  // eslint-disable-next-line react-hooks/incompatible-library -- the project does not use the React Compiler
  const virtualizer = useVirtualizer({
    count: width > 0 ? rowCount : 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: isNew ? 0 : overscan,
  });
  const grows = itemWidth === undefined && fixedColumns === undefined;
  useEffect(() => {
    if (!grows) virtualizer.measure();
  }, [virtualizer, grows, rowHeight]);
  useEffect(() => {
    if (reveal !== undefined) virtualizer.scrollToIndex(Math.floor(reveal / columns));
  }, [virtualizer, reveal, columns, height, rowHeight]);
  const inView = virtualizer.getVirtualItems();
  const tops = new Map(inView.map(({ index, start }) => [index, start]));
  const indices = inView
    .flatMap(({ index }) => range(columns).map((column) => index * columns + column))
    .filter((index) => index < listing.count);
  const rowAt = useRows(listing, indices.at(0) ?? 0, indices.at(-1) ?? 0);

  return (
    <div ref={scroller} className={clsx(styles.scroller, className)}>
      <ul
        aria-label={label}
        className={styles.list}
        style={{ height: grows && width > 0 ? virtualizer.getTotalSize() : rowCount * rowHeight }}
      >
        {indices.map((index) => {
          const row = rowAt(index);
          const place = grows
            ? { top: tops.get(index), width: '100%', minHeight: rowHeight }
            : {
                top: Math.floor(index / columns) * rowHeight,
                left: (index % columns) * columnWidth,
                width: columnWidth,
                height: rowHeight,
              };
          return (
            row !== undefined && (
              <li
                key={index}
                ref={grows ? virtualizer.measureElement : undefined}
                data-index={index}
                style={place}
                aria-setsize={listing.count}
                aria-posinset={index + 1}
                {...dataOf?.(row)}
              >
                {children(row, index)}
              </li>
            )
          );
        })}
      </ul>
    </div>
  );
}

const TIGHTEST_SQUEEZE = 0.8;
const SQUEEZE_FOR_ALL = 0.66;

/** Items are squeezed a little where that makes room for one more in a row, and more where all then fit. */
function columnsIn(width: number, itemWidth: number, count: number) {
  const columns =
    count > 0 && width >= count * itemWidth * SQUEEZE_FOR_ALL
      ? count
      : Math.max(
          1,
          Math.min(count, Math.floor(width / (itemWidth * TIGHTEST_SQUEEZE)), Math.ceil(width / itemWidth)),
        );
  return { columns, columnWidth: Math.min(itemWidth, width / columns) };
}
