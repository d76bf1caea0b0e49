import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { approachWorlds, whereDefined } from '@testing/arbitraries';
import { allMorphisms } from '@testing/bruteForce';
import { modelOf } from '@testing/models';
import { calculator, coefficients, figure, meter, translator, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { asStart } from '@workspace/figure/start';
import { Translator } from '@workspace/figure/translation';
import { theoryOf } from '@workspace/workspace';
import { product, ruleSum } from '../algebra/product';
import { represent } from '../algebra/representation';
import { singleTerm, SumBuilder } from '../algebra/sum';
import { finalPullbackComplementIfAny } from '../category/finalPullbackComplement';
import { pushoutIfAny } from '../category/pushout';
import { pushoutComplements } from '../category/pushoutComplement';
import { compile, resultKey } from '../compile/compile';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { asHost } from '../graph/matching';
import { isInjective } from '../graph/morphism';
import { emptyGraph } from '../graph/graph';
import { quotientsOver } from '../graph/quotients';
import { decodeRule, ruleKey } from '../ruleKeys/ruleKey';
import { randomFor } from '../stochastic/simulation/random';
import { Simulation } from '../stochastic/simulation/simulation';
import { resultOf } from './derivation';
import { hasConditions, inputOf, matchesAny } from './rule';
import { variantsOf } from './variants';

function compiledWorld(world) {
  const { rules, graphs } = world;
  const words = new Translator(theoryOf(workspace(world)), [...Object.values(rules), graphs.X]);
  const { theory } = words;
  const host = asHost(words.graph(asStart(graphs.X, theory)));
  const act = (rule, state = singleTerm(canonicalKey(host))) => represent(rule, state, theory, meter);
  const actAll = (terms) =>
    terms.reduce((sum, [rule, times]) => sum.addSum(act(rule), times), new SumBuilder(meter)).sum;
  return { theory, host, act, actAll, A: words.rule(rules.A), B: words.rule(rules.B) };
}

test('the quotients of bare vertices are counted by the Bell numbers', () => {
  const count = (text) =>
    [...quotientsOver(translator().graph(figure(text)), emptyGraph(true), false, meter)].length;
  expect(['', 'a', 'a b', 'a b c', 'a b c d', 'a b c d e'].map(count)).toEqual([1, 1, 2, 5, 15, 52]);
  expect(count('a:A b:A c:B')).toBe(2);
  expect(count('a>b a>b')).toBe(4);
});

describe('on a single vertex', () => {
  const outcomes = (rule, graph = '1') =>
    ['dpo', 'spo', 'sqpo'].map((semantics) => {
      const evaluate = calculator({
        semantics,
        matches: 'any',
        rules: { R: rule },
        graphs: { G: graph, V: 'v' },
      });
      return ['<| R |G>', '<| obs(V) * R |G>'].map((source) => Number(coefficients(evaluate(source))));
    });
  const [blocked, kept, gone] = [
    [0, 0],
    [1, 1],
    [1, 0],
  ];

  test.each([
    ['two kept vertices are one', 'a b', [kept, kept, kept]],
    ['two deleted ones go, but not in DPO', '-a -b', [blocked, gone, gone]],
    ['deleting wins in SPO alone', 'a -b', [blocked, gone, blocked]],
    ['in SPO, what is merged with a deleted vertex goes too', 'a c&a -b', [blocked, gone, blocked]],
    ['two new types disagree', 'a=A b=B', [blocked, blocked, blocked]],
    ['a merged vertex names its type', 'a b&a c=B', [blocked, blocked, blocked]],
    ['a pattern may lie on the match itself', 'a !x', [blocked, blocked, blocked]],
  ])('%s', (_, rule, expected) => expect(outcomes(rule)).toEqual(expected));

  test('leaving a vertex as it is agrees with retyping it', () => {
    const evaluate = calculator({ matches: 'any', rules: { R: 'a=A b' }, graphs: { G: '1', H: '1:A' } });
    expect(coefficients(evaluate('<H| R |G>'))).toBe('1');
  });
});

test('DPO and SqPO take just the steps that their squares define, at any match', () => {
  fc.assert(
    fc.property(approachWorlds, (world) => {
      const semantics = world.semantics === 'spo' ? 'dpo' : world.semantics;
      const { theory, host, A } = compiledWorld({
        ...world,
        semantics,
        directed: true,
        matches: 'any',
        parallelEdges: 'kept',
        constraints: [],
      });
      fc.pre(
        !hasConditions(A) &&
          [A.toInput.to, A.toOutput.to].every(
            ({ vertexTypes, edgeTypes }) => ![...vertexTypes, ...edgeTypes].some(Boolean),
          ),
      );
      const compiled = compile(A, theory, meter);
      for (const match of allMorphisms(inputOf(A), host)) {
        const complement =
          semantics === 'dpo'
            ? pushoutComplements(A.toInput, match).next().value
            : finalPullbackComplementIfAny(A.toInput, match);
        expect(compiled.admits(host, match)).toBe(complement !== undefined);
        often(0.1, 'a step that identifies', complement && !isInjective(match));
        often(0.03, 'a blocked identification', compiled.obstacleAt(host, match)?.kind === 'identification');
        if (complement)
          expect(resultKey(compiled, host, match)).toBe(
            canonicalKey(pushoutIfAny(complement.into, A.toOutput).fromLeft.to),
          );
      }
    }),
  );
});

test('a rule acts as the sum of its variants, on every route', () => {
  fc.assert(
    fc.property(approachWorlds, (world) =>
      whereDefined(() => {
        const { theory, host, act, actAll, A } = compiledWorld(world);
        const compiled = compile(A, theory, meter);
        const stepwise = new SumBuilder(meter);
        let count = 0n;
        compiled.forEachMatch(host, (match) => {
          stepwise.addTerm(canonicalKey(resultOf(compiled.step(host, match))), 1n);
          count++;
          often(0.08, 'a step that identifies', !isInjective(match));
        });
        expect(act(A)).toEqual(stepwise.sum);
        expect(compiled.count(host)).toBe(count);
        const variants = variantsOf(A, theory, meter);
        // A variant needs no merging.
        const kept = { ...theory, parallelEdges: 'kept' };
        const state = singleTerm(canonicalKey(host));
        const bySum = variants.reduce(
          (sum, { rule }) => sum.addSum(represent(rule, state, kept, meter)),
          new SumBuilder(meter),
        );
        expect(bySum.sum).toEqual(stepwise.sum);
        if (world.constraints.length === 0)
          expect(actAll([[decodeRule(ruleKey(A), theory.directed), 1n]])).toEqual(stepwise.sum);
        often(0.03, 'variants by the edges that are there', !matchesAny(A) && variants.length > 1);
      }),
    ),
    { numRuns: runs(200) },
  );
});

test('the terms of a product do what its factors do in turn', () => {
  fc.assert(
    fc.property(approachWorlds, (world) =>
      whereDefined(() => {
        const { theory, act, actAll, A, B } = compiledWorld(world);
        const terms = product(...[A, B].map((rule) => ruleSum(rule, theory, meter)), theory, meter);
        const inTurn = act(A, act(B));
        expect(actAll([...terms].map(([key, times]) => [decodeRule(key, theory.directed), times]))).toEqual(
          inTurn,
        );
        often(0.2, 'two steps', inTurn.size > 0);
      }),
    ),
  );
});

test('a simulation counts and steps as the rule does', () => {
  fc.assert(
    fc.property(approachWorlds, fc.nat(), ({ rules, graphs, ...world }, seed) => {
      const model = modelOf({
        ...world,
        rules: { A: rules.A },
        graphs: { Start: graphs.X, ...graphs },
        rates: { A: 1 },
        observables: ['A'],
      });
      const [{ rule }] = model.transitions;
      const simulation = new Simulation(model, randomFor(seed, 0), { maxSize: 14, maxEvents: 3 }, meter);
      const state = () => simulation.graph.snapshot().from;
      for (let before = state(); simulation.step(Infinity) !== undefined; before = state()) {
        expect(
          represent(rule, singleTerm(canonicalKey(before)), model, meter).has(canonicalKey(state())),
        ).toBe(true);
        const count = Number(compile(rule, model, meter).count(state()));
        expect([simulation.matchCounts(), simulation.observe()]).toEqual([[count], [count]]);
        often(0.2, 'a step', true);
      }
    }),
  );
});
