import { wordsIn, routesIn, type Route } from '@engine/algebra/expression/origins';
import { product, ruleSum } from '@engine/algebra/product';
import { Composites } from '@engine/fast/composites';
import { STOP } from '@engine/graph/matching';
import type { Meter } from '@engine/meter';
import { normalForm } from '@engine/rewriting/conditions';
import { copyMatch } from '@engine/rewriting/ruleMatches';
import type { Figure } from '@workspace/figure/figure';
import { asFactor } from '@workspace/factors';
import { asStart } from '@workspace/figure/start';
import { Calculator } from '@workspace/notebook/calculator';
import { itemNamed, theoryOf, type Workspace } from '@workspace/workspace';
import { Application } from '../apply/application';
import { RuleProduct } from '../compose/ruleProduct';
import type { Pairing } from '../naming/pairing';
import type { LineQuestion } from './notebook';
import type { RuleFormula } from '@engine/algebra/expression/formula';
import { chainLine } from '@workspace/notebook/chain';
import { factorName } from '@workspace/text/names';

/** A product of two items of the library, by name, and an overlap of theirs that gives the term. */
interface ProductOrigin {
  readonly second: string;
  readonly first: string;
  readonly overlap: Pairing;
}

/** Steps from a graph of the library to the term. */
export interface DerivationOrigin {
  readonly start: string;
  readonly steps: readonly { readonly rule: string; readonly match: Pairing; readonly result: Figure }[];
  /** The term's key among the results of the last step. */
  readonly termKey: string;
}

/** A longer product of items of the library, by name, with the key that the term has in it. */
interface ChainOrigin {
  readonly factors: readonly string[];
  readonly termKey: string;
}

const CHAINS = { longest: 12, most: 6 };

export interface Origins {
  readonly chains: readonly ChainOrigin[];
  readonly products: readonly ProductOrigin[];
  readonly derivations: readonly DerivationOrigin[];
}

export function originsOf({ workspace, source }: LineQuestion, key: string, meter: Meter): Origins {
  const calculator = new Calculator(workspace, meter);
  const { theory } = calculator.translator;
  const formula = calculator.check(source);

  const pairs = formula.kind === 'rules' ? wordsIn(formula.of, calculator.evaluator, 2) : [];
  const products = pairs.flatMap(([second, first]) => {
    const [later, earlier] = [second, first].map(({ rule }) => ruleSum(rule, theory, meter));
    if (!product(later, earlier, theory, meter).has(key)) return [];
    const figureOf = (name: string) => asFactor(itemNamed(workspace, name));
    const pair = new RuleProduct(
      { ...theoryOf(workspace), second: figureOf(second.name), first: figureOf(first.name) },
      meter,
    );
    const own = pair.keyOf(calculator.figure('rules', key));
    const overlap = pair.matchesOfTerm(own, true).rows(0, 1).at(0) ?? overlapOfSimplified(pair, own);
    return overlap ? [{ second: second.name, first: first.name, overlap }] : [];
  });

  const chains = formula.kind === 'rules' ? chainsGiving(key, formula.of, calculator, meter) : [];

  const routes = formula.kind === 'graphs' ? routesIn(formula.of, calculator.evaluator, meter).get(key) : [];
  const derivations = (routes ?? [])
    .filter(({ steps }) => steps.length > 0)
    .map((route) => replay(route, workspace, calculator, meter));
  return { products, chains, derivations };
}

/** A line simplifies its factors' conditions first, and Compose does not, so the two may put a term's in different ways. */
function overlapOfSimplified(
  { pairs, translator: { theory }, meter }: RuleProduct,
  key: string,
): Pairing | undefined {
  let overlap: Pairing | undefined;
  for (const pair of pairs) {
    const [second, first] = [pair.second, pair.first].map(({ rule }) =>
      normalForm(rule, theory.constraints, meter),
    );
    new Composites(second, first, theory, meter).forEach((found, match) => {
      if (found === key && pair.composites.admits(match)) overlap ??= pair.describe(copyMatch(match));
      return overlap && STOP;
    });
  }
  return overlap;
}

function chainsGiving(
  term: string,
  formula: RuleFormula,
  calculator: Calculator,
  meter: Meter,
): ChainOrigin[] {
  const { workspace, evaluator } = calculator;
  const chains: ChainOrigin[] = [];
  for (const word of wordsIn(formula, evaluator, 3, CHAINS.longest)) {
    const value = evaluator.evaluate({ kind: 'rules', of: { op: 'product', operands: word } });
    if (value.kind === 'scalar' || !value.sum.has(term)) continue;
    const factors = word.map(({ name }) => name);
    const line = chainLine(
      workspace,
      factors.map((name) => factorName(itemNamed(workspace, name))),
    );
    const termKey = new Calculator(line.workspace, meter).translator.keyOf(
      'rule',
      calculator.figure('rules', term),
    );
    if (chains.push({ factors, termKey }) === CHAINS.most) break;
  }
  return chains;
}

/** Takes a route on the graph as the user drew it. */
function replay(route: Route, workspace: Workspace, calculator: Calculator, meter: Meter): DerivationOrigin {
  let host = asStart(itemNamed(workspace, route.start).figure, workspace);
  let termKey = '';
  const steps = route.steps.map(({ rule, key }) => {
    const application = new Application(
      {
        ...theoryOf(workspace),
        rule: asFactor(itemNamed(workspace, rule)),
        host,
      },
      meter,
    );
    termKey = application.keyOf(calculator.figure('graphs', key));
    const [match] = application.matches(termKey).rows(0, 1);
    host = application.scene(match.mapping).result;
    return { rule, match, result: host };
  });
  return { start: route.start, steps, termKey };
}
