import fc from 'fast-check';
import { expect, test } from 'vitest';
import { approachWorlds, generalWorlds, settings, symmetricRules } from '@testing/arbitraries';
import { languageWorlds } from '@testing/languageWorlds';
import { meter, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { ZeroBudgetMeter } from '@testing/zeroBudgetMeter';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import { range } from '../arrays';
import { Meter } from '../meter';
import { KINDS } from './cases';
import { forEachCase } from './conflicts';
import { conflictTable } from './conflictTable';

/** Lets every plain attempt finish, so that no classes are formed. */
class PatientMeter extends Meter {
  finishesWithin = () => true;
}

const grammarOf = (sheet, names) => new GrammarCompiler(sheet, meter).grammar(names);
const each = (count, word) => range(count).map(word).join(' ');

test('deleting twenty bare vertices conflicts with itself in each partial injection but the empty one', () => {
  const grammar = grammarOf(workspace({ rules: { Cut: each(20, (n) => `-v${n}`) } }));
  const [row] = conflictTable(grammar, 'conflicts', meter, { maxSteps: 0, maxStates: 100 });
  // OEIS A002720
  const injections = range(20).reduce(
    ([before, last], n) => [last, BigInt(2 * (n + 1)) * last - BigInt(n * n) * before],
    [0n, 1n],
  )[1];
  expect(row.count).toBe(injections - 1n);
  expect(row.joins.strict + row.joins.joinable + row.joins.apart + row.joins.open).toBe(row.count);
});

const WITH_PATTERNS = [
  'a b c +a>b +a>c !b>c !c>b',
  'a b c +a>b +b>c +c>a !a>b !b>c !c>a',
  'a !x !y !a>x !a>y',
  '-a -b c !a>c',
  'a b~a c~a d',
  'a b c -a>b -a>c',
  'a +b +c +a>b +a>c',
];

const symmetricWorlds = fc
  .tuple(
    settings,
    fc.array(fc.oneof(symmetricRules(4), fc.constantFrom(...WITH_PATTERNS)), { minLength: 2, maxLength: 2 }),
  )
  .map(([setting, [A, B]]) => ({
    ...setting,
    semantics: String([A, B]).includes('~') ? 'sqpo' : setting.semantics,
    rules: { A, B },
  }));

test('cases in classes add up to the cases one by one', () => {
  const sheets = fc.oneof(
    { arbitrary: symmetricWorlds.map(workspace), weight: 4 },
    fc.oneof(generalWorlds, approachWorlds).map(workspace),
    languageWorlds().map((world) => world.workspace),
  );
  fc.assert(
    fc.property(sheets, fc.constantFrom(...Object.keys(KINDS)), (sheet, relation) => {
      const grammar = grammarOf(sheet, ['A', 'B']);
      const [first, second] = grammar.rules.map(({ rule }) => rule);
      const counts = (someMeter) => {
        const byCause = {};
        forEachCase(relation, first, second, grammar, someMeter, ({ cause, size, pattern }) => {
          often(0.05, 'a class of several cases', size > 1n);
          often(0.005, 'such a class of a pattern', size > 1n && pattern !== undefined);
          byCause[cause] = (byCause[cause] ?? 0n) + size;
        });
        return byCause;
      };
      expect(counts(new ZeroBudgetMeter())).toEqual(counts(new PatientMeter()));
    }),
    { numRuns: runs(200) },
  );
});
