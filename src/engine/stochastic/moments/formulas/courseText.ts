import Fraction from 'fraction.js';
import {
  formatCoefficient,
  monomialsOf,
  negated,
  parameter,
  valueAt,
  type Coefficient,
} from '@engine/algebra/coefficient';
import { lengthOf, namesIn } from '@engine/algebra/polynomial';
import { asQuotient, scaled, without, type Quotient } from '@engine/algebra/quotient';
import { compareText } from '@engine/arrays';
import { memoised } from '@engine/memo';
import type { Course } from './exponentials';
import { isZero, quotientKey, type Field } from './field';
import { polynomialText, sumText } from './polynomialText';

/** A quotient in factors, and the text of the functions of time that follow it. */
interface Term {
  readonly number: Fraction;
  readonly over: readonly Coefficient[];
  readonly under: readonly Coefficient[];
  readonly after: readonly string[];
}

/** A real course as a person would write it: one term for each exponential, and what all share in front. */
export function courseText(course: Course, field: Field): string {
  const groups = new Map<string, { rate: Quotient; terms: Term[] }>();
  for (const { factor, power, rate } of course.toSorted((a, b) => a.power - b.power)) {
    const [growth, frequency] = field.realAndImaginary(rate);
    const [real, imaginary] = field.realAndImaginary(factor);
    // Of two conjugate terms, one stands for both.
    if (monomialsOf(frequency.numerator).at(0)?.factor.lt(0)) continue;
    const time = power === 0 ? [] : [power === 1 ? 't' : `t^${power}`];
    const wave = (name: string) => [...time, `${name}(${timesTime(frequency, field)})`];
    const parts: [Quotient, string[]][] = isZero(frequency)
      ? [[real, time]]
      : [
          [scaled(real, 2n), wave('cos')],
          [scaled(imaginary, -2n), wave('sin')],
        ];
    const { terms } = memoised(groups, quotientKey(growth), () => ({ rate: growth, terms: [] }));
    for (const [weight, after] of parts)
      if (!isZero(weight)) terms.push({ ...factored(weight, field), after });
  }

  const terms = [...groups.values()]
    .sort(
      (a, b) =>
        roughSize(b.rate).compare(roughSize(a.rate)) || compareText(quotientKey(a.rate), quotientKey(b.rate)),
    )
    .flatMap(({ rate, terms }) => {
      if (isZero(rate)) return terms;
      const { after, ...term } = asOneTerm(terms);
      const waves = after.filter((text) => /^(sin|cos)/.test(text));
      const exponential = `exp(${timesTime(rate, field)})`;
      return [{ ...term, after: [...after.filter((text) => !waves.includes(text)), exponential, ...waves] }];
    });
  const whole = terms.length > 1 ? asOneTerm(terms) : undefined;
  return whole?.over.length ? termText(whole) : sumText(terms.map((term) => termText(term)));
}

export const quotientText = (value: Quotient, field: Field): string =>
  isZero(value) ? '0' : termText(factored(value, field));

/** Puts the slowest exponential first, in an order that does not change with the rates. */
const roughSize = ({ numerator }: Quotient) =>
  valueAt(numerator, new Map(namesIn(numerator).map((name) => [name, 1n])));

function factored(value: Quotient, field: Field): Term {
  // The field would have 1/√x as √x/x.
  const roots: Coefficient[] = [];
  for (const [name, radicand] of field.radicands) {
    const { length } = field.factorise(radicand).factors;
    if (length === 0 || !namesIn(value.numerator).includes(name)) continue;
    const raised = field.product(value, asQuotient(parameter(name)));
    if (raised.divisors.length > value.divisors.length - length) continue;
    value = raised;
    roots.push(parameter(name));
  }
  const { number, factors } = field.factorise(value.numerator);
  return { number, over: factors, under: [...value.divisors, ...roots], after: [] };
}

const timesTime = (rate: Quotient, field: Field) => termText(factored(rate, field), ['t']);

/** A sum as what its terms share, times a bracket. All divisors go in front too, where that is no longer. */
function asOneTerm(terms: readonly Term[]): Term {
  if (terms.length === 1) return terms[0];
  const shared = (a: readonly Coefficient[], b: readonly Coefficient[]) => without(a, without(a, b));
  const over = terms.map((term) => term.over).reduce(shared);
  const divisors = terms.map((term) => term.under);
  const number = terms
    .reduce((gcd, term) => gcd.gcd(term.number), new Fraction(0))
    .mul(terms.every((term) => term.number.lt(0)) ? -1 : 1);
  const [few, all] = [divisors.reduce(shared), divisors.reduce((a, b) => [...a, ...without(b, a)])].map(
    (under) => withInFront({ number, over, under }, terms),
  );
  return termText(all).length <= termText(few).length ? all : few;
}

function withInFront(front: Omit<Term, 'after'>, terms: readonly Term[]): Term {
  const inside = terms.map(({ number, over, under, after }) =>
    termText({
      number: number.div(front.number),
      over: [...without(over, front.over), ...without(front.under, under)],
      under: without(under, front.under),
      after,
    }),
  );
  // A bracket opens with a term that is added, if it has one.
  const first = Math.max(
    0,
    inside.findIndex((text) => !text.startsWith('-')),
  );
  return { ...front, after: [`(${sumText([inside[first], ...inside.toSpliced(first, 1)])})`] };
}

/** `last` ends the numerator. */
function termText(term: Term, last: readonly string[] = []): string {
  const { number, over, under, after } = withoutMinus(term);
  if (number.equals(1) && over.length === 1 && under.length + after.length + last.length === 0)
    return polynomialText(over[0]);
  const [top, bottom] = [[...factorTexts(number.n, over), ...last], factorTexts(number.d, under)];
  const divisor = bottom.length > 1 ? `(${bottom.join('*')})` : bottom.at(0);
  const parts = divisor ? [`${top.join('*') || 1}/${divisor}`] : top;
  return (number.lt(0) ? '-' : '') + ([...parts, ...after].join('*') || '1');
}

const isDifference = (value: Coefficient) => monomialsOf(value).some(({ factor }) => factor.lt(0));

/** −(a − b) is written b − a. */
function withoutMinus(term: Term): Term {
  const texts = term.over.map(formatCoefficient);
  const index = texts.findIndex(
    (text, n) => isDifference(term.over[n]) && texts.indexOf(text) === texts.lastIndexOf(text),
  );
  if (term.number.gt(0) || index < 0) return term;
  return { ...term, number: term.number.neg(), over: term.over.with(index, negated(term.over[index])) };
}

/** Numbers, then single parameters, then brackets from the shortest, each with its exponent. */
function factorTexts(number: bigint, factors: readonly Coefficient[]): string[] {
  const texts = factors
    .map((factor) => (lengthOf(factor) > 1 ? `(${polynomialText(factor)})` : polynomialText(factor)))
    .sort((a, b) => placeOf(a) - placeOf(b) || compareText(a, b));
  const powers = [...new Set(texts)].map((text) => {
    const exponent = texts.filter((other) => other === text).length;
    return exponent > 1 ? `${text}^${exponent}` : text;
  });
  return number === 1n ? powers : [String(number), ...powers];
}

const placeOf = (text: string) => (/^sqrt\(\d+\)$/.test(text) ? -1 : text.includes('(') ? text.length : 0);
