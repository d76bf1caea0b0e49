import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphFigures, ruleFigures, rulesWithPatterns } from '@testing/arbitraries';
import { figure, meter } from '@testing/notation';
import { often } from '@testing/properties';
import { toldApart } from '@workspace/edits/distinctIds';
import { withIds } from '@workspace/figure/ids';
import { elementsOf, keyOf } from '@workspace/figure/figure';
import { Application } from '../apply/application';
import { split } from '../compose/concurrency';
import { productOf } from '@testing/products';
import { RuleTriple } from '../compose/ruleTriple';

const SETTING = { directed: true, semantics: 'sqpo', constraints: [] };
const all = (listing) => listing.rows(0, listing.count);
const ids = ({ vertices }) => vertices.map(({ id }) => id);
const hasDistinctIds = (...figures) => {
  const keys = figures.flatMap(elementsOf).map(keyOf);
  return new Set(keys).size === keys.length;
};

/** Rules whose names look like those that a product gives, as a saved composite's do. */
const awkwardRules = fc
  .tuple(ruleFigures(), fc.shuffledSubarray(['a', 'b', 'a₁', 'a₂', 'a=b', 'b=a', 'a₂=a₁'], { minLength: 3 }))
  .map(([rule, names]) => withIds(rule, (id) => names[ids(rule).indexOf(id)], String));

test('only a name that several rules use gets a number', () => {
  expect(toldApart(['a b', 'b c', 'a d'].map(figure)).map(ids)).toEqual([
    ['a₁', 'b₁'],
    ['b₂', 'c'],
    ['a₃', 'd'],
  ]);
});

test('rules that are told apart share no id, and nor do the elements of a composite', () => {
  fc.assert(
    fc.property(awkwardRules, awkwardRules, (first, second) => {
      often(
        0.1,
        'an id in both rules',
        ids(first).some((id) => ids(second).includes(id)),
      );
      expect(hasDistinctIds(...toldApart([first, second]))).toBe(true);
      const pair = productOf({ ...SETTING, first, second });
      for (const term of all(pair.terms())) {
        expect(hasDistinctIds(term.figure)).toBe(true);
        expect(pair.keyOf(term.figure)).toBe(term.key);
      }
    }),
  );
});

test('in every diagram of a product a vertex has its one name, and a glued one has the first rule’s, with the other as an alias', () => {
  fc.assert(
    fc.property(ruleFigures(), ruleFigures(), (first, second) => {
      const [earlier, later] = toldApart([first, second]).map(ids);
      const pair = productOf({ ...SETTING, first, second });
      for (const { mapping, text } of all(pair.terms()).map(({ sample }) => sample)) {
        const scene = pair.scene(mapping);
        expect(scene.second.vertices.map(({ label }) => label)).toEqual(later);
        const glued = new Map(
          [...text.matchAll(/(?<!→\s)(v\S+)\s↦\s([^\s,]+)/g)]
            .map(([, from, to]) => [from, to])
            .filter(([from]) => later.includes(from)),
        );
        often(0.15, 'a glued vertex', glued.size > 0);
        expect(new Map(scene.overlap.vertices.map(({ id, aliases }) => [aliases.join(), id]))).toEqual(glued);
        expect(ids(scene.first)).toEqual(earlier);
        expect(ids(scene.second)).toEqual(later.map((own) => glued.get(own) ?? own));
        expect([...earlier, ...later.filter((own) => !glued.has(own))]).toEqual(
          expect.arrayContaining([scene.glued, scene.term.figure].flatMap(ids)),
        );
      }
    }),
  );
});

test('a forbidden vertex of a composite is named after the one that it stems from', () => {
  fc.assert(
    fc.property(rulesWithPatterns(2, 1), rulesWithPatterns(2, 1), (first, second) => {
      const forbidden = (rule) =>
        rule.condition.forbid
          .flatMap(({ vertices }) => vertices)
          .map(({ id, type }) => `${id.replace(/[′″‴].*/, '')}: ${type}`);
      const own = toldApart([first, second]).flatMap(forbidden);
      for (const term of all(productOf({ ...SETTING, first, second }).terms())) {
        often(0.3, 'a forbidden vertex', forbidden(term.figure).length > 0);
        expect(own).toEqual(expect.arrayContaining(forbidden(term.figure)));
        expect(hasDistinctIds(term.figure)).toBe(true);
      }
    }),
  );
});

test('both bracketings give a gluing the same names', () => {
  const small = ruleFigures(2, 1);
  fc.assert(
    fc.property(small, small, small, (first, second, third) => {
      const triple = new RuleTriple({ ...SETTING, first, second, third }, meter);
      const term = all(triple.product('left')).at(-1);
      const [left, right] = ['left', 'right'].map((bracketing) =>
        all(triple.gluingsOfTerm(bracketing, term))
          .map(({ graphs }) => graphs.map((graph) => ids(graph).sort()).join(' '))
          .sort(),
      );
      often(0.08, 'several gluings', left.length > 1);
      expect(left).toEqual(right);
    }),
  );
});

test('a term that is tried on a graph keeps its names', () => {
  fc.assert(
    fc.property(ruleFigures(2, 1), ruleFigures(2, 1), graphFigures(), (first, second, host) => {
      const question = { ...SETTING, first, second };
      const pair = productOf(question);
      for (const { mapping } of all(pair.terms()).map(({ sample }) => sample)) {
        const rule = pair.composite(mapping).figure;
        const matches = all(new Application({ ...SETTING, rule, host }, meter).matches());
        often(0.2, 'a term with vertices that matches', matches.length > 0 && rule.vertices.length > 0);
        for (const match of matches.slice(0, 1))
          expect(ids(split(question, mapping, host, match.mapping, meter).composite)).toEqual(ids(rule));
      }
    }),
  );
});
