import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { approachWorlds, generalWorlds, settings, symmetricRules, whereDefined } from '@testing/arbitraries';
import { languageWorlds } from '@testing/languageWorlds';
import { meter, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import { range } from '../arrays';
import { ClassSearch } from '../graph/symmetry/classSearch';
import * as upToSymmetry from '../graph/symmetry/upToSymmetry';
import { KINDS } from './cases';
import { forEachCase } from './conflicts';
import { conflictTable } from './conflictTable';

/** These take the place of the choice that the size of a search would make. */
const inClasses = ({ problem }, _, given, visit) => new ClassSearch(problem(), given).run(visit);
const oneByOne = ({ plainly }, _, __, visit) => plainly(visit);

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
  const forEachClass = vi.spyOn(upToSymmetry, 'forEachClass');
  onTestFinished(() => forEachClass.mockRestore());
  const sheets = fc.oneof(
    { arbitrary: symmetricWorlds.map(workspace), weight: 4 },
    fc.oneof(generalWorlds, approachWorlds).map(workspace),
    languageWorlds().map((world) => world.workspace),
  );
  fc.assert(
    fc.property(sheets, fc.constantFrom(...Object.keys(KINDS)), (sheet, relation) => {
      const grammar = grammarOf(sheet, ['A', 'B']);
      const [first, second] = grammar.rules.map(({ rule }) => rule);
      const counts = (enumerate) => {
        forEachClass.mockImplementation(enumerate);
        const byCause = {};
        forEachCase(relation, first, second, grammar, meter, ({ cause, size, pattern }) => {
          often(0.05, 'a class of several cases', size > 1n);
          often(0.005, 'such a class of a pattern', size > 1n && pattern !== undefined);
          byCause[cause] = (byCause[cause] ?? 0n) + size;
        });
        return byCause;
      };
      whereDefined(() => expect(counts(inClasses)).toEqual(counts(oneByOne)));
    }),
    { numRuns: runs(200) },
  );
});
