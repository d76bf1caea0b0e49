import type { ScalarFormula } from '@engine/algebra/expression/formula';
import { asQuotient, type Quotient } from '@engine/algebra/quotient';
import { repeated } from '@engine/arrays';
import { memoised } from '@engine/memo';
import type { Transition } from '../../model';
import type { Field } from './field';

/** A transition's rate in the parameters. One with a parameter in an exponent is no quotient. */
export function rateOf({ symbolicRate, writtenRate }: Transition, field: Field): Quotient | undefined {
  if (!writtenRate) return asQuotient(symbolicRate);
  const known = new Map<ScalarFormula, Quotient | undefined>();
  const all = (formulas: readonly ScalarFormula[]) => {
    const values = formulas.map((formula) =>
      memoised<ScalarFormula, Quotient | undefined>(known, formula, () => valueOf(formula)),
    );
    return values.every((value) => value !== undefined) ? values : undefined;
  };

  function valueOf(formula: ScalarFormula): Quotient | undefined {
    if (formula.op === 'constant') return asQuotient(formula.value);
    if (formula.op === 'bra' || formula.op === 'coefficient') return undefined;
    const values = all(
      formula.op === 'power'
        ? [formula.base, formula.exponent.value]
        : formula.op === 'reciprocal'
          ? [formula.operand]
          : formula.operands,
    );
    if (!values) return undefined;
    switch (formula.op) {
      case 'sum':
        return field.sum(values);
      case 'product':
        return field.product(...values);
      case 'reciprocal':
        return field.inverse(values[0]);
      case 'power': {
        const [base, { numerator, divisors }] = values;
        return typeof numerator === 'bigint' && divisors.length === 0
          ? field.product(...repeated(Number(numerator), base))
          : undefined;
      }
    }
  }

  return valueOf(writtenRate);
}
