import { partsOf, type Part } from '@engine/algebra/expression/formula';
import { asQuotient, type Quotient } from '@engine/algebra/quotient';
import { repeated } from '@engine/arrays';
import { memoised } from '@engine/memo';
import type { Transition } from '../../model';
import type { Field } from './field';

/** A transition's rate in the parameters. One with a parameter in an exponent is no quotient. */
export function rateOf({ symbolicRate, writtenRate }: Transition, field: Field): Quotient | undefined {
  if (!writtenRate) return asQuotient(symbolicRate);
  const known = new Map<Part, Quotient | undefined>();

  function valueOf(part: Part): Quotient | undefined {
    if (part.op === 'constant') return asQuotient(part.value);
    if (part.op === 'bra' || part.op === 'coefficient') return undefined;
    const values = partsOf(part).map((inner) =>
      memoised<Part, Quotient | undefined>(known, inner, () => valueOf(inner)),
    );
    if (!values.every((value) => value !== undefined)) return undefined;
    if (part.op === 'sum') return field.sum(values);
    if (part.op === 'product') return field.product(...values);
    if (part.op === 'reciprocal') return field.inverse(values[0]);
    // Of the parts of a number, only a power is left.
    const [base, { numerator, divisors }] = values;
    return typeof numerator === 'bigint' && divisors.length === 0
      ? field.product(...repeated(Number(numerator), base))
      : undefined;
  }

  return valueOf(writtenRate);
}
