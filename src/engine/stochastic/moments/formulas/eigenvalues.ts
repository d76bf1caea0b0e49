import { add, multiply, parameter, ratio } from '@engine/algebra/coefficient';
import { factorise } from '@engine/algebra/factoring/factorise';
import { byPowersOf } from '@engine/algebra/polynomial';
import { asQuotient, scaled, type Quotient } from '@engine/algebra/quotient';
import { isZero, ONE, opposite, ZERO, type Field } from './field';

export type Matrix = readonly (readonly Quotient[])[];

/** No parameter can have this name. */
const VARIABLE = '#s';

/** The roots of the characteristic polynomial's factors of degree one and two, each as often as it is one. */
export function eigenvalues(matrix: Matrix, field: Field): Quotient[] {
  if (matrix.length === 1) return [matrix[0][0]];
  return factorise(characteristicPolynomial(matrix, field).numerator, field.meter, VARIABLE)
    .factors.map((factor) => byPowersOf(factor, VARIABLE))
    .sort((a, b) => a.length - b.length)
    .flatMap((parts) => {
      const [c, b, a] = parts;
      if (parts.length === 2) return [field.product(opposite(asQuotient(c)), field.inverse(asQuotient(b)))];
      if (parts.length !== 3) return [];
      const root = field.root(add(multiply(b, b), multiply(-4n, multiply(a, c))));
      const divisor = field.inverse(asQuotient(multiply(-2n, a)));
      return [root, opposite(root)].map((signed) =>
        field.product(field.sum([asQuotient(b), signed]), divisor),
      );
    });
}

/** By the method of Faddeev and LeVerrier, which divides only by numbers. */
function characteristicPolynomial(matrix: Matrix, field: Field): Quotient {
  const variable = asQuotient(parameter(VARIABLE));
  let polynomial = ONE;
  let adjugate: Matrix = matrix.map((row, i) => row.map((_, j) => (i === j ? ONE : ZERO)));
  for (let step = 1n; step <= matrix.length; step++) {
    const product = matrix.map((row) => {
      const present = [...row.entries()].filter(([, entry]) => !isZero(entry));
      return row.map((_, j) => field.sum(present.map(([k, entry]) => field.product(entry, adjugate[k][j]))));
    });
    const next = scaled(field.sum(product.map((row, i) => row[i])), ratio(-1n, step));
    adjugate = product.map((row, i) => row.map((entry, j) => (i === j ? field.sum([entry, next]) : entry)));
    polynomial = field.sum([field.product(polynomial, variable), next]);
  }
  return polynomial;
}
