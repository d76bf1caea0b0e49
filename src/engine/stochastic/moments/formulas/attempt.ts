import type { Coefficient } from '@engine/algebra/coefficient';
import { asQuotient } from '@engine/algebra/quotient';
import type { Sum } from '@engine/algebra/sum';
import { Meter } from '@engine/meter';
import { courseText } from './courseText';
import { collected, squared, weighted, type Course } from './exponentials';
import { Field, ONE, opposite, Unsolvable, type Values } from './field';
import { Solver, type LinearEquation } from './solver';

/** A mean, or with `square` a variance, and the closed system behind it. */
export interface Problem {
  readonly equations: ReadonlyMap<string, LinearEquation>;
  readonly observed: Sum;
  readonly square?: Sum;
}

export interface Solved {
  readonly course: Course;
  readonly text: string;
  readonly field: Field;
}

/** The characteristic polynomial has a factor of degree three or more, or the work passed its bound. */
export type Failure = 'degree' | 'work';

/** A few seconds. The variance of the edges in the paper’s model takes a twelfth of it. */
const MOST_STEPS = 400_000;

export function attempt({ equations, observed, square }: Problem, values: Values): Solved | Failure {
  const field = new Field(values, new Meter(Infinity));
  const solver = new Solver(equations, field);
  const courseOf = (sum: Sum) =>
    solver.courseOf(Array.from(sum, ([key, weight]) => [key, asQuotient(weight)]));
  let outcome: Solved | Failure = 'work';
  try {
    field.meter.finishesWithin(MOST_STEPS, () => {
      const mean = courseOf(observed);
      const course = square
        ? collected([...courseOf(square), ...weighted(squared(mean, field), opposite(ONE), field)], field)
        : mean;
      outcome = { course, text: courseText(course, field), field };
    });
  } catch (error) {
    if (error instanceof Unsolvable) return 'degree';
    throw error;
  }
  return outcome;
}

export const divisorsIn = ({ course }: Solved): Coefficient[] =>
  course.flatMap(({ factor, rate }) => [...factor.divisors, ...rate.divisors]);
