import { isSameApproach, USUAL_APPROACH } from '@engine/theory';
import type { Exercise } from '@workspace/lesson';
import type { NamedMatch } from '@workspace/sheets/namedMatch';
import { capitalised } from '@workspace/text/words';
import { approachWords } from '@workspace/text/approachWords';
import { CONSTRUCTION_NAMES, findSquare } from '@workspace/square';
import type { Workspace } from '@workspace/workspace';

/** "a ↦ 1, b ↦ 2", or nothing where the match is left open. */
export const matchInWords = (match: NamedMatch = {}): string =>
  Object.entries(match)
    .map(([from, to]) => `${from}\u00a0↦\u00a0${to}`)
    .join(', ');

const unspaced = (text: string) => text.replace(/[\s$\\]/g, '');

/** What an answer depends on and the question's words leave out: the match, and any unusual way to rewrite. */
export function conditionsOf(exercise: Exercise, sheet: Workspace): string {
  if (exercise.kind === 'kinds') return '';
  if (exercise.kind === 'corner') {
    const find = findSquare(sheet, exercise.square)?.find;
    return find && !exercise.text.includes(CONSTRUCTION_NAMES[find])
      ? `As a ${CONSTRUCTION_NAMES[find]}.`
      : '';
  }
  const match = exercise.kind === 'result' ? matchInWords(exercise.match) : '';
  const approach = { ...sheet, semantics: exercise.semantics };
  const words = approachWords(approach);
  const unsaid = [
    !unspaced(exercise.text).includes(unspaced(match)) && `at ${match}`,
    !isSameApproach(approach, USUAL_APPROACH) && !exercise.text.includes(words) && `under ${words}`,
  ].filter(Boolean);
  return unsaid.length > 0 ? `${capitalised(unsaid.join(', '))}.` : '';
}
