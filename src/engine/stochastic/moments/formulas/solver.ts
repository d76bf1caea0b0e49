import type { Quotient } from '@engine/algebra/quotient';
import { memoised } from '@engine/memo';
import { eigenvalues } from './eigenvalues';
import { collected, solveOne, weighted, type Course } from './exponentials';
import { isZero, opposite, Unsolvable, ZERO, type Field } from './field';

/** Unknowns with their weights, none of which is zero. */
type Combination = ReadonlyMap<string, Quotient>;

export interface LinearEquation {
  readonly start: Quotient;
  readonly derivative: Combination;
}

/** Solves linear differential equations exactly, as far as they are asked for. */
export class Solver {
  private readonly solutions = new Map<string, Course>();
  private readonly needs = new Map<string, Set<string>>();

  constructor(
    private readonly equations: ReadonlyMap<string, LinearEquation>,
    private readonly field: Field,
  ) {}

  courseOf(combination: Iterable<readonly [string, Quotient]>): Course {
    const terms = [...combination].flatMap(([unknown, weight]) => {
      if (!this.solutions.has(unknown))
        this.solveTogether([...this.neededBy(unknown)].filter((other) => this.neededBy(other).has(unknown)));
      return weighted(this.solutions.get(unknown) ?? [], weight, this.field);
    });
    return collected(terms, this.field);
  }

  private equationOf(unknown: string): LinearEquation {
    const equation = this.equations.get(unknown);
    if (!equation) throw new Error('The system is not closed.');
    return equation;
  }

  private neededBy(unknown: string): Set<string> {
    return memoised(this.needs, unknown, () => {
      const found = new Set([unknown]);
      for (const next of found)
        for (const further of this.equationOf(next).derivative.keys()) found.add(further);
      return found;
    });
  }

  /**
   * Unknowns that feed back on each other: x′ = A x + f. If y solves y′ = λ y + f from the same start, the rest
   * z = x − y solves z′ = A z + (A − λ) y from 0. Once λ has been each eigenvalue, no rest is left (Putzer's method).
   */
  private solveTogether(unknowns: readonly string[]): void {
    const { field } = this;
    const equations = unknowns.map((unknown) => this.equationOf(unknown));
    const matrix = equations.map(({ derivative }) => unknowns.map((other) => derivative.get(other) ?? ZERO));
    const rates = eigenvalues(matrix, field);
    let starts = equations.map(({ start }) => start);
    let forcing = equations.map(({ derivative }) =>
      this.courseOf([...derivative].filter(([other]) => !unknowns.includes(other))),
    );
    const isDone = () => forcing.every(({ length }) => length === 0) && starts.every(isZero);

    const steps: Course[][] = [];
    for (const rate of rates) {
      const step = forcing.map((course, n) => solveOne(rate, course, starts[n], field));
      if (steps.push(step) === unknowns.length) break;
      starts = starts.map(() => ZERO);
      forcing = matrix.map((row, i) => {
        const shifted = row.with(i, field.sum([row[i], opposite(rate)]));
        return collected(
          shifted.flatMap((entry, j) => (isZero(entry) ? [] : weighted(step[j], entry, field))),
          field,
        );
      });
    }
    // With eigenvalues missing, the solution is whole only if this start does not bring them into play.
    if (rates.length < unknowns.length && !isDone()) throw new Unsolvable();
    unknowns.forEach((unknown, n) =>
      this.solutions.set(
        unknown,
        collected(
          steps.flatMap((step) => step[n]),
          field,
        ),
      ),
    );
  }
}
