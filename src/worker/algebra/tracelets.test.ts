import fc from 'fast-check';
import { expect, test } from 'vitest';
import { whereDefined } from '@testing/arbitraries';
import { languageWorlds } from '@testing/languageWorlds';
import { calculatorOf, meter } from '@testing/notation';
import { allRows } from '@testing/products';
import { often, runs } from '@testing/properties';
import { Calculator } from '@workspace/notebook/calculator';
import { originsOf } from './origins';
import { traceletsOf } from './tracelets';

const within = calculatorOf({
  rules: { Make: '+a', Drop: '-a', Link: 'a b +a>b' },
  definitions: { S: 'Make + 3 Link' },
});
const { workspace } = within;
const onlyTermOf = (source) => [...within.evaluate(within.check(source)).sum.keys()][0];

function tracelets(factors, term) {
  return allRows(traceletsOf({ workspace, factors, isCausal: false }, onlyTermOf(term), meter)).map(
    ({ coefficient, names, dependencies }) =>
      `${coefficient} ${names} ${dependencies.map(({ earlier, later }) => `${earlier}>${later}`)}`,
  );
}

test('chains that differ only by a symmetry share their tracelet, and others do not', () => {
  // The vertex that goes was made by the first step, or by the second.
  expect(tracelets(['Drop', 'Make', 'Make'], 'Make').sort()).toEqual([
    '1 Make,Make,Drop 0>2',
    '1 Make,Make,Drop 1>2',
  ]);
  const undirected = calculatorOf({ rules: { Make: '+a', Link: 'a b +a>b' }, directed: false });
  const [[key]] = undirected.evaluate(undirected.check('causal(Link, Make, Make)')).sum;
  const question = { workspace: undirected.workspace, factors: ['Link', 'Make', 'Make'], isCausal: true };
  expect(allRows(traceletsOf(question, key, meter)).map(({ coefficient }) => coefficient)).toEqual(['2']);
});

test('a symmetry of the later steps’ composite hides no tracelet', () => {
  const many = calculatorOf({
    rules: { Make: '+a +b +c +d +e', Drop: '-a -b -c', Rest: '-a -b -c -d -e +p +q +r +s' },
  });
  const [[key]] = many.evaluate(many.check('Rest')).sum;
  const question = { workspace: many.workspace, factors: ['Drop', 'Drop', 'Make'], isCausal: false };
  // One of the five new vertices is one of the three that either deletion takes.
  const found = allRows(traceletsOf(question, key, meter));
  expect(found.map(({ coefficient, dependencies }) => [coefficient, dependencies[0].later]).sort()).toEqual([
    ['15', 1],
    ['15', 2],
  ]);
});

test('a step of a named sum goes by its rule, and brings its coefficient', () => {
  expect(tracelets(['S', 'Make', 'Make'], 'causal(Link, Make, Make)')).toEqual(
    Array(2).fill('3 Make,Make,Link 0>2,1>2'),
  );
});

test('a term of a line leads to the long products that give it', () => {
  const { chains } = originsOf({ workspace, source: '(Make + Drop)^3' }, onlyTermOf('Make'), meter);
  expect(chains.map(({ factors }) => factors.join()).sort()).toEqual(['Drop,Make,Make', 'Make,Drop,Make']);
});

test('with sets of types and nested conditions, the tracelets of a term add up to its coefficient', () => {
  const check = (sheet, pick) => {
    const calculator = new Calculator(sheet, meter);
    const terms = [...calculator.evaluate(calculator.check('B * A')).sum];
    if (terms.length === 0) return;
    const [term, coefficient] = terms[pick % terms.length];
    const found = allRows(
      traceletsOf({ workspace: sheet, factors: ['B', 'A'], isCausal: false }, term, meter),
    );
    expect(found.reduce((sum, one) => sum + BigInt(one.coefficient), 0n)).toBe(coefficient);
    often(
      0.05,
      'a dependency',
      found.some(({ dependencies }) => dependencies.length > 0),
    );
  };
  fc.assert(
    fc.property(languageWorlds(), fc.nat(), (world, pick) =>
      whereDefined(() => check(world.workspace, pick)),
    ),
    { numRuns: runs(60) },
  );
});
