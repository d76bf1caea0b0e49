import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { languageWorlds } from '@testing/languageWorlds';
import { modelOf } from '@testing/models';
import { figure, meter } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { compileModel } from '@workspace/model/compileModel';
import { represent } from '../algebra/representation';
import { singleTerm } from '../algebra/sum';
import { compile } from '../compile/compile';
import { countMatches } from '../fast/counting';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { decode } from '../graph/canonical/key';
import { asHost } from '../graph/matching';
import { hasFlatCondition, inputOf, matchesSets, observable } from '../rewriting/rule';
import { observableKey } from '../ruleKeys/observableKey';
import { decodeRule } from '../ruleKeys/ruleKey';
import { birthDeathOf } from './generating/birthDeath';
import { GeneratingDeriver } from './generating/derivation';
import { distributionAt } from './generating/distribution';
import { EquationDeriver } from './moments/equations';
import { Moments } from './moments/moments';
import { randomFor } from './simulation/random';
import { simulateRuns } from './simulation/runs';
import { Simulation } from './simulation/simulation';
import { solveMasterEquation, summarise } from './states/masterEquation';
import { StateExplorer } from './states/stateSpace';

// Models with sets of types, a type graph and nested conditions.

const LIMITS = { maxSize: 1000, maxEvents: 1e6 };
const GRID = { until: 1, points: 3 };

function modelIn({ workspace, hosts }, firing, observables) {
  const model = { initial: hosts[0], transitions: firing.map((rule) => ({ rule, rate: 1 })), observables };
  return compileModel({ ...workspace, model }, meter).model;
}

function visited(rule, graph, theory) {
  let count = 0;
  compile(rule, theory, meter).forEachMatch(asHost(graph), () => void count++);
  return count;
}

function exactly(model) {
  const space = new StateExplorer(meter).explore(model, 2000);
  return { space, ...summarise(space, solveMasterEquation(space, model, GRID, meter)) };
}

const ANIMALS = {
  vertices: [
    { type: 'Animal', abstract: true },
    { type: 'Cat', extends: ['Animal'] },
    { type: 'Dog', extends: ['Animal'] },
    { type: 'Food' },
  ],
  edges: [{ type: '', source: 'Animal', target: 'Food' }],
};

describe('simulation', () => {
  test('after every event the kept counts equal fresh ones, and the graph is one that the rule gives', () => {
    const property = (world, seed) => {
      const model = modelIn(world, ['A', 'B', 'C'], ['A', 'B', 'C']);
      const simulation = new Simulation(model, randomFor(seed, 0), { ...LIMITS, maxSize: 16 }, meter);
      const now = () => simulation.graph.snapshot().from;
      for (
        let before = now(), fired;
        simulation.events < 8 && (fired = simulation.step(Infinity)) !== undefined;
        before = now()
      ) {
        const { rule } = model.transitions[fired];
        often(0.2, 'an event of a rule with a set', matchesSets(rule));
        often(0.1, 'an event of a rule with a nested condition', !hasFlatCondition(rule));
        const counts = model.transitions.map((transition) => visited(transition.rule, now(), model));
        expect([simulation.matchCounts(), simulation.observe()]).toEqual([counts, counts]);
        expect([...represent(rule, singleTerm(canonicalKey(before)), model, meter).keys()]).toContain(
          canonicalKey(now()),
        );
      }
    };
    fc.assert(fc.property(languageWorlds(), fc.nat(), property), { numRuns: runs(100) });
  });

  test('vertices whose sets overlap are counted right, in a run and in a graph', () => {
    const types = fc.constantFrom('A', 'B', 'A|B', 'B|C', 'A|C', '*', '^A');
    const property = (labels, edge, inHost) => {
      const Seen = [...labels.map((type, n) => `v${n}:${type}`), edge ? 'v0>v1' : ''].join(' ');
      const ring = inHost.map((_, n) => `${n}>${(n + 1) % inHost.length} `.repeat(8));
      const Start = [...inHost.map((type, n) => `${n}:${type}`), ...ring].join(' ');
      const model = modelOf({ graphs: { Start, Seen }, rates: {}, observables: ['Seen'] });
      const [[{ graph }], pattern] = [model.initial, inputOf(model.observables[0].terms[0].rule)];
      const count = visited(observable(pattern), graph, model);
      often(0.3, 'a match', count > 0);
      expect(countMatches(pattern, graph, meter)).toBe(BigInt(count));
      expect(new Simulation(model, randomFor(1, 0), LIMITS, meter).observe()).toEqual([count]);
    };
    const hosts = fc.array(fc.constantFrom('A', 'B', 'C'), { minLength: 4, maxLength: 6 });
    fc.assert(fc.property(fc.array(types, { minLength: 2, maxLength: 4 }), fc.boolean(), hosts, property), {
      numRuns: runs(60),
    });
  });

  test.each([
    ['sets that overlap in part', 'a:A|B=C b:B|C', '1:A 2:A 3:B 4:B 5:C'],
    ['a set within a set', '-a:* b:A|B', '1:A 2:A 3:B 4:C 5:C'],
    ['a vertex that is forbidden anywhere', 'a:A|B=C !x:B', '1:A 2:A 3:B 4:C'],
    ['a nested condition', 'a:A|B=C !x:* !a>x !?x>x', '1:A 2:A 3:B 4:B 1>2 2>3 3>3 4>3 4>1'],
  ])('runs agree with the master equation for %s', (_, Step, Start) => {
    const model = modelOf({
      rules: { Step },
      graphs: { Start, Seen: 'a:A|B' },
      rates: { Step: 0.3 },
      observables: ['Seen'],
    });
    const [exact] = exactly(model).allSeries;
    const all = simulateRuns(model, { ...GRID, ...LIMITS, seed: 1 }, 0, 3000, meter);
    const mean = all.reduce((sum, { samples }) => sum + samples[2][0], 0) / all.length;
    expect(exact.variance[2]).toBeGreaterThan(0.1);
    expect(Math.abs(mean - exact.mean[2])).toBeLessThan(4 * Math.sqrt(exact.variance[2] / all.length));
  });
});

describe('moment equations', () => {
  test('a right side is the rate at which the count changes, in every valid graph', () => {
    const property = (world) => {
      const model = modelIn(world, ['A'], ['B']);
      const [[{ rule }], [{ terms }], [{ graph }]] = [model.transitions, model.observables, model.initial];
      const deriver = new EquationDeriver([rule], model, meter);
      for (const { rule: counted } of terms) {
        const results = represent(rule, singleTerm(canonicalKey(graph)), model, meter);
        const change = [...results].reduce(
          (sum, [key, ways]) =>
            sum +
            Number(ways) *
              (visited(counted, decode(key, model.directed), model) - visited(counted, graph, model)),
          0,
        );
        const [motifs] = deriver.changesOf(observableKey(counted, model));
        const value = [...motifs].reduce(
          (sum, [key, factor]) =>
            sum + Number(factor) * visited(decodeRule(key, model.directed), graph, model),
          0,
        );
        expect(value).toBe(change);
        often(0.02, 'a change in the count of a set', change !== 0 && matchesSets(counted));
        often(
          0.015,
          'a change in a count with a nested condition',
          change !== 0 && !hasFlatCondition(counted),
        );
      }
    };
    fc.assert(fc.property(languageWorlds(), property), { numRuns: runs(120) });
  });

  test('what closes agrees with the master equation', () => {
    const property = (world) => {
      const model = modelIn(world, ['A'], ['B']);
      const { isComplete } = new StateExplorer(meter).explore(model, 8);
      if (!isComplete) return;
      const moments = new Moments(model, 6, meter);
      const solved = moments.solve(moments.equations(model)[0], model, GRID);
      const [exact] = exactly(model).allSeries;
      often(
        0.02,
        'a mean that closes and moves',
        solved.mean[2] !== null && solved.mean[2] !== solved.mean[0],
      );
      for (const which of ['mean', 'variance'])
        if (solved[which][2] !== null) expect(solved[which][2]).toBeCloseTo(exact[which][2], 6);
    };
    fc.assert(fc.property(languageWorlds({ cloning: false, merging: false }), property), {
      numRuns: runs(80),
    });
  });

  const zoo = (rules, observables, Start = '1:Cat 2:Cat 3:Dog 4:Food 5:Food') =>
    modelOf({
      typeGraph: ANIMALS,
      rules: Object.fromEntries(Object.entries(rules).map(([name, [text]]) => [name, figure(text)])),
      rates: Object.fromEntries(Object.entries(rules).map(([name, [, rate]]) => [name, rate])),
      graphs: { Start, Animals: 'a:Animal', Cats: 'a:Cat', Meals: 'a:Animal f:Food a>f' },
      observables,
    });

  test.each([
    ['animals that die by kind', { Cat: ['-a:Cat', 1], Dog: ['-a:Dog', 2] }, 'Animals'],
    ['cats, of which any animal dies', { Die: ['-a:Animal', 1] }, 'Cats'],
    [
      'a count that only the set conserves',
      { Turn: ['a:Animal=Dog b:Animal', 1], Back: ['a:Dog=Cat', 1] },
      'Cats',
    ],
    ['meals that animals drop', { Drop: ['a:Animal f:Food -a>f', 1], Turn: ['a:Cat=Dog', 1] }, 'Meals'],
    ['cats that leave once they have food', { Leave: ['-a:Cat !?f:Food !?a>f', 1] }, 'Cats'],
  ])('%s have a closed mean and variance', (_, rules, name) => {
    const model = zoo(rules, [name], '1:Cat 2:Cat 3:Dog 4:Food 5:Food 1>4 3>5');
    const moments = new Moments(model, 50, meter);
    const solved = moments.solve(moments.equations(model)[0], model, GRID);
    const [exact] = exactly(model).allSeries;
    expect([solved.mean[2], solved.variance[2]]).toEqual([
      expect.closeTo(exact.mean[2], 8),
      expect.closeTo(exact.variance[2], 8),
    ]);
  });

  test.each([
    [
      'animals that die by kind, at one rate',
      { Cat: ['-a:Cat', 2], Dog: ['-a:Dog', 2] },
      'Animals',
      [-1, -1],
    ],
    ['cats, of which any animal dies', { Die: ['-a:Animal', 1] }, 'Cats', [-1, 0]],
    [
      'cats that any animal turns into',
      { Turn: ['a:Animal=Cat', 1], Back: ['a:Cat=Dog', 2] },
      'Cats',
      [-1, 0, 1],
    ],
  ])('%s have a generating function', (_, rules, name, jumps) => {
    const model = zoo(rules, [name]);
    const { steps, equations } = new GeneratingDeriver(model, meter).derive(model.observables[0], model);
    expect(steps.map(({ jump }) => jump.valueOf()).sort()).toEqual(jumps);
    const { least, probabilities } = distributionAt(equations.map(birthDeathOf), 1, meter);
    const mean = probabilities.reduce((sum, probability, n) => sum + probability * (least + n), 0);
    expect(mean).toBeCloseTo(exactly(model).allSeries[0].mean[2], 8);
  });

  test('the quotients of a rule may change a count by different amounts', () => {
    const model = modelOf({
      matches: 'any',
      rules: { Cut: '-a -b' },
      graphs: { Start: '1 2 3', V: 'a' },
      rates: { Cut: 1 },
      observables: ['V'],
    });
    const { steps } = new GeneratingDeriver(model, meter).derive(model.observables[0], model);
    expect(steps.map(({ jump }) => jump.toFraction()).sort()).toEqual(['-1', '-2']);
  });
});
