import Fraction from 'fraction.js';
import { valueAt } from '../../algebra/coefficient';
import type { Sum } from '../../algebra/sum';

/** factor × t^power × e^(rate × t) */
export interface Exponential {
  readonly factor: Fraction;
  readonly power: number;
  readonly rate: Fraction;
}

/** The patterns, each after all others that its equation uses. There is no such order unless the system is triangular. */
export function triangularOrder(equations: ReadonlyMap<string, Sum>): string[] | undefined {
  const order = new Set<string>();
  for (let before = -1; order.size > before;) {
    before = order.size;
    for (const [pattern, derivative] of equations) {
      if ([...derivative.keys()].every((other) => other === pattern || order.has(other))) order.add(pattern);
    }
  }
  return order.size === equations.size ? [...order] : undefined;
}

/** The exact solution of each mean of a triangular system with numbers for rates, its slowest terms first. */
export function solveExactly(
  order: readonly string[],
  derivativeOf: (pattern: string) => Sum,
  initialValueOf: (pattern: string) => Fraction,
): Map<string, Exponential[]> {
  const solutions = new Map<string, Exponential[]>();
  for (const pattern of order) {
    const derivative = derivativeOf(pattern);
    const ownRate = valueAt(derivative.get(pattern) ?? 0n);
    const driven = [...derivative].flatMap(([other, weight]) =>
      (solutions.get(other) ?? []).flatMap((term) =>
        responseTo({ ...term, factor: term.factor.mul(valueAt(weight)) }, ownRate),
      ),
    );
    const free = driven.reduce(
      (left, { factor, power }) => (power === 0 ? left.sub(factor) : left),
      initialValueOf(pattern),
    );
    solutions.set(pattern, collected([...driven, { factor: free, power: 0, rate: ownRate }]));
  }
  return solutions;
}

/** A solution of y′ = ownRate × y + term. Where the two rates coincide, it gains a power of t. */
function responseTo({ factor, power, rate }: Exponential, ownRate: Fraction): Exponential[] {
  if (rate.equals(ownRate)) return [{ factor: factor.div(power + 1), power: power + 1, rate }];
  const leading = factor.div(rate.sub(ownRate));
  const rest =
    power === 0 ? [] : responseTo({ factor: leading.mul(-power), power: power - 1, rate }, ownRate);
  return [{ factor: leading, power, rate }, ...rest];
}

export function collected(terms: readonly Exponential[]): Exponential[] {
  const likeTerms = new Map<string, Exponential>();
  for (const term of terms) {
    const termKey = `${term.power} ${term.rate.toFraction()}`;
    likeTerms.set(termKey, { ...term, factor: term.factor.add(likeTerms.get(termKey)?.factor ?? 0) });
  }
  return [...likeTerms.values()]
    .filter(({ factor }) => factor.n !== 0n)
    .sort((a, b) => b.rate.compare(a.rate) || b.power - a.power);
}

/** The value that a solution settles at, unless it grows for ever. */
export function limitOf(solution: readonly Exponential[]): Fraction | undefined {
  const lasting = solution.filter(({ rate }) => rate.gte(0));
  if (lasting.some(({ power, rate }) => power > 0 || rate.gt(0))) return undefined;
  return lasting.at(0)?.factor ?? new Fraction(0);
}

/** Text such as `3 - 1/2*t*e^(-t/2)`, in the syntax of expressions. */
export function formatSolution(solution: readonly Exponential[]): string {
  const times = (factor: Fraction, rest: string) => {
    if (rest === '') return factor.toFraction();
    return factor.abs().equals(1) ? (factor.s < 0n ? '-' : '') + rest : `${factor.toFraction()}*${rest}`;
  };
  const terms = solution.map(({ factor, power, rate }) => {
    const parts = [
      power > 0 && (power === 1 ? 't' : `t^${power}`),
      rate.n !== 0n && `e^(${times(rate.mul(rate.d), 't')}${rate.d === 1n ? '' : `/${rate.d}`})`,
    ];
    return times(factor, parts.filter(Boolean).join('*'));
  });
  return terms.join(' + ').replaceAll('+ -', '- ') || '0';
}
