import { addCopy, setFigure } from '../edits/workspaceEdits';
import { memoised } from '@engine/memo';
import { precedencesIn, ruleOrder } from '../grammar/precedence';
import { exercisesOf, namesAskedIn, type Exercise } from '../lesson';
import { linesOf, namesIn, partUsedBy } from '../notebook/notebook';
import { isSameData } from '../sameData';
import { findItem, type Item, type Workspace } from '../workspace';
import { exerciseDigest, itemDigest } from './digest';
import { drawnExercisesOf, isDrawn, keepingStarts } from '../sheets/drawings';
import { findSquare } from '../square';
import { addSquare } from '../squares/squareEdits';

// Whoever answers a sheet draws in its library, and may change anything there. So the first such edit puts aside
// what the sheet gave, which goes on deciding the answers.

const [sheets, originals] = [new WeakMap<Workspace, Workspace>(), new WeakMap<Workspace, Workspace>()];

/** The sheet as it was given, whatever has been done in the workspace since. */
export function sheetOf(workspace: Workspace): Workspace {
  const { given, lessons, sheetId, forStudents } = workspace;
  return given ? memoised(sheets, workspace, () => ({ ...given, lessons, sheetId, forStudents })) : workspace;
}

const asGiven = (sheet: Workspace): Workspace => ({
  ...sheet,
  lessons: [],
  sheetId: undefined,
  forStudents: undefined,
});

/** Makes a workspace ready to be worked in. */
const withGiven = (workspace: Workspace): Workspace =>
  workspace.given || exercisesOf(workspace).length === 0
    ? workspace
    : { ...workspace, given: asGiven(workspace) };

const areAlike = (item: Item, other?: Item) =>
  other !== undefined && itemDigest(item) === itemDigest(other) && !item.isConstraint === !other.isConstraint;

/** Each item that has been drawn in as an answer, with the figure that it started from. */
function drawnItems(workspace: Workspace): Item[] {
  return drawnExercisesOf(workspace).flatMap(({ answer }) => {
    const [item, start] = [workspace, sheetOf(workspace)].map((one) => findItem(one, answer));
    return item && start?.kind === item.kind && !areAlike(item, start)
      ? { ...item, figure: start.figure }
      : [];
  });
}

const hasDrawings = (workspace: Workspace): boolean => drawnItems(workspace).length > 0;

const withoutDrawings = (workspace: Workspace): Workspace =>
  drawnItems(workspace).reduce((rest, { key, figure }) => setFigure(rest, key, figure), workspace);

/** The sheet as its author has it: with all that they changed while trying it, but none of their answers. */
export const authored = (workspace: Workspace): Workspace =>
  workspace.given
    ? memoised(originals, workspace, () =>
        keepingStarts(sheetOf(workspace), { ...withoutDrawings(workspace), given: undefined }),
      )
    : workspace;

/** Nothing if an exercise asks in the workspace what it does on the sheet. Else the items that differ, if it is those. */
export function changedGivens(exercise: Exercise, workspace: Workspace): string[] | undefined {
  const sheet = sheetOf(workspace);
  const lost = isDrawn(exercise) ? [exercise.answer].filter((name) => !findItem(workspace, name)) : [];
  const isAsGiven =
    lost.length === 0 && exerciseDigest(exercise, workspace) === exerciseDigest(exercise, sheet);
  if (sheet === workspace || isAsGiven) return undefined;
  const { items } = partUsedBy(sheet, namesAskedIn(exercise).join(' '));
  return [
    ...items.filter((item) => !areAlike(item, findItem(workspace, item.name))).map(({ name }) => name),
    ...namesAskedIn(exercise).filter(
      (name) => !isSameData(findSquare(sheet, name), findSquare(workspace, name)),
    ),
    ...lost,
  ];
}

type Change = (workspace: Workspace) => Workspace;

/** An edit by somebody who is answering, which leaves the sheet as it is. */
export function editedAsStudent(before: Workspace, change: Change): Workspace {
  const ready = withGiven(before);
  const after = change(ready);
  return isSameData(ready, after) ? before : { ...after, given: after.given ?? ready.given };
}

/** An edit of the sheet itself. What was drawn in trying it stays apart from it. */
export function editedAsAuthor(before: Workspace, change: Change): Workspace {
  const ready = hasDrawings(before) ? before : authored(before);
  const after = change(ready);
  return after.given ? { ...after, given: asGiven(authored(after)) } : keepingStarts(ready, after);
}

/** A sheet in a student's workspace, with the items, parameters and lines that they have added there. */
function withOwnWork(sheet: Workspace, workspace: Workspace, isOwn: (item: Item) => boolean): Workspace {
  const former = sheetOf(workspace);
  // An item keeps its key, so that a view which shows it goes on doing so.
  const firstFree = workspace.items.reduce((next, { key }) => Math.max(next, key + 1), 0);
  const items = sheet.items.map((item, n) => ({
    ...item,
    key: findItem(workspace, item.name)?.key ?? firstFree + n,
  }));
  const [names, lines] = [namesIn, linesOf].map((partsOf) => new Set([former, sheet].flatMap(partsOf)));
  const work = {
    ...withGiven(sheet),
    items,
    parameters: new Map([
      ...sheet.parameters,
      ...[...workspace.parameters].filter(([name]) => !names.has(name)),
    ]),
    cells: [...sheet.cells, ...linesOf(workspace).filter((line) => !lines.has(line))],
  };
  // A square that the student has changed stays beside the sheet's.
  const ownSquares = (workspace.squares ?? []).filter(
    (square) => ![former, sheet].some((source) => isSameData(findSquare(source, square.name), square)),
  );
  const withSquares = ownSquares.reduce<Workspace>((soFar, square) => addSquare(soFar, square)[0], work);
  return workspace.items
    .filter(isOwn)
    .reduce<Workspace>((soFar, item) => addCopy(soFar, { ...item, isConstraint: undefined })[0], withSquares);
}

/** Takes back all that a student has done to what the sheet gave. The starting drawings are as it gave them too. */
export function restored(workspace: Workspace): Workspace {
  const sheet = sheetOf(workspace);
  const { title, semantics, grammar } = workspace;
  return {
    ...withOwnWork(sheet, workspace, ({ name }) => !findItem(sheet, name)),
    title,
    semantics,
    grammar: (grammar ?? sheet.grammar) && { ...grammar, ...ruleOrder(precedencesIn(sheet.grammar)) },
  };
}

/**
 * Puts a corrected sheet in the place of a student's. Whatever they have drawn or changed stays in the library, under
 * a numbered name if need be, but for the drawings in `carried`, which go on as answers.
 */
export function corrected(workspace: Workspace, sheet: Workspace, carried: readonly string[]): Workspace {
  // Of a copy that does not say what it gave, any item may be the student's.
  const sources = [sheet, ...(workspace.given || workspace.forStudents ? [sheetOf(workspace)] : [])];
  return withOwnWork(
    sheet,
    workspace,
    (item) =>
      !carried.includes(item.name) && !sources.some((source) => areAlike(item, findItem(source, item.name))),
  );
}

/** The sheet that a workspace stands for outside its lessons, as in print and in marking. */
export const sheetIn = (workspace: Workspace): Workspace =>
  workspace.forStudents ? sheetOf(workspace) : authored(workspace);
