import { expect, test } from 'vitest';
import { calculator, coefficients } from '@testing/notation';
import { range } from '../arrays';
import { sumOfCoefficients } from './sum';

const factorial = (n) => (n < 2 ? 1n : BigInt(n) * factorial(n - 1));
const choose = (n, k) => factorial(n) / factorial(k) / factorial(n - k);
const discrete = (created, deleted) =>
  [...range(created).map((n) => `+o${n}`), ...range(deleted).map((n) => `-i${n}`)].join(' ');

const value = calculator({
  rules: {
    D: '-a',
    X: '+a',
    XX: '+a +b',
    Ep: '+a>b',
    Em: '-a>b',
    Grow: 'a +b +a>b',
    Replace: '-a +b',
    Cut: '-a +b +c',
  },
  graphs: { Empty: '', V: 'a', Two: 'a b', Edge: 'a>b', Path: 'a>b b>c' },
  parameters: { nu_plus: 1, nu_minus: 1, eps_plus: 1, eps_minus: 1 },
  definitions: { H: 'nu_plus * X + nu_minus * D + eps_plus * Ep + eps_minus * Em' },
});

test("the paper's product: deleting a vertex after creating two", () => {
  expect(value('D * XX')).toEqual(value('Cut + 2 X'));
});

test("the paper's derivative of a path", () => {
  expect(value('D |Path>')).toEqual(value('2 |Edge> + |Two>'));
});

test("the paper's formula for discrete rules", () => {
  const [p, q, r, s] = [1, 3, 4, 2];
  const terms = range(Math.min(q, r) + 1);
  const results = Object.fromEntries(terms.map((k) => [`T${k}`, discrete(p + r - k, q + s - k)]));
  const local = calculator({ rules: { Second: discrete(p, q), First: discrete(r, s), ...results } });
  const formula = terms.map((k) => `${factorial(k) * choose(q, k) * choose(r, k)} T${k}`).join(' + ');
  expect(local('Second * First')).toEqual(local(formula));
});

test('the Heisenberg–Weyl relation', () => {
  expect(value('[D, X]')).toEqual(value('D^0'));
});

test('normal ordering gives the Stirling numbers of the second kind', () => {
  expect(coefficients(value('(X * D)^6'))).toEqual(['1', '15', '65', '90', '31', '1']);
});

test('growing from a root gives the rooted trees of OEIS A000081', () => {
  expect(range(9).map((n) => value(`Grow^${n} |V>`).sum.size)).toEqual([1, 1, 2, 4, 9, 20, 48, 115, 286]);
});

test('the commutator of the vertex count with the random graph model', () => {
  expect(value('[obs(V), H]')).toEqual(value('nu_plus * X - nu_minus * D'));
});

test('replacing a vertex is not keeping it', () => {
  expect(value('Replace - obs(V)').sum.size).toBe(2);
});

test('coefficients stay exact beyond 2^53', () => {
  expect(value('<| D^30 * X^30 |Empty>').value).toBe(factorial(30));
});

test('there are 12,486 rooted trees on 13 vertices (OEIS A000081), which grow in 12! ways', () => {
  const value = calculator({ rules: { Grow: 'a +b +a>b' }, graphs: { Root: 'a' } });
  const { sum } = value('Grow^12 |Root>');
  expect([sum.size, new Map(sum).size, sumOfCoefficients(sum)]).toEqual([12_486, 12_486, 479_001_600n]);
});
