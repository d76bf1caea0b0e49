import { explain } from '@engine/refusal';
import { addConditionLine, choiceAround, removeConditionLine } from '@workspace/edits/conditionEdits';
import { isEmpty, type Figure } from '@workspace/figure/figure';
import { overlaid, pathTo } from '@workspace/figure/patterns';
import type { Quantifier } from '@workspace/figure/quantifiers';
import { notify } from '@ui/notices';
import { choosePattern, chosenPattern, commitDraft, editedFigure, setTool, shownNow } from '../editing';
import { drawableLines } from './outline';

function start(add: (draft: Figure) => [Figure, number]): void {
  try {
    const [draft, id] = add(editedFigure());
    commitDraft(draft);
    choosePattern(id);
    setTool(overlaid(shownNow()).vertices.length > 0 ? 'edge' : 'vertex');
  } catch (error) {
    notify({ kind: 'error', text: explain(error) });
  }
}

/** Adds a line, and gets ready to draw in it. */
export const startLine = (quantifier: Quantifier, parent?: number): void =>
  start((draft) => addConditionLine(draft, quantifier, parent));

/** An alternative takes the place of a line in which nothing is drawn. */
export const startAlternative = (quantifier: Quantifier, id: number): void =>
  start((draft) => {
    const [extended, added] = addConditionLine(draft, quantifier, choiceAround(draft, id)?.id);
    return [pathTo(draft, id).slice(-1).every(isEmpty) ? removeConditionLine(extended, id) : extended, added];
  });

export function removeChosenLine(): void {
  const [before, id] = [editedFigure(), chosenPattern()];
  if (id === 0) return;
  const after = removeConditionLine(before, id);
  const [lines, left] = [drawableLines(before), drawableLines(after)];
  commitDraft(after);
  choosePattern(lines.slice(0, lines.indexOf(id) + 1).findLast((line) => left.includes(line)) ?? 0);
}

/** Goes through the input, each line, and a new forbidden pattern, which goes again if it is left blank. */
export function chooseNextLine(): void {
  const [draft, id] = [editedFigure(), chosenPattern()];
  const lines = drawableLines(draft);
  const next = lines.at(lines.indexOf(id) + 1);
  if (next !== undefined) return choosePattern(next);
  const path = pathTo(draft, id);
  if (path.length !== 1 || !isEmpty(path[0])) return startLine('no');
  commitDraft(removeConditionLine(draft, id));
  choosePattern(0);
}
