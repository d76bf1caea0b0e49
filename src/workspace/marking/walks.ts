import { Exploration, type WayStep } from '@engine/analysis/exploration';
import { holding } from '@engine/analysis/goals';
import { successorsIn, type Successors } from '@engine/analysis/grammar';
import { isOrdered } from '@engine/precedence';
import { sizeOf } from '@engine/graph/canonical/key';
import { NONE } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { elementCount, type Figure } from '../figure/figure';
import { plainName } from '../text/names';
import { counted, listed } from '../text/words';
import type { Workspace } from '../workspace';
import { withinBudget } from './budget';
import { spaceOf } from './grammars';
import { right, unmarked, wrong, type ExerciseOf, type Marker, type Marking } from './marking';

/** How far marking looks ahead from the end of a walk, to tell whether the goal is lost. */
const MOST_STATES_AHEAD = 300;

/** An exercise in reaching a state that holds a graph, or else a dead end. A faulty one is refused. */
export class Goal {
  readonly shortestWay: readonly WayStep[];
  private readonly compiled: ReturnType<typeof spaceOf>;
  private readonly name: string;

  constructor(
    private readonly exercise: ExerciseOf<'reach'>,
    sheet: Workspace,
    meter: Meter,
  ) {
    this.compiled = spaceOf(exercise, sheet, meter);
    this.name = exercise.goal === undefined ? 'a dead end' : plainName(exercise.goal);
    const { space, grammar } = this.compiled;
    const found = space.find(this.test(successorsIn(grammar, meter), meter));
    const faulty = (reason: string) => new Refusal(`The exercise is faulty: ${reason}.`);
    const start = plainName(exercise.start);
    if (found === NONE) {
      const among = space.isComplete ? '' : ` among the first ${counted(space.keys.length, 'state')}`;
      throw faulty(`there is no way from ${start} to ${this.name}${among}`);
    }
    this.shortestWay = space.wayTo(found);
    const { length } = this.shortestWay;
    if (length === 0) throw faulty(`${start} is at the goal already`);
    if (length > (exercise.within ?? Infinity))
      throw faulty(`the shortest way to ${this.name} takes ${counted(length, 'step')}`);
  }

  readonly marker: Marker = ({ walk = [] }) => {
    if (walk.length === 0)
      return wrong(`Take steps in Explore, starting from ${plainName(this.exercise.start)}.`);
    return (
      withinBudget((budget) => this.mark(walk, budget), this.shortestWay.length + 1) ??
      unmarked('Your walk is too long, or its graphs have too many matches, to be checked.')
    );
  };

  private test(successors: Successors, meter: Meter): (key: string) => boolean {
    const { goal } = this.exercise;
    return goal === undefined
      ? (key) => successors(key).length === 0
      : holding(this.compiled.compiler.sought(goal), meter);
  }

  /** The walk is taken again, with the sheet's own rules. */
  private mark(walk: readonly Figure[], meter: Meter): Marking {
    const { compiler, grammar, space } = this.compiled;
    const successors = successorsIn(grammar, meter);
    const isGoal = this.test(successors, meter);
    let [state] = space.keys;
    for (const [index, graph] of walk.entries()) {
      const results = successors(state).filter(({ key }) => sizeOf(key) === elementCount(graph));
      const isPlausible = results.length > 0 && compiler.translator.knows(graph);
      const key = isPlausible && compiler.translator.keyOf('graph', graph);
      const next = results.find((result) => result.key === key);
      if (!next) {
        const rules = listed(this.exercise.rules.map(plainName));
        const order = isOrdered(grammar.rules) ? ', with their priorities' : '';
        return wrong(
          `Step ${index + 1} of your walk is not one that this exercise allows. It has only ${rules}${order}.`,
        );
      }
      state = next.key;
    }

    const steps = counted(walk.length, 'step');
    if (!isGoal(state)) return wrong(`After ${steps}, ${this.shortfallAt(state, successors)}`);
    const { within = Infinity } = this.exercise;
    if (walk.length > within)
      return wrong(`You have reached ${this.name}, but in ${steps}. Do it in at most ${within}.`);
    const shortest = this.shortestWay.length;
    return right(
      walk.length > shortest ? `You took ${steps}. It can be done in ${shortest}.` : 'No way is shorter.',
    );
  }

  private shortfallAt(state: string, successors: Successors): string {
    const { goal, rules } = this.exercise;
    const lack =
      goal === undefined
        ? `${plainName(rules[successors(state)[0].rule])} still has a match.`
        : `your graph does not hold ${this.name}.`;
    const isLost = withinBudget((budget) => {
      const onward = successorsIn(this.compiled.grammar, budget);
      const ahead = new Exploration([state], onward, MOST_STATES_AHEAD);
      return ahead.find(this.test(onward, budget)) === NONE && ahead.isComplete;
    });
    return isLost ? `${lack} No way leads from there to ${this.name}, so go back.` : lack;
  }
}
