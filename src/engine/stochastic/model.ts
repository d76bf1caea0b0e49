import type Fraction from 'fraction.js';
import type { Coefficient } from '../algebra/coefficient';
import type { ScalarFormula } from '../algebra/expression/formula';
import { range } from '../arrays';
import type { Graph } from '../graph/graph';
import { Refusal } from '../refusal';
import type { Rule } from '../rewriting/rule';
import type { TypedTheory } from '../theory';

/** A rule that fires at its rate times its number of admissible matches. */
export interface Transition {
  readonly name: string;
  readonly rule: Rule;
  readonly rate: Fraction;
  /** The rate as a polynomial in the parameters, or its value where it is none. */
  readonly symbolicRate: Coefficient;
  /** Where it is no polynomial, such as beta / N, the rate as it is written. */
  readonly writtenRate?: ScalarFormula;
}

/**
 * Adds up the admissible matches of some rules, each times its coefficient, so its value may be a fraction or
 * negative. The matches of a graph are those of the rule that keeps it. The rules are injective.
 */
export interface Observable {
  readonly name: string;
  readonly terms: readonly { readonly rule: Rule; readonly coefficient: Fraction }[];
}

/** A continuous-time Markov chain on graphs (Behr 2019, section 5), and what to count in it. */
export interface Model extends TypedTheory {
  /** A `key` tells one graph from another, whatever their probabilities. */
  readonly initial: readonly {
    readonly key: string;
    readonly graph: Graph;
    readonly probability: Fraction;
  }[];
  readonly parameters: ReadonlyMap<string, Fraction>;
  /** The parameters whose values have gone into the start, an observable or a sum of rules. */
  readonly fixedParameters: readonly string[];
  readonly transitions: readonly Transition[];
  readonly observables: readonly Observable[];
}

/** The rules that fire, and those that are counted. */
export const rulesOf = ({ transitions, observables }: Model): Rule[] =>
  [...transitions, ...observables.flatMap(({ terms }) => terms)].map(({ rule }) => rule);

/** Even steps from 0 to `until`. */
export interface TimeGrid {
  readonly until: number;
  readonly points: number;
}

export const timesOf = ({ until, points }: TimeGrid): number[] =>
  range(points).map((n) => (until * n) / (points - 1));

/** An observable at each time of a grid. What is not known is null. */
export interface TimeSeries {
  readonly mean: readonly (number | null)[];
  readonly variance: readonly (number | null)[];
}

/** A number in a result. One that has outgrown the doubles is not known. */
export const reported = (value: number): number | null => (Number.isFinite(value) ? value : null);

export class RateTooLarge extends Refusal {
  constructor() {
    super('A rate times its number of matches is too large to hold. Make the rule or its rate smaller.');
  }
}
