import type Fraction from 'fraction.js';
import { add, formatCoefficient, negated } from '@engine/algebra/coefficient';
import { namesUsedIn } from '@engine/algebra/expression/tokens';
import { toNumber } from '@engine/algebra/rounding';
import {
  birthDeathOf,
  isZero,
  limitOf,
  type BirthDeath,
  type Limit,
  type Unsolved,
} from '@engine/stochastic/generating/birthDeath';
import type { GeneratingDerivation, Rate, Start } from '@engine/stochastic/generating/derivation';
import type { Model } from '@engine/stochastic/model';
import { FreshIds } from '../figure/ids';
import { shownAlike } from '../text/names';
import {
  operatorText,
  polynomialText,
  quotientText,
  solutionText,
  type Letters,
  type SolutionText,
} from './generatingText';

// What can be said of a generating function. The page and the command both show it.

export const UNSOLVED_IN_WORDS = {
  jumps: 'the count does not move by one',
  nonlinear: 'a rate is neither constant nor linear in the count',
  values: 'the count takes other values than 0, 1, 2, …',
} satisfies Record<Unsolved, string>;

interface LimitReport {
  readonly kind: Limit;
  /** Follows the observable's name, and comes before the parameters. */
  readonly words: string;
  readonly parameters: readonly { readonly name: string; readonly formula: string; readonly value: number }[];
}

export interface SolutionReport extends SolutionText {
  /** The rates that are not zero. */
  readonly rates: readonly { readonly name: string; readonly formula: string }[];
  /** What the formula takes from the present values of the rates, each as the two sides of an equation. */
  readonly assumptions: readonly (readonly string[])[];
  readonly limit: LimitReport;
}

export type EquationReport = {
  /** The L of ∂M/∂t = L M. */
  readonly operator: string;
  /** Each activity as a polynomial in the observable. */
  readonly polynomials: readonly string[];
  /** Each count at the start once, with its probability. */
  readonly starts: readonly { readonly count: string; readonly probability: string }[];
} & ({ readonly solution: SolutionReport } | { readonly solution?: undefined; readonly unsolved: string });

export interface GeneratingReport {
  readonly letters: Letters;
  readonly equations: readonly EquationReport[];
}

export function reportGenerating({ equations }: GeneratingDerivation, model: Model): GeneratingReport {
  const letters = freeLetters(model);
  const reports = equations.map((equation): EquationReport => {
    const process = birthDeathOf(equation);
    const common = {
      operator: operatorText(equation.operator, letters),
      polynomials: equation.operator.map(({ rates }) => polynomialText(rates, letters.observable)),
      starts: byCount(equation.starts),
    };
    if (typeof process === 'string') return { ...common, unsolved: UNSOLVED_IN_WORDS[process] };

    const { immigration, birth, death } = process;
    const vanishing = equation.operator.flatMap(({ rates }) => rates).filter(isZero);
    const difference = add(birth.symbolic, negated(death.symbolic));
    const assumptions = [
      ...vanishing.flatMap(({ symbolic }) => (symbolic === 0n ? [] : `${formatCoefficient(symbolic)} = 0`)),
      ...(difference !== 0n && birth.value.equals(death.value)
        ? [[birth, death].map(({ symbolic }) => formatCoefficient(symbolic)).join(' = ')]
        : []),
    ];
    const rates = Object.entries({ immigration, birth, death }).flatMap(([name, rate]) =>
      isZero(rate) ? [] : { name, formula: formatCoefficient(rate.symbolic) },
    );
    return {
      ...common,
      solution: {
        ...solutionText(process, letters),
        rates,
        assumptions: Array.from(new Set(assumptions), (text) => text.split(' = ')),
        limit: reportLimit(process, letters),
      },
    };
  });
  return { letters, equations: reports };
}

function byCount(starts: readonly Start[]): EquationReport['starts'] {
  const totals = new Map<string, Fraction>();
  for (const { count, probability } of starts.toSorted((a, b) => a.count.compare(b.count)))
    totals.set(count.toFraction(), probability.add(totals.get(count.toFraction()) ?? 0));
  return Array.from(totals, ([count, total]) => ({ count, probability: total.toFraction() }));
}

function reportLimit(process: BirthDeath, letters: Letters): LimitReport {
  const { immigration, birth, death, floor, starts } = process;
  const kind = limitOf(process);
  const ratio = (name: string, over: Rate, under: Rate) => ({
    name,
    formula: quotientText(over.symbolic, under.symbolic),
    value: toNumber(over.value.div(under.value)),
  });
  const least = floor.toFraction();
  const tendsTo = (law: string, ...parameters: LimitReport['parameters']) => ({
    kind,
    words: `tends to ${least === '0' ? '' : `${least} plus `}a ${law} distribution`,
    parameters,
  });
  const filling = { symbolic: negated(birth.symbolic), value: birth.value.neg() };
  const turnover = { symbolic: add(filling.symbolic, death.symbolic), value: filling.value.add(death.value) };
  switch (kind) {
    case 'constant':
      return { kind, words: 'keeps the value that it starts with', parameters: [] };
    case 'extinct':
      return { kind, words: `ends at ${least} with certainty`, parameters: [] };
    case 'Poisson':
      return tendsTo(kind, ratio('mean', immigration, death));
    case 'negative binomial':
      return tendsTo(kind, ratio('size', immigration, birth), ratio('ratio', birth, death));
    case 'binomial':
      return tendsTo(kind, ratio('trials', immigration, filling), ratio('probability', filling, turnover));
    case 'unbounded':
      return {
        kind,
        words: 'has no limiting distribution: its probability moves to ever larger values',
        parameters: [],
      };
    case 'extinct or unbounded': {
      const one = ratio('probability', death, birth);
      const mean = (of: (start: Start) => number) =>
        starts.reduce((sum, start) => sum + toNumber(start.probability) * of(start), 0);
      const power = `(${one.formula})^${least === '0' ? letters.count : `(${letters.count} - ${least})`}`;
      return {
        kind,
        words: `has no limiting distribution: it grows without bound, unless it ends at ${least}`,
        parameters: [
          {
            name: starts.length > 1 ? 'a probability that is the mean of' : 'probability',
            formula: power,
            value: mean(({ count }) => one.value ** toNumber(count.sub(floor))) / mean(() => 1),
          },
        ],
      };
    }
  }
}

function freeLetters({ transitions, observables }: Model): Letters {
  const names = [
    ...transitions.flatMap(({ name, symbolicRate }) => [
      name,
      ...namesUsedIn(formatCoefficient(symbolicRate)),
    ]),
    ...observables.map(({ name }) => name),
  ];
  const free = (...letters: string[]) =>
    letters.find((letter) => !shownAlike(letter, names)) ?? new FreshIds(names).like(letters[0]);
  return {
    variable: free('lambda', 'theta', 'xi', 'zeta'),
    time: free('t', 'tau'),
    observable: free('O', 'X', 'Y'),
    count: free('N', 'n'),
    abbreviation: free('w', 'u', 'v'),
  };
}
