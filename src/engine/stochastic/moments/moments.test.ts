import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generalWorlds } from '@testing/arbitraries';
import { modelOf, paperModel } from '@testing/models';
import { meter } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { reportMoments } from '@workspace/model/momentReport';
import { represent } from '../../algebra/representation';
import { singleTerm } from '../../algebra/sum';
import { compile } from '../../compile/compile';
import { canonicalKey } from '../../graph/canonical/canonicalForm';
import { decode } from '../../graph/canonical/key';
import { solveMasterEquation, summarise } from '../states/masterEquation';
import { StateExplorer } from '../states/stateSpace';
import { Moments } from './moments';
import { observableKey } from '../../ruleKeys/observableKey';

function report(contents, grid = { until: 2, points: 3 }) {
  const model = modelOf(contents);
  return reportMoments(new Moments(model, 500, meter), model, grid);
}

const expectClose = (values, expected) =>
  values.forEach((value, n) =>
    expect(Math.abs(value - expected[n])).toBeLessThanOrEqual(1e-9 * (1 + expected[n])),
  );

test("the paper's equations", () => {
  const { equations } = report(paperModel());
  expect(equations.slice(0, 2).map(({ terms }) => terms.map(({ coefficient }) => coefficient))).toEqual([
    ['nu_plus', '-nu_minus'],
    ['eps_plus', '-eps_minus - 2*nu_minus'],
  ]);
});

test('rates a million apart cost no accuracy, even in the variance of a large count', () => {
  const [V] = report(paperModel({ nu_plus: 1e7, nu_minus: 0.1, eps_minus: 1e6 }), {
    until: 20,
    points: 3,
  }).observables;
  const poisson = [0, 10, 20].map((time) => 1e8 * -Math.expm1(-0.1 * time));
  expectClose(V.mean, poisson);
  expectClose(V.variance, poisson);
});

test('a system that does not close gives its first equations and no figures', () => {
  const { equations, observables } = report({
    rules: { Pair: '-a -b' },
    graphs: { Start: '1 2 3', V: 'a' },
    rates: { Pair: 1 },
    observables: ['V'],
  });
  expect(equations).toHaveLength(4);
  expect(observables[0]).toMatchObject({
    closes: 'neither',
    mean: [null, null, null],
  });
});

test('equal rates may close a mean whose variance stays open', () => {
  const { observables } = report({
    directed: false,
    rules: { Win: 'a:A b:B=A a>b', Lose: 'a:A=B b:B a>b' },
    graphs: { Start: '1:A 2:B 3:B 1>2 2>3', A: 'a:A' },
    parameters: { p: 2, q: 2 },
    rates: { Win: 'p', Lose: 'q' },
    observables: ['A'],
  });
  expect(observables[0]).toMatchObject({ closes: 'mean', mean: [1, 1, 1], variance: [null, null, null] });
});

test('the moment equations and the master equation agree, however stiff', () => {
  const rate = fc.constantFrom(0, 0.3, 1, 7, 1e6);
  fc.assert(
    fc.property(rate, rate, rate, rate, fc.boolean(), (There, Back, Die, Cut, directed) => {
      often(0.05, 'a stiff model', [There, Back, Die, Cut].includes(1e6));
      const contents = {
        directed,
        rules: { There: 'a:A=B', Back: 'a:B=A', Die: '-a:B', Cut: 'a:A b:A -a>b' },
        graphs: { Start: '1:A 2:A 3:B 1>2 1>2 2>3', Other: '1:A', A: 'a:A', AB: 'a:A b:B a>b' },
        initial: '2/3 |Start> + 1/3 |Other>',
        rates: { There, Back, Die, Cut },
        observables: ['A', 'AB'],
      };
      const model = modelOf(contents);
      const space = new StateExplorer(meter).explore(model, 1000);
      const { allSeries } = summarise(
        space,
        solveMasterEquation(space, model, { until: 2, points: 3 }, meter),
      );
      report(contents).observables.forEach(({ mean, variance }, n) => {
        expectClose(mean, allSeries[n].mean);
        expectClose(variance, allSeries[n].variance);
      });
    }),
    { numRuns: runs(20) },
  );
});

/** In DPO, with a rule that deletes a vertex and a graph in which it often may not. */
const worldsThatDangle = fc
  .tuple(
    generalWorlds.filter(({ semantics, constraints }) => semantics === 'dpo' && constraints.length === 0),
    fc.constantFrom('-a', '-a b', '-a b -a>b', '-a -b -a>b', '-a b:A=B', '-a +b'),
    fc.subarray(['1>2', '1>2', '2>3', '3>3', '4>1:A', '4>5'], { minLength: 1 }),
  )
  .map(([world, A, edges]) => ({
    ...world,
    rules: { ...world.rules, A },
    graphs: { X: `1 2 3 4 5:A ${edges.join(' ')}` },
  }));

test('for any rules, constraints and semantics, an equation is the change that the steps make, and a square is one', () => {
  fc.assert(
    fc.property(fc.oneof(generalWorlds, worldsThatDangle), (world) => {
      const model = modelOf({
        ...world,
        initial: 'X',
        rates: { A: 2, B: 3 },
        observables: ['C'],
      });
      const [[{ graph: start }], [{ rule: counted }]] = [model.initial, model.observables[0].terms];
      const countIn = (graph) => compile(counted, model, meter).count(graph);
      const total = (sum, valueOf) =>
        [...sum].reduce((all, [key, factor]) => all + factor * valueOf(key), 0n);
      const changes = model.transitions.map(({ rule }) =>
        total(
          represent(rule, singleTerm(canonicalKey(start)), model, meter),
          (key) => countIn(decode(key, model.directed)) - countIn(start),
        ),
      );

      const moments = new Moments(model, 500, meter);
      const atStart = (sum) => total(sum, (key) => moments.initialValue(key, model).n);
      const motif = observableKey(counted, model);
      expect(atStart(moments.deriver.derivative(motif, [2n, 3n]))).toBe(2n * changes[0] + 3n * changes[1]);
      expect(atStart(moments.deriver.square(singleTerm(motif)))).toBe(countIn(start) ** 2n);
      const matchesIn = (semantics) =>
        model.transitions
          .map(({ rule }) => compile(rule, { ...model, semantics }, meter).count(start))
          .join();
      often(0.2, 'a match that dangles', matchesIn(model.semantics) !== matchesIn('sqpo'));
    }),
    { numRuns: runs(100) },
  );
});

test("on simple graphs the paper's model closes, and a rule counts the pairs that it can still link", () => {
  const paper = paperModel();
  const {
    observables: [V, E, Ep],
  } = report(
    {
      ...paper,
      graphs: { ...paper.graphs, Double: 'a>b a>b' },
      constraints: ['Double'],
      observables: ['V', 'E', 'Ep'],
    },
    { until: 40, points: 2 },
  );
  expect([V, E, Ep].map(({ closes }) => closes)).toEqual(['both', 'both', 'both']);
  // Of the 16 ordered pairs, the share ε₊ / (ε₊ + ε₋ + 2ν₋) = 1/7 is linked in the end.
  expectClose([E.mean[1], Ep.mean[1]], [16 / 7, 96 / 7]);
});

test('in DPO only a vertex without edges dies, however many types there are', () => {
  const {
    observables: [A, Die],
  } = report({
    semantics: 'dpo',
    rules: { Die: '-a:A' },
    graphs: { Start: '1:A 2:A 3:A 4:B 5:C 1>4 4>5:x 5>5:y', A: 'a:A' },
    rates: { Die: 1 },
    observables: ['A', 'Die'],
  });
  const alive = [0, 1, 2].map((time) => Math.exp(-time));
  expectClose(
    A.mean,
    alive.map((p) => 1 + 2 * p),
  );
  expectClose(
    Die.mean,
    alive.map((p) => 2 * p),
  );
  expectClose(
    A.variance,
    alive.map((p) => 2 * p * (1 - p)),
  );
});

test('equations that do not close name the limit that they met', () => {
  const model = modelOf({
    rules: { Breed: 'a b +c' },
    graphs: { Start: 'a b', V: 'a' },
    rates: { Breed: 1 },
    observables: ['V'],
  });
  const limitAt = (most) =>
    reportMoments(new Moments(model, most, meter), model, { until: 1, points: 2 }).observables[0].stoppedBy;
  expect([limitAt(5), limitAt(500)]).toEqual([
    { of: 'motifs', most: 5 },
    { of: 'elements', most: 25 },
  ]);
});

test('a nested condition in what is counted ends the search as early as one in a rule', () => {
  const rules = { Breed: 'a b +c +c>c', Looped: 'a !?a>a' };
  const [{ stoppedBy }] = report({
    rules,
    graphs: { Start: 'a b' },
    rates: { Breed: 1 },
    observables: ['Looped'],
  }).observables;
  expect(stoppedBy).toEqual({ of: 'elements', most: 6 });
});

test('the work on nested conditions has a limit, which is the same when the question comes again', () => {
  const model = modelOf({
    semantics: 'dpo',
    typeGraph: { vertices: [{ type: 'A' }], edges: [{ type: '', source: 'A', target: 'A', in: [1, null] }] },
    rules: { Cut: 'a:A b:A -a>b', Die: '-a:A -a>a' },
    graphs: { Start: 'a:A a>a' },
    rates: { Cut: 1 },
    observables: ['Die'],
  });
  const moments = new Moments(model, 8, meter);
  const [{ mean }] = moments.equations(model);
  expect(mean.limit).toEqual({ of: 'steps', most: 8000 });
  expect(mean.equations.size).toBeLessThan(4);
  expect(moments.equations(model)[0].mean).toEqual(mean);
});
