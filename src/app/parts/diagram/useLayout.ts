import { useMemo } from 'react';
import { clamp, type Size } from '@drawing/geometry';
import { range } from '@engine/arrays';
import { useMirrored } from '@state/user/settings';
import { useTrailing } from '@ui/useTrailing';
import { useStyle } from '../pictures/useStyle';
import { useCloseUp } from './useCloseUp';
import type { Player } from '../player/usePlayer';
import { between, cellsInStep, type MovingLayout } from '@drawing/diagram/closeUp';
import { layOut, type Page } from '@drawing/diagram/grid';
import { cellsOf } from '@drawing/diagram/measures';
import { drawObjects } from '@drawing/diagram/objectDrawings';
import type { DiagramSpec } from '@drawing/diagram/spec';

const LARGEST_RADIUS = 56;
/** The share of a step in which the view moves on to it. */
const MOVE = 0.6;
/** A diagram with more columns stands upright in a tall pane. */
const MOST_COLUMNS_WHEN_TALL = 4;

/** Where the objects are at a moment. It is measured on the finished diagram, so that no step shifts a box. */
export function useLayout(
  finished: DiagramSpec,
  { step, progress, stepCount }: Player,
  { width, height }: Size,
): { page: Page; layout: MovingLayout } {
  const style = useStyle();
  const mirrored = useMirrored();
  const [isCloseUp] = useCloseUp();
  const cells = useMemo(() => cellsOf(finished, drawObjects(finished, style)), [finished, style]);

  const page = useMemo((): Page => {
    const isUpright = height > width && cells.some(({ column }) => column >= MOST_COLUMNS_WHEN_TALL);
    return {
      size: { width, height },
      textSize: clamp(Math.sqrt(width * height) / (isCloseUp ? 36 : 52), 13, 30),
      direction: isUpright ? 'upright' : mirrored ? 'rightward' : 'leftward',
    };
  }, [width, height, cells, mirrored, isCloseUp]);
  const layouts = useMemo(
    () =>
      isCloseUp
        ? range(stepCount).map((n) => layOut(cellsInStep(cells, finished, n), page, LARGEST_RADIUS))
        : [layOut(cells, page, LARGEST_RADIUS)],
    [isCloseUp, stepCount, cells, finished, page],
  );

  const place = useTrailing(clamp(step - 1 + Math.min(1, progress / MOVE), 0, layouts.length - 1), layouts);
  const layout = useMemo(
    () => between(layouts[Math.floor(place)], layouts[Math.ceil(place)], place % 1),
    [layouts, place],
  );
  return { page, layout };
}
