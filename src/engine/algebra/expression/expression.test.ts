import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculator, coefficients, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { Calculator } from '@workspace/notebook/calculator';
import { Meter, TooManyTerms } from '../../meter';
import { ExpressionError } from './syntax';
import { renameIn } from './tokens';

const contents = {
  rules: { D: '-a', X: '+a', Удалить: '-a' },
  graphs: { G: 'a b', H: 'a' },
  parameters: { nu: 1, eps: 2 },
  definitions: {
    N: 'X * D',
    Ping: '1 + Pong',
    Pong: '2 * Ping',
    Broken: 'D + + X',
    Undefined: '1 / (2 - 2)',
  },
};
const value = calculator(contents);

function fault(source) {
  try {
    value(source);
  } catch (error) {
    if (error instanceof ExpressionError) return error;
    throw error;
  }
}

describe('scalars', () => {
  test.each([
    ['1 + 2 * 3', '7'],
    ['0.1 + 0.2', '3/10'],
    ['1e-3', '1/1000'],
    ['2.5E2', '250'],
    ['-2^2', '-4'],
    ['2^3^2', '512'],
    ['8 / 4 / 2', '1'],
    ['1 - 2 - 3', '-4'],
    ['(2/3)^3', '8/27'],
    ['10^30 + 1', '1000000000000000000000000000001'],
    ['(nu + eps) * (nu - eps)', '-eps^2 + nu^2'],
    ['eps^2 / 3 - 2 nu', '1/3*eps^2 - 2*nu'],
    ['nu - nu', '0'],
    ['⟨| D · D |G⟩ − 1', '1'],
    ['2 <| D |G> + 1', '5'],
    ['<H| D |G>', '2'],
    ['<G| D |G>', '0'],
    ['⟨3| (nu * X + D) |G⟩', 'nu'],
    ['<| obs(N) |3>', '3'],
  ])('%s = %s', (source, expected) => expect(coefficients(value(source))).toBe(expected));
});

test.each([
  ['D ⊙ X', 'N + 1'],
  ['Удалить', 'D'],
  ['D / 4', '0.25 D'],
  ['D * |G>', 'D |G>'],
  ['D (|G> + 2 |H>)', 'D |G> + 2 D |H>'],
  ['|G> * 3 / 2', '1.5 |G>'],
  ['[D, X] |G>', '|G>'],
  ['N^3 |G>', '8 |G>'],
  ['obs(H) * (obs(H) - 1)', 'obs(G)'],
  ['D - D', '0 X'],
  ['obs(D)', 'obs(H)'],
  ['<| (X + 2 D^2)', '1 + 2 obs(G)'],
  ['obs(D) |G>', '2 |G>'],
])('%s is %s', (left, right) => expect(value(left)).toEqual(value(right)));

test.each([
  ['D +', 3, /Expected a name.*ends here/],
  ['D X', 2, /Expected an operator/],
  ['(D', 2, /Expected "\)"/],
  ['[D X]', 3, /Expected ","/],
  ['D $ X', 2, /"\$" has no meaning/],
  ['D + Pin', 4, /Nothing is named Pin\. Did you mean Ping\?/],
  ['D * G', 4, /Write \|G> for its state/],
  ['obs(nu)', 4, /nu is a number/],
  ['<D| |G>', 1, /D is a rule/],
  ['D + |G>', 4, /A state and a rule cannot be added/],
  ['|G> * D', 6, /Only a number can follow a state/],
  ['<G| D', 4, /needs a state/],
  ['D / 0', 2, /divides by zero/],
  ['D / nu', 2, /Only a number can divide/],
  ['D / X', 4, /Only a number can divide/],
  ['D^-1', 2, /whole number from 0 up/],
  ['D^0.5', 2, /but this is 1\/2/],
  ['D^10001', 2, /limit of 10,000/],
  ['(10^10000)^10000', 11, /too large to hold/],
  ['N^10000 + 1 / 0', 12, /divides by zero/],
  ['1e999999999', 0, /too large to hold/],
  ['('.repeat(500), 201, /limit of 200/],
])('%s is refused at offset %i', (source, start, message) => {
  expect(fault(source)).toMatchObject({
    range: { start },
    message: expect.stringMatching(message),
    definition: undefined,
  });
});

test('a fault in a definition is located there', () => {
  expect(fault('2 Broken')).toMatchObject({ definition: 'Broken', range: { start: 4 } });
  expect(fault('Undefined')).toMatchObject({ definition: 'Undefined', range: { start: 2 } });
  expect(fault('Ping').message).toContain('Ping → Pong → Ping');
});

test('a number that grows by repeated products is refused', () => {
  expect(() => value('1e900000 * 1e900000')).toThrow(/too large to hold/);
});

test('a long flat expression is not deep', () => {
  expect(coefficients(value(Array(50_000).fill('1').join(' + ')))).toBe('50000');
});

test('a result with too many terms is refused', () => {
  const limited = new Calculator(workspace(contents), new Meter(3));
  expect(() => limited.evaluate(limited.check('N^4'))).toThrow(TooManyTerms);
});

test('any text gives a value or a located error', () => {
  const pieces = fc.constantFrom(
    ...'D X G nu N obs ( ) [ ] , | > < <| <G| |G> + - * / ^2 0 2 .5 ⊙ = 😀 \\'.split(' '),
    ' ',
  );
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(pieces, { maxLength: 7 }).map((parts) => parts.join(' ')),
  );
  fc.assert(
    fc.property(texts, (source) => {
      const range = fault(source)?.range ?? { start: 0, end: 0 };
      often(0.15, 'an error past the start', range.start > 0);
      return range.start <= range.end && range.end <= source.length;
    }),
    { numRuns: runs(5000) },
  );
});

test('renaming touches whole names only', () => {
  expect(renameIn('[D,  DD] ⊙ 2D |D>', 'D', 'Cut')).toBe('[Cut,  DD] ⊙ 2Cut |Cut>');
  expect(renameIn('obs(obs)', 'obs', 'G')).toBe('obs(G)');
});

describe('as people type it', () => {
  test.each([
    ['<| D |3>', '3'],
    ['<| D^2 |4>', '12'],
    ['<| X |0>', '1'],
    ['<| D² |4>', '12'],
    ['<| (D + D)² |4>', '48'],
    ['2¹⁰', '1024'],
    ['nu² - nu^2', '0'],
  ])('%s is %s', (source, expected) => expect(coefficients(value(source))).toBe(expected));

  test('a name that ends in a raised digit stays that name, also when its stem is renamed', () => {
    expect(coefficients(calculator({ parameters: { a: 1 }, definitions: { 'a²': '7' } })('a²'))).toBe('7');
    expect(renameIn('a² + a³ + a', 'a', 'b', ['a', 'a²'])).toBe('a² + b³ + b');
  });

  test.each([
    ['v+ * D', 'Write v_plus'],
    ['[D, v-]', 'Write v_minus'],
    ['v+ = D', 'Write v_plus'],
    ['v₊', 'Write v_plus'],
    ['|2.5>', 'a number of vertices'],
    ['|100001>', '100,000 bare vertices at most'],
    ['D |I>', 'Did you mean G?'],
    ['Gg', /^Nothing is named Gg\.$/],
    ['D^Dd', /^Nothing is named Dd\.$/],
    ['Dd²', 'Nothing is named Dd. Did you mean D?'],
  ])('%s is refused with a remedy that fits', (source, words) =>
    expect(fault(source).message).toMatch(words),
  );
});
