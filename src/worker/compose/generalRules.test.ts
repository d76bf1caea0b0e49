import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isLinear } from '@engine/rewriting/rule';
import { distance } from '@drawing/geometry';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { generalWorlds, whereDefined } from '@testing/arbitraries';
import { figure, meter, translator, workspace } from '@testing/notation';
import { pairOf, productOf } from '@testing/products';
import { often, runs } from '@testing/properties';
import { elementsOf, keyOf, keysOf } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import { encodeLink } from '@workspace/file/link';
import { originsByIds } from '@workspace/file/originsByIds';
import { workspaceJson } from '@workspace/file/write';
import { theoryOf } from '@workspace/workspace';
import { Calculator } from '@workspace/notebook/calculator';
import { originsOf } from '../algebra/origins';
import { Application } from '../apply/application';
import { openLink } from '../files/opening';
import { fold, split } from './concurrency';
import { RuleTriple } from './ruleTriple';

// Rules that clone and merge, with patterns and constraints.

const all = (listing) => listing.rows(0, listing.count);
const some = (listing) => listing.rows(Math.max(0, listing.count - 3), listing.count);
const spaced = (text) => text.replaceAll('\u00a0', ' ');
const graphKey = (drawn, { directed }) => canonicalKey(translator(directed).graph(drawn));
const hasDistinctIds = (drawn) => keysOf(drawn).size === elementsOf(drawn).length;
const isSpread = ({ vertices }) =>
  vertices.every((a, n) => vertices.slice(0, n).every((b) => distance(a.at, b.at) > 20));
const admissibleMatches = (application) => all(application.matches()).filter(({ isBlocked }) => !isBlocked);

/** Checks a property on worlds in which A ⊙ B is defined, and small enough to go through. */
const forAllPairs = (check) =>
  fc.assert(
    fc.property(generalWorlds, fc.nat(), (world, pick) =>
      whereDefined(() => {
        const theory = theoryOf(workspace(world));
        const question = { ...theory, second: world.rules.A, first: world.rules.B };
        const pair = productOf(question);
        const product = pair.terms();
        fc.pre(product.summary.admissible + product.summary.rejected < 60n);
        often(
          0.08,
          'rules that overlap, and are not both linear',
          product.count > 1 && ![pair.pairs[0].first.rule, pair.pairs[0].second.rule].every(isLinear),
        );
        check({ ...world.rules, host: world.graphs.X, theory, question, pair, product, pick });
      }),
    ),
    { numRuns: runs(40) },
  );

const CLONE = 'a@0,0 b~a@0,1';
const MERGE = 'a@0,0 b&a@0,1';

test('each term is drawn as the rule that it is, and so is each object of its diagram', () => {
  forAllPairs(({ pair, product, theory }) => {
    for (const { key, figure: drawn, sample } of all(product)) {
      expect(pair.keyOf(drawn)).toBe(key);
      expect(hasDistinctIds(drawn) && isSpread(drawn)).toBe(true);
      const { term, completion } = pair.scene(sample.mapping);
      const { firstStep, secondStep } = completion;
      expect(term.key).toBe(key);
      expect(
        [firstStep, secondStep]
          .flatMap(({ host, context, result }) => [host, context, result])
          .every(hasDistinctIds),
      ).toBe(true);
      expect(graphKey(secondStep.result, theory)).toBe(graphKey(sideOf(drawn, 'output'), theory));
    }
  });
});

test('each match, admissible or rejected, has words of its own, and a rejected one has a reason', () => {
  forAllPairs(({ pair, product }) => {
    const { admissible, rejected } = product.summary;
    const failed = all(pair.rejected(rejected));
    const accepted = all(product).flatMap(({ key }) => all(pair.matchesOfTerm(key, false)));
    expect(new Set([...accepted, ...failed].map(({ text }) => text)).size).toBe(
      Number(admissible + rejected),
    );
    for (const { mapping } of failed) {
      const { term, offending, obstacle, breach } = pair.scene(mapping);
      expect(term).toBeUndefined();
      expect([offending.edges.at(0), obstacle, breach].filter(Boolean)).toHaveLength(1);
    }
  });
});

test('a term on a graph splits into two steps, which fuse to the same match and the same result', () => {
  forAllPairs(({ question, product, theory, host }) => {
    for (const { figure: rule, sample } of all(product)) {
      const application = new Application({ ...theory, rule, host }, meter);
      for (const { mapping } of admissibleMatches(application).slice(-1)) {
        const { overlaps, steps } = split(question, sample.mapping, host, mapping, meter);
        expect(overlaps[0].text).toBe(sample.text);
        expect(graphKey(steps[1].result, theory)).toBe(graphKey(application.scene(mapping).result, theory));
      }
    }
  });
});

test('a fused trace takes its first graph to its last in one admissible step', () => {
  forAllPairs(({ A, B, C, theory, host: start, pick }) => {
    let host = start;
    const steps = [B, A, C].flatMap((rule) => {
      const application = new Application({ ...theory, rule, host }, meter);
      const matches = admissibleMatches(application);
      if (matches.length === 0) return [];
      const match = matches[pick % matches.length].mapping;
      host = application.scene(match).result;
      return [{ rule, match }];
    });
    fc.pre(steps.length > 1);
    const { whole } = fold({ ...theory, start, steps }, meter);
    expect(whole.obstacle).toBeUndefined();
    expect(graphKey(whole.result, theory)).toBe(graphKey(host, theory));
  });
});

test.each([
  ['-x>y -z>y', CLONE, MERGE],
  ['-x>x', MERGE, CLONE],
  [CLONE, '-x>y', MERGE],
])('both bracketings find as many gluings as the coefficient says, of %s, %s and %s', (...texts) => {
  const [third, second, first] = texts.map(figure);
  const triple = new RuleTriple({ ...theoryOf(workspace({})), third, second, first }, meter);
  for (const term of some(triple.product('left')))
    for (const bracketing of ['left', 'right'])
      expect(all(triple.gluingsOfTerm(bracketing, term))).toHaveLength(Number(term.matches));
});

test.each([
  [
    '-x>y',
    CLONE,
    [
      '2: an edge a → b or an edge b → a is deleted',
      '2: an edge into a or into b is deleted',
      '2: an edge out of a or out of b is deleted',
    ],
  ],
  [
    '-x>x',
    MERGE,
    ['2: a loop at a or a loop at b is deleted', '2: an edge a → b or an edge b → a is deleted'],
  ],
  ['x y~x', MERGE, ['1: a is cloned']],
  ['x y&x', CLONE, ['2: a and b are merged', '4: a or b is merged with another vertex']],
])('the words of the terms of %s after %s', (second, first, expected) => {
  const words = all(pairOf(second, first).terms()).map(({ coefficient, words }) =>
    spaced(`${coefficient}: ${words}`),
  );
  expect(words.sort()).toEqual(['1: nothing shared', ...expected].sort());
});

test('an overlap at two copies is one match if its edges are copies of one, and another if they are not', () => {
  const pair = pairOf('x@0,0 y@0,1 z@1,0 -x>z -y>z', CLONE);
  const { originChoices } = pair.judge({ vertices: [0, 1, -1], edges: [-1, -1] });
  expect(originChoices.map(({ text }) => spaced(text))).toEqual([
    'x → z and y → z were different edges',
    'x → z and y → z were one edge',
  ]);
  const further = ({ mapping }) =>
    pair
      .scene(mapping)
      .completion.originals.flatMap((original) => original.further.map(({ source }) => source));
  expect(originChoices.map(further)).toEqual([['b', 'a'], []]);
});

test('an overlap that needs an impossible input names the constraint, and shows it there', () => {
  const pair = pairOf('-x>y', '-a>b', { graphs: { Double: 'a>b a>b' }, constraints: ['Double'] });
  const { breach, term } = pair.scene({ vertices: [0, 1], edges: [-1] });
  expect([term, breach.constraint, breach.place]).toEqual([undefined, 'Double', 'before']);
  expect(breach.image.edges.map(keyOf).sort()).toEqual(['e:e1₁', 'e:e1₂']);
});

test('each term of a product in the notebook leads to a match that gives it', () => {
  const contents = { graphs: { Double: 'a>b a>b' }, constraints: ['Double'], rules: { A: '-x>y', B: MERGE } };
  const question = { workspace: workspace(contents), source: 'A * B' };
  const calculator = new Calculator(question.workspace, meter);
  const { sum } = calculator.evaluate(calculator.check(question.source));
  const pair = pairOf('-x>y', MERGE, contents);
  expect(sum.size).toBe(pair.terms().count);
  for (const key of sum.keys()) {
    const [{ overlap }] = originsOf(question, key, meter).products;
    expect(pair.scene(overlap.mapping).term.key).toBe(key);
  }
});

test.each([true, false])(
  'a link holds which match of an overlap is open (directed: %s)',
  async (directed) => {
    const contents = { directed, rules: { second: 'x@0,0 -x>x -x>x', first: 'b&a@0,1 a@0,0 c~a@1,1' } };
    const { second, first } = contents.rules;
    for (const { mapping } of pairOf(second, first, contents).judge({ vertices: [0], edges: [-1, -1] })
      .originChoices) {
      const overlap = {
        second: 'second',
        first: 'first',
        partners: { vertices: ['a'], edges: [null, null] },
        tracing: originsByIds(mapping.edgeOrigins, figure(first), directed),
      };
      const link = await encodeLink(
        { workspace: workspaceJson(workspace(contents)), focus: { overlap } },
        1,
        '',
      );
      const opened = openLink(link, meter);
      const read = opened.workspace.items.find(({ name }) => name === 'first').figure;
      expect(originsByIds(opened.overlap.mapping.edgeOrigins, read, directed)).toEqual(overlap.tracing);
    }
  },
);
