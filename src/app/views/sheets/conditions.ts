import type { Exercise } from '@workspace/lesson';
import type { NamedMatch } from '@workspace/sheets/namedMatch';
import { capitalised } from '@workspace/text/words';

/** "a ↦ 1, b ↦ 2", or nothing where the match is left open. */
export const matchInWords = (match: NamedMatch = {}): string =>
  Object.entries(match)
    .map(([from, to]) => `${from}\u00a0↦\u00a0${to}`)
    .join(', ');

const unspaced = (text: string) => text.replace(/[\s$]/g, '');

/** What an answer depends on and the question's words leave out: the match, and DPO. */
export function conditionsOf(exercise: Exercise): string {
  const match = exercise.kind === 'result' ? matchInWords(exercise.match) : '';
  const isDpo = exercise.semantics === 'dpo';
  const unsaid = [
    !unspaced(exercise.text).includes(unspaced(match)) && `at ${match}`,
    isDpo && !exercise.text.includes('DPO') && 'under DPO',
  ].filter(Boolean);
  return unsaid.length > 0 ? `${capitalised(unsaid.join(', '))}.` : '';
}
