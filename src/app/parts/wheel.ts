import { isEmbedded } from '@state/address';

/**
 * In an embedded view the wheel scrolls the page round it, and zooms only with Ctrl, which a trackpad's pinch sends too.
 * It must be called before the element gets its own listeners. Returns a function that ends it.
 */
export function leaveWheelToEmbedder(element: HTMLElement): () => void {
  const onWheel = (event: WheelEvent) => {
    if (isEmbedded && !event.ctrlKey && !event.metaKey) event.stopImmediatePropagation();
  };
  element.addEventListener('wheel', onWheel, { capture: true, passive: true });
  return () => element.removeEventListener('wheel', onWheel, { capture: true });
}
