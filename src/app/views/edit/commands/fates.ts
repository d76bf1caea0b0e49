import { sideEffectsOfFate } from '@workspace/edits/fateChange';
import { forbid, setFate } from '@workspace/edits/figureEdits';
import { type Fate, type Figure, type Selection } from '@workspace/figure/figure';
import { freshPatternId, patternOf } from '@workspace/figure/patterns';
import { isSameData } from '@workspace/sameData';
import { notifyOfEdit } from '@state/library';
import { useEditor } from '@state/transient/editor';
import { undo } from '@state/history';
import { commit, editedFigure, selectedIn } from '../editing';

/** For a figure that changes of fate have led to: the figure before the first of them, and whose fate it was. */
const origins = new WeakMap<Figure, { readonly figure: Figure; readonly keys: readonly string[] }>();

function withFateGiven(figure: Figure, selection: Selection, fate: Fate): Figure {
  if (fate !== 'forbid') return setFate(figure, selection, fate);
  const [only, ...others] = new Set(
    selectedIn(figure, selection).map((element) => patternOf(figure, element)?.id),
  );
  const own = others.length === 0 ? only : undefined;
  return forbid(figure, selection, own ?? (useEditor.getState().pattern || freshPatternId(figure)));
}

/** One fate after another for the same selection each start from the same rule, so that the way back loses nothing. */
export function giveFate(fate: Fate): void {
  const { selection } = useEditor.getState();
  const [shown, keys] = [editedFigure(), [...selection].sort()];
  const origin = origins.get(shown);
  const figure = origin && isSameData(origin.keys, keys) ? origin.figure : shown;
  commit(withFateGiven(figure, selection, fate));
  if (editedFigure() === shown) return;
  origins.set(editedFigure(), { figure, keys });
  const effects = sideEffectsOfFate(figure, editedFigure(), selection);
  if (effects) notifyOfEdit(effects, 'Undo', undo);
}
