import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomTransform } from 'd3-zoom';
import { useEffect, useMemo, useState, type RefObject } from 'react';
import { centreOf, clamp, type Box } from '@drawing/geometry';
import { listenForZoom } from '@parts/listenForZoom';

const [MIN_ZOOM, MAX_ZOOM, CLOSEST_FIT] = [0.1, 4, 1.4];
const MARGIN = 60;

/** A press on a type is left to the gestures. */
const pans = ({ type, target, button }: MouseEvent) =>
  type === 'wheel' || (!button && !(target instanceof Element && target.closest('[data-type]')));

/** Lets the user pan and zoom a canvas by pointer, wheel and touch. */
export function useZoom(frame: RefObject<HTMLElement | null>) {
  const [transform, setTransform] = useState<ZoomTransform>();
  const behaviour = useMemo(
    () =>
      zoom<HTMLElement, unknown>()
        .scaleExtent([MIN_ZOOM, MAX_ZOOM])
        .clickDistance(5)
        .filter(pans)
        .on('zoom', (event: D3ZoomEvent<HTMLElement, unknown>) => setTransform(event.transform)),
    [],
  );
  useEffect(() => {
    if (!frame.current) return;
    return listenForZoom(frame.current, behaviour);
  }, [frame, behaviour]);

  return {
    transform,
    fit: (box: Box) => {
      if (!frame.current) return;
      const { clientWidth: width, clientHeight: height } = frame.current;
      const fitting = Math.min(width / (box.width + MARGIN), height / (box.height + MARGIN));
      const { x, y } = centreOf(box);
      const fitted = zoomIdentity
        .translate(width / 2, height / 2)
        .scale(clamp(fitting, MIN_ZOOM, CLOSEST_FIT))
        .translate(-x, -y);
      behaviour.transform(select(frame.current), fitted);
    },
    zoomBy: (factor: number) => {
      if (frame.current) behaviour.scaleBy(select(frame.current), factor);
    },
  };
}
