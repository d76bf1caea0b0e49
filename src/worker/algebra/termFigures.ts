import { positioned } from '@drawing/layout/layout';
import type { Value } from '@engine/algebra/expression/evaluator';
import type { Formula, NamedFactor, RuleFormula } from '@engine/algebra/expression/formula';
import { wordsIn } from '@engine/algebra/expression/origins';
import { sumOfCoefficients, type Sum } from '@engine/algebra/sum';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import { unlessRefused } from '@engine/refusal';
import { asFactor } from '@workspace/factors';
import { isDrawable, type Figure } from '@workspace/figure/figure';
import type { Calculator } from '@workspace/notebook/calculator';
import { itemNamed, itemsOf, theoryOf } from '@workspace/workspace';
import { copyPaired, RuleProduct, type ComposeQuestion, type PairedMatch } from '../compose/ruleProduct';
import { RuleTriple, type TripleQuestion } from '../compose/ruleTriple';
import { withGuardsFound } from '../constraints/guards';

/** To draw as Compose does is to go through the overlaps again, which a longer sum should not wait for. */
const MOST = { terms: 20_000, products: 100, gluings: 20_000n };

/** A product's own picture of a rule, if that is one of its terms. */
type Drawer = (rule: Figure) => Figure | undefined;

/** The factors in written order, if the formula is just a product of rules of the library. */
export function factorsOf(formula: RuleFormula, calculator: Calculator, most: number): Figure[] | undefined {
  const parts = [formula];
  const factors: NamedFactor[] = [];
  for (let part = parts.pop(); part; part = parts.pop()) {
    if (part.op === 'rule') factors.unshift(part);
    else if (part.op === 'product' || part.op === 'power') parts.push(...calculator.evaluator.factors(part));
    else return undefined;
    if (factors.length + parts.length > most) return undefined;
  }
  return factors.map(({ name }) => asFactor(itemNamed(calculator.workspace, name)));
}

/**
 * Draws the terms of a line. One that stems from a product has the names and places that it has in Compose, and
 * otherwise one that the line names has those that it was drawn with.
 */
export function termFigures(
  formula: Formula,
  { kind, sum }: Exclude<Value, { kind: 'scalar' }>,
  calculator: Calculator,
  meter: Meter,
): (key: string) => Figure {
  const products =
    formula.kind === 'rules' && sum.size <= MOST.terms ? productsIn(formula.of, sum, calculator, meter) : [];
  const drawers = new Map<() => Drawer, Drawer>();
  const drawn = drawnFigures(kind, calculator);
  return (key) => {
    const plain = calculator.figure(kind, key);
    for (const product of products) {
      const figure = memoised(drawers, product, () => whereDefined(product))(plain);
      if (figure) return figure;
    }
    const figure = positioned(drawn.get(key) ?? plain);
    return kind === 'rules' && !drawn.has(key)
      ? withGuardsFound(figure, calculator.translator, meter)
      : figure;
  };
}

/** The rules or graphs of the library by their keys. A rule that gains guards is another term than it is drawn. */
function drawnFigures(kind: 'rules' | 'graphs', { workspace, translator }: Calculator): Map<string, Figure> {
  const itemKind = kind === 'rules' ? 'rule' : 'graph';
  const figures = itemsOf(workspace, itemKind).map(({ figure }) => figure);
  return new Map(
    figures
      .filter(isDrawable)
      .reverse()
      .map((figure) => [translator.keyOf(itemKind, figure), figure]),
  );
}

/** Each is computed only once a term is looked for in it. */
function productsIn(formula: RuleFormula, sum: Sum, calculator: Calculator, meter: Meter): (() => Drawer)[] {
  const { workspace, evaluator } = calculator;
  const theory = theoryOf(workspace);
  const factors = factorsOf(formula, calculator, 3);
  if (factors?.length === 3) {
    const [third, second, first] = factors;
    const gluings = sumOfCoefficients(sum);
    return typeof gluings === 'bigint' && gluings <= MOST.gluings
      ? [() => tripleDrawer({ ...theory, third, second, first }, meter)]
      : [];
  }
  const pairs = wordsIn(formula, evaluator, 2).slice(0, MOST.products);
  return pairs.map((pair) => {
    const [second, first] = pair.map(({ name }) => asFactor(itemNamed(workspace, name)));
    return () => pairDrawer({ ...theory, second, first }, meter);
  });
}

/** The line has a value, yet another bracketing, or a product that cancels in it, may have none. */
const whereDefined = (product: () => Drawer): Drawer => unlessRefused(product) ?? (() => undefined);

function pairDrawer(question: ComposeQuestion, meter: Meter): Drawer {
  const product = new RuleProduct(question, meter);
  const firstMatches = new Map<string, PairedMatch>();
  product.forEach(true, (key, found) => {
    memoised(firstMatches, key, () => copyPaired(found));
    meter.checkTerms(firstMatches.size);
    return undefined;
  });
  return (rule) => {
    const found = product.translator.knows(rule) ? firstMatches.get(product.keyOf(rule)) : undefined;
    return found?.pair.composite(found.match).figure;
  };
}

/** Compose draws both bracketings as the left one. */
function tripleDrawer(question: TripleQuestion, meter: Meter): Drawer {
  const triple = new RuleTriple(question, meter);
  const listing = triple.product('left');
  return (rule) => {
    const index = listing.indexOf?.(triple.translator.keyOf('rule', rule)) ?? -1;
    return index < 0 ? undefined : listing.rows(index, index + 1)[0].figure;
  };
}
