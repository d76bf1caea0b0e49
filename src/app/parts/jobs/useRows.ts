import { startTransition, useEffect, useRef, useState } from 'react';
import { range } from '@engine/arrays';
import type { Paged } from '@worker/client/lease';

const MOST_PAGES_KEPT = 80;

/** Fetches the pages in view one at a time, so that a fast scroll queues no work for pages it has passed. */
export function useRows<Row>(
  listing: Paged<unknown, Row>,
  first: number,
  last: number,
): (index: number) => Row | undefined {
  const [cache, setCache] = useState({ listing, pages: new Map<number, readonly Row[]>() });
  const fetching = useRef<Paged<unknown, Row>>(null);
  const { pageSize } = listing;
  const pageAt = (page: number) => {
    if (page === 0) return listing.firstPage;
    return cache.listing === listing ? cache.pages.get(page) : undefined;
  };
  const firstPage = Math.floor(first / pageSize);
  const inView = range(Math.floor(last / pageSize) - firstPage + 1).map((offset) => firstPage + offset);
  const missing = inView.find((page) => !pageAt(page));

  useEffect(() => {
    if (missing === undefined || fetching.current === listing) return;
    fetching.current = listing;
    // A dead worker is reported by the job that the listing belongs to, and a cancellation needs no report.
    listing.fetchPage(missing).then(
      (rows) => {
        if (fetching.current !== listing) return;
        fetching.current = null;
        // As a transition, a page of pictures is drawn in slices that leave the main thread free.
        startTransition(() =>
          setCache((old) => {
            const kept = old.listing === listing ? [...old.pages].slice(-MOST_PAGES_KEPT) : [];
            return { listing, pages: new Map([...kept, [missing, rows]]) };
          }),
        );
      },
      () => undefined,
    );
  }, [listing, missing, cache]);

  return (index) => pageAt(Math.floor(index / pageSize))?.[index % pageSize];
}
