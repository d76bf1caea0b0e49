import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphFigures, ruleFigures } from '@testing/arbitraries';
import { meter, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import { represent } from '../algebra/representation';
import { singleTerm } from '../algebra/sum';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { conflictTable } from './conflictTable';
import { confluenceOf } from './confluence';

const LIMITS = { maxSteps: 2, maxStates: 500 };

function analysed(contents) {
  const compiler = new GrammarCompiler(workspace(contents), meter);
  const grammar = compiler.grammar();
  const rows = conflictTable(grammar, 'conflicts', meter, LIMITS);
  return { compiler, grammar, rows, confluence: confluenceOf(grammar, rows) };
}

test.each(['sqpo', 'dpo'])("Plump's pair is joinable and not strictly so, in %s", (semantics) => {
  const rules = { AtSource: '-a>b +a>a', AtTarget: '-a>b +b>b' };
  const { rows, confluence } = analysed({ rules, semantics });
  const { joins } = rows.find(({ first, second }) => first !== second);
  expect(joins).toMatchObject({ strict: 0n, joinable: 1n, apart: 0n });
  expect(confluence).toBe('unknown');
});

test.each([
  ['local', { rules: { Cut: '-a>b' } }],
  ['local', { rules: { I: 'a:S=I', R: 'a:S=R', Heal: 'a:I=R' } }],
  ['refuted', { rules: { I: 'a:S=I', R: 'a:S=R' } }],
  ['unknown', { rules: { Cut: '-a>b' }, matches: 'any' }],
  ['unknown', { rules: { Cut: '-a>b' }, graphs: { Loop: 'a>a' }, constraints: ['Loop'] }],
])('confluence is %s for %o', (expected, contents) => {
  expect(analysed(contents).confluence).toBe(expected);
});

test('in a grammar that is called locally confluent, any two steps from a random graph can be joined', () => {
  const worlds = fc.record({
    rules: fc.record({ A: ruleFigures(2, 2), B: ruleFigures(2, 1) }),
    graphs: fc.record({ X: graphFigures(4, 4) }),
    semantics: fc.constantFrom('sqpo', 'dpo'),
    directed: fc.boolean(),
  });
  const check = (world) => {
    const { compiler, grammar, rows, confluence } = analysed(world);
    if (confluence !== 'local') return;
    const next = (keys) => [
      ...new Set(
        keys.flatMap((key) =>
          grammar.rules.flatMap(({ rule }) => [...represent(rule, singleTerm(key), grammar, meter).keys()]),
        ),
      ),
    ];
    const results = next([canonicalKey(compiler.sought('X'))]);
    const reached = results.map((key) => new Set([key, ...next([key]), ...next(next([key]))]));
    for (const one of reached)
      for (const other of reached) expect([...one].some((key) => other.has(key))).toBe(true);
    often(0.03, 'conflicts, and several results', rows.length > 0 && results.length > 1);
  };
  fc.assert(fc.property(worlds, check), { numRuns: runs(400) });
});
