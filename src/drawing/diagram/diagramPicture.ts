import { boxAround, centreOf, cornersOf, plus, type Box } from '../geometry';
import { centredIn, cropped, inColumn, padded, words } from '../pictures/arrange';
import { fitted } from '../pictures/captions';
import { drawingMarks, type Viewing } from '../pictures/figurePicture';
import { named, roundedBox, type Mark, type Picture } from '../pictures/picture';
import { sizeInWords } from '@workspace/text/words';
import { aboveFoot, footnote, headWidth } from './footnote';
import { layOut, roomIn, type Page } from './grid';
import { drawArrows, drawSquares } from './links';
import { cellsOf, pageFor } from './measures';
import { drawObjects, RADIUS } from './objectDrawings';
import { patternRows, withoutTangles } from './patternRows';
import { boxName, symbolOf, type DiagramObject, type DiagramSpec } from './spec';

const TEXT_SIZE = 16;
const MARGIN = 1.8 * TEXT_SIZE;
const PRINTED_RADIUS = 15;
const LONGEST_NAME = 40;
const [NOTE_SIZE, NOTE_INDENT] = [12.5, 32];
const TONES = { overlap: 'accent', composite: 'composite' } as const;

/**
 * A diagram as it stands at a step. It is as large as its graphs make it, at a good size for print.
 * Steps that are `measured` on the same diagram have their boxes in the same places.
 */
export function diagramPicture(
  spec: DiagramSpec,
  step: number,
  lightsSquare: boolean,
  viewing: Viewing,
  measured = spec,
): Picture {
  const shown = withoutTangles(spec);
  const grid = gridPicture(
    shown,
    step,
    lightsSquare,
    viewing,
    measured === spec ? shown : withoutTangles(measured),
  );
  const rows = patternRows(spec, step, viewing, grid.width - 2 * MARGIN);
  return rows.length > 0 ? inColumn([grid, padded(inColumn(rows, TEXT_SIZE), MARGIN)], -MARGIN) : grid;
}

function gridPicture(
  spec: DiagramSpec,
  step: number,
  lightsSquare: boolean,
  { mirrored, ...style }: Viewing,
  measured: DiagramSpec,
): Picture {
  const drawings = drawObjects(spec, style, LONGEST_NAME);
  const page = pageFor(measured, { textSize: TEXT_SIZE, direction: mirrored ? 'rightward' : 'leftward' });
  const cells = cellsOf(measured, measured === spec ? drawings : drawObjects(measured, style, LONGEST_NAME));
  const layout = layOut(cells, page, PRINTED_RADIUS);
  const { boxes, radius } = layout;
  const squareMarks = drawSquares(spec, layout, page, step, lightsSquare).flatMap(({ tint, name }) => [
    ...tint,
    name,
  ]);
  const arrowMarks = drawArrows(spec, layout, page, step, mirrored).flatMap(({ state, faint, marks }) =>
    state === 'awaited' ? faint : marks,
  );
  const objectMarks = spec.objects.flatMap((object): Mark[] => {
    const { name, figure, highlights } = object;
    const box = boxes.get(name);
    if (!box) return [];
    const inner = aboveFoot(box, page);
    const drawing = drawings.get(name);
    const content = drawing
      ? cropped(drawingMarks(drawing, centreOf(drawing.box), highlights), drawing.box, roomIn(inner, radius))
      : words(figure ? sizeInWords(figure) : 'does not exist', 11, { colour: figure ? 'muted' : 'delete' });
    const isThere = object.step <= step;
    const noteWidth = headWidth(box, boxes.values(), page) - NOTE_INDENT;
    return [
      ...boxMarks(object, box, page, isThere, noteWidth),
      ...(isThere ? named(boxName(name, mirrored), centredIn(inner, content)) : []),
    ];
  });
  const frame = boxAround([...boxes.values()].flatMap(cornersOf), MARGIN);
  return cropped([...squareMarks, ...objectMarks, ...arrowMarks], frame, { ...frame, radius: RADIUS });
}

function boxMarks(
  { name, note, figure, tone }: DiagramObject,
  box: Box,
  page: Page,
  isThere: boolean,
  noteWidth: number,
): Mark[] {
  const [symbol, at] = [symbolOf(name, page.direction === 'rightward'), plus(box, { x: 6, y: -12 })];
  const marks: Mark[] = [
    {
      role: 'object',
      box: boxName(name, page.direction === 'rightward'),
      path: roundedBox(box, 9),
      fill: 'surface',
      stroke: tone && isThere ? TONES[tone] : 'line-strong',
      width: 1.5,
      dash: isThere && figure ? undefined : [4, 3],
    },
  ];
  if (symbol) marks.push({ text: symbol, at, anchor: 'start', size: TEXT_SIZE, colour: 'ink', face: 'name' });
  if (note)
    marks.push(
      footnote(note, box, page) ?? {
        text: fitted(note, NOTE_SIZE, noteWidth),
        at: { x: box.x + NOTE_INDENT, y: at.y + 1 },
        anchor: 'start',
        size: NOTE_SIZE,
        colour: 'muted',
      },
    );
  return marks;
}
