import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphFigures, rulesWithPatterns, settings } from '@testing/arbitraries';
import { figure, meter } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { Application } from './application';
import { matchCounts } from './matchCount';
import { whyNoMatch } from './whyNoMatch';

test.each([
  ['a>b', '1>2:Road', 'a → b needs an edge without a type, and 1 → 2 is of type Road.'],
  ['a:S b:I a>b', '1:S 2:R 1>2', 'b needs a vertex of type I, and 2 is of type R.'],
  ['a:S b:I a>b', '1:S 2:I 2>1', 'a → b needs an edge from 1 to 2, and 2 → 1 points the other way.'],
  ['g:Ghost g>a', '1>2 3:Ghost', 'g → a needs an edge, and there is none from 3 to 1.'],
  ['a>b', '1 2', 'a → b needs an edge, and there is none from 1 to 2.'],
  ['a>a', '1>2', 'a needs a loop, and there is none at 1.'],
  ['a>b', '1>1', 'The rule needs 2 vertices, and the graph has only 1: a match never uses a vertex twice.'],
  ['a', '', 'The rule needs 1 vertex, and the graph has none.'],
  [
    'a>b a>b',
    '1>2',
    'a → b needs 2 parallel edges, and there is only 1 from 1 to 2: a match never uses an edge twice.',
  ],
  ['a:i', '1:S 2:I', 'a needs a vertex of type i, and 2 is of type I. The two types differ only in case.'],
  [
    'a>b:Roed',
    '1>2:Rail 2>3:Road',
    'a → b needs an edge of type Roed, and 2 → 3 is of type Road. The two types differ only in spelling.',
  ],
  ['a !a>a', '1>1', 'At a ↦ 1, forbidden pattern 1 is there, with the edge 1 → 1.'],
  ['-a', '1>2', 'At a ↦ 1, the edge 1 → 2 would dangle, which DPO does not allow.'],
])('"%s" in "%s": %s', (rule, host, sentence) => {
  const question = {
    directed: true,
    semantics: 'dpo',
    constraints: [],
    rule: figure(rule),
    host: figure(host),
  };
  expect(whyNoMatch(question, meter).faults.join('\n').replaceAll('\u00a0', ' ')).toBe(sentence);
});

test('the count is that of the listed matches, and there is a reason exactly when it is zero', () => {
  fc.assert(
    fc.property(rulesWithPatterns(), graphFigures(), settings, (rule, host, theory) => {
      const question = { ...theory, rule, host };
      const { count, summary } = new Application(question, meter).matches();
      const admitted = count - summary.blocked;
      often(0.05, 'matches that are all blocked', count > 0 && admitted === 0);
      expect(matchCounts(theory, [rule], host)).toEqual([{ count: BigInt(admitted), isExact: true }]);
      expect((whyNoMatch(question, meter)?.faults ?? []).length > 0).toBe(admitted === 0);
    }),
    { numRuns: runs(500) },
  );
});
