import type { Step } from '@engine/analysis/independence';
import { StepOrder, type Dependency } from '@engine/analysis/stepOrder';
import { chain } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import { keysOf, outside, type Figure, type Selection } from '@workspace/figure/figure';
import { highlighted, type Highlights } from '@workspace/figure/highlights';
import { sideOf } from '@workspace/figure/sides';
import { describeRule } from '@workspace/text/words';
import { describeEffect } from './effectWords';
import { imageIn } from './namedObstacle';

/** A step with its figures. They count their elements as the engine does. */
export interface DrawnStep extends Step {
  readonly host: Figure;
  /** The whole step as a rule. */
  readonly change: Figure;
  readonly result: Figure;
}

interface ShownDependency {
  readonly earlier: number;
  readonly later: number;
  readonly words: string;
  /** What it is about, in the graphs from the one step to the other. */
  readonly elements: Selection;
}

/** Steps in a row, and which of them have to stay behind which. */
export interface ShownOrder {
  readonly graphs: readonly Figure[];
  readonly steps: readonly {
    /** "deletes an edge". */
    readonly words: string;
    readonly inHost: Highlights;
    readonly inResult: Highlights;
  }[];
  readonly dependencies: readonly ShownDependency[];
}

export function shownOrder(steps: readonly DrawnStep[], meter: Meter): ShownOrder {
  return {
    graphs: [steps[0].host, ...steps.map(({ result }) => result)],
    steps: steps.map(({ host, match, change, result }) => ({
      words: describeRule(change),
      inHost: new Map([
        ...highlighted('match', keysOf(imageIn(host, match))),
        ...highlighted('delete', keysOf(outside(host, sideOf(change, 'context')))),
      ]),
      inResult: highlighted('create', keysOf(outside(result, host))),
    })),
    dependencies: new StepOrder(steps, meter).dependencies().map((found) => shown(found, steps)),
  };
}

function shown(dependency: Dependency, steps: readonly DrawnStep[]): ShownDependency {
  const { earlier, later } = dependency;
  const [one, other] = [earlier + 1, later + 1];
  if (!('change' in dependency)) {
    const words = {
      awaits: `Step ${other} is blocked until step ${one} has been taken.`,
      blocks: `After step ${other}, step ${one} would be blocked.`,
      'different results': `In the other order, steps ${one} and ${other} would give another graph.`,
    }[dependency.kind];
    return { earlier, later, words, elements: new Set() };
  }
  const isUse = dependency.kind === 'uses';
  const [actor, user] = isUse ? [earlier, later] : [later, earlier];
  const { host, match } = steps[user];
  const elements = keysOf(imageIn(host, chain(dependency.elements, match)));
  const effect = {
    step: steps[actor].change,
    end: isUse ? 'after' : 'before',
    change: dependency.change,
    elements,
  } as const;
  const words = `Step ${actor + 1} ${describeEffect(effect, match.to.directed)}, which step ${user + 1} needs.`;
  return { earlier, later, words, elements };
}
