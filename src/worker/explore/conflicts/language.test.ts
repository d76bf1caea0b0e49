import fc from 'fast-check';
import { expect, test } from 'vitest';
import { whereDefined } from '@testing/arbitraries';
import { ENDLESS_TYPES, languageWorlds } from '@testing/languageWorlds';
import { meter, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { keysOf } from '@workspace/figure/figure';
import { allKept, sideOf } from '@workspace/figure/sides';
import { plainText } from '@workspace/text/sentence';
import { itemNamed, theoryOf } from '@workspace/workspace';
import { Application } from '../../apply/application';
import { casesOf } from './cases';
import { caseCounts } from './counts';
import { meetingOf } from './meeting';

// Cases with sets of types, a type graph and nested conditions.

const questionIn = (sheet, relation, names) => {
  const [first, second] = names.map((name) => itemNamed(sheet, name));
  return { ...theoryOf(sheet), relation, first, second };
};

const ONE_MEAL = {
  vertices: [{ type: 'Cat' }, { type: 'Food' }],
  edges: [{ type: '', source: 'Cat', target: 'Food', out: [0, 1] }],
};

test.each([
  [
    { P: '-p:Payment', Q: 'o:Order !i:Item !o>i !?p:Payment !?p>i' },
    {},
    'P deletes the vertex p of type Payment and the edge p → i. Now Q is blocked, since it demands: for every Item i of o, there is a Payment p of i.',
  ],
  [
    { P: 'c:Cat f:Food +c>f', Q: 'c:Cat f:Food +c>f' },
    { typeGraph: ONE_MEAL },
    'Now Q is blocked: its result would hold a vertex of type Cat with more than 1 edge without a type to Food, which the type graph does not allow.',
  ],
  [
    { P: '-a:A|B !?a>a', Q: 'a:*' },
    {},
    'The graph also holds what the rules or the constraints require. Other types may do as well.',
  ],
  [{ P: 'a:A -f:F', Q: 'f:F' }, { typeGraph: ENDLESS_TYPES }, 'So the count is an upper bound.'],
])('a conflict of %o is told in words', (rules, more, words) => {
  const { rows } = casesOf(questionIn(workspace({ rules, ...more }), 'conflicts', ['P', 'Q']), meter);
  expect(plainText(rows(0, 1)[0].words).replaceAll('\u00a0', ' ')).toContain(words);
});

test('each case can be shown, and an example shows two steps that can be taken', () => {
  const check = (sheet, relation) => {
    const question = questionIn(sheet, relation, ['A', 'B']);
    const { count, rows, summary } = casesOf(question, meter);
    const [counted] = caseCounts({ ...question, seconds: [question.second] }, meter);
    expect(counted.count).toBe(summary.kinds.reduce((sum, kind) => sum + kind.count, 0n));
    expect(summary.whyNone === undefined).toBe(count > 0);
    for (const scene of summary.kinds.flatMap((_, n) => {
      const end = summary.kinds.at(n + 1)?.start ?? count;
      return rows(end - 1, end);
    })) {
      often(0.1, 'an example', scene.isExample);
      often(0.01, 'a required pattern', scene.kind.endsWith('require'));
      expect([...keysOf(sideOf(scene.second.change, 'input'))]).toEqual(
        expect.arrayContaining([...scene.match]),
      );
      if (!scene.isExample) continue;
      for (const factor of ['first', 'second']) {
        const [host, result] = ['input', 'output'].map((side) => allKept(sideOf(scene[factor].change, side)));
        const application = new Application({ ...question, rule: question[factor].figure, host }, meter);
        if (sheet.parallelEdges === 'kept')
          expect(application.results().indexOf(application.keyOf(result))).toBeGreaterThanOrEqual(0);
      }
      if (relation === 'conflicts')
        meetingOf(
          {
            ...question,
            rules: [question.first, question.second],
            maxSteps: 1,
            steps: [scene.first, scene.second],
          },
          meter,
        );
    }
  };
  const relations = fc.constantFrom('conflicts', 'dependencies');
  fc.assert(
    fc.property(languageWorlds(), relations, ({ workspace: sheet }, relation) =>
      whereDefined(() => check(sheet, relation)),
    ),
    { numRuns: runs(100) },
  );
}, 60_000);
