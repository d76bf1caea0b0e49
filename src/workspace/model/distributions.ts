import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { birthDeathOf, type BirthDeath } from '@engine/stochastic/generating/birthDeath';
import type { GeneratingDerivation } from '@engine/stochastic/generating/derivation';
import { distributionAt } from '@engine/stochastic/generating/distribution';
import { timesOf, type Model, type TimeGrid } from '@engine/stochastic/model';
import { binsOf, type Bins } from '@engine/stochastic/states/bins';
import { solveMasterEquation } from '@engine/stochastic/states/masterEquation';
import type { StateSpace } from '@engine/stochastic/states/stateSpace';
import { plainName } from '../text/names';
import { counted } from '../text/words';
import { UNSOLVED_IN_WORDS } from './generatingReport';
import { OPEN_IN_WORDS } from './modelWords';

export interface DistributionQuestion {
  readonly model: Model;
  readonly observable: number;
  readonly derivation: GeneratingDerivation;
  /** Called only where the generating function is not solved. */
  readonly explore: () => StateSpace;
}

export interface Distributions {
  readonly source: 'generating function' | 'master equation';
  /** At each time of a grid, from its point `first` on. */
  readonly over: (grid: TimeGrid, first?: number) => Iterable<Bins>;
}

/** An observable's exact distribution: from its generating function, or else from a whole state space. */
export function distributionsOf(
  { model, observable, derivation, explore }: DistributionQuestion,
  meter: Meter,
): Distributions {
  const solutions = derivation.equations.map(birthDeathOf);
  const unsolved = solutions.find((solution) => typeof solution === 'string');
  const obstacle = derivation.stopsAt
    ? OPEN_IN_WORDS[derivation.stopsAt]
    : unsolved && UNSOLVED_IN_WORDS[unsolved];
  if (!obstacle) {
    const processes = solutions.filter((solution): solution is BirthDeath => typeof solution !== 'string');
    return {
      source: 'generating function',
      *over(grid, first = 0) {
        for (const time of timesOf(grid).slice(first)) {
          const { least, probabilities } = distributionAt(processes, time, meter);
          yield Array.from(probabilities, (probability, n) => [least + n, probability] as const);
        }
      },
    };
  }

  const space = explore();
  if (!space.isComplete)
    throw new Refusal(
      `No exact distribution of ${plainName(model.observables[observable].name)} is found. Its generating function is not solved, since ${obstacle}, and the state space is cut off at ${counted(space.states.length, 'state')}.`,
    );
  return {
    source: 'master equation',
    *over(grid, first = 0) {
      let point = 0;
      for (const distribution of solveMasterEquation(space, model, grid, meter))
        if (point++ >= first) yield binsOf(space, observable, distribution);
    },
  };
}
