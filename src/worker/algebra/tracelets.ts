import { traceletOf, type Chain } from '@engine/algebra/chains';
import { add, formatCoefficient, type Coefficient } from '@engine/algebra/coefficient';
import type { RuleFormula } from '@engine/algebra/expression/formula';
import { ruleSum } from '@engine/algebra/product';
import type { Step } from '@engine/analysis/independence';
import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { inputOf, outputOf } from '@engine/rewriting/rule';
import { tidy } from '@drawing/layout/layout';
import { joined, outside, positionsOf, withPositions } from '@workspace/figure/figure';
import { freshIdsBesides, NUMBERS } from '@workspace/figure/ids';
import type { Translator } from '@workspace/figure/translation';
import { Calculator } from '@workspace/notebook/calculator';
import { actingRulesOf, type Workspace } from '@workspace/workspace';
import { listingOf, type Listing } from '../listings/listing';
import { shownOrder, type DrawnStep, type ShownOrder } from '../naming/shownOrder';
import { traceletKey } from '@engine/algebra/traceletKey';
import { formatCount } from '@engine/limits';
import { memoised } from '@engine/memo';

export interface ChainQuestion {
  readonly workspace: Workspace;
  /** Their names in written order, so that the last acts first. */
  readonly factors: readonly string[];
  readonly isCausal: boolean;
}

/** The least derivation of a chain. */
export interface Tracelet extends ShownOrder {
  /** The rule of each step, in the order of time. */
  readonly names: readonly string[];
  /** What all the chains that have it add to their term. */
  readonly coefficient: string;
}

const MOST_TRACELETS = 50_000;

/** The tracelets of the chains that give a term, up to isomorphism. */
export function traceletsOf(
  { workspace, factors, isCausal }: ChainQuestion,
  term: string,
  meter: Meter,
): Listing<null, Tracelet> {
  const calculator = new Calculator(workspace, meter);
  const formulas = factors.map((name): RuleFormula => {
    const formula = calculator.check(name);
    if (formula.kind !== 'rules') throw new Refusal(`${name} is no sum of rules.`);
    return formula.of;
  });
  const classes = new Map<string, { readonly chain: Chain; coefficient: Coefficient }>();
  for (const [chain] of calculator.evaluator.chains(formulas, { term, isCausal })) {
    const steps = traceletOf(chain);
    const alike = JSON.stringify([traceletKey(steps), ...steps.map(({ key }) => key)]);
    const found = memoised(classes, alike, () => ({ chain, coefficient: 0n }));
    found.coefficient = add(found.coefficient, chain.coefficient);
    if (classes.size > MOST_TRACELETS)
      throw new Refusal(`This term has more than ${formatCount(MOST_TRACELETS)} tracelets.`);
  }
  const { translator } = calculator;
  const termsOf = new Map(
    actingRulesOf(workspace).map(({ name, figure }) => [
      name,
      ruleSum(translator.rule(figure), translator.theory, meter),
    ]),
  );
  // A step of a named sum goes by the rule of the library that it is, if there is one.
  const nameOf = (key: string, factor: string) =>
    termsOf.has(factor) ? factor : ([...termsOf].find(([, terms]) => terms.has(key))?.[0] ?? factor);
  return listingOf(null, [...classes.values()], ({ chain, coefficient }) => {
    const steps = traceletOf(chain);
    return {
      ...shownOrder(drawn(steps, translator), meter),
      names: steps.map(({ key }, n) => nameOf(key, factors[factors.length - 1 - n])),
      coefficient: formatCoefficient(coefficient),
    };
  });
}

/** All the graphs are laid out as one, so that a vertex keeps its place and leaves room for those to come. */
function drawn(steps: readonly Step[], translator: Translator): DrawnStep[] {
  const graphs = [translator.graphFigure(inputOf(steps[0].span))];
  const fresh = freshIdsBesides(graphs[0]);
  const changes = steps.map((step, n) => {
    const { span, outputIds } = translator.spanFrom(step.span, graphs[n], fresh, NUMBERS);
    graphs.push(translator.graphFigure(outputOf(step.span), outputIds));
    return span;
  });
  const places = positionsOf(
    tidy(joined(...graphs.map((graph, n) => (n === 0 ? graph : outside(graph, graphs[n - 1]))))),
  );
  const placed = graphs.map((graph) => withPositions(graph, places));
  return steps.map((step, n) => ({ ...step, host: placed[n], change: changes[n], result: placed[n + 1] }));
}
