import { useState, type PointerEvent } from 'react';
import { distance } from '@drawing/geometry';
import type { ElementKey, Point } from '@workspace/figure/figure';
import { foundCornerOf, type Corner, type Square } from '@workspace/square';
import { notify } from '@ui/notices';
import { addEdgeTo, addVertexTo, connect, editCorner, movedTo, type Spot } from './squareActions';

export type Tool = 'Select' | 'Vertex' | 'Edge';

/** What lies under the pointer. `at` is in the corner's own coordinates. */
interface Place {
  readonly corner: Corner;
  readonly key?: ElementKey;
  readonly at: Point;
}

interface Drag {
  readonly from: Place;
  readonly over?: Place;
  /** In the board's pixels. */
  readonly start: Point;
  readonly end: Point;
  readonly hasMoved: boolean;
}

const LEAST_DRAG = 6;

function placeAt({ clientX, clientY }: PointerEvent): Place | undefined {
  // A finger's events keep their first target.
  const under = document.elementFromPoint(clientX, clientY);
  const frame = under?.closest<SVGSVGElement>('svg[data-corner]');
  const toScreen = frame?.getScreenCTM();
  if (!frame || !toScreen) return undefined;
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toScreen.inverse());
  const key = under?.closest('[data-element]')?.getAttribute('data-element') ?? undefined;
  return {
    corner: frame.dataset.corner as Corner,
    key: key as ElementKey | undefined,
    at: { x: Math.round(x), y: Math.round(y) },
  };
}

function inBoard({ clientX, clientY, currentTarget }: PointerEvent): Point {
  const { left, top } = currentTarget.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

const spotOf = (place?: Place): Spot | undefined => place?.key && { corner: place.corner, key: place.key };
const isVertex = (key?: ElementKey): key is ElementKey => key?.startsWith('v:') === true;

/** A drag into another corner makes a map. Within a corner it moves a vertex, or with the tool for that draws an edge. */
export function useGestures(square: Square, tool: Tool, onSelect: (spot: Spot | undefined) => void) {
  const [drag, setDrag] = useState<Drag>();
  const [pointed, setPointed] = useState<Spot>();
  const isMove = ({ from, over }: Drag) =>
    tool !== 'Edge' && isVertex(from.key) && over?.corner === from.corner;

  const finish = (done: Drag) => {
    const { from, over, hasMoved } = done;
    const [source, target] = [spotOf(from), spotOf(over)];
    if (!hasMoved)
      return onSelect(!source && tool === 'Vertex' ? addVertexTo(square, from.corner, from.at) : source);
    if (!source || !over) return;
    if (isMove(done))
      return editCorner(square, from.corner, (figure) => movedTo(figure, source.key, over.at));
    if (!target) return;
    if (target.corner !== source.corner) {
      const refusal = connect(square, source, target);
      if (refusal) notify({ kind: 'news', text: refusal });
    } else if (isVertex(source.key) && isVertex(target.key))
      addEdgeTo(square, source.corner, source.key, target.key);
  };

  const isDragging = drag?.hasMoved === true && drag.from.key !== undefined;
  return {
    pointed,
    setPointed,
    moved:
      isDragging && isMove(drag) && drag.over
        ? { corner: drag.from.corner, key: drag.from.key, at: drag.over.at }
        : undefined,
    line: isDragging && !isMove(drag) ? drag : undefined,
    handlers: {
      onPointerDown: (event: PointerEvent) => {
        const from = placeAt(event);
        if (event.button !== 0 || !from || from.corner === foundCornerOf(square)) return;
        setDrag({ from, start: inBoard(event), end: inBoard(event), hasMoved: false });
      },
      onPointerMove: (event: PointerEvent) => {
        const [over, end] = [placeAt(event), inBoard(event)];
        const spot = spotOf(over);
        if (spot?.corner !== pointed?.corner || spot?.key !== pointed?.key) setPointed(spot);
        if (drag)
          setDrag({ ...drag, over, end, hasMoved: drag.hasMoved || distance(drag.start, end) > LEAST_DRAG });
      },
      onPointerUp: () => {
        setDrag(undefined);
        if (drag) finish(drag);
      },
      onPointerCancel: () => setDrag(undefined),
      onPointerLeave: () => {
        setDrag(undefined);
        setPointed(undefined);
      },
    },
  };
}
