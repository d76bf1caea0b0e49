import { plainText } from '../../workspace/text/sentence';
import { boxAround, centreOf, cornersOf, times } from '../geometry';
import { inColumn, inLines, moved, padded, paragraph, words } from '../pictures/arrange';
import { drawingMarks, type Viewing } from '../pictures/figurePicture';
import { roundedBox, type Mark, type Picture } from '../pictures/picture';
import { FAINT_OPACITY, partsOf, type Panel, type Stage } from './panels';
import { gapForArrows, graphsRow, rulesRow, type RowPage } from './stage';
import type { StoryStep } from './story';
import { drawStory } from './storyDrawing';

const TEXT_SIZE = 15;
const NARROWEST_CAPTION = 260;
const LINE_WIDTH = 1300;

function panelMarks(panel: Panel): Mark[] {
  const { faint, solid } = partsOf(panel);
  const [behind, inFront] = [faint, solid].map((part) =>
    part.vertices.length + part.edges.length > 0
      ? drawingMarks(part, centreOf(part.box), panel.highlights)
      : [],
  );
  const paled = behind.map((mark) =>
    'text' in mark ? mark : { ...mark, opacity: (mark.opacity ?? 1) * FAINT_OPACITY },
  );
  return moved([...paled, ...inFront], panel.shift, panel.zoom);
}

/** A row of a story, with its titles above and room for so many brackets below. */
function rowPicture({ panels, signs }: Stage, brackets = 0): Picture {
  const box = boxAround(
    panels.flatMap(({ plate }) => cornersOf(plate)),
    2 * TEXT_SIZE,
  );
  const plates = panels.map(({ plate }): Mark => ({ path: roundedBox(plate, TEXT_SIZE), fill: 'hover' }));
  return {
    width: box.width,
    height: box.height + (2 * brackets - 1.5) * TEXT_SIZE,
    marks: moved([...plates, ...panels.flatMap(panelMarks), ...signs], times(box, -1)),
  };
}

/** The rules, and below them a picture for each step, with its caption. Rules that change are shown again. */
export function storyStrip(steps: readonly StoryStep[], viewing: Viewing): Picture {
  const drawing = drawStory(steps, viewing);
  const page: RowPage = {
    textSize: TEXT_SIZE,
    top: 0,
    largestRadius: 14,
    gap: gapForArrows(steps),
    direction: viewing.mirrored ? 'rightward' : 'leftward',
  };
  const rulesOf = (step: StoryStep) => rowPicture(rulesRow(step, drawing, page));
  const frames = steps.map((step, n) => {
    const graphs = rowPicture(graphsRow(step, drawing, page, true), step.brackets?.length);
    const caption = paragraph(
      plainText(step.sentence),
      TEXT_SIZE,
      Math.max(NARROWEST_CAPTION, graphs.width - 2 * TEXT_SIZE),
    );
    const title = words(`${n + 1}. ${step.title}`, TEXT_SIZE, { colour: 'accent' });
    return inColumn(
      [title, ...(step.rules === steps[0].rules ? [] : [rulesOf(step)]), graphs, caption],
      2,
      'middle',
    );
  });
  return padded(
    inColumn([rulesOf({ ...steps[0], lit: [] }), inLines(frames, LINE_WIDTH, 16, 'start')], 16, 'middle'),
  );
}
