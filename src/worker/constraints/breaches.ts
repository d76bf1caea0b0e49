import { emptyGraph } from '@engine/graph/graph';
import { asHost, Matcher } from '@engine/graph/matching';
import type { Meter } from '@engine/meter';
import { PatternSearch } from '@engine/rewriting/patternSearch';
import { breachIn } from '@engine/rewriting/validity';
import { elementsOf, keyOf, type Element, type Figure, type Selection } from '@workspace/figure/figure';
import { Translator } from '@workspace/figure/translation';
import { nameConstraint, type NamedBreach, type NamedConstraint } from '@workspace/text/breachWords';
import { misfitsIn, type Misfit } from '@workspace/text/misfits';
import type { FigureTheory } from '@workspace/workspace';
import { namedBreachIn } from '../naming/namedBreach';
import { imageIn } from '../naming/namedObstacle';

export interface Breaches {
  /** The first place of each constraint that is broken. A valid graph has none. */
  readonly first: readonly NamedBreach[];
  /** What does not fit the type graph, which says more than its constraints would. */
  readonly misfits: readonly Misfit[];
  /** The elements of the other places too, as far as these are quickly found. */
  readonly marked: Selection;
}

const STEP_BUDGET = 200_000;

export function breachesIn(theory: FigureTheory, figure: Figure, meter: Meter): Breaches {
  const translator = new Translator(theory, [figure]);
  const host = asHost(translator.graph(figure));
  const marked = new Set<Element>();
  const first = translator.theory.constraints.flatMap((constraint) => {
    const breach = !constraint.isTyping && namedBreachIn(figure, host, [constraint], meter);
    if (!breach) return [];
    for (const element of elementsOf(breach.image)) marked.add(element);
    const { inner } = new PatternSearch(constraint, emptyGraph(theory.directed), meter);
    meter.finishesWithin(STEP_BUDGET, () =>
      new Matcher(constraint.graph, meter).search(host, (match) => {
        if (inner.some((search) => search.isFoundAt(host, match))) return;
        for (const element of elementsOf(imageIn(figure, match))) marked.add(element);
      }),
    );
    return breach;
  });
  const misfits = misfitsIn(figure, false, theory);
  return {
    first,
    misfits,
    marked: new Set([...Array.from(marked, keyOf), ...misfits.map(({ key }) => key)]),
  };
}

/** For each graph, a constraint that it breaks. Nobody has asked for these, so each gets only a moment. */
export function brokenConstraints(
  theory: FigureTheory,
  graphs: readonly Figure[],
  meter: Meter,
): (NamedConstraint | undefined)[] {
  const translator = new Translator(theory, graphs);
  return graphs.map((figure) => {
    const breach = meter.within(STEP_BUDGET, () =>
      breachIn(translator.graph(figure), translator.theory.constraints, meter),
    );
    return breach && nameConstraint(breach.constraint);
  });
}
