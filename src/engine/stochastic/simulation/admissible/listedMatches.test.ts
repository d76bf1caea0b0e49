import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphFigures, nonlinearRules, rulesWithPatterns } from '@testing/arbitraries';
import { collect } from '@testing/bruteForce';
import { modelOf } from '@testing/models';
import { meter } from '@testing/notation';
import { range } from '@engine/arrays';
import { compile } from '@engine/compile/compile';
import { components } from '@engine/graph/components';
import { vertexCount } from '@engine/graph/graph';
import { Matcher } from '@engine/graph/matching';
import { identity } from '@engine/graph/morphism';
import { Meter } from '@engine/meter';
import { inputOf } from '@engine/rewriting/rule';
import { often, runs } from '@testing/properties';
import { solveMasterEquation, summarise } from '../../states/masterEquation';
import { StateExplorer } from '../../states/stateSpace';
import { randomFor } from '../random';
import { simulateRuns } from '../runs';
import { Simulation } from '../simulation';
import { countByParts } from './countByParts';
import { DividedInput } from './dividedInput';
import { ListedMatches } from './listedMatches';

const LIMITS = { maxSize: 1e5, maxEvents: 1e6 };
const CONSTRAINTS = { Double: 'a>b a>b', Fork: 'a>b a>c', Join: 'a>c b>c', Path: 'a>b b>c c>d', Loop: 'a>a' };
const STIRRING = {
  Link: 'a b +a>b',
  Cut: '-a>b',
  Add: '+a',
  Drop: '-a',
  Mark: 'a:=A',
  Unmark: 'a:A=',
  Mute: 'a>b:=A',
};
const LINKING = [
  'a b +a>b !a>b !!x !!a>x !!!y !!!y>b',
  'a b +a>b !x !a>x',
  'a b +a>b !x !a>x !x>b',
  'a b c +a>b !x !y !a>x !x>y !!b>c',
  'a>b c +b>c !x !b>x !!c>c',
  'a b +a>b !x !y !a>x !b>y',
  'a b +a>b !x !y !x>a !b>y !!z !!a>z !!b>b',
  'a b c +a>b !x !a>x !c>c !!y !!b>y !!a>a',
  '-a b +b>b',
  'a +a>a !x:A',
  'a>b +b>a !x !y',
  'a b +a>b !x !y !x>y',
  'a:A +a>a !x !y !x>y',
  'a -b -a>b c !x !a>x !c>c',
  'a:* b:* +a>b !x:A !a>x',
  'a:* b:A +a>b !a>b:* !!x:* !!x>b',
  'a:* b:^A +a>b !x:A !y:* !a>x:* !b>y',
  'a:* +a>a !x:A',
  'a:A +a>a !x:*',
  'a:*=A b:* a>b:* !x:^A !b>x',
];

const each = (count, word) => range(count).map(word).join(' ');
const textOf = ({ vertices, edges }) => `${vertices} ${edges}`;

test('as the graph changes, the lists give just the admissible matches, and the count by parts is theirs', () => {
  const world = fc.record({
    directed: fc.boolean(),
    semantics: fc.constantFrom('sqpo', 'sqpo', 'dpo'),
    Tested: fc.oneof(rulesWithPatterns(3, 2), fc.constantFrom(...LINKING)),
    Other: nonlinearRules(),
    constraints: fc.subarray(Object.keys(CONSTRAINTS), { maxLength: 2 }),
    start: graphFigures(4, 5),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(world, ({ directed, semantics, Tested, Other, constraints, start, seed }) => {
      const rules = { Tested, ...(semantics === 'sqpo' && { Other }), ...STIRRING };
      const model = modelOf({
        directed,
        semantics,
        rules,
        constraints,
        graphs: { ...CONSTRAINTS, Start: constraints.length > 0 ? '1 2 3 4' : start },
        rates: { ...Object.fromEntries(Object.keys(rules).map((name) => [name, 1])), Add: 4 },
      });
      const [{ rule }] = model.transitions;
      const random = randomFor(seed, 0);
      const simulation = new Simulation(model, random, { ...LIMITS, maxSize: 14 }, meter);
      const { graph } = simulation;
      const [byComponents, whole] = [components(inputOf(rule)), [identity(inputOf(rule))]].map(
        (parts) => new DividedInput(rule, parts, model, meter),
      );
      const allLists = [byComponents, whole].map(
        (divided) => new ListedMatches(divided, graph, { left: Infinity }, meter),
      );
      const admissibility = compile(rule, model, meter);

      while (simulation.events < 12 && simulation.step(Infinity) !== undefined) {
        const admissible = collect((visit) => new Matcher(inputOf(rule), meter).search(graph, visit))
          .filter((match) => !admissibility.obstacleAt(graph, match))
          .map(textOf);
        often(0.25, 'several admissible matches', admissible.length > 1);
        expect(simulation.matchCounts()[0]).toBe(admissible.length);
        expect(countByParts(whole, graph, meter)).toBe(admissible.length);
        if (vertexCount(inputOf(rule)) > 0)
          expect(countByParts(byComponents, graph, meter)).toBe(admissible.length);
        // Drawing also tidies the lists, so some changes must pile up first.
        if (simulation.events % 3 > 0) continue;
        for (const lists of allLists) {
          const drawn = new Set();
          for (let n = 0; n < 20 * lists.bound; n++) {
            const match = lists.propose(random);
            if (match) drawn.add(textOf(match));
          }
          expect([...drawn].sort()).toEqual(admissible.sort());
        }
      }
    }),
    { numRuns: runs(150) },
  );
});

test.each([
  [
    'patterns at each end',
    'a:A b:B +a>b !a>b !!x:B !!a>x !!!y:A !!!y>b',
    `${each(5, (n) => `a${n}:A`)} ${each(4, (n) => `b${n}:B`)}`,
    [],
  ],
  ['guards with exceptions', 'a:A b:B +a>b', 'a1:A a2:A a3:A b1:B b2:B', ['Fork', 'Triple']],
  ['a graph that is nearly full', 'a:A b:B +a>b', 'a1:A a2:A b1:B b2:B b3:B', ['Pair']],
  [
    'a pattern with a piece at each end',
    'a:A b:B +a>b !a>b !!x:B !!y:A !!a>x !!y>b',
    'a1:A a2:A a3:A b1:B b2:B b3:B',
    [],
  ],
  ['a pattern apart from the input', 'a:A b:B +a>b !a>b !!x:A !!y:B !!x>y', 'a1:A a2:A a3:A b1:B b2:B', []],
  [
    'edges that would dangle',
    '-a:A -b:B +c:A +d:B +c>d',
    `${each(5, (n) => `a${n}:A`)} ${each(4, (n) => `b${n}:B`)}`,
    [],
    'dpo',
  ],
])(
  'long runs that mostly miss agree with the master equation: %s',
  (_, Bind, Start, constraints, semantics = 'sqpo') => {
    const bond = 'a:A b:B a>b';
    const model = modelOf({
      rules: { Bind, Unbind: 'a:A b:B -a>b' },
      graphs: { Start, Bond: bond, Fork: `${bond} c:B a>c`, Pair: `${bond} a>b`, Triple: `${bond} a>b a>b` },
      constraints,
      semantics,
      rates: { Bind: 6, Unbind: 1 },
      observables: ['Bond', 'Bind'],
    });
    const space = new StateExplorer(meter).explore(model, 1000);
    const { allSeries } = summarise(
      space,
      solveMasterEquation(space, model, { until: 20, points: 2 }, meter),
    );
    // The samples are so far apart that they are as good as independent.
    const points = 3000;
    const [{ samples }] = simulateRuns(model, { until: 3 * points, points, seed: 1, ...LIMITS }, 0, 1, meter);
    allSeries.forEach(({ mean, variance }, observable) => {
      const average = samples.slice(1).reduce((sum, values) => sum + values[observable], 0) / (points - 1);
      expect(Math.abs(average - mean[1])).toBeLessThan(4 * Math.sqrt(variance[1] / points));
    });
  },
);

class CountingMeter extends Meter {
  ticks = 0;

  tick() {
    this.ticks++;
    super.tick();
  }
}

test.each([
  ['agents that are nearly all bound', 400, 5, ['Double', 'Fork'], false],
  ['agents that may be bound twice over', 400, 0.5, ['Fork', 'Triple'], false],
  ['a simple graph that is nearly full', 40, 100, ['Double'], true],
])(
  'an event takes few steps among %s, and a run owes nothing to the last',
  (_, size, Link, constraints, directed) => {
    const model = modelOf({
      directed,
      rules: { Link: 'a b +a>b', Cut: '-a>b' },
      graphs: { ...CONSTRAINTS, Triple: 'a>b a>b a>b', Start: each(size, String) },
      constraints,
      rates: { Link, Cut: 1 },
      observables: ['Link'],
    });
    const counting = new CountingMeter();
    const simulation = new Simulation(model, randomFor(1, 0), LIMITS, counting);
    const runTo = (events) => {
      while (simulation.events < events) simulation.step(Infinity);
      return simulation.time;
    };
    runTo(5000);
    counting.ticks = 0;
    const time = runTo(7000);
    expect(counting.ticks / 2000).toBeLessThan(15);
    const [{ rule }] = model.observables[0].terms;
    expect(simulation.observe()).toEqual([
      Number(compile(rule, model, meter).count(simulation.graph.snapshot().from)),
    ]);

    simulation.restart(randomFor(1, 0));
    expect(runTo(7000)).toBe(time);
  },
);

const UNBIND = 'a:A b:B -a>b';

test.each([
  ['dangling edges', '-a:A -b:B +c:A +d:B +c>d', UNBIND, 'dpo'],
  ['a pattern with a piece at each end', 'a:A b:B +a>b !a>b !!x:B !!y:A !!a>x !!y>b', UNBIND, 'sqpo'],
  ['a vertex that may be nowhere', 'a:A=X !x:X', 'a:X=A', 'sqpo'],
  ['one vertex too many of a type', 'a:B b:B +a>b !x:A !y:A', 'a:A +b:X', 'sqpo'],
  ['an edge that may be nowhere', 'a:A +x:X +y:X +x>y !u:X !v:X !u>v', '-x:X -y:X -x>y', 'sqpo'],
])('an event takes few steps where most matches are blocked by %s', (_, Tested, Other, semantics) => {
  const model = modelOf({
    semantics,
    rules: { Tested, Other },
    graphs: { Start: each(400, (n) => `v${n}:${'AB'[n % 2]}`) },
    rates: { Tested: 5, Other: 1 },
  });
  const counting = new CountingMeter();
  const simulation = new Simulation(model, randomFor(1, 0), LIMITS, counting);
  while (simulation.events < 5000) simulation.step(Infinity);
  counting.ticks = 0;
  while (simulation.events < 7000) simulation.step(Infinity);
  expect(counting.ticks / 2000).toBeLessThan(15);
});

test('a large start has its lists from the first event, and reaches the balance of binding and unbinding', () => {
  const model = modelOf({
    rules: { Bind: 'a:A b:B +a>b !a>b !!x:B !!a>x !!!y:A !!!y>b', Unbind: UNBIND },
    graphs: { Start: each(2000, (n) => `v${n}:${'AB'[n % 2]}`) },
    rates: { Bind: 0.09, Unbind: 1 },
    observables: ['Unbind'],
  });
  const simulation = new Simulation(model, randomFor(1, 0), LIMITS, meter);
  expect(simulation.graph.vertexWatchers).toHaveLength(2);
  while (simulation.events < 10_000) simulation.step(Infinity);
  // 0.09 × 100² binds for 900 unbinds, with a standard deviation of 7.
  expect(Math.abs(simulation.observe()[0] - 900)).toBeLessThan(30);
});
