import { namesUsedIn } from '@engine/algebra/expression/tokens';
import { FreshIds } from '../figure/ids';
import { isSameData } from '../sameData';
import { drawnExercisesOf, isAtStart, isDrawn, startOf, type DrawnExercise } from '../sheets/drawings';
import { randomId } from '../randomId';
import {
  isExercise,
  namesAskedIn,
  pagesOf,
  textsOf,
  type Exercise,
  type Lesson,
  type Page,
  type PagePlace,
} from '../lesson';
import { linesOf } from '../notebook/notebook';
import { namesOfFigures } from '../prose/names';
import { meaningOfTypeGraph } from '../typing/typeGraph';
import { constraintsOf, findItem, type Item, type Workspace } from '../workspace';
import { addWorkspace } from './addWorkspace';
import { addItem, removeItem, setFigure } from './workspaceEdits';

const freeTitle = ({ lessons }: Workspace, wish: string) =>
  new FreshIds(lessons.map(({ title }) => title)).like(wish);

/** Past the last lesson there is an empty one, which joins the sheet with its first change. */
export const lessonAt = (workspace: Workspace, index: number): Lesson =>
  workspace.lessons.at(index) ?? { title: freeTitle(workspace, `Lesson ${workspace.lessons.length + 1}`) };

export const changeLesson = (workspace: Workspace, index: number, change: Partial<Lesson>): Workspace => ({
  ...workspace,
  sheetId: workspace.sheetId ?? randomId(),
  lessons: workspace.lessons.toSpliced(index, 1, { ...lessonAt(workspace, index), ...change }),
});

const moved = <T>(list: readonly T[], index: number, by: number): T[] =>
  list.toSpliced(index, 1).toSpliced(index + by, 0, list[index]);

export const moveLesson = (workspace: Workspace, index: number, by: number): Workspace => ({
  ...workspace,
  lessons: moved(workspace.lessons, index, by),
});

export const removeLesson = (workspace: Workspace, index: number): Workspace =>
  withoutStartsOf(pagesOf(lessonAt(workspace, index)), {
    ...workspace,
    lessons: workspace.lessons.toSpliced(index, 1),
  });

/** Whether the lessons of another workspace would mean the same in this one, and leave its own as they are. */
export const canTakeLessons = (workspace: Workspace, other: Workspace): boolean =>
  workspace.directed === other.directed &&
  isSameData(meaningOfTypeGraph(workspace.typeGraph), meaningOfTypeGraph(other.typeGraph)) &&
  constraintsOf(workspace).length + constraintsOf(other).length === 0 &&
  !(workspace.model && other.model) &&
  !(workspace.grammar && other.grammar);

/** Adds the lessons of another workspace, with all that they use. */
export function takeLessons(workspace: Workspace, other: Workspace): Workspace {
  const lessons = other.lessons.map((lesson) => ({ ...lesson, title: freeTitle(workspace, lesson.title) }));
  return addWorkspace(workspace, { ...other, lessons });
}

function changePages(
  workspace: Workspace,
  index: number,
  change: (pages: (Page | Exercise)[]) => (Page | Exercise)[],
): Workspace {
  const lesson = lessonAt(workspace, index);
  const pages = change(pagesOf(lesson));
  const [steps, exercises] = [pages.filter((page) => !isExercise(page)), pages.filter(isExercise)];
  return changeLesson(workspace, index, {
    ...((steps.length > 0 || lesson.steps) && { steps }),
    ...((exercises.length > 0 || lesson.exercises) && { exercises }),
  });
}

const pageAt = (workspace: Workspace, { lesson, page }: PagePlace) =>
  pagesOf(lessonAt(workspace, lesson))[page];

/** A step stays among the steps, and an exercise among the exercises. One that is drawn gets an item of its own. */
export function insertPage(workspace: Workspace, place: PagePlace, page: Page | Exercise): Workspace {
  const [extended, added] = isDrawn(page) ? withNewStart(workspace, page) : [workspace, page];
  return changePages(extended, place.lesson, (pages) => pages.toSpliced(place.page, 0, added));
}

export function duplicatePage(workspace: Workspace, place: PagePlace): Workspace {
  const page = pageAt(workspace, place);
  const copy = isExercise(page) ? { ...page, id: randomId() } : { ...page };
  return insertPage(workspace, { ...place, page: place.page + 1 }, copy);
}

export const removePage = (workspace: Workspace, place: PagePlace): Workspace =>
  withoutStartsOf(
    [pageAt(workspace, place)],
    changePages(workspace, place.lesson, (pages) => pages.toSpliced(place.page, 1)),
  );

export const movePage = (workspace: Workspace, { lesson, page }: PagePlace, by: number): Workspace =>
  changePages(workspace, lesson, (pages) => moved(pages, page, by));

/** The starting drawing is made anew if the page now starts from something else. */
export function setPage(workspace: Workspace, place: PagePlace, page: Page | Exercise): Workspace {
  const sourceOf = (one: Page | Exercise) =>
    isDrawn(one) && (one.kind === 'result' ? ['result', one.graph].join() : one.kind);
  return sourceOf(pageAt(workspace, place)) === sourceOf(page)
    ? changePages(workspace, place.lesson, (pages) => pages.with(place.page, page))
    : insertPage(removePage(workspace, place), place, page);
}

/** Gives an exercise a starting drawing that nobody has drawn in, and that serves nothing else. */
export function resetStart(workspace: Workspace, place: PagePlace): Workspace {
  const page = pageAt(workspace, place);
  if (!isDrawn(page)) return workspace;
  const rest = changePages(workspace, place.lesson, (pages) => pages.toSpliced(place.page, 1));
  const [item, { kind, figure }] = [ownItemOf(page, rest), startOf(page, workspace)];
  // It keeps its key, so that a view which shows it goes on doing so.
  return item?.kind === kind ? setFigure(workspace, item.key, figure) : insertPage(rest, place, page);
}

function withNewStart(workspace: Workspace, exercise: DrawnExercise): [Workspace, Exercise] {
  const { kind, figure } = startOf(exercise, workspace);
  const [extended, { name }] = addItem(workspace, kind, exercise.answer || 'Answer_1', figure);
  const { show, answer } = exercise;
  const showing = show?.editing === answer && { show: { ...show, editing: name } };
  return [extended, { ...exercise, ...showing, answer: name }];
}

/** What somebody has drawn in stays in the library. */
const withoutStartsOf = (pages: readonly (Page | Exercise)[], workspace: Workspace): Workspace =>
  pages
    .filter(isDrawn)
    .filter((exercise) => isAtStart(exercise, workspace))
    .flatMap((exercise) => ownItemOf(exercise, workspace) ?? [])
    .reduce((rest, { key }) => removeItem(rest, key), workspace);

/** The item that an exercise is drawn in, unless the rest of the workspace has a use for it. */
function ownItemOf(exercise: DrawnExercise, workspace: Workspace): Item | undefined {
  const { lessons, model, grammar } = workspace;
  const pages = lessons.flatMap(pagesOf);
  const used = [
    ...drawnExercisesOf(workspace).map(({ answer }) => answer),
    ...[exercise, ...pages.filter(isExercise)].flatMap(namesAskedIn),
    ...pages.flatMap(textsOf).flatMap(namesOfFigures),
    ...namesUsedIn(JSON.stringify([pages.map(({ show }) => show), linesOf(workspace), model, grammar])),
  ];
  const item = findItem(workspace, exercise.answer);
  return item && !item.isConstraint && !used.includes(item.name) ? item : undefined;
}
