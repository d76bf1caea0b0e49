/** Any of these shows that the user has turned to something else. */
const INTERRUPTIONS = ['wheel', 'pointerdown', 'touchmove'];

/** Scrolls again whenever `content` changes its size, as results arrive, until the user takes over. Returns a way to stop. */
export function keepInView(content: Element, scroll: () => void): () => void {
  const observer = new ResizeObserver(scroll);
  const listening = new AbortController();
  const stop = () => {
    observer.disconnect();
    listening.abort();
  };
  observer.observe(content);
  for (const type of INTERRUPTIONS) addEventListener(type, stop, { signal: listening.signal, passive: true });
  return stop;
}
