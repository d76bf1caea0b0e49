import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  generalWorlds,
  graphFigures,
  isomorphicCopies,
  ruleFigures,
  rulesWithPatterns,
  strictWorlds,
  whereDefined,
} from '@testing/arbitraries';
import { allInjections } from '@testing/bruteForce';
import { calculator, meter, translator } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { Composites } from '../fast/composites';
import { decode } from '../graph/canonical/key';
import { edgeCount } from '../graph/graph';
import { inputOf, isLinear, observable } from '../rewriting/rule';
import { decodeRule } from '../ruleKeys/ruleKey';
import { plainTheory } from '../theory';
import { product, UNIT } from './product';
import { represent } from './representation';
import { singleTerm, SumBuilder, sumOfCoefficients } from './sum';

const worlds = (vertices, edges) =>
  fc.record({
    directed: fc.boolean(),
    semantics: fc.constant('sqpo'),
    rules: fc.record({
      A: ruleFigures(vertices, edges),
      B: ruleFigures(vertices, edges),
      C: ruleFigures(vertices, edges),
    }),
    graphs: fc.record({ X: graphFigures(4, 5) }),
  });

const law = (name, arbitrary, holds) =>
  test(name, () =>
    fc.assert(
      fc.property(arbitrary, (world) => void holds(calculator(world), world)),
      { numRuns: runs(70) },
    ),
  );

const isLinearKey = (key, { directed }) => isLinear(decodeRule(key, directed));

function isAssociative(value) {
  const left = value('(A * B) * C');
  often(0.1, 'several terms of three factors', left.sum.size > 1);
  expect(left).toEqual(value('A * (B * C)'));
}

law('the empty rule is the unit', worlds(4, 4), (value, { directed }) => {
  const [{ sum }, theory] = [value('A'), plainTheory(directed)];
  expect(product(sum, singleTerm(UNIT), theory, meter)).toEqual(sum);
  expect(product(singleTerm(UNIT), sum, theory, meter)).toEqual(sum);

  // A product only scales by the unit, so the law is also put to the composites themselves.
  const [rule, unit] = [...sum.keys(), UNIT].map((key) => decodeRule(key, directed));
  often(0.2, 'a rule that needs an edge', edgeCount(inputOf(rule)) > 0);
  for (const [second, first] of [
    [rule, unit],
    [unit, rule],
  ]) {
    const keys = [];
    new Composites(second, first, theory, meter).forEach((key) => void keys.push(key));
    expect(keys).toEqual([...sum.keys()]);
  }
});

law('the product is associative', worlds(3, 2), isAssociative);

law('the product distributes over sums', worlds(3, 3), (value) => {
  often(0.05, 'several terms', value('A * C').sum.size > 1);
  expect(value('(A + 2 B) * C')).toEqual(value('A * C + 2 * (B * C)'));
});

function isRepresentation(value, theory) {
  // Term by term, because the language itself computes A * B |X> as A (B |X>).
  const atOnce = new SumBuilder(meter);
  for (const [key, coefficient] of value('A * B').sum) {
    atOnce.addSum(represent(decodeRule(key, theory.directed), value('|X>').sum, theory, meter), coefficient);
  }
  expect(atOnce.sum).toEqual(value('A (B |X>)').sum);
  often(0.05, 'a product that acts on the graph', atOnce.sum.size > 0);
}

const worldsWithPatterns = (vertices, edges) =>
  fc.record({
    directed: fc.boolean(),
    semantics: fc.constantFrom('sqpo', 'dpo'),
    rules: fc.record({
      A: rulesWithPatterns(vertices, edges),
      B: rulesWithPatterns(vertices, edges),
      C: ruleFigures(vertices, edges),
    }),
    graphs: fc.record({ X: graphFigures(4, 4) }),
  });

law('ρ(A ⊙ B)|X⟩ = ρ(A)ρ(B)|X⟩', worlds(3, 3), isRepresentation);
law(
  'ρ(A ⊙ B)|X⟩ = ρ(A)ρ(B)|X⟩ in DPO',
  worlds(3, 3).map((world) => ({ ...world, semantics: 'dpo' })),
  isRepresentation,
);
law('ρ(A ⊙ B)|X⟩ = ρ(A)ρ(B)|X⟩ with forbidden patterns', worldsWithPatterns(3, 2), isRepresentation);

law(
  'the product is associative with forbidden patterns, and in DPO',
  worldsWithPatterns(2, 1),
  isAssociative,
);

law('ρ(A ⊙ B)|X⟩ = ρ(A)ρ(B)|X⟩ with cloning, merging and constraints', generalWorlds, (value, world) =>
  whereDefined(() => {
    isRepresentation(value, world);
    const acts = (key) =>
      represent(decodeRule(key, world.directed), value('|X>').sum, { ...world, constraints: [] }, meter)
        .size > 0;
    often(
      0.2,
      'a term that is not linear and acts on the graph',
      [...value('A * B').sum.keys()].some((key) => !isLinearKey(key, world) && acts(key)),
    );
  }),
);

law('the product is associative with cloning, merging and constraints', generalWorlds, (value) =>
  whereDefined(() => isAssociative(value)),
);

law('guards block just the steps whose result is invalid', strictWorlds, (value, world) => {
  const free = calculator({ ...world, constraints: [] });
  const { directed, constraints, graphs } = world;
  const isValid = ([key]) =>
    constraints.every(
      (name) => allInjections(translator(directed).graph(graphs[name]), decode(key, directed)).length === 0,
    );
  often(0.05, 'a result that is invalid', ![...free('A |X>').sum].every(isValid));
  expect(value('A |X>').sum).toEqual(new Map([...free('A |X>').sum].filter(isValid)));
});

law('the square of an observable counts each overlap once', worlds(1, 1), (value, { graphs, directed }) => {
  const counting = observable(translator(directed).graph(graphs.X));
  const plain = new SumBuilder(meter);
  new Composites(counting, counting, plainTheory(directed), meter).forEach((key) => plain.addTerm(key, 1n));
  often(0.3, 'overlaps of edges', graphs.X.edges.length > 0);
  expect(value('obs(X)^2').sum).toEqual(plain.sum);
});

law('blocked matches are not counted', worldsWithPatterns(3, 2), (value) => {
  often(0.2, 'a match that is admitted', value('A |X>').sum.size > 0);
  expect(value('<| A |X>').value).toBe(sumOfCoefficients(value('A |X>').sum));
});

law('⟨|ρ(p)|X⟩ is the number of matches of the input', worlds(3, 3), (value, { rules, graphs, directed }) => {
  const matches = allInjections(
    inputOf(translator(directed).rule(rules.A)),
    translator(directed).graph(graphs.X),
  );
  often(0.02, 'several matches', matches.length > 1);
  expect(sumOfCoefficients(value('A |X>').sum)).toBe(BigInt(matches.length));
  expect(value('<| A |X>').value).toBe(BigInt(matches.length));
});

law('counting without deriving gives the sum of the coefficients', worlds(2, 2), (value) => {
  const state = '(2 A * B - C + 3)^2 (|X> + A |X>)';
  often(0.25, 'a state of several graphs', value(state).sum.size > 1);
  expect(value(`<| ${state}`).value).toBe(sumOfCoefficients(value(state).sum));
});

const disguisedWorlds = worlds(3, 3).chain((world) => {
  const { rules, graphs, directed } = world;
  const other = fc.record({
    rules: fc.record({
      A: isomorphicCopies(rules.A, directed),
      B: isomorphicCopies(rules.B, directed),
      C: fc.constant(rules.C),
    }),
    graphs: fc.record({ X: isomorphicCopies(graphs.X, directed) }),
  });
  return other.map((disguised) => ({ ...world, disguised: { ...disguised, directed } }));
});

law('renaming and reordering change no result', disguisedWorlds, (value, { disguised }) => {
  often(0.05, 'several terms', value('A * B').sum.size > 1);
  for (const source of ['A * B', 'A |X>']) expect(calculator(disguised)(source)).toEqual(value(source));
});
