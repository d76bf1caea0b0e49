import { positioned } from '@drawing/layout/layout';
import { isPicturable } from '@drawing/pictures/drawing';
import { NONE } from '@engine/graph/morphism';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import type { Model } from '@engine/stochastic/model';
import type { StateSpace } from '@engine/stochastic/states/stateSpace';
import type { Figure } from '@workspace/figure/figure';
import type { Calculator } from '@workspace/notebook/calculator';
import { findItem, itemNamed, theoryOf } from '@workspace/workspace';
import { asStart } from '@workspace/figure/start';
import { Stepper } from '../explore/stepper';
import { transitionFigure } from './transitionFigure';

/** A state that lies deeper is laid out by itself. */
const MOST_STEPS_FOLLOWED = 60;

/** Draws each state of a model as the jump that found it leaves its parent, so that vertices keep their places. */
export class StateFigures {
  private readonly figures = new Map<string, Figure>();
  private readonly stepper: Stepper;

  constructor(
    model: Model,
    private readonly calculator: Calculator,
    meter: Meter,
  ) {
    const { workspace, translator } = calculator;
    // A term of a named sum has no item, and its figure may list its elements in another order.
    const terms = model.transitions
      .filter(({ name }) => !findItem(workspace, name))
      .map((term, key) => ({
        key,
        kind: 'rule' as const,
        name: term.name,
        figure: transitionFigure(term, calculator),
      }));
    const withTerms = { ...workspace, items: [...workspace.items, ...terms] };
    const rules = model.transitions.map(({ name }) => ({
      name,
      rule: translator.rule(itemNamed(withTerms, name).figure),
    }));
    this.stepper = new Stepper(theoryOf(withTerms), withTerms.items, { ...model, rules }, translator, meter);
    const drawn = findItem(workspace, workspace.model?.initial)?.figure;
    const start = drawn && asStart(drawn, workspace);
    if (start) this.figures.set(this.stepper.keyOf(start), positioned(start));
  }

  /** Gives the figure of a state by its index. */
  in({ states }: StateSpace): (state: number) => Figure {
    const arrivals = new Map<number, { parent: number; rule: number }>();
    states.forEach(({ jumps, depth }, parent) => {
      for (const { to, transition } of jumps)
        if (to !== NONE && states[to].depth > depth && !arrivals.has(to))
          arrivals.set(to, { parent, rule: transition });
    });
    const figureOf = (state: number): Figure => {
      const { key, depth } = states[state];
      return memoised(this.figures, key, () => {
        const arrival = depth <= MOST_STEPS_FOLLOWED ? arrivals.get(state) : undefined;
        return arrival && isPicturable(figureOf(arrival.parent))
          ? this.stepper.takeTo(figureOf(arrival.parent), { rule: arrival.rule, key }).result
          : positioned(this.calculator.figure('graphs', key));
      });
    };
    return figureOf;
  }
}
