import { boxAround, cornersOf, type Box } from '@drawing/geometry';
import { captionOf, stackBeside, boxOfText, textsOfVertex, textWidth } from '@drawing/pictures/captions';
import { draw, isPicturable, linesAndLabels } from '@drawing/pictures/drawing';
import type { Style } from '@drawing/pictures/style';
import { picturedSide, type DisplayFigure } from '@workspace/figure/display';
import { elementsOf, isEmpty, mapElements, positionOf, type Element } from '@workspace/figure/figure';
import { overlaid } from '@workspace/figure/patterns';
import { typeText } from '@workspace/typing/typeSets';
import { CAPTION_SIZE, LONGEST_NAME, VERTEX_RADIUS } from './stylesheet';

const PADDING = 10;
const SIDES = ['output', 'context', 'input'] as const;

/** An element may show its old type or its new one, so the room is kept for the wider. */
export const withWiderType = <T extends Element>(element: T): T =>
  textWidth(typeText(element.retype ?? ''), 1) > textWidth(typeText(element.type), 1)
    ? { ...element, type: element.retype }
    : element;

/** The texts that stand beside each vertex. */
export function textsBeside(figure: DisplayFigure, style: Style): (vertex: Element) => string[] {
  const { labels } = linesAndLabels(figure, style);
  return (vertex) =>
    [
      textsOfVertex(withWiderType(vertex), VERTEX_RADIUS, LONGEST_NAME).text,
      ...(labels.get(vertex.id) ?? []).map((loop) =>
        captionOf(withWiderType(loop), loop.label, LONGEST_NAME),
      ),
    ].filter(Boolean);
}

/** The box round the vertices and their texts, on whichever side these stand. It needs no routing of the edges. */
export function roughExtentOf(figure: DisplayFigure, style: Style): Box {
  const textsOf = textsBeside(figure, style);
  return boxAround(
    overlaid(figure).vertices.flatMap((vertex) => {
      const [at, texts] = [positionOf(vertex), textsOf(vertex)];
      const places = (angle: number) => stackBeside(at, angle, texts, VERTEX_RADIUS);
      return [
        at,
        ...[Math.PI / 4, (5 * Math.PI) / 4].flatMap((angle) =>
          places(angle).flatMap((place, n) => cornersOf(boxOfText(texts[n], place, CAPTION_SIZE))),
        ),
      ];
    }),
    PADDING,
  );
}

/** All that canvases draw of a figure. Each side of a rule has its captions where its own edges leave room. */
export function extentOf(figure: DisplayFigure, style: Style): Box {
  if (!isPicturable(figure)) return roughExtentOf(figure, style);
  const isGraph = elementsOf(figure).every(
    ({ fate, retype, copyOf, mergedInto }) =>
      fate === 'keep' && (retype ?? copyOf ?? mergedInto) === undefined,
  );
  const shown = [figure, ...(isGraph ? [] : SIDES.map((side) => picturedSide(figure, side)))];
  return boxAround(
    shown
      .filter((part) => !isEmpty(part))
      .flatMap((part) =>
        cornersOf(draw(mapElements(part, withWiderType), style, 1, VERTEX_RADIUS, LONGEST_NAME).box),
      ),
    PADDING,
  );
}
