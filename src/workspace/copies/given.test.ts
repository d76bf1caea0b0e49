import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nonlinearRules, rulesWithPatterns } from '@testing/arbitraries';
import { figure, workspace } from '@testing/notation';
import { answerDraft, isSolved, tickDraft } from '../answers/keptAnswers';
import { carriedOver, keptAnswer } from '../answers/resuming';
import { often } from '@testing/properties';
import { questionsOf } from '../answers/questions';
import { addConstraint } from '../edits/constraintEdits';
import { addItem, addLine, removeItem, rename, setFigure } from '../edits/workspaceEdits';
import { readWorkspace } from '../file/read';
import { versionOf } from '../file/versions';
import { withDrafts, workspaceJson } from '../file/write';
import { linesOf } from '../notebook/notebook';
import { findItem } from '../workspace';
import { itemDigest } from './digest';
import { displaysAnswer } from '../sheets/displaysAnswer';
import { authored, changedGivens, editedAsAuthor, editedAsStudent, restored, sheetOf } from './given';
import { studentCopyOf } from './studentCopy';

const exercises = [
  { kind: 'count', text: 'Count with $Two$.', expression: 'Total' },
  { kind: 'result', text: 'Draw.', rule: 'Cut', graph: 'H', answer: 'Drawn' },
];
const contents = {
  rules: { Cut: '-a' },
  graphs: { G: '1>2 2>3', H: '1>2', Drawn: '1>2' },
  cells: ['Twice = 2 * Cut # so six', 'Total = Twice |G>', 'Two = 2', 'Cut |H> # the answer', 'Unused = 3'],
  lessons: [{ title: 'Week 1', exercises }],
};
const sheet = workspace(contents);
const copy = studentCopyOf(sheet);

const drawing = (name, text) => (within) => setFigure(within, findItem(within, name).key, figure(text));
const asStudent = (start, ...changes) => changes.reduce(editedAsStudent, start);
const digestsOf = (within) => questionsOf(sheetOf(within)).map(({ digest }) => digest);
const figureIn = (within, name) => itemDigest(findItem(within, name));
const drawn = (text) => itemDigest({ kind: 'graph', figure: figure(text) });
const reread = (json) => readWorkspace(JSON.parse(JSON.stringify(json)));

test.each([
  [drawing('G', '1'), ['G']],
  [(within) => removeItem(within, findItem(within, 'Cut').key), ['Cut']],
  [(within) => addConstraint(within, 'Loop', figure('1>1'))[0], []],
  [(within) => ({ ...within, cells: ['Total = 5'] }), []],
  [(within) => ({ ...within, directed: false }), []],
])('the sheet decides whatever a student changes, and can be restored: %#', (change, names) => {
  const { workspace: work } = reread(workspaceJson(asStudent(copy, change)));
  const [counting] = work.lessons[0].exercises;
  expect(digestsOf(work)).toEqual(digestsOf(sheet));
  expect(changedGivens(counting, work)).toEqual(names);
  expect(changedGivens(counting, restored(work))).toBeUndefined();
});

test('a student may rename and add, and restoring keeps what is theirs', () => {
  const work = asStudent(
    copy,
    (within) => rename(within, 'G', 'Chain'),
    (within) => addLine(addItem(within, 'rule', 'Mine', figure('+a'))[0], 'Mine^2'),
  );
  expect(digestsOf(work)).toEqual(digestsOf(sheet));
  expect(changedGivens(work.lessons[0].exercises[0], work)).toBeUndefined();
  expect([restored(work).items.at(-1).name, linesOf(restored(work)).at(-1)]).toEqual(['Mine', 'Mine^2']);
});

test('a student’s copy has nothing of the trying, and only the lines that pages use', () => {
  const tried = asStudent(sheet, drawing('Drawn', '1'), (within) => ({ ...within, semantics: 'dpo' }));
  const { workspace: shared } = reread(workspaceJson(studentCopyOf(tried)));
  expect(shared).toMatchObject({ forStudents: true, semantics: 'sqpo' });
  expect([figureIn(shared, 'Drawn'), shared.given]).toEqual([drawn('1>2'), undefined]);
  expect(linesOf(shared)).toEqual(['Twice = 2 * Cut', 'Total = Twice |G>', 'Two = 2']);
  expect(digestsOf(shared)).toEqual(digestsOf(sheet));
});

test('what an author corrects while trying their sheet is kept, and the starting drawing follows', () => {
  const tried = asStudent(sheet, drawing('Drawn', '1'));
  for (const edited of [editedAsStudent, editedAsAuthor]) {
    const corrected = edited(tried, drawing('H', '1>2 3'));
    expect(figureIn(corrected, 'Drawn')).toBe(drawn('1'));
    expect(['H', 'Drawn'].map((name) => figureIn(authored(corrected), name))).toEqual(
      Array(2).fill(drawn('1>2 3')),
    );
  }
});

function answered() {
  const [counting, result] = questionsOf(copy);
  const typed = {
    ...answerDraft(counting, { value: '6' }),
    ...answerDraft(result, { graph: figure('1@0,0') }),
  };
  const drafts = { ...typed, ...tickDraft(counting, typed), ...tickDraft(result, typed) };
  return { workspace: asStudent(copy, drawing('Drawn', '1@0,0')), drafts };
}
const stateOf = ({ workspace: within, drafts }) =>
  questionsOf(sheetOf(within)).map((question) => [
    keptAnswer(question, drafts, true) !== undefined,
    isSolved(question, drafts),
  ]);

test('a tick is for one answer, wherever its vertices stand', () => {
  const work = answered();
  const [counting, result] = questionsOf(copy);
  const changes = {
    ...answerDraft(counting, { value: '7' }),
    ...answerDraft(result, { graph: figure('1@2,1.5') }),
  };
  expect(stateOf({ ...work, drafts: { ...work.drafts, ...changes } })).toEqual([
    [true, false],
    [true, true],
  ]);
});

test('a corrected sheet keeps the answers to what it still asks, and no drawing is lost', () => {
  const correctedTo = (more) => carriedOver(answered(), studentCopyOf(workspace({ ...contents, ...more })));
  const reordered = correctedTo({
    graphs: { ...contents.graphs, G: '1' },
    lessons: [{ title: 'Week 1', exercises: exercises.toReversed() }],
  });
  expect(stateOf(reordered)).toEqual([
    [true, true],
    [false, false],
  ]);
  expect(reordered.workspace.items.map(itemDigest).slice(0, -1)).toEqual(['1', '1>2', '1'].map(drawn));

  const redrawn = correctedTo({ graphs: { ...contents.graphs, H: '1>2 3', Drawn: '1>2 3' } });
  expect(stateOf(redrawn)).toEqual([
    [true, true],
    [false, false],
  ]);
  expect(['Drawn', 'Drawn2'].map((name) => figureIn(redrawn.workspace, name))).toEqual(
    ['1>2 3', '1'].map(drawn),
  );
});

test('a download holds the answers and ticks', () => {
  const { workspace: work, drafts } = answered();
  expect(stateOf(reread(withDrafts(workspaceJson(work), drafts)))).toEqual(Array(2).fill([true, true]));
});

test('a sheet needs version 3 only once a reader would not arrive at its ids', () => {
  expect([versionOf(sheet), JSON.stringify(workspaceJson(sheet).lessons).includes('"id"')]).toEqual([
    1,
    false,
  ]);
  const { workspace: retitled } = reread(workspaceJson({ ...sheet, title: 'Better' }));
  expect([versionOf(retitled), retitled.sheetId]).toEqual([3, sheet.sheetId]);
});

test('a rule has the same digest once it has been written and read', () => {
  fc.assert(
    fc.property(fc.oneof(rulesWithPatterns(), nonlinearRules()), (rule) => {
      often(0.25, 'a rule with several edges', rule.edges.length > 1);
      const before = workspace({ rules: { R: rule } });
      expect(figureIn(reread(workspaceJson(before)).workspace, 'R')).toBe(figureIn(before, 'R'));
    }),
  );
});

test.each([
  [{ kind: 'terms', expression: '(Cut)^2' }, { tab: 'Compose', second: 'Cut', first: 'Cut' }, true],
  [{ kind: 'terms', expression: 'Cut^3' }, { tab: 'Compose', second: 'Cut', first: 'Cut' }, false],
  [{ kind: 'count', expression: '⟨| Cut |G⟩' }, { tab: 'Apply', rule: 'Cut', graph: 'G' }, true],
  [{ kind: 'count', expression: 'Cut |G>' }, { tab: 'Apply', rule: 'Cut', graph: 'H' }, false],
  [exercises[0], { tab: 'Algebra' }, true],
  [{ kind: 'terms', expression: 'Cut^3' }, { tab: 'Compose', chain: ['Cut', 'Cut', 'Cut'] }, true],
  [{ kind: 'terms', expression: 'Cut^3' }, { tab: 'Compose', chain: ['Cut', 'Cut'] }, false],
  [exercises[1], { tab: 'Apply', rule: 'Cut', graph: 'H' }, true],
])('a view may display an exercise’s answer: %#', (exercise, show, expected) => {
  expect(displaysAnswer(show, [], exercise, sheet)).toBe(expected);
});
