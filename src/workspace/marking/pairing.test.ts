import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueAt } from '@engine/algebra/coefficient';
import { figure, meter, workspace } from '@testing/notation';
import { often } from '@testing/properties';
import { writeAnswers } from '../answers/answersFile';
import { askedIn, questionsOf } from '../answers/questions';
import {
  changeLesson,
  duplicatePage,
  insertPage,
  moveLesson,
  movePage,
  removePage,
  setPage,
} from '../edits/lessonEdits';
import { renameFreely, setFigure } from '../edits/workspaceEdits';
import { readWorkspaceFile } from '../file/read';
import { writeWorkspace } from '../file/write';
import { studentCopyOf } from '../copies/studentCopy';
import { findItem, itemsOf } from '../workspace';
import { solve } from './numbers';
import { SheetMarker } from './sheetMarker';

const fixture = (name) => readFileSync(new URL(`../answers/fixtures/${name}`, import.meta.url));
const read = (text) => readWorkspaceFile(Buffer.from(text)).workspace;
const reread = (sheet) => read(writeWorkspace(sheet));
const marked = (sheet, file) => new SheetMarker(sheet, meter).markFile(Buffer.from(file), 'a.json');
const verdicts = ({ marks }) => marks.map((mark) => mark?.isRight ?? null);

const handedIn = (sheet, answerTo) =>
  writeAnswers({
    student: 'A',
    sheetId: sheet.sheetId,
    sheetTitle: sheet.title,
    answers: questionsOf(sheet).map((question, n) => ({
      ...question,
      ...askedIn(question),
      answer: answerTo(question, n),
    })),
  });

const RELEASED = [true, true, false, true, null, true, false];

test.each(['answers-1.json', 'answers-2.json'])('the frozen %s gets the marks that it first got', (name) => {
  const file = marked(read(fixture('sheet-1.json')), fixture(name));
  expect([verdicts(file), file.warnings]).toEqual([RELEASED, []]);
});

test('answers without ids follow their exercises through the editor', () => {
  const moved = movePage(read(fixture('sheet-1.json')), { lesson: 0, page: 0 }, 2);
  const sheet = reread(changeLesson(removePage(moved, { lesson: 1, page: 1 }), 0, { title: 'First steps' }));
  const file = marked(sheet, fixture('answers-1.json'));
  expect(verdicts(file)).toEqual([true, false, true, true, null, false]);
  expect(file.warnings).toEqual([expect.stringContaining('no exercise 2 of "Sums"')]);
});

const counting = (expression) => ({ kind: 'count', text: 'How many?', expression });
const sheetWith = (more, ...expressions) =>
  workspace({
    title: 'Sheet 1',
    rules: { Cut: '-a', Unlink: 'a b -a>b' },
    graphs: { G: '1>2 2>3', H: '1>2 3 4' },
    lessons: [{ title: 'Week 1', exercises: expressions.map(counting) }],
    ...more,
  });
const THREE_AND_TWO = handedIn(sheetWith({}, 'Cut |G>', 'Unlink |G>'), (_, n) => ({ value: String(3 - n) }));

test('a file without ids may be reordered by hand', () => {
  const file = marked(sheetWith({}, 'Cut |H>', 'Unlink |G>', 'Cut |G>'), THREE_AND_TWO);
  expect([verdicts(file), file.warnings]).toEqual([[null, true, true], []]);
});

test.each([
  [{ title: 'Sheet 2' }, 'answers to another sheet, "Sheet 1"'],
  [{}, 'another version of "Sheet 1"'],
])('the answers to another sheet with the same lesson are not marked: %#', (more, warning) => {
  const file = marked(
    sheetWith({ ...more, graphs: { G: '1>2 1>3' } }, 'Cut |G>', 'Unlink |G>'),
    THREE_AND_TWO,
  );
  expect(file.marks.map(({ isRight }) => isRight)).toEqual([null, null]);
  expect(file.warnings).toContainEqual(expect.stringContaining(warning));
});

test('an answer to an exercise that has changed is unmarked, with what it would get now', () => {
  const { marks, warnings } = marked(sheetWith({}, 'Cut |H>', 'Unlink |G>'), THREE_AND_TWO);
  expect(marks).toMatchObject([
    { isRight: null, reason: expect.stringContaining('would be wrong') },
    { isRight: true },
  ]);
  expect(warnings).toEqual([expect.stringContaining('exercise 1 of "Week 1" has changed')]);
});

test('an exercise keeps the semantics that its sheet was read with', () => {
  const sheet = sheetWith({}, 'Cut |G>');
  expect(
    marked(
      { ...sheet, semantics: 'dpo' },
      handedIn(sheet, () => ({ value: '3' })),
    ).right,
  ).toBe(1);
});

const pick = (list, n) => list[n % list.length];
const expressionIn = (sheet, n, m) =>
  `${n % 2 ? 'k * ' : ''}${pick(itemsOf(sheet, 'rule'), m).name} |${pick(itemsOf(sheet, 'graph'), m >> 1).name}>`;
const atExercise = (change) => (sheet, n, m) => {
  const { lessonIndex, number, exercise } = pick(questionsOf(sheet), n);
  return change(sheet, { lesson: lessonIndex, page: number - 1 }, exercise, m);
};
const redrawn = (kind, figures) => (sheet, n, m) =>
  setFigure(sheet, pick(itemsOf(sheet, kind), n).key, figure(pick(figures, m)));

/** What a lecturer may do between sharing and marking. None of these changes what any exercise asks. */
const HARMLESS = {
  move: atExercise((sheet, place) => movePage(sheet, place, -place.page)),
  moveLesson: (sheet) => moveLesson(sheet, 0, 1),
  duplicate: atExercise((sheet, place) => duplicatePage(sheet, place)),
  reword: atExercise((sheet, place, exercise, m) =>
    setPage(sheet, place, { ...exercise, text: `Count ${m}.` }),
  ),
  add: atExercise((sheet, place, exercise, m) =>
    insertPage(sheet, place, {
      ...exercise,
      id: `new ${questionsOf(sheet).length} ${m}`,
      expression: expressionIn(sheet, m, m),
    }),
  ),
  retitleLesson: (sheet, n, m) => changeLesson(sheet, n % 2, { title: `Week ${m % 3}` }),
  retitle: (sheet, n) => ({ ...sheet, title: `Sheet ${n}` }),
  rename: (sheet, n) => renameFreely(sheet, pick(sheet.items, n).name, 'X'),
  switch: (sheet) => ({ ...sheet, semantics: 'dpo' }),
  drag: (sheet, n) => {
    const { key, figure } = pick(sheet.items, n);
    const vertices = figure.vertices.map((v, x) => ({ ...v, at: { x: 90 * x, y: n } }));
    return setFigure(sheet, key, { ...figure, vertices });
  },
};
const CORRECTIONS = {
  remove: atExercise((sheet, place) => (questionsOf(sheet).length > 1 ? removePage(sheet, place) : sheet)),
  ask: atExercise((sheet, place, exercise, m) =>
    setPage(sheet, place, { ...exercise, expression: expressionIn(sheet, m >> 2, m) }),
  ),
  dpo: atExercise((sheet, place, exercise) => setPage(sheet, place, { ...exercise, semantics: 'dpo' })),
  graph: redrawn('graph', ['1', '1>2 2>1', '1>2 2>3 3>4 5']),
  rule: redrawn('rule', ['a b', '-a>b', 'a !a>b']),
  rate: (sheet, n) => ({ ...sheet, parameters: new Map([['k', 3 + (n % 3)]]) }),
  constrain: (sheet) => ({
    ...sheet,
    items: findItem(sheet, 'Loop')
      ? sheet.items
      : [...sheet.items, { key: 99, kind: 'graph', name: 'Loop', figure: figure('1>1'), isConstraint: true }],
  }),
};

test('whatever is edited between sharing and marking, each mark is right or warned of', () => {
  const EDITS = { ...HARMLESS, ...CORRECTIONS };
  const small = fc.nat(63);
  const editsOf = (kinds) =>
    fc.array(fc.tuple(fc.constantFrom(...Object.keys(kinds)), small, small), { maxLength: 6 });
  fc.assert(
    fc.property(
      fc.array(fc.tuple(small, small, fc.boolean()), { minLength: 4, maxLength: 4 }),
      fc.oneof(editsOf(HARMLESS), editsOf(EDITS)),
      fc.boolean(),
      (choices, edits, hasIds) => {
        const library = sheetWith({ parameters: { k: 2 } });
        const exercises = choices.map(([n, m], at) => ({
          ...counting(expressionIn(library, n, m)),
          ...(hasIds && { id: `e${at}` }),
        }));
        const lessons = [0, 1].map((n) => ({
          title: `Week ${n}`,
          exercises: exercises.slice(2 * n, 2 * n + 2),
        }));
        const original = sheetWith({ parameters: { k: 2 }, lessons, ...(hasIds && { sheetId: 's' }) });
        const valueOf = ({ exercise }, sheet) =>
          valueAt(
            solve(exercise, { ...sheet, semantics: exercise.semantics }, meter).value,
            sheet.parameters,
          );

        // Each answer ends in a sum of its own that is worth nothing, by which its mark is found again.
        const copy = reread(studentCopyOf(original));
        const typed = questionsOf(copy).map(
          (question, n) =>
            `${valueOf(question, copy)
              .add(choices[n][2] ? 0 : 1)
              .toFraction()} + 0 * ${n}`,
        );
        const file = handedIn(copy, (_, n) => ({ value: typed[n] }));

        const sheet = edits.reduce((soFar, [kind, n, m]) => reread(EDITS[kind](soFar, n, m)), original);
        const { marks, warnings } = marked(sheet, file);
        const given = typed.map(
          (value) => marks.find((mark) => mark?.answer.value === value)?.isRight ?? null,
        );
        given.forEach((isRight, n) => {
          if (isRight === null) expect(warnings).not.toEqual([]);
          else expect(isRight).toBe(choices[n][2]);
          often(0.4, 'an answer that is marked', isRight !== null);
          often(0.2, 'an answer that is not marked', isRight === null);
        });
        const isHarmless = edits.every(([kind]) => !(kind in CORRECTIONS));
        often(0.2, 'only harmless edits', isHarmless);
        if (!isHarmless) return;
        expect([given.includes(null), warnings]).toEqual([false, []]);
      },
    ),
  );
});
