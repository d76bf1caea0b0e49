import { constant, multiply, parameter, valueAt, type Coefficient } from '@engine/algebra/coefficient';
import { byPowersOf, namesIn } from '@engine/algebra/polynomial';
import { asQuotient, type Quotient } from '@engine/algebra/quotient';
import { opposite, type Field, type Values } from './field';

/** Parameters that a formula does without, each in terms of those that it keeps. All are true of the present values. */
export type Assumptions = ReadonlyMap<string, Quotient>;

export const vanishes = (value: Coefficient, values: Values): boolean => valueAt(value, values).equals(0);

export const atValues = (names: readonly string[], values: Values): Assumptions =>
  new Map(names.map((name) => [name, asQuotient(constant(valueAt(parameter(name), values)))]));

/** The assumptions, and as few more as keep a polynomial at zero, which it is at the present values. */
export function keepingZero(
  polynomial: Coefficient,
  assumptions: Assumptions,
  values: Values,
  field: Field,
): Assumptions {
  const { numerator } = field.substituted(asQuotient(polynomial), assumptions);
  const factor =
    numerator === 0n ? undefined : field.factorise(numerator).factors.find((part) => vanishes(part, values));
  if (factor === undefined) return assumptions;
  const further = withoutOneParameter(factor, values, field);
  const earlier = Array.from(
    assumptions,
    ([name, value]) => [name, field.substituted(value, further)] as const,
  );
  return keepingZero(polynomial, new Map([...earlier, ...further]), values, field);
}

/** One that is zero stays so. Failing that the equation is solved for one, and failing that two keep their ratio. */
function withoutOneParameter(factor: Coefficient, values: Values, field: Field): Assumptions {
  const names = namesIn(factor);
  const valueOf = (name: string) => valueAt(parameter(name), values);
  const zero = names.find((name) => valueOf(name).equals(0));
  if (zero !== undefined || names.length === 1) return atValues([zero ?? names[0]], values);

  const linear = names
    .map((name) => ({ name, parts: byPowersOf(factor, name) }))
    .filter(({ parts }) => parts.length === 2 && !vanishes(parts[1], values))
    .sort((a, b) => namesIn(a.parts[1]).length - namesIn(b.parts[1]).length)
    .at(0);
  if (linear) {
    const [rest, weight] = linear.parts.map(asQuotient);
    return new Map([[linear.name, field.product(opposite(rest), field.inverse(weight))]]);
  }
  const [kept, other] = names;
  return new Map([
    [other, asQuotient(multiply(constant(valueOf(other).div(valueOf(kept))), parameter(kept)))],
  ]);
}
