import { boxAround, EDGE_LENGTH } from '@drawing/geometry';
import { move } from '@workspace/edits/figureEdits';
import { elementsOf, keyOf, positionOf, type Point } from '@workspace/figure/figure';
import { overlaid } from '@workspace/figure/patterns';
import { useEditor } from '@state/transient/editor';
import { activate, camera, drawVertex, editedFigure, editSelection, shownNow } from '../editing';

// Drawing without a pointer: the arrow keys walk a cursor over a canvas's elements, and Enter taps.

const NUDGE = 20;

function walk(by: number): void {
  const { pointed } = useEditor.getState();
  const keys = elementsOf(shownNow()).map(keyOf);
  const at = pointed ? keys.indexOf(pointed) : -1;
  useEditor.setState({ pointed: keys.at(at < 0 && by < 0 ? -1 : (at + by) % keys.length) });
}

function tapCursor(additive: boolean): void {
  const { pointed } = useEditor.getState();
  const isHere = elementsOf(shownNow()).some((element) => keyOf(element) === pointed);
  if (pointed && isHere) activate(pointed, additive);
}

function addBeside(): void {
  const { vertices } = overlaid(editedFigure());
  const { x, y, width } = boxAround(vertices.map(positionOf));
  const vertex = drawVertex({ x: vertices.length > 0 ? x + width + EDGE_LENGTH : x, y });
  useEditor.setState({ pointed: keyOf(vertex) });
  camera.fit(editedFigure());
}

function nudge(by: Point): void {
  if (useEditor.getState().selection.size > 0)
    editSelection((figure, selection) => move(figure, selection, by));
}

/** The keys of a canvas that has the focus. */
export const CANVAS_KEYS: Partial<Record<string, () => void>> = {
  ArrowRight: () => walk(1),
  ArrowDown: () => walk(1),
  ArrowLeft: () => walk(-1),
  ArrowUp: () => walk(-1),
  Enter: () => tapCursor(false),
  Space: () => tapCursor(true),
  N: addBeside,
  'Shift+ArrowLeft': () => nudge({ x: -NUDGE, y: 0 }),
  'Shift+ArrowRight': () => nudge({ x: NUDGE, y: 0 }),
  'Shift+ArrowUp': () => nudge({ x: 0, y: -NUDGE }),
  'Shift+ArrowDown': () => nudge({ x: 0, y: NUDGE }),
};
