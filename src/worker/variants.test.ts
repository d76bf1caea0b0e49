import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conflictTable } from '@engine/analysis/conflictTable';
import { isInjective } from '@engine/graph/morphism';
import { approachWorlds, whereDefined } from '@testing/arbitraries';
import { calculator, coefficients, figure, meter, workspace } from '@testing/notation';
import { allRows, pairOf, productOf } from '@testing/products';
import { often, runs } from '@testing/properties';
import { asStart } from '@workspace/figure/start';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import { identityOf } from '@workspace/notebook/identity';
import { theoryOf } from '@workspace/workspace';
import { Application } from './apply/application';
import { comparisonAt } from './apply/comparison';
import { fold } from './compose/concurrency';
import { countOverlapsOf } from './compose/overlapCount';
import { RuleTriple } from './compose/ruleTriple';
import { shownOverlap } from './compose/shownOverlap';
import { casesOf } from './explore/conflicts/cases';

// The views under any matches, SPO and merged parallel edges.

const forAllWorlds = (check, numRuns = 60) =>
  fc.assert(
    fc.property(approachWorlds, fc.nat(), (world, choice) =>
      whereDefined(() =>
        check({
          world,
          theory: theoryOf(workspace(world)),
          ...world.rules,
          pick: (list) => list[choice % list.length],
        }),
      ),
    ),
    { numRuns: runs(numRuns) },
  );

const admitted = (application) => allRows(application.matches()).filter(({ isBlocked }) => !isBlocked);

test('Apply draws the result that the engine counts, and two steps fuse into one that does the same', () => {
  forAllWorlds(({ world, theory, A, B, pick }) => {
    const start = asStart(world.graphs.X, theory);
    const steps = [];
    let host = start;
    for (const rule of [B, A]) {
      const application = new Application({ ...theory, rule, host }, meter);
      for (const { mapping } of allRows(application.matches()).slice(0, 6)) application.scene(mapping);
      for (const { key, figure: drawn } of allRows(application.results()))
        expect(application.keyOf(drawn)).toBe(key);
      const match = pick(admitted(application))?.mapping;
      if (!match) return;
      steps.push({ rule, match });
      host = application.scene(match).result;
    }
    const { whole } = fold({ ...theory, start, steps }, meter);
    expect(whole.obstacle).toBeUndefined();
    expect(identityOf('graph', whole.result, theory.directed)).toBe(
      identityOf('graph', host, theory.directed),
    );
    often(
      0.05,
      'a fused step that identifies',
      steps.some(({ match }) => !isInjective(match)),
    );
  }, 120);
});

test('Compose has the terms of Algebra, and each opens by its name', () => {
  forAllWorlds(({ world, theory, A, B, pick }) => {
    // The empty rule leaves the other as it is drawn in Algebra, and as its variants in Compose.
    fc.pre(A.vertices.length > 0 && B.vertices.length > 0);
    const question = { ...theory, second: A, first: B };
    const product = productOf(question);
    const listing = product.terms();
    fc.pre(listing.summary.overlaps < 200n);
    const terms = allRows(listing);
    const inAlgebra = coefficients(calculator(world)('A * B'));
    expect(terms.map(({ coefficient }) => coefficient).sort()).toEqual(inAlgebra.toSorted());
    const term = pick(terms);
    if (!term) return;
    expect(product.keyOf(term.figure)).toBe(term.key);
    expect(product.scene(shownOverlap(question, term.sample.named, meter).mapping).term.key).toBe(term.key);
    for (const { scene } of countOverlapsOf(product).struck) expect(scene.term).toBeUndefined();
    often(0.1, 'a term of a variant', term.sample.named.variants);
  });
});

test('the cases that Explore draws are those that the table counts', () => {
  forAllWorlds(({ world, theory, A, B, pick }) => {
    const relation = pick(['conflicts', 'dependencies']);
    const rows = conflictTable(
      new GrammarCompiler(workspace(world), meter).grammar(['A', 'B']),
      relation,
      meter,
    );
    const cases = casesOf(
      { ...theory, relation, first: { name: 'A', figure: A }, second: { name: 'B', figure: B } },
      meter,
    );
    expect(cases.summary.kinds.map(({ kind, count }) => [kind, count])).toEqual(
      rows.filter(({ first, second }) => first + second === 'AB').map(({ kind, count }) => [kind, count]),
    );
    expect(cases.rows(0, 8)).toHaveLength(Math.min(8, cases.count));
    often(0.1, 'a case', cases.count > 0);
  });
});

test('a term says which quotient it came from', () => {
  const terms = allRows(pairOf('-a>b', '+c +c>c', { matches: 'any' }).terms());
  expect(terms.map(({ sample }) => sample.text.replaceAll('\u00a0', ' ')).sort()).toEqual([
    'a=b ↦ c, edge shared; where a = b',
    'nothing shared',
    'nothing shared; where a = b',
  ]);
});

test('both bracketings of three rules agree where parallel edges merge', () => {
  const [link, cut] = [figure('a@0,0 b@1,0 +a>b'), figure('a@0,0 b@1,0 -a>b')];
  const theory = theoryOf(workspace({ parallelEdges: 'merged' }));
  const triple = new RuleTriple({ ...theory, third: cut, second: link, first: link }, meter);
  const [left, right] = ['left', 'right'].map((bracketing) => triple.product(bracketing));
  expect(left.summary.signature).toBe(right.summary.signature);
  expect(triple.gluingsOfTerm('left', left.rows(0, 1)[0]).rows(0, 1)).toHaveLength(1);
});

test.each([
  [
    'a',
    '1',
    [0],
    'All three agree: no edge dangles, nothing is cloned, and nothing that is deleted is identified.',
  ],
  [
    '-a',
    '1>2',
    [0],
    'DPO takes no step, since the edge 1 → 2 would dangle; SPO and SqPO take the same step, and whatever dangles goes too.',
  ],
  [
    'a -b',
    '1',
    [0, 0],
    'DPO and SqPO take no step, since a is to be kept and b deleted, yet both match the vertex 1; SPO takes the step, and deleting wins.',
  ],
  [
    '-a -b',
    '1',
    [0, 0],
    'DPO takes no step, since a and b are each to be deleted, yet both match the vertex 1; SPO and SqPO take the same step, and what the two share goes once.',
  ],
  [
    'a b~a',
    '1>2',
    [0],
    'DPO takes no step, since it would have to choose among 3 pushout complements; SPO takes no step, since a partial morphism gives an element one image at most; SqPO takes the step.',
  ],
])('comparing %s on %s', (rule, host, vertices, expected) => {
  const question = { ...theoryOf(workspace({ matches: 'any' })), rule: figure(rule), host: figure(host) };
  expect(comparisonAt(question, { vertices, edges: [] }, meter).sentence.replaceAll('\u00a0', ' ')).toBe(
    expected,
  );
});
