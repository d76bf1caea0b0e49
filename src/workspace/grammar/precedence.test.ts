import fc from 'fast-check';
import { expect, test } from 'vitest';
import { successorsIn } from '@engine/analysis/grammar';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { graphFigures, ruleFigures } from '@testing/arbitraries';
import { meter, workspace } from '@testing/notation';
import { often } from '@testing/properties';
import { exerciseDigest } from '../copies/digest';
import { editedAsStudent, restored } from '../copies/given';
import { addWorkspace } from '../edits/addWorkspace';
import { removeItem, rename } from '../edits/workspaceEdits';
import { readWorkspace } from '../file/read';
import { workspaceJson } from '../file/write';
import { countStates } from '../marking/grammars';
import { summaryOf } from './confluenceSummary';
import { GrammarCompiler } from './grammarCompiler';

const EXERCISE = { kind: 'states', text: '', start: 'Dark', rules: ['Light', 'Smash'] };

const lamps = (priorities, stops) =>
  workspace({
    graphs: { Dark: 'a:A b:A c:A' },
    rules: { Light: 'a:A=B', Smash: 'a:B=C', Two: 'a:B b:B' },
    grammar: { priorities: priorities && new Map(Object.entries(priorities)), stops },
    lessons: [{ title: 'Lamps', exercises: [EXERCISE] }],
  });

test('the steps are those of the highest priority to have any, unless a rule stops the state', () => {
  const priority = fc.integer({ min: -1, max: 1 });
  const worlds = fc.record({
    rules: fc.record({ A: ruleFigures(2, 1), B: ruleFigures(2, 1), C: ruleFigures(2, 2) }),
    graphs: fc.record({ X: graphFigures(4, 4) }),
  });
  fc.assert(
    fc.property(
      worlds,
      fc.tuple(priority, priority, priority),
      fc.constantFrom([], [], ['C']),
      (world, ranks, stops) => {
        const stepsUnder = (grammar) => {
          const compiler = new GrammarCompiler(workspace({ ...world, grammar }), meter);
          return successorsIn(compiler.grammar(), meter)(canonicalKey(compiler.start()));
        };
        const all = stepsUnder(undefined);
        const highest = Math.max(...all.map(({ rule }) => ranks[rule]));
        const isStopped = stops.length > 0 && all.some(({ rule }) => rule === 2);
        const expected = isStopped ? [] : all.filter(({ rule }) => ranks[rule] === highest);
        often(0.1, 'a rule that waits', expected.length > 0 && expected.length < all.length);
        often(0.05, 'a stop', isStopped);
        const priorities = new Map(['A', 'B', 'C'].map((name, n) => [name, ranks[n]]));
        expect(stepsUnder({ priorities, stops })).toEqual(expected);
      },
    ),
  );
});

test('a file has them in version 3, and only where they are used', () => {
  const { grammar, version } = workspaceJson({ ...lamps({ Smash: 2 }, ['Two']), lessons: [] });
  expect({ version, ...grammar }).toEqual({ version: 3, priorities: { Smash: 2 }, stops: ['Two'] });
  const file = (order) => ({ ...workspaceJson({ ...lamps(), lessons: [] }), grammar: order });
  expect(workspaceJson(readWorkspace(file({ priorities: { Smash: 0 }, stops: [] })).workspace).version).toBe(
    1,
  );
  expect(() => readWorkspace(file({ priorities: { Smsh: 1 } }))).toThrow(/grammar, priorities.*Smash/);
  expect(() => readWorkspace(file({ stops: ['Dark'] }))).toThrow('only a rule');
});

test('they follow a rule that is renamed, deleted or added', () => {
  const ordered = lamps({ Smash: 2 }, ['Two']);
  const orderIn = (edited) => workspaceJson(edited).grammar;
  expect(orderIn(rename(rename(ordered, 'Smash', 'Hit'), 'Two', 'Pair'))).toEqual({
    priorities: { Hit: 2 },
    stops: ['Pair'],
  });
  expect(orderIn(removeItem(removeItem(ordered, 2), 3))).toEqual({});
  expect(orderIn(addWorkspace(lamps({ Light: 1 }), ordered))).toEqual({
    priorities: { Light: 1, Smash2: 2 },
    stops: ['Two2'],
  });
});

test('an exercise is marked under those of its own rules, and its digest changes only with their order', () => {
  const sheets = [
    lamps(),
    lamps({ Two: 1 }, ['Two']),
    lamps({ Smash: 1 }),
    lamps({ Smash: 5, Light: 2 }),
    lamps({ Light: 1 }),
  ];
  expect(sheets.map((sheet) => countStates(EXERCISE, sheet, meter).value)).toEqual([10n, 10n, 7n, 7n, 7n]);
  const digests = sheets.map((sheet) => exerciseDigest(EXERCISE, sheet));
  expect(digests.map((digest) => digests.indexOf(digest))).toEqual([0, 0, 2, 2, 4]);
});

test("restoring a sheet takes back a student's priorities", () => {
  const edited = editedAsStudent(lamps({ Smash: 1 }), (sheet) => ({
    ...sheet,
    grammar: lamps({ Light: 3 }).grammar,
  }));
  expect(workspaceJson(restored(edited)).grammar).toEqual({ priorities: { Smash: 1 } });
});

test('joins neither prove nor refute confluence under priorities', () => {
  const grammar = new GrammarCompiler(lamps({ Smash: 1 }), meter).grammar();
  for (const rows of [[], [{ joins: { strict: 0, joinable: 0, apart: 1, open: 0 } }]])
    expect(summaryOf(grammar, rows, 2)).toMatchObject({
      confluence: 'unknown',
      verdict: 'Nothing is proved.',
    });
});
