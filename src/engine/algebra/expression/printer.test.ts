import fc from 'fast-check';
import { expect, test } from 'vitest';
import { often, runs } from '@testing/properties';
import { parse } from './parser';
import { print } from './printer';

const name = fc.constantFrom('A', 'obs', 'nu_plus', 'e', 'Удалить').map((name) => ({ kind: 'name', name }));

const basis = fc.oneof(
  fc.record({ kind: fc.constant('ket'), graph: name }),
  fc.constant({ kind: 'discrete', count: '3' }),
);

/** Every shape that the parser can give. */
const { expression } = fc.letrec((tie) => {
  const operand = tie('expression');
  const list = (kind, later) =>
    fc
      .tuple(operand, fc.array(later, { minLength: 1, maxLength: 3 }))
      .map(([first, rest]) => ({ kind, operands: [first, ...rest] }));
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      fc.oneof(
        name,
        fc.record({ kind: fc.constant('number'), text: fc.constantFrom('0', '12', '.5', '1e-3', '2.') }),
        basis,
        fc.record({ kind: fc.constant('observable'), of: name }),
      ),
      fc.record({ kind: fc.constantFrom('negation', 'bra'), operand }),
      fc.record({ kind: fc.constant('bra'), basis, operand }),
      fc.record({ kind: fc.constant('commutator'), left: operand, right: operand }),
      fc.record({ kind: fc.constant('power'), base: operand, exponent: operand }),
      list('sum', operand),
      list('product', fc.oneof(operand, fc.record({ kind: fc.constant('reciprocal'), operand }))),
    ),
  };
});

const shapeOf = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'start' || key === 'end' ? undefined : value)));

test('printing and then parsing changes nothing', () => {
  fc.assert(
    fc.property(expression, (tree) => {
      often(0.4, 'brackets', print(tree).includes('('));
      expect(shapeOf(parse(print(tree)))).toEqual(shapeOf(tree));
    }),
    { numRuns: runs(3000) },
  );
});

test.each([
  ['((A))⊙(B)', 'A * B'],
  ['A−(B+C)', 'A - (B + C)'],
  ['(-A)^2 - -A^2', '(-A)^2 - -A^2'],
  ['2⟨|A*|G⟩', '2 * <| A |G>'],
  ['1/3 nu', '1/3 * nu'],
])('%s prints as %s', (source, printed) => expect(print(parse(source))).toBe(printed));
