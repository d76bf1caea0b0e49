import Fraction from 'fraction.js';
import { add, constant, multiply } from '../../algebra/coefficient';
import type { GeneratingEquation, Rate, Start } from './derivation';

/**
 * A count that is `floor` + n, where n rises by one at the rate immigration + birth × n, and falls by one at
 * death × n. The birth rate is negative where the count fills a fixed number of places.
 */
export interface BirthDeath {
  readonly immigration: Rate;
  readonly birth: Rate;
  readonly death: Rate;
  readonly floor: Fraction;
  readonly starts: readonly Start[];
}

/** What keeps an equation from being that of such a count. */
export type Unsolved = 'jumps' | 'nonlinear' | 'values';

const NEVER: Rate = { symbolic: 0n, value: new Fraction(0) };

export const isZero = ({ value }: Rate): boolean => value.n === 0n;
const isNatural = (number: Fraction) => number.d === 1n && number.gte(0);

/** A rate that is zero at present is taken to stay so. */
export function birthDeathOf({ operator, starts }: GeneratingEquation): BirthDeath | Unsolved {
  const terms = operator.filter(({ rates }) => !rates.every(isZero));
  if (terms.some(({ jump }) => !jump.abs().equals(1))) return 'jumps';
  if (terms.some(({ rates }) => !rates.slice(2).every(isZero))) return 'nonlinear';
  const ratesOf = (jump: number) =>
    terms.find((term) => term.jump.equals(jump))?.rates.map((rate) => (isZero(rate) ? NEVER : rate)) ?? [];
  const [[arrival = NEVER, birth = NEVER], [departure = NEVER, death = NEVER]] = [1, -1].map(ratesOf);

  // No rate is ever negative, so a count that does not go below zero stops falling where this one vanishes.
  if (!isZero(departure) && death.value.lte(0)) return 'values';
  const floor = isZero(departure) ? NEVER.value : departure.value.neg().div(death.value);
  if (![floor, ...starts.map(({ count }) => count)].every(isNatural)) return 'values';
  const immigration = {
    symbolic: add(arrival.symbolic, multiply(constant(floor), birth.symbolic)),
    value: arrival.value.add(floor.mul(birth.value)),
  };
  return { immigration: isZero(immigration) ? NEVER : immigration, birth, death, floor, starts };
}

/** The distribution in the long run, above the floor. The last two are the ways to have none. */
export type Limit =
  | 'constant'
  | 'extinct'
  | 'Poisson'
  | 'negative binomial'
  | 'binomial'
  | 'extinct or unbounded'
  | 'unbounded';

export function limitOf({ immigration, birth, death, floor, starts }: BirthDeath): Limit {
  const isAtRest = ({ count }: Start) => {
    const n = count.sub(floor);
    return immigration.value.add(birth.value.add(death.value).mul(n)).n === 0n && death.value.mul(n).n === 0n;
  };
  if (starts.every(isAtRest)) return 'constant';
  if (birth.value.lt(0)) return 'binomial';
  if (isZero(death)) return 'unbounded';
  if (isZero(immigration)) return birth.value.lte(death.value) ? 'extinct' : 'extinct or unbounded';
  if (isZero(birth)) return 'Poisson';
  return birth.value.lt(death.value) ? 'negative binomial' : 'unbounded';
}
