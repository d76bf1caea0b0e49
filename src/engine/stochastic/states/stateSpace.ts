import Fraction from 'fraction.js';
import { toNumber } from '../../algebra/rounding';
import { Exploration } from '../../analysis/exploration';
import { successorsIn, type Successor, type Successors } from '../../analysis/grammar';
import { compile } from '../../compile/compile';
import { canonicalKey } from '../../graph/canonical/canonicalForm';
import { decode } from '../../graph/canonical/key';
import { memoised } from '../../memo';
import type { Meter } from '../../meter';
import type { Model } from '../model';

interface Jump {
  /** The index of a state, or `NONE` for one outside the space. */
  readonly to: number;
  readonly transition: number;
  readonly matches: number;
}

interface State {
  readonly key: string;
  /** The fewest steps that reach it. */
  readonly depth: number;
  readonly probabilityAtStart: number;
  readonly jumps: readonly Jump[];
  /** The value of each observable. */
  readonly counts: readonly number[];
}

export interface StateSpace {
  readonly states: readonly State[];
  readonly isComplete: boolean;
}

/** Builds the reachable states of a model. With `remembers`, a second call with other rates derives nothing twice. */
export class StateExplorer {
  private readonly successors = new Map<string, readonly Successor[]>();
  private readonly counts = new Map<string, number[]>();

  constructor(
    private readonly meter: Meter,
    private readonly remembers = false,
  ) {}

  explore(model: Model, maxStates: number): StateSpace {
    const firing = model.transitions.filter(({ rate }) => rate.n !== 0n);
    const indices = firing.map((transition) => model.transitions.indexOf(transition));
    const derive = successorsIn({ ...model, rules: firing }, this.meter);
    const remember: Successors = (key) =>
      memoised(this.successors, `${indices.join()} ${key}`, () => derive(key));
    const starts = model.initial.map(({ graph }) => canonicalKey(graph));
    const exploration = new Exploration(starts, this.remembers ? remember : derive, maxStates);

    const states: State[] = [];
    for (const [state, key] of exploration.keys.entries()) {
      const start = model.initial.at(state);
      states.push({
        key,
        depth: start ? 0 : states[exploration.parentOf(state)].depth + 1,
        probabilityAtStart: start ? toNumber(start.probability) : 0,
        jumps: exploration
          .expandNext()
          .map(({ to, rule, matches }) => ({ to, transition: indices[rule], matches })),
        counts: this.countsIn(key, model),
      });
    }
    return { states, isComplete: exploration.isComplete };
  }

  private countsIn(key: string, model: Model): number[] {
    return memoised(this.counts, key, () => {
      const graph = decode(key, model.directed);
      return model.observables.map(({ terms }) =>
        toNumber(
          terms.reduce(
            (sum, { rule, coefficient }) =>
              sum.add(coefficient.mul(compile(rule, model, this.meter).count(graph))),
            new Fraction(0),
          ),
        ),
      );
    });
  }
}
