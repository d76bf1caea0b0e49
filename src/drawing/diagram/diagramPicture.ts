import { boxAround, centreOf, cornersOf, plus, type Box } from '../geometry';
import { centredIn, cropped, words } from '../pictures/arrange';
import { drawingMarks, type Viewing } from '../pictures/figurePicture';
import { polyline, roundedBox, type Mark, type Picture } from '../pictures/picture';
import { OBJECT_NAMES } from '../../workspace/text/objectNames';
import { sizeInWords } from '../../workspace/text/words';
import { arrowPath, labelPlace } from './arrows';
import { layOut, roomIn, type Page } from './grid';
import { drawObjects, needOf, RADIUS } from './objectDrawings';
import type { DiagramObject, DiagramSpec } from './spec';

const TEXT_SIZE = 16;
const PRINTED_RADIUS = 15;
const LONGEST_NAME = 40;
const TONES = { overlap: 'accent', composite: 'composite' } as const;

/** A diagram as it stands at a step. It is as large as its graphs make it, at a good size for print. */
export function diagramPicture(
  { objects, arrows, squares }: DiagramSpec,
  step: number,
  lightsSquare: boolean,
  { mirrored, ...style }: Viewing,
): Picture {
  const drawings = drawObjects(objects, style, LONGEST_NAME);
  const page: Page = { textSize: TEXT_SIZE, direction: mirrored ? 'rightward' : 'leftward' };
  const cells = objects.map((object) => ({ ...object, need: needOf(drawings.get(object.name)) }));
  const { boxes, radius } = layOut(cells, page, PRINTED_RADIUS);
  const boxesOf = (names: readonly string[]) => names.flatMap((name) => boxes.get(name) ?? []);

  const squareMarks = squares.map(({ kind, corners, steps, fails }): Mark => {
    const isFailed = fails && steps.some((first) => first <= step);
    return {
      text: isFailed ? `no ${kind}` : kind,
      at: labelPlace(boxesOf(corners), page),
      size: 0.8 * TEXT_SIZE,
      colour: isFailed ? 'delete' : 'muted',
    };
  });
  const lit = squares
    .filter(({ steps }) => lightsSquare && steps.includes(step))
    .map(({ corners }): Mark => ({ path: `${polyline(boxesOf(corners).map(centreOf))}Z`, fill: 'lit' }));
  const arrowMarks = arrows.map(([fromName, toName, appearsIn, look]): Mark => {
    const [from, to] = boxesOf([fromName, toName]);
    return {
      path: arrowPath(from, to, look === 'composite', page),
      stroke: appearsIn > step ? 'line' : (look ?? 'muted'),
      width: 1.3,
      isRound: true,
    };
  });
  const objectMarks = objects.flatMap((object): Mark[] => {
    const { name, figure, highlights } = object;
    const [box] = boxesOf([name]);
    const drawing = drawings.get(name);
    const content = drawing
      ? cropped(drawingMarks(drawing, centreOf(drawing.box), highlights), drawing.box, roomIn(box, radius))
      : words(figure ? sizeInWords(figure) : 'does not exist', 11, { colour: figure ? 'muted' : 'delete' });
    const isThere = object.step <= step;
    return [...boxMarks(object, box, isThere), ...(isThere ? centredIn(box, content) : [])];
  });
  const frame = boxAround([...boxes.values()].flatMap(cornersOf), 1.8 * TEXT_SIZE);
  return cropped([...lit, ...squareMarks, ...arrowMarks, ...objectMarks], frame, {
    ...frame,
    radius: RADIUS,
  });
}

function boxMarks({ name, note, figure, tone }: DiagramObject, box: Box, isThere: boolean): Mark[] {
  const at = plus(box, { x: 6, y: -12 });
  const marks: Mark[] = [
    {
      path: roundedBox(box, 9),
      fill: 'surface',
      stroke: tone && isThere ? TONES[tone] : 'line-strong',
      width: 1.5,
      dash: isThere && figure ? undefined : [4, 3],
    },
    { text: OBJECT_NAMES[name], at, anchor: 'start', size: TEXT_SIZE, colour: 'ink', face: 'name' },
  ];
  if (note)
    marks.push({ text: note, at: plus(at, { x: 26, y: 1 }), anchor: 'start', size: 12.5, colour: 'muted' });
  return marks;
}
