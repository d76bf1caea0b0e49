import { ratio } from '@engine/algebra/coefficient';
import { asQuotient, scaled, type Quotient } from '@engine/algebra/quotient';
import { memoised } from '@engine/memo';
import { isZero, quotientKey, opposite, ZERO, type Field } from './field';

/** factor × t^power × e^(rate × t) */
interface Exponential {
  readonly factor: Quotient;
  readonly power: number;
  readonly rate: Quotient;
}

/** A function of time, as a sum. */
export type Course = readonly Exponential[];

export const weighted = (course: Course, weight: Quotient, field: Field): Course =>
  course.map((term) => ({ ...term, factor: field.product(term.factor, weight) }));

export function collected(course: Course, field: Field): Course {
  const likeTerms = new Map<string, Exponential[]>();
  for (const term of course)
    memoised(likeTerms, `${term.power} ${quotientKey(term.rate)}`, () => []).push(term);
  return [...likeTerms.values()]
    .map((terms) => ({ ...terms[0], factor: field.sum(terms.map(({ factor }) => factor)) }))
    .filter(({ factor }) => !isZero(factor));
}

/** Its like terms are not yet collected. */
export const squared = (course: Course, field: Field): Course =>
  course.flatMap((a) =>
    course.map((b) => ({
      factor: field.product(a.factor, b.factor),
      power: a.power + b.power,
      rate: field.sum([a.rate, b.rate]),
    })),
  );

/** The solution of y′ = ownRate × y + forcing that has y(0) = start. */
export function solveOne(ownRate: Quotient, forcing: Course, start: Quotient, field: Field): Course {
  const driven = collected(
    forcing.flatMap((term) => responseTo(term, ownRate, field)),
    field,
  );
  const atStart = field.sum(driven.map(({ factor, power }) => (power === 0 ? factor : ZERO)));
  const free = field.sum([start, opposite(atStart)]);
  return isZero(free) ? driven : [...driven, { factor: free, power: 0, rate: ownRate }];
}

/** A solution of y′ = ownRate × y + term. Where the two rates coincide, it gains a power of t. */
function responseTo({ factor, power, rate }: Exponential, ownRate: Quotient, field: Field): Course {
  const gap = field.sum([rate, opposite(ownRate)]);
  if (isZero(gap)) return [{ factor: scaled(factor, ratio(1n, BigInt(power + 1))), power: power + 1, rate }];
  const leading = field.product(factor, field.inverse(gap));
  const lower = { factor: field.product(leading, asQuotient(BigInt(-power))), power: power - 1, rate };
  return [{ factor: leading, power, rate }, ...(power === 0 ? [] : responseTo(lower, ownRate, field))];
}
