import { useState, type PointerEvent } from 'react';
import { distance, minus } from '@drawing/geometry';
import type { ElementKey, Point } from '@workspace/figure/figure';

export interface Drag {
  readonly key: ElementKey;
  readonly at: Point;
}

/** In pixels. A press that moves less is a click. */
const LEAST_WAY = 5;

const pointOf = ({ clientX: x, clientY: y, currentTarget }: PointerEvent) =>
  minus({ x, y }, currentTarget.getBoundingClientRect());

/** The element that is being dragged within an `svg`, and the handlers for that. */
export function useDrag(onDrop: (drag: Drag) => void) {
  const [press, setPress] = useState<Drag & { isMoving: boolean }>();
  const handlers = {
    onPointerDown: (event: PointerEvent) => {
      const key = event.target instanceof Element ? event.target.getAttribute('data-element') : null;
      if (key && event.button === 0)
        setPress({ key: key as ElementKey, at: pointOf(event), isMoving: false });
    },
    onPointerMove: (event: PointerEvent) => {
      const at = pointOf(event);
      if (!press || event.buttons === 0 || (!press.isMoving && distance(at, press.at) < LEAST_WAY)) return;
      // The element itself is drawn anew as it moves, and would lose the pointer.
      event.currentTarget.setPointerCapture(event.pointerId);
      setPress({ ...press, at, isMoving: true });
    },
    onPointerUp: (event: PointerEvent) => {
      if (press?.isMoving) onDrop({ key: press.key, at: pointOf(event) });
      setPress(undefined);
    },
    onPointerCancel: () => setPress(undefined),
  };
  return [press?.isMoving ? press : undefined, handlers] as const;
}
