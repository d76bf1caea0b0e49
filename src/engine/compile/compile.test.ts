import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generalWorlds, graphFigures, ruleFigures, rulesWithPatterns, settings } from '@testing/arbitraries';
import { modelOf } from '@testing/models';
import { figure, meter, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { Translator } from '@workspace/figure/translation';
import { theoryOf } from '@workspace/workspace';
import { represent } from '../algebra/representation';
import { singleTerm, SumBuilder } from '../algebra/sum';
import { compile } from './compile';
import { Composites } from '../fast/composites';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { asHost } from '../graph/matching';
import { normalForm } from '../rewriting/conditions';
import { isPlain, matchesPlainly } from '../rewriting/plainRule';
import { graphsOf, hasConditions, isLinear } from '../rewriting/rule';
import { decodeRule, ruleKey } from '../ruleKeys/ruleKey';
import { randomFor } from '../stochastic/simulation/random';
import { Simulation } from '../stochastic/simulation/simulation';

/** The same rule, with a field in its condition that no fast route knows. */
const general = (rule) => ({ ...rule, condition: { ...rule.condition, unknown: [] } });

const plainRules = fc.oneof(ruleFigures(2, 2), rulesWithPatterns(2, 1));

test('a plain rule has the same matches, results and composites on the general route', () => {
  fc.assert(
    fc.property(settings, plainRules, plainRules, graphFigures(5, 5), (setting, one, other, drawn) => {
      const translator = new Translator(setting, [one, other, drawn]);
      const { theory } = translator;
      const [rule, next, host] = [translator.rule(one), translator.rule(other), translator.graph(drawn)];
      expect([isPlain(rule), matchesPlainly(general(rule))]).toEqual([true, false]);
      const outcomes = (first) => {
        const composites = new SumBuilder(meter);
        new Composites(next, first, theory, meter).forEachClass((key, _, size) => {
          composites.addTerm(key, size);
        });
        return {
          count: compile(first, theory, meter).count(host),
          results: represent(first, singleTerm(canonicalKey(host)), theory, meter),
          composites: composites.sum,
        };
      };
      const fast = outcomes(rule);
      expect(outcomes(general(rule))).toEqual(fast);

      let candidates = 0;
      compile(rule, theory, meter).forEachCandidate(asHost(host), () => {
        candidates++;
      });
      often(0.2, 'an admissible match', fast.count > 0n);
      often(0.04, 'a blocked match', fast.count < candidates);
    }),
    { numRuns: runs(200) },
  );
});

test('a simulation on the general route counts and steps as the fast routes do', () => {
  fc.assert(
    fc.property(settings, plainRules, graphFigures(5, 6), fc.nat(), (setting, p, Start, seed) => {
      const rules = { p, Link: 'a b +a>b !a>b' };
      const model = modelOf({ ...setting, rules, graphs: { Start }, rates: { p: 5, Link: 1 } });
      const transitions = model.transitions.map((one) => ({ ...one, rule: general(one.rule) }));
      const limits = { maxSize: 20, maxEvents: 6 };
      const simulation = new Simulation({ ...model, transitions }, randomFor(seed, 0), limits, meter);
      const state = () => simulation.graph.snapshot().from;
      for (let before = state(), fired; (fired = simulation.step(Infinity)) !== undefined; before = state()) {
        const results = represent(
          model.transitions[fired].rule,
          singleTerm(canonicalKey(before)),
          model,
          meter,
        );
        expect(results.has(canonicalKey(state()))).toBe(true);
        expect(simulation.matchCounts()).toEqual(
          model.transitions.map(({ rule }) => Number(compile(rule, model, meter).count(state()))),
        );
        often(0.1, 'a step by the random rule', fired === 0);
      }
    }),
  );
});

test('an obstacle says its kind, and a guard its constraint', () => {
  const kindAt = (text, drawn, semantics = 'sqpo') => {
    const [rule, host] = [figure(text), figure(drawn)];
    const constraints = [{ name: 'Loop', figure: figure('a>a') }];
    const translator = new Translator({ directed: true, semantics, constraints }, [rule, host]);
    const compiled = compile(translator.rule(rule), translator.theory, meter);
    return compiled.obstacleAt(asHost(translator.graph(host)), { vertices: [0], edges: [] });
  };
  expect(kindAt('-a', '1>2')).toBeUndefined();
  expect(kindAt('-a', '1>2', 'dpo')).toEqual({ kind: 'dangling', witness: { vertices: [], edges: [0] } });
  expect(kindAt('a !x', '1 2')).toEqual({
    kind: 'forbidden',
    index: 0,
    witness: { vertices: [1], edges: [] },
  });
  expect(kindAt('a +a>a', '1')).toMatchObject({ kind: 'guard', constraint: { name: 'Loop' } });
});

/** What a key must keep of each field, whatever the numbering. A field without a line here fails the test. */
const INVARIANTS = {
  toInput: ({ to, vertices, edges }) => [canonicalKey(to), new Set(vertices).size, new Set(edges).size],
  toOutput: (leg) => INVARIANTS.toInput(leg),
  condition: (condition) => invariantsOf(condition),
  forbid: (patterns) => patterns.map((pattern) => JSON.stringify(invariantsOf(pattern))).sort(),
  graph: canonicalKey,
  guard: () => undefined,
  origins: () => undefined,
};

const invariantsOf = (part) =>
  Object.fromEntries(
    Object.entries(part)
      .map(([field, value]) => [field, value && INVARIANTS[field](value)])
      .filter(([, value]) => value && value.length !== 0),
  );

test('a key takes every field of a rule there and back, in its flat form and in its general one', () => {
  fc.assert(
    fc.property(generalWorlds, (world) => {
      const { rules, graphs } = world;
      const translator = new Translator(theoryOf(workspace(world)), [rules.A, graphs.X]);
      const { theory } = translator;
      const rule = normalForm(translator.rule(rules.A), theory.constraints, meter);
      const key = ruleKey(rule);
      const acting = (one) =>
        represent(one, singleTerm(canonicalKey(translator.graph(graphs.X))), theory, meter);
      for (const written of [key, ruleKey(general(rule))]) {
        const decoded = decodeRule(written, theory.directed);
        expect(invariantsOf(decoded)).toEqual(invariantsOf(rule));
        expect(ruleKey(decoded)).toBe(key);
        expect(acting(decoded)).toEqual(acting(rule));
      }
      often(0.1, 'a rule that is not linear', !isLinear(rule));
      often(0.1, 'a condition', hasConditions(rule));
      often(
        0.03,
        'a guard',
        rule.condition.forbid.some(({ guard }) => guard),
      );
      often(0.01, 'a rule that keeps nothing', graphsOf(rule).context.vertexTypes.length === 0);
    }),
    { numRuns: runs(200) },
  );
});
