import { useEffect, useMemo, useState } from 'react';
import { cornersOf } from '@drawing/geometry';
import type { Style } from '@drawing/pictures/style';
import { plain, type Element, type Figure } from '@workspace/figure/figure';
import { Camera } from '@parts/canvas/Camera';
import { Canvas } from '@parts/canvas/Canvas';
import { roughExtentOf } from '@parts/canvas/extent';
import { useStyle } from '@parts/pictures/useStyle';

const CLOSEST_ZOOM = 1.8;
const WIDENING = 50;

const appearanceOf = ({ fate, type, retype }: Element) => ({
  opacity: fate === 'delete' ? 0.55 : 1,
  type: retype ?? type,
  halo: Number(retype !== undefined),
});

/** How far the vertices and their texts reach from the origin, round which the worker centres them. */
function reachOf(figure: Figure, style: Style): number[] {
  const corners = cornersOf(roughExtentOf(figure, style));
  return (['x', 'y'] as const).map((axis) => Math.max(...corners.map((corner) => Math.abs(corner[axis]))));
}

/** The start fills the view. That then only widens, and in steps, so that it does not breathe with the graph. */
export function LiveCanvas({ figure }: { figure: Figure }) {
  const [camera] = useState(() => new Camera(CLOSEST_ZOOM));
  const needed = reachOf(figure, useStyle());
  const [reach, setReach] = useState(needed);
  const widened = reach.map((old, axis) =>
    needed[axis] > old + WIDENING / 2 ? needed[axis] + WIDENING / 2 : old,
  );
  if (widened.some((length, axis) => length > reach[axis])) setReach(widened);
  const framed = useMemo((): Figure => {
    const [x, y] = reach;
    return plain({
      edges: [],
      vertices: [-1, 1].map((way) => ({ id: '', fate: 'keep', type: '', at: { x: way * x, y: way * y } })),
    });
  }, [reach]);
  useEffect(() => camera.fit(framed), [camera, framed]);
  return <Canvas figure={figure} framed={framed} appearances={appearanceOf} camera={camera} />;
}
