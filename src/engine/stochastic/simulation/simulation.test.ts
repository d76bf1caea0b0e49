import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphFigures, rulesWithPatterns, nonlinearRules, ruleFigures } from '@testing/arbitraries';
import { collect } from '@testing/bruteForce';
import { modelOf, paperModel } from '@testing/models';
import { meter } from '@testing/notation';
import { often } from '@testing/properties';
import { represent } from '../../algebra/representation';
import { singleTerm, sumOfCoefficients } from '../../algebra/sum';
import { range } from '../../arrays';
import { canonicalKey } from '../../graph/canonical/canonicalForm';
import { forEachMatch, MOST_EDGES_WALKED } from '../../graph/matching';
import { inputOf } from '../../rewriting/rule';
import { solveMasterEquation, summarise } from '../states/masterEquation';
import { StateExplorer } from '../states/stateSpace';
import { runEnsemble } from './ensemble';
import { randomFor } from './random';
import { simulateRuns } from './runs';
import { Simulation } from './simulation';

const LIMITS = { maxSize: 1000, maxEvents: 1e6 };

function ensembleOf(model, runs, plan = {}, poolSize = 1) {
  const whole = { until: 1, points: 3, seed: 1, ...LIMITS, ...plan };
  const runner = (delay) => async (first, count) => {
    await new Promise((resolve) => setTimeout(resolve, delay));
    return simulateRuns(model, whole, first, count, meter);
  };
  return runEnsemble(
    { runs, points: whole.points, observables: model.observables.length },
    range(poolSize).map((n) => runner(3 * n)),
  );
}

test('after every event the kept counts equal fresh ones, and the graph is one that the rule gives', () => {
  const rules = fc.array(
    fc.oneof(ruleFigures(4, 3), ruleFigures(4, 3), rulesWithPatterns(), nonlinearRules()),
    {
      minLength: 1,
      maxLength: 3,
    },
  );
  fc.assert(
    fc.property(
      rules,
      graphFigures(5, 8),
      graphFigures(4, 4),
      fc.boolean(),
      fc.nat(),
      (figures, Start, Seen, directed, seed) => {
        const named = Object.fromEntries(
          [...figures, 'a b +a>b', 'a +a>a'].map((figure, n) => [`p${n}`, figure]),
        );
        const rates = Object.fromEntries(Object.keys(named).map((name) => [name, 1]));
        const model = modelOf({
          directed,
          rules: named,
          graphs: { Start, Seen, Pairs: 'a>b c>d' },
          rates,
          observables: ['Seen', 'Pairs'],
        });
        const simulation = new Simulation(model, randomFor(seed, 0), { ...LIMITS, maxSize: 20 }, meter);
        const fresh = (pattern) =>
          collect((visit) => forEachMatch(pattern, simulation.graph.snapshot().from, meter, visit)).length;
        const key = () => canonicalKey(simulation.graph.snapshot().from);

        for (
          let before = key(), fired;
          simulation.events < 8 && (fired = simulation.step(Infinity)) !== undefined;
          before = key()
        ) {
          often(0.25, 'an event of a random rule', fired < figures.length);
          expect(simulation.matchCounts()).toEqual(
            model.transitions.map(({ rule }) =>
              Number(sumOfCoefficients(represent(rule, singleTerm(key()), model, meter))),
            ),
          );
          expect(simulation.observe()).toEqual(
            model.observables.map(({ terms: [{ rule }] }) => fresh(inputOf(rule))),
          );
          expect(represent(model.transitions[fired].rule, singleTerm(before), model, meter).has(key())).toBe(
            true,
          );
        }
      },
    ),
  );
});

test.each([
  ['a disconnected input', 'a>b -c>d e', '1>2 2>3 3>4 4>5 1>2 5>5 6'],
  ['components too large for a formula', 'a>b b>c -d>e e>f', '1>2 2>3 3>4 4>5 5>6 6>7 7>1 2>3'],
  ['a forbidden pattern', '-a>b !x !b>x', '1>2 2>3 3>4 1>3 5>2'],
  ['merging', 'a b&a -a>b', '1>2 2>3 3>4 1>3'],
  ['a symmetric input', '-a>b a>c', '1>2 1>3 1>4 1>4 2>3 2>4'],
])('runs agree with the master equation for %s', async (_, Cut, Start) => {
  const model = modelOf({
    rules: { Cut },
    graphs: { Start, Path: 'a>b b>c' },
    rates: { Cut: 0.1 },
    observables: ['Path'],
  });
  const space = new StateExplorer(meter).explore(model, 1000);
  const [exact] = summarise(
    space,
    solveMasterEquation(space, model, { until: 1, points: 3 }, meter),
  ).allSeries;
  const [simulated] = (await ensembleOf(model, 5000)).allSeries;
  expect(exact.variance[2]).toBeGreaterThan(0.1);
  expect(Math.abs(simulated.mean[2] - exact.mean[2])).toBeLessThan(4 * Math.sqrt(exact.variance[2] / 5000));
});

test('the seed decides the result, and the size of the pool does not', async () => {
  const model = modelOf(paperModel());
  const alone = await ensembleOf(model, 60);
  expect(await ensembleOf(model, 60, {}, 4)).toEqual(alone);
  expect(await ensembleOf(model, 60, { seed: 2 })).not.toEqual(alone);
});

test('a dead state holds its values, even where components only collide', async () => {
  const model = modelOf({
    rules: { Cut: 'a>b b>c -d>e e>f' },
    graphs: { Start: '1>2 2>3 3>4', E: 'a>b' },
    rates: { Cut: 1e12 },
    observables: ['E'],
  });
  expect(await ensembleOf(model, 2)).toMatchObject({
    events: 0,
    allSeries: [{ mean: [3, 3, 3], variance: [0, 0, 0] }],
  });
});

test('a rate holds also where so many tries miss that the matches are counted exactly', async () => {
  const model = modelOf({
    rules: { Cut: 'a>b b>c -d>e e>f', Come: '+a:A' },
    graphs: { Start: '1>2 2>3 3>4', A: 'a:A' },
    rates: { Cut: 1e12, Come: 3 },
    observables: ['A'],
  });
  const [{ mean }] = (await ensembleOf(model, 200)).allSeries;
  expect(Math.abs(mean[2] - 3)).toBeLessThan(4 * Math.sqrt(3 / 200));
});

test('a run starts from a draw of the initial distribution', async () => {
  const model = modelOf({
    graphs: { Start: '', V: 'a' },
    initial: '3/4 |Start> + 1/4 |V>',
    rates: {},
    observables: ['V'],
  });
  expect((await ensembleOf(model, 4000)).allSeries[0].mean[0]).toBeCloseTo(0.25, 1);
});

test('an explosion stops at the limit, and nothing is claimed after it', async () => {
  const model = modelOf({
    rules: { Breed: 'a b +c' },
    graphs: { Start: 'a b', V: 'a' },
    rates: { Breed: 5 },
    observables: ['V'],
  });
  const { stop, allSeries } = await ensembleOf(model, 10, { until: 10 }, 3);
  expect([stop.reason, allSeries[0].mean]).toEqual([
    expect.stringContaining('limit of 1,000 vertices and edges'),
    [2, null, null],
  ]);
});

test.each([true, false])(
  'the kept counts equal fresh ones in a dense multigraph (directed: %s)',
  (directed) => {
    const model = modelOf({
      directed,
      rules: { Link: 'a b +a>b', Cut: '-a>b', Mute: 'a>b:=A', Mark: 'a:=A', Unmark: 'a:A=', Loop: 'a +a>a' },
      graphs: { Start: range(16).join(' '), Triangle: 'a>b b>c c>a', Mixed: 'a>b b>a:A a>a' },
      rates: { Link: 1.5, Cut: 1, Mute: 0.1, Mark: 0.2, Unmark: 2, Loop: 1 },
      observables: ['Triangle', 'Mixed'],
    });
    const simulation = new Simulation(model, randomFor(1, 0), LIMITS, meter);
    for (let events = 500; events <= 2500; events += 500) {
      while (simulation.events < events) simulation.step(Infinity);
      const host = simulation.graph.snapshot().from;
      expect(simulation.observe()).toEqual(
        model.observables.map(
          ({ terms: [{ rule }] }) =>
            collect((visit) => forEachMatch(inputOf(rule), host, meter, visit)).length,
        ),
      );
    }
    expect(
      Math.min(...simulation.graph.vertexTypes.map((_, vertex) => simulation.graph.degreeOf(vertex))),
    ).toBeGreaterThan(MOST_EDGES_WALKED);
  },
);
