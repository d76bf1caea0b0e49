import type { Semantics } from '@engine/theory';
import type { Exercise } from '@workspace/lesson';
import { fromOlderText } from '@workspace/prose/olderText';
import { randomId } from '@workspace/randomId';
import { formOf, type Kind } from './forms';
import type { Picks } from './picks';

/** It may quote ids and half-typed expressions, which must pass for neither Markdown nor LaTeX. */
const questionOf = (exercise: Exercise) => fromOlderText(formOf(exercise.kind).question(exercise));

/** It keeps the semantics that it was written in, wherever a student has left the switch. */
export function newExercise(kind: Kind, picks: Picks, semantics: Semantics): Exercise {
  const exercise = { kind, id: randomId(), text: '', semantics, ...formOf(kind).blank(picks) } as Exercise;
  return { ...exercise, text: questionOf(exercise) };
}

/** The suggested question follows the exercise, and the author's own words stay. */
function reworded(before: Exercise, after: Exercise): Exercise {
  const isSuggested = before.text === '' || before.text === questionOf(before);
  return isSuggested ? { ...after, text: questionOf(after) } : after;
}

export const withKeys = (exercise: Exercise, keys: object): Exercise =>
  reworded(exercise, { ...exercise, ...keys });

/** What both kinds have in common is kept. */
export function withKind(exercise: Exercise, kind: Kind, picks: Picks): Exercise {
  const [old, blank] = [exercise.kind, kind].map((one) => formOf(one).blank(picks));
  const kept = Object.entries(exercise).filter(
    ([key]) => key !== 'answer' && (key in blank || !(key in old)),
  );
  const changed = { ...blank, ...Object.fromEntries(kept), kind } as Exercise;
  // An expression that was only suggested gives way to the new kind's.
  const isSuggested =
    'expression' in exercise && 'expression' in old && exercise.expression === old.expression;
  return reworded(exercise, isSuggested ? { ...changed, ...blank } : changed);
}
