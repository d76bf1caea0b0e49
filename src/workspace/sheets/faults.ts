import { isName, namesUsedIn } from '@engine/algebra/expression/tokens';
import { isEmpty } from '../figure/figure';
import { hamiltonianNames, namesIn } from '../notebook/notebook';
import { spansIn } from '../prose/spans';
import { plainFormula } from '../text/formula';
import { plainName } from '../text/names';
import { findItem, type Workspace } from '../workspace';
import { drawnExercisesOf, isAtStart, isDrawn, type DrawnExercise } from './drawings';
import {
  hiddenOn,
  isExercise,
  namesAskedIn,
  namesShownIn,
  pageLabel,
  pagesOf,
  textsOf,
  type Exercise,
  type Lesson,
  type Page,
} from '../lesson';
import { findSquare } from '../square';
import { displaysAnswer } from './displaysAnswer';

/** Something that a sheet's author should know before sharing it. */
export interface Finding {
  /** A fault keeps the student from answering. A doubt may be meant. */
  readonly kind: 'fault' | 'doubt';
  readonly text: string;
  /** Whether a new starting drawing would mend it. */
  readonly isOfStart?: boolean;
}

export const fault = (text: string, isOfStart?: boolean): Finding => ({ kind: 'fault', text, isOfStart });
export const doubt = (text: string, isOfStart?: boolean): Finding => ({ kind: 'doubt', text, isOfStart });

export function findingsInLesson(lesson: Lesson, { lessons }: Workspace): Finding[] {
  if (pagesOf(lesson).length === 0) return [fault('It has no step and no exercise yet.')];
  return lessons.filter(({ title }) => title === lesson.title).length > 1
    ? [doubt('Another lesson has this title.')]
    : [];
}

/** All that can be told without computing. */
export function findingsInPage(page: Page | Exercise, lesson: Lesson, workspace: Workspace): Finding[] {
  const missing = namesShownIn(page).filter(
    (name) => !findItem(workspace, name) && !findSquare(workspace, name),
  );
  return [
    ...(page.text.trim() === '' ? [fault(isExercise(page) ? 'It has no question.' : 'It has no text.')] : []),
    ...missing.map((name) => doubt(`Its view shows ${plainName(name)}, which is not in the library.`)),
    ...findingsInTexts(page, workspace),
    ...(isExercise(page) ? findingsInView(page, lesson, workspace) : []),
    ...(isDrawn(page) ? findingsInStart(page, workspace) : []),
  ];
}

/** What `find` says of a page's text and of its hint, each thing once. */
export const findingsInEachText = (
  page: Page | Exercise,
  find: (text: string, subject: string) => Finding[],
): Finding[] => {
  const subjects = [isExercise(page) ? 'Its question' : 'Its text', 'Its hint'];
  const all = textsOf(page).flatMap((text, index) => find(text, subjects[index]));
  return [...new Map(all.map((finding) => [finding.text, finding])).values()];
};

const findingsInTexts = (page: Page | Exercise, workspace: Workspace): Finding[] =>
  findingsInEachText(page, (text, subject) => [
    ...spansIn(text, 'figure').flatMap(({ content }) => findingsInFigure(content, subject, workspace)),
    ...spansIn(text, 'expression').flatMap(({ content }) =>
      findingsInExpression(content, subject, workspace),
    ),
  ]);

function findingsInFigure(address: string, subject: string, workspace: Workspace): Finding[] {
  if (!isName(address))
    return [
      doubt(
        `${subject} has a picture from elsewhere, which is not shown. A figure is a rule, a graph or a square.`,
      ),
    ];
  return (findItem(workspace, address) ?? findSquare(workspace, address))
    ? []
    : [fault(`${subject} has a figure of ${plainName(address)}, which is not in the library.`)];
}

/** Some LaTeX, such as f(x), is an expression too, and would get the sign of a product of rules. */
function findingsInExpression(source: string, subject: string, workspace: Workspace): Finding[] {
  const shown = plainFormula(source, (name) => workspace.parameters.has(name));
  if (!shown.includes('⊙') || /[*⊙·]/.test(source)) return [];
  const known = [...namesIn(workspace), ...hamiltonianNames(workspace)];
  return namesUsedIn(source).some((name) => known.includes(name))
    ? []
    : [
        doubt(
          `${subject} has $${source}$, which is read as the product ${shown}. For LaTeX, write \\(${source}\\).`,
        ),
      ];
}

/** An exercise without a view of its own leaves the last one on screen. */
function findingsInView(exercise: Exercise, lesson: Lesson, workspace: Workspace): Finding[] {
  const pages = pagesOf(lesson);
  const soFar = pages.slice(0, pages.indexOf(exercise) + 1);
  const index = soFar.findLastIndex((page) => page.show?.tab ?? isDrawn(page));
  const show = soFar.at(index)?.show;
  if (!show || !displaysAnswer(show, hiddenOn(exercise, lesson), exercise, workspace)) return [];
  const view =
    pages[index] === exercise
      ? 'Its view'
      : `The view of ${pageLabel(lesson, index).toLowerCase()} stays on screen, and`;
  return [
    doubt(`${view} shows the answer, so students will find it covered. Take another view for this exercise.`),
  ];
}

function findingsInStart(exercise: DrawnExercise, workspace: Workspace): Finding[] {
  const { answer, kind } = exercise;
  const name = plainName(answer);
  const wanted = kind === 'rule' ? 'rule' : 'graph';
  const item = findItem(workspace, answer);
  if (item?.kind !== wanted || item.isConstraint)
    return [fault(`The library has no ${wanted} ${name} for the student to draw in.`, true)];
  if (workspace.lessons.some(({ exercises }) => exercises?.flatMap(namesAskedIn).includes(answer)))
    return [fault(`The student draws in ${name}, and would so change a question about it.`, true)];
  if (drawnExercisesOf(workspace).filter((other) => other.answer === answer).length > 1)
    return [fault(`Another exercise is drawn in ${name} too, so one answer would replace the other.`, true)];
  if (isAtStart(exercise, workspace) || isEmpty(item.figure)) return [];
  const start = kind === 'result' ? `differs from ${plainName(exercise.graph)}` : 'is not empty';
  return [doubt(`The starting drawing ${name} ${start}, and students will see what is drawn in it.`, true)];
}

/** Faults come first. Of the starting drawing, the gravest finding says all. */
export function together(...lists: (readonly Finding[] | undefined)[]): Finding[] {
  const all = lists.flatMap((list) => list ?? []).sort((a, b) => b.kind.localeCompare(a.kind));
  return all.filter((finding) => !finding.isOfStart || finding === all.find(({ isOfStart }) => isOfStart));
}
