import {
  formatCoefficient,
  polynomialOf,
  unsortedMonomials,
  type Coefficient,
  type Monomial,
} from '@engine/algebra/coefficient';
import { comesFirst } from '@engine/algebra/polynomial';

/** Joins terms, each of which may start with a minus. */
export const sumText = (terms: readonly string[]): string => terms.join(' + ').replaceAll('+ -', '- ') || '0';

const hasRoot = ({ powers }: Monomial) => Number(powers.some(([name]) => name.startsWith('sqrt(')));

/** As in a² + 2ab + b² − c: what is added comes first, and a root ends its part. */
export const polynomialText = (value: Coefficient): string =>
  sumText(
    unsortedMonomials(value)
      .sort(
        (a, b) => Number(b.factor.s - a.factor.s) || hasRoot(a) - hasRoot(b) || (comesFirst(a, b) ? -1 : 1),
      )
      .map((monomial) => formatCoefficient(polynomialOf([monomial]))),
  );
