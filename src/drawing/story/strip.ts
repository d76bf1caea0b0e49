import { plainText } from '@workspace/text/sentence';
import { boxAround, cornersOf, times } from '../geometry';
import { inColumn, inLines, moved, padded, paragraph, words } from '../pictures/arrange';
import type { Viewing } from '../pictures/figurePicture';
import { namedPicture, type Picture } from '../pictures/picture';
import { numberedTitle, SLIDE } from '../pictures/slides';
import type { Stage } from './panels';
import { gapForArrows, graphsRow, rulesRow, stagesOf, type RowPage } from './stage';
import { stageMarks } from './stageMarks';
import type { StoryStep } from './story';
import { drawStory } from './storyDrawing';

const TEXT_SIZE = 15;
const NARROWEST_CAPTION = 260;
const LINE_WIDTH = 1300;

/** A row of a story, with its titles above and room for so many brackets below. */
function rowPicture(stage: Stage, brackets = 0): Picture {
  const box = boxAround(
    stage.panels.flatMap(({ plate }) => cornersOf(plate)),
    2 * TEXT_SIZE,
  );
  return {
    width: box.width,
    height: box.height + (2 * brackets - 1.5) * TEXT_SIZE,
    marks: moved(stageMarks(stage), times(box, -1)),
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
    const graphs = rowPicture(graphsRow(step, drawing, page, !step.isWholeInStrip), step.brackets?.length);
    const caption = paragraph(
      plainText(step.sentence, viewing.mirrored),
      TEXT_SIZE,
      Math.max(NARROWEST_CAPTION, graphs.width - 2 * TEXT_SIZE),
    );
    const title = words(numberedTitle(step, n), TEXT_SIZE, { colour: 'accent' });
    const frame = inColumn(
      [title, ...(step.rules === steps[0].rules ? [] : [rulesOf(step)]), graphs, caption],
      2,
      'middle',
    );
    return namedPicture(`step${n + 1}`, frame);
  });
  return padded(
    inColumn([rulesOf({ ...steps[0], lit: [] }), inLines(frames, LINE_WIDTH, 16, 'start')], 16, 'middle'),
  );
}

/** The canvas after each step, in the shape of a slide. */
export function storyPictures(steps: readonly StoryStep[], viewing: Viewing): Picture[] {
  const [, ...stages] = stagesOf(steps, drawStory(steps, viewing), SLIDE, viewing.mirrored);
  return stages.map((stage) => ({ ...SLIDE, marks: stageMarks(stage) }));
}
