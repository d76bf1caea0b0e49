import { sideEffectsOfFate } from '@workspace/edits/fateChange';
import { forbid, setFate } from '@workspace/edits/figureEdits';
import { type Fate, type Figure, type Selection } from '@workspace/figure/figure';
import { freshPatternId, pathTo, patternOf } from '@workspace/figure/patterns';
import { quantifierOf, type Quantifier } from '@workspace/figure/quantifiers';
import { isSameData } from '@workspace/sameData';
import { notifyOfEdit } from '@state/library';
import { useEditor } from '@state/transient/editor';
import { undo } from '@state/history';
import { chosenPattern, commit, editedFigure, selectedIn } from '../editing';

/** For a figure that changes of fate have led to: the figure before the first of them, and whose fate it was. */
const origins = new WeakMap<Figure, { readonly figure: Figure; readonly keys: readonly string[] }>();

/** The pattern that takes the selection: its own, or else the chosen one, or else a new forbidden one. */
function patternFor(figure: Figure, selection: Selection, chosen: number): number {
  const [only, ...others] = new Set(
    selectedIn(figure, selection).map((element) => patternOf(figure, element)?.id),
  );
  return (others.length === 0 ? only : undefined) ?? (chosen || freshPatternId(figure));
}

const VERBS: Record<Quantifier, string> = { no: 'Forbid', some: 'Require', every: 'For every' };

/** What it means to move the selection into that pattern. */
export function verbOfPattern(figure: Figure, selection: Selection, chosen: number): string {
  const path = pathTo(figure, patternFor(figure, selection, chosen));
  return VERBS[path.length === 0 ? 'no' : quantifierOf(path[path.length - 1], path.length - 1)];
}

const withFateGiven = (figure: Figure, selection: Selection, fate: Fate): Figure =>
  fate === 'forbid'
    ? forbid(figure, selection, patternFor(figure, selection, chosenPattern()))
    : setFate(figure, selection, fate);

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
