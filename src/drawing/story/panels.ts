import type { Point, Selection } from '@workspace/figure/figure';
import type { Highlights } from '@workspace/figure/highlights';
import { withGuardsFolded } from '@workspace/figure/patterns';
import { RADIUS } from '../diagram/objectDrawings';
import { centreOf, minus, plus, times, type Box } from '../geometry';
import { moved } from '../pictures/arrange';
import { draw, restricted, scaleToFit, zoomToFit, type Drawing, type Room } from '../pictures/drawing';
import { drawingMarks, type Viewing } from '../pictures/figurePicture';
import { SIGN } from '../pictures/looks';
import type { Mark } from '../pictures/picture';
import { drawRule } from '../pictures/ruleDrawing';
import { sidePanel, type PanelId, type StoryPicture } from './story';

/** A drawing on the canvas: enlarged by `zoom`, and then shifted. */
export interface Panel {
  readonly id: PanelId;
  readonly plate: Box;
  readonly shift: Point;
  readonly zoom: number;
  readonly drawing: Drawing;
  readonly highlights?: Highlights;
  readonly faint?: Selection;
}

/** All that is on the canvas at one moment. */
export interface Stage {
  readonly panels: readonly Panel[];
  /** Titles, arrows and the like. */
  readonly signs: readonly Mark[];
}

export const FAINT_OPACITY = 0.6;

export const onCanvas = ({ shift, zoom }: Pick<Panel, 'shift' | 'zoom'>, point: Point): Point =>
  plus(shift, times(point, zoom));

/** A picture in coordinates of its own. A graph has no plate yet: it gets its whole box. */
export interface DrawnPicture {
  readonly box: Box;
  readonly sides: readonly { id: PanelId; drawing: Drawing; shiftX: number; plate?: Box }[];
  readonly signs: readonly Mark[];
}

/** No room to spare, so that edges are short and the vertices can be large. */
export const TIGHT: Room = { width: 0, height: 0, radius: RADIUS };

/** A graph is drawn to `scale`, if it is to share that with others. */
export function drawPicture(
  { id, kind, figure }: Required<Pick<StoryPicture, 'id' | 'kind' | 'figure'>>,
  viewing: Viewing,
  scale?: number,
): DrawnPicture {
  if (kind === 'graph') {
    const drawing = draw(figure, viewing, scale ?? scaleToFit(figure, TIGHT), RADIUS);
    return { box: drawing.box, sides: [{ id, drawing, shiftX: 0 }], signs: [] };
  }
  const { box, sides, arrows, words } = drawRule(withGuardsFolded(figure), viewing, viewing.mirrored, TIGHT);
  return {
    box,
    sides: sides.map(({ side, pattern, ...rest }) => ({ ...rest, id: sidePanel(id, side, pattern) })),
    signs: [{ ...SIGN, path: arrows }, ...words],
  };
}

/** The picture in the middle of a box, with vertices no larger than `radius`. */
export function placedIn(target: Box, { box, sides, signs }: DrawnPicture, radius: number): Stage {
  const zoom = Math.min(
    radius / RADIUS,
    zoomToFit(box, { ...target, radius: RADIUS, largestRadius: radius }),
  );
  const shift = minus(centreOf(target), times(centreOf(box), zoom));
  const panels = sides.map(({ id, drawing, shiftX, plate }): Panel => ({
    id,
    drawing,
    zoom,
    shift: plus(shift, { x: shiftX * zoom, y: 0 }),
    plate: plate
      ? { ...onCanvas({ shift, zoom }, plate), width: plate.width * zoom, height: plate.height * zoom }
      : target,
  }));
  const emptySigns = panels
    .filter(({ drawing }) => drawing.vertices.length === 0)
    .flatMap(({ drawing, plate }) => drawingMarks({ ...drawing, radius: zoom * RADIUS }, centreOf(plate)));
  return { panels, signs: [...moved(signs, shift, zoom), ...emptySigns] };
}

/** The elements of a panel that are faint, and the others. */
export function partsOf({
  drawing,
  faint,
}: Pick<Panel, 'drawing' | 'faint'>): Record<'faint' | 'solid', Drawing> {
  return {
    faint: restricted({ ...drawing, bands: [] }, (key) => faint?.has(key) === true),
    solid: restricted(drawing, (key) => !faint?.has(key)),
  };
}
