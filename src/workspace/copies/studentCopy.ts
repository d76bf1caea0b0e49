import { namesUsedIn } from '@engine/algebra/expression/tokens';
import { isExercise, namesAskedIn, pagesOf, textsOf } from '../lesson';
import { definedNames, linesOf, partUsedBy, readLine, withLines } from '../notebook/notebook';
import { namesInExpressions } from '../prose/names';
import type { Workspace } from '../workspace';
import { authored, sheetOf } from './given';

/** What an author hands out. It holds nothing of their own trying, and no line of the notebook that no page uses. */
export function studentCopyOf(workspace: Workspace): Workspace {
  // The pages that were tried have set these to their own needs.
  const { semantics, grammar } = sheetOf(workspace);
  const sheet = authored(workspace);
  return { ...withLines(sheet, usedLines(sheet)), semantics, grammar, forStudents: true };
}

/** A step that opens the notebook uses all of it. Otherwise a line is used if it defines a name that is. */
function usedLines(sheet: Workspace): string[] {
  const pages = sheet.lessons.flatMap(pagesOf);
  if (pages.some(({ show }) => show?.tab === 'Algebra')) return linesOf(sheet);
  const names = [
    ...pages.flatMap(textsOf).flatMap(namesInExpressions),
    ...pages.filter(isExercise).flatMap(namesAskedIn),
    ...namesUsedIn(JSON.stringify(sheet.model ?? '')),
  ];
  const { definitions } = partUsedBy(sheet, names.join(' '));
  const defined = definedNames(sheet);
  return [...definitions.keys()]
    .flatMap((name) => defined.get(name)?.index ?? [])
    .sort((a, b) => a - b)
    .map((index) => readLine(linesOf(sheet)[index]))
    .map(({ name, source }) => `${name} = ${source.trim()}`);
}
