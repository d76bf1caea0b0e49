import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from 'd3-zoom';
import { useLayoutEffect, useMemo, useRef, type RefObject } from 'react';
import { centreOf, clamp, minus, ORIGIN, plus, times, type Box, type Size } from '@drawing/geometry';
import type { Point } from '@workspace/figure/figure';
import { listenForZoom } from '../listenForZoom';

const [MIN_ZOOM, MAX_ZOOM] = [0.05, 6];
const CLOSEST_FIT = 1.7;
/** A pointer that has moved further, in pixels, has dragged and not clicked. */
const CLICK_DISTANCE = 5;

/** An offset in pixels, and the zoom. */
type Transform = Point & { readonly k: number };

/**
 * Lets the user pan and zoom the first child of an element by pointer, wheel and touch. It moves that child
 * directly, so that nothing is rendered again.
 */
export function useViewport(frame: RefObject<HTMLElement | null>) {
  const behaviour = useMemo(
    () => zoom<HTMLElement, unknown>().scaleExtent([MIN_ZOOM, MAX_ZOOM]).clickDistance(CLICK_DISTANCE),
    [],
  );
  const chosenZoom = useRef<number | 'fitting'>(undefined);
  useLayoutEffect(() => {
    const sheet = frame.current?.firstElementChild;
    if (!frame.current || !(sheet instanceof HTMLElement)) return;
    let lastZoom = 1;
    behaviour.on('zoom', ({ transform: { x, y, k }, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      if (sourceEvent) sheet.dataset.glides = 'false';
      if (sourceEvent && k !== lastZoom) chosenZoom.current = k;
      lastZoom = k;
      sheet.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
    });
    return listenForZoom(frame.current, behaviour);
  }, [frame, behaviour]);

  const move = (how: 'glide' | 'jump', to: (room: Size, now: Transform) => Transform) => {
    const element = frame.current;
    if (!element?.clientHeight) return;
    const { x, y, k } = to(
      { width: element.clientWidth, height: element.clientHeight },
      zoomTransform(element),
    );
    element.firstElementChild?.setAttribute('data-glides', String(how === 'glide'));
    behaviour.transform(select(element), zoomIdentity.translate(x, y).scale(k));
  };
  const centred = (room: Size, sheet: Size, { x, y }: Point, least: number): Transform => {
    const fitting = Math.min(room.width / sheet.width, room.height / sheet.height, CLOSEST_FIT);
    const k = chosenZoom.current === 'fitting' ? fitting : (chosenZoom.current ?? Math.max(least, fitting));
    return {
      k,
      x: centring(room.width, sheet.width * k, x * k),
      y: centring(room.height, sheet.height * k, y * k),
    };
  };
  return {
    /** Centres a part of the sheet, at the zoom that the user has chosen or else at one that fits but is `least` or more. */
    centre: (sheet: Size, focus: Box, least: number) =>
      move('jump', (room) => centred(room, sheet, centreOf(focus), least)),
    /** Shows all of the sheet, however small. */
    fit: (sheet: Size) => {
      chosenZoom.current = 'fitting';
      move('glide', (room) => centred(room, sheet, ORIGIN, 0));
    },
    /** Pans just so far that each box in turn is in view, or its middle if it is too large. */
    reveal: (boxes: readonly Box[]) =>
      move('glide', (room, now) =>
        boxes.reduce(
          ({ x, y, k }, box) => ({
            k,
            x: revealing(room.width, box.x * k, box.width * k, x),
            y: revealing(room.height, box.y * k, box.height * k, y),
          }),
          now,
        ),
      ),
    zoomBy: (factor: number) =>
      move('glide', ({ width, height }, now) => {
        const k = (chosenZoom.current = clamp(now.k * factor, MIN_ZOOM, MAX_ZOOM));
        const middle = { x: width / 2, y: height / 2 };
        return { k, ...plus(middle, times(minus(now, middle), k / now.k)) };
      }),
  };
}

/** Along one axis: the offset that brings a place to the middle, as far as that leaves no room unused. */
const centring = (room: number, length: number, place: number) =>
  length <= room ? (room - length) / 2 : clamp(room / 2 - place, room - length, 0);

const revealing = (room: number, start: number, length: number, offset: number) =>
  length > room ? (room - length) / 2 - start : clamp(offset, -start, room - start - length);
