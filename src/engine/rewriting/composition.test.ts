import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rulesWithPatterns, ruleFigures, settings, symmetricRules } from '@testing/arbitraries';
import { choices, collect, isMorphism } from '@testing/bruteForce';
import { meter, rule, translator } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { product } from '../algebra/product';
import { singleTerm, SumBuilder } from '../algebra/sum';
import { range } from '../arrays';
import { Composites } from '../fast/composites';
import { isInjective } from '../graph/morphism';
import { ruleKey } from '../ruleKeys/ruleKey';
import { plainTheory } from '../theory';
import { compose } from './composition';
import { overlapFault } from './overlapFault';
import { forEachOverlap } from './overlaps';

const overlaps = (second, first) => collect((visit) => forEachOverlap(second, first, meter, visit));
const admissible = (second, first, theory) =>
  collect((visit) => new Composites(second, first, theory, meter).forEach((_, overlap) => visit(overlap)));

const rulePairs = fc
  .tuple(
    fc.oneof(ruleFigures(3, 4), rulesWithPatterns(2, 2)),
    fc.oneof(ruleFigures(4, 4), symmetricRules(4)),
    settings,
  )
  .map(([second, first, theory]) => [
    ...[second, first].map((drawn) => translator(theory.directed).rule(drawn)),
    theory,
  ]);

test('an edge has 8 overlaps with itself', () => {
  expect(overlaps(rule('a>b'), rule('a>b'))).toHaveLength(8);
});

test('deleting an edge after a fork has 15 overlaps, of which 5 are admissible', () => {
  const pair = [rule('-a>b'), rule('c +u +v +c>u +c>v')];
  expect(overlaps(...pair)).toHaveLength(15);
  expect(admissible(...pair, plainTheory(true))).toHaveLength(5);
});

test('the second rule silently deletes an edge that the first created', () => {
  const { composite } = compose(rule('-x'), { vertices: [0], edges: [] }, rule('+a>b'), plainTheory(true));
  expect(ruleKey(composite)).toBe(ruleKey(rule('-a b')));
});

test('retyping there and back is keeping', () => {
  const { composite } = compose(
    rule('x:B=A'),
    { vertices: [0], edges: [] },
    rule('a:A=B'),
    plainTheory(true),
  );
  expect(ruleKey(composite)).toBe(ruleKey(rule('a:A')));
});

test('the admissible overlaps are those with a pushout complement', () => {
  fc.assert(
    fc.property(rulePairs, ([second, first, theory]) => {
      often(
        0.08,
        'an overlap without one',
        admissible(second, first, theory).length < overlaps(second, first).length,
      );
      expect(admissible(second, first, theory)).toEqual(
        overlaps(second, first).filter((overlap) => compose(second, overlap, first, theory)),
      );
    }),
  );
});

test('the literal route and the fast route give the same sum', () => {
  fc.assert(
    fc.property(rulePairs, ([second, first, theory]) => {
      const literal = new SumBuilder(meter);
      for (const overlap of overlaps(second, first)) {
        const composition = compose(second, overlap, first, theory);
        if (composition) literal.addTerm(ruleKey(composition.composite), 1n);
      }
      often(0.15, 'several terms', literal.sum.size > 1);
      expect(product(singleTerm(ruleKey(second)), singleTerm(ruleKey(first)), theory, meter)).toEqual(
        literal.sum,
      );
    }),
    { numRuns: runs(600) },
  );
});

test('every arrow of the composition diagram is an injective morphism', () => {
  const arrowsIn = (value) =>
    typeof value !== 'object' ? [] : 'from' in value ? [value] : Object.values(value).flatMap(arrowsIn);
  fc.assert(
    fc.property(rulePairs, ([second, first, theory]) => {
      often(0.1, 'an overlap that is not empty', admissible(second, first, theory).length > 1);
      return admissible(second, first, theory)
        .flatMap((overlap) => arrowsIn(compose(second, overlap, first, theory)))
        .every((arrow) => isMorphism(arrow) && isInjective(arrow));
    }),
  );
});

test('the rejected overlaps are those without a pushout complement', () => {
  fc.assert(
    fc.property(rulePairs, ([second, first, theory]) => {
      const rejected = collect((visit) =>
        new Composites(second, first, theory, meter).forEachRejected(visit),
      );
      often(0.08, 'a rejected overlap', rejected.length > 0);
      expect(rejected).toEqual(
        overlaps(second, first).filter((overlap) => !compose(second, overlap, first, theory)),
      );
    }),
  );
});

test('a pairing has no fault exactly when it is one of the overlaps', () => {
  const partial = (from, to) => [...choices(from.map(() => [-1, ...range(to.length)]))];
  const textsOf = (mappings) => mappings.map(({ vertices, edges }) => `${vertices}/${edges}`).sort();
  fc.assert(
    fc.property(rulePairs, ([second, first]) => {
      const [input, output] = [second.toInput.to, first.toOutput.to];
      const all = partial(input.vertexTypes, output.vertexTypes).flatMap((vertices) =>
        partial(input.edgeTypes, output.edgeTypes).map((edges) => ({ vertices, edges })),
      );
      often(
        0.01,
        'an overlap with an edge',
        overlaps(second, first).some(({ edges }) => edges.some((edge) => edge >= 0)),
      );
      expect(textsOf(all.filter((pairing) => !overlapFault(input, pairing, output)))).toEqual(
        textsOf(overlaps(second, first)),
      );
    }),
  );
});
