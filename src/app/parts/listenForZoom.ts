import { select } from 'd3-selection';
import type { ZoomBehavior } from 'd3-zoom';
import { leaveWheelToEmbedder } from './wheel';

/** Lets pointer, wheel and touch drive a zoom, but not a double click. Returns a function that ends it. */
export function listenForZoom(
  element: HTMLElement,
  behaviour: ZoomBehavior<HTMLElement, unknown>,
): () => void {
  const takeWheelBack = leaveWheelToEmbedder(element);
  const selection = select(element).call(behaviour).on('dblclick.zoom', null);
  return () => {
    selection.on('.zoom', null);
    takeWheelBack();
  };
}
