import { elementsIn, EMPTY_FIGURE, type Figure } from '../figure/figure';
import { findItem, type Item, type Workspace } from '../workspace';
import { exercisesOf, isExercise, type Exercise, type Page } from '../lesson';

/** An exercise that the student answers by drawing in an item of the library. */
export type DrawnExercise = Extract<Exercise, { answer: string }>;

export const isDrawn = (page: Page | Exercise): page is DrawnExercise => isExercise(page) && 'answer' in page;

export const drawnExercisesOf = (sheet: Workspace): DrawnExercise[] => exercisesOf(sheet).filter(isDrawn);

/** What the student starts from. It is made of the question alone, so it cannot give the answer away. */
export function startOf(exercise: DrawnExercise, workspace: Workspace): Pick<Item, 'kind' | 'figure'> {
  if (exercise.kind === 'rule') return { kind: 'rule', figure: EMPTY_FIGURE };
  if (exercise.kind === 'corner') return { kind: 'graph', figure: EMPTY_FIGURE };
  return { kind: 'graph', figure: findItem(workspace, exercise.graph)?.figure ?? EMPTY_FIGURE };
}

const textOf = (figure: Figure) =>
  JSON.stringify([
    elementsIn(figure, 'vertices').map(({ id, type }) => [id, type]),
    elementsIn(figure, 'edges').map(({ id, type, source, target }) => [id, type, source, target]),
  ]);

/** Whether nobody has drawn in the exercise's item. Moving a vertex is no drawing. */
export function isAtStart(exercise: DrawnExercise, workspace: Workspace): boolean {
  const { kind, figure } = startOf(exercise, workspace);
  const item = findItem(workspace, exercise.answer);
  return item?.kind === kind && (item.figure === figure || textOf(item.figure) === textOf(figure));
}

/** Completes an edit: a starting drawing that nobody has drawn in follows the graph that it is a copy of. */
export function keepingStarts(before: Workspace, after: Workspace): Workspace {
  const figureIn = (workspace: Workspace, name: string) => findItem(workspace, name)?.figure;
  const following = new Map<string, Figure>();
  for (const exercise of drawnExercisesOf(after)) {
    const { figure } = startOf(exercise, after);
    const isLeftBehind =
      figure !== startOf(exercise, before).figure &&
      figureIn(before, exercise.answer) === figureIn(after, exercise.answer);
    if (isLeftBehind && isAtStart(exercise, before)) following.set(exercise.answer, figure);
  }
  if (following.size === 0) return after;
  const followed = (item: Item) => ({ ...item, figure: following.get(item.name) ?? item.figure });
  return { ...after, items: after.items.map((item) => (following.has(item.name) ? followed(item) : item)) };
}
