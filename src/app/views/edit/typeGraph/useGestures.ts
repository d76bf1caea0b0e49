import { useRef, useState, type MouseEvent, type PointerEvent } from 'react';
import { distance, minus, plus, rounded } from '@drawing/geometry';
import type { Point } from '@workspace/figure/figure';
import { useStateFor } from '@ui/useStateFor';
import type { TypeGraphPart } from '@workspace/typing/typeGraph';
import { drawEdgeType, drawInheritance, drawnTypeGraph, drawType, moveType } from './actions';

export type Tool = 'Select' | 'Type' | 'Edge' | 'Extends';

interface Press {
  readonly type: string;
  readonly from: Point;
  readonly hasMoved: boolean;
}

const LEAST_DRAG = 5;

// A finger's events keep their first target.
const typeAt = ({ clientX, clientY }: MouseEvent) =>
  document.elementFromPoint(clientX, clientY)?.closest<SVGElement>('[data-type]')?.dataset.type;

function placeOf(type: string): Point {
  const { x = 0, y = 0 } = drawnTypeGraph().vertices.find((one) => one.type === type) ?? {};
  return { x, y };
}

/** A drag moves a type, or with the tools for that leads from one to another. Two clicks do that too. */
export function useGestures(
  tool: Tool,
  toCanvas: (event: MouseEvent) => Point,
  onSelect: (part: TypeGraphPart | undefined, isNew?: boolean) => void,
) {
  const [press, setPress] = useState<Press>();
  const [pointer, setPointer] = useState<Point>();
  const [started, setStarted] = useStateFor<string | undefined>(tool);
  const isJoining = tool === 'Edge' || tool === 'Extends';
  const dropOf = ({ type, from }: Press, to: Point) => rounded(plus(placeOf(type), minus(to, from)));

  const join = (from: string, to: string) => {
    setStarted(undefined);
    if (tool === 'Edge') onSelect(drawEdgeType(from, to), true);
    else onSelect(drawInheritance(from, to));
  };
  /** A click on a type, or Enter on it. */
  const activate = (type: string) => {
    if (isJoining && started !== undefined) return join(started, type);
    if (isJoining) setStarted(type);
    onSelect({ kind: 'type', type });
  };
  const source = isJoining ? (press?.hasMoved ? press.type : started) : undefined;
  // WebKit ends a drag with a click on what holds both its ends, so the click's own target does not tell.
  const beganOnGround = useRef(false);

  return {
    activate,
    isStarted: started !== undefined,
    giveUp: () => setStarted(undefined),
    moved:
      press?.hasMoved && pointer && !isJoining ? { type: press.type, at: dropOf(press, pointer) } : undefined,
    line: source !== undefined && pointer ? { from: placeOf(source), to: pointer } : undefined,
    handlers: {
      onPointerDown: (event: PointerEvent) => {
        beganOnGround.current = event.target instanceof Element && !event.target.closest('[data-part]');
        const type = typeAt(event);
        if (event.button !== 0 || type === undefined) return;
        setPress({ type, from: toCanvas(event), hasMoved: false });
        setPointer(toCanvas(event));
        // The type keeps the pointer's events, also outside the canvas.
        if (event.target instanceof Element) event.target.setPointerCapture(event.pointerId);
      },
      onPointerMove: (event: PointerEvent) => {
        if (!press && started === undefined) return;
        const at = toCanvas(event);
        setPointer(at);
        if (press && distance(press.from, at) > LEAST_DRAG) setPress({ ...press, hasMoved: true });
      },
      onPointerUp: (event: PointerEvent) => {
        if (!press) return;
        setPress(undefined);
        const target = typeAt(event);
        if (!press.hasMoved) return activate(press.type);
        if (isJoining) return target === undefined ? undefined : join(press.type, target);
        moveType(press.type, dropOf(press, toCanvas(event)));
        onSelect({ kind: 'type', type: press.type });
      },
      onPointerCancel: () => setPress(undefined),
      onClick: (event: MouseEvent) => {
        if (!beganOnGround.current) return;
        setStarted(undefined);
        if (tool === 'Type' || event.detail === 2) onSelect(drawType(rounded(toCanvas(event))), true);
        else onSelect(undefined);
      },
    },
  };
}
