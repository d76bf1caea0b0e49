import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rulesWithPatterns, nonlinearRules } from '@testing/arbitraries';
import { isMorphism } from '@testing/bruteForce';
import { calculator, coefficients, graph, meter, rule, translator } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { figure } from '@workspace/figure/shorthand';
import { represent } from '../algebra/representation';
import { singleTerm } from '../algebra/sum';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { decodeRule, ruleKey } from '../ruleKeys/ruleKey';
import { isInjective } from '../graph/morphism';

const state = (text, directed = true) => singleTerm(canonicalKey(graph(text, directed)));
const applied = (text, host, directed = true, semantics = 'sqpo') =>
  represent(
    translator(directed).rule(figure(text)),
    state(host, directed),
    { directed, semantics, constraints: [] },
    meter,
  );

test('DPO deletes only a vertex without edges', () => {
  expect(applied('-a', '1>2 3', true, 'dpo')).toEqual(state('1>2'));
});

test('a cloned loop gives four edges, or three if undirected', () => {
  expect(applied('a b~a', '1>1')).toEqual(state('a>a a>b b>a b>b'));
  expect(applied('a b~a', '1>1', false)).toEqual(state('a>a a>b b>b', false));
});

test('a matched edge survives only as K says', () => {
  expect(applied('a b~a a>b', '1>1')).toEqual(state('a>b'));
});

test('merging keeps parallel edges apart', () => {
  expect(applied('a:A b&a:B=A -a>b', '1:A 2:B 1>2 1>3 2>3')).toEqual(state('1:A 1>3 1>3'));
});

test('a forbidden edge grows the 34 simple graphs on five vertices', () => {
  const value = calculator({
    directed: false,
    rules: { Link: 'a b +a>b !a>b' },
    graphs: { Five: '1 2 3 4 5' },
  });
  expect(value('(1 + Link)^10 |Five>').sum.size).toBe(34);
});

test('conditions are kept in normal form, and tell terms apart', () => {
  expect(ruleKey(rule('a !x !a>x !!y !!a>y !!y>y'))).toBe(ruleKey(rule('a !x !a>x')));
  expect(ruleKey(rule('a !x !a>x'))).not.toBe(ruleKey(rule('a !x !x>a')));
});

test('what is not defined is refused in words that say what to use', () => {
  const contents = { rules: { Clone: 'a b~a', Merge: 'a b&a', D: '-a' }, graphs: { G: '1' } };
  const value = calculator(contents);
  for (const source of ['Clone |G>', 'D * (Clone + D)'])
    expect(() => calculator({ ...contents, semantics: 'dpo' })(source)).toThrow(
      /DPO does not define.*Switch/,
    );
  const undirected = calculator({ ...contents, directed: false });
  expect(() => undirected('Clone * Merge')).toThrow(/undirected.*A \* B \|G>/);
  expect(coefficients(undirected('<| Clone * Merge * Clone |G>'))).toBe('2');
  expect(coefficients(value('Clone * Merge'))).toEqual(['1', '1']);
});

test('deleting after cloning is the two side by side, or a count of vertices', () => {
  const value = calculator({ rules: { Clone: 'a b~a', D: '-a', Both: 'a b~a -c' }, graphs: { V: '1' } });
  expect(value('D * Clone')).toEqual(value('Both + 2 obs(V)'));
});

test('an edge is unlinked from either copy of either end, or elsewhere', () => {
  const value = calculator({ rules: { Clone: 'a b~a', Unlink: 'a b -a>b' } });
  expect(coefficients(value('Unlink * Clone')).sort()).toEqual(['1', '2', '2', '2']);
});

test('on simple graphs, a rule gains guards and a sum loses terms', () => {
  const contents = {
    rules: { Link: 'a b +a>b', Guarded: 'a b +a>b !a>b', Twice: 'a b +a>b +a>b' },
    graphs: { Double: 'a>b a>b', Thick: 'a>b a>b c' },
  };
  const [free, simple] = [calculator(contents), calculator({ ...contents, constraints: ['Double'] })];
  expect(simple('Link')).toEqual(free('Guarded'));
  expect([free, simple].map((value) => value('Link^2').sum.size)).toEqual([6, 5]);
  expect(simple('Twice + obs(Thick)').sum.size).toBe(0);
  expect(() => simple('<| Link |Thick>')).toThrow('Thick holds Double, which must never occur');
});

test('any rule comes back from its key, and from a figure of its own', () => {
  fc.assert(
    fc.property(fc.oneof(rulesWithPatterns(), nonlinearRules()), fc.boolean(), (drawn, directed) => {
      const key = ruleKey(translator(directed).rule(drawn));
      const decoded = decodeRule(key, directed);
      often(0.1, 'a rule that is not linear', ![decoded.toInput, decoded.toOutput].every(isInjective));
      expect([decoded.toInput, decoded.toOutput].every(isMorphism)).toBe(true);
      expect(ruleKey(translator(directed).rule(translator(directed).ruleFigure(decoded)))).toBe(key);
    }),
    { numRuns: runs(1000) },
  );
});
