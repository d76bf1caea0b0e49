import { boxAround, centreOf, cornersOf, ORIGIN, type Box } from '@drawing/geometry';
import { cropped, padded } from '@drawing/pictures/arrange';
import { draw, restricted, scaleToFit } from '@drawing/pictures/drawing';
import { ALONE, drawingMarks, figureInWords, isPrintable } from '@drawing/pictures/figurePicture';
import type { Picture } from '@drawing/pictures/picture';
import type { Style } from '@drawing/pictures/style';
import { panelMarks } from '@drawing/story/stageMarks';
import type { DerivationScene } from '@worker/apply/application';
import { elementsOf, keyOf, mapElements } from '@workspace/figure/figure';
import { framesOf } from './frames';
import { highlightsIn, stepsOf } from './steps';

/** The canvas at the end of a step. All steps have one scale and one origin. */
function canvasAt(
  scene: DerivationScene,
  step: number,
  style: Style,
): { box?: Box; within: (box?: Box) => Picture } {
  const { figure, appearanceOf } = framesOf(scene)({ step, progress: 1 });
  if (!isPrintable(figure)) return { within: () => padded(figureInWords(figure)) };
  const opacities = new Map(
    elementsOf(figure).map((element) => [keyOf(element), appearanceOf(element).opacity ?? 1]),
  );
  const shown = mapElements(figure, (element) => {
    const { look = element.fate, type = element.type, at } = appearanceOf(element);
    // The look of a silent deletion comes from its highlight.
    return { ...element, fate: look === 'silent' ? 'delete' : look, type, ...(at && { at }) };
  });
  // What is unseen is drawn too and then left out, as on the canvas, so that the other edges keep their curves.
  const whole = draw(shown, style, scaleToFit(scene.change, ALONE), ALONE.radius, ALONE.longestName);
  const drawing = restricted(whole, (key) => opacities.get(key) !== 0);
  const faint = new Set([...opacities].flatMap(([key, opacity]) => (opacity < 1 ? key : [])));
  const highlights = highlightsIn(stepsOf(scene)[step]);
  return {
    box: whole.vertices.length > 0 ? whole.box : undefined,
    within: (box = whole.box) => {
      const marks =
        drawing.vertices.length > 0
          ? panelMarks({ drawing, faint, highlights, shift: ORIGIN, zoom: 1 })
          : drawingMarks(drawing, centreOf(box));
      return padded(cropped(marks, box, ALONE));
    },
  };
}

export const stepPicture = (scene: DerivationScene, step: number, style: Style): Picture =>
  canvasAt(scene, step, style).within();

/** Each step in the frame that holds them all. */
export function derivationPictures(scene: DerivationScene, style: Style): Picture[] {
  const canvases = stepsOf(scene).map((_, step) => canvasAt(scene, step, style));
  const corners = canvases.flatMap(({ box }) => (box ? cornersOf(box) : []));
  return canvases.map(({ within }) => within(corners.length > 0 ? boxAround(corners) : undefined));
}
