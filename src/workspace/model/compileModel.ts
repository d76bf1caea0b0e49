import Fraction from 'fraction.js';
import { constant, valueAt, type Coefficient } from '../../engine/algebra/coefficient';
import { ExpressionError } from '../../engine/algebra/expression/syntax';
import { isName } from '../../engine/algebra/expression/tokens';
import { toNumber } from '../../engine/algebra/rounding';
import { inDisplayOrder } from '../../engine/algebra/sum';
import { decode } from '../../engine/graph/canonical/key';
import { formatNumber } from '../../engine/limits';
import type { Meter } from '../../engine/meter';
import { Refusal } from '../../engine/refusal';
import { checkApplicable } from '../../engine/rewriting/admissibility';
import { observable, type Rule } from '../../engine/rewriting/rule';
import { checkValid } from '../../engine/rewriting/validity';
import type { Model, Observable, Transition } from '../../engine/stochastic/model';
import { nearest } from '../../engine/suggest';
import { entry } from '../file/place';
import { Calculator } from '../notebook/calculator';
import { definedNames, figureOfKind, unknownNumbersIn } from '../notebook/notebook';
import { shownAlike } from '../text/names';
import { findItem, type ModelSpec, type Workspace } from '../workspace';

export interface ModelFault {
  readonly part: keyof ModelSpec;
  readonly index: number;
  readonly message: string;
}

export type Compilation =
  | { readonly model: Model; readonly calculator: Calculator; readonly faults?: undefined }
  | { readonly faults: readonly ModelFault[] };

const TOLERANCE = new Fraction(1n, 10n ** 9n);
const MOST_READABLE_DENOMINATOR = 10n ** 12n;
const [SMALLEST_RATE, LARGEST_RATE] = [1e-100, 1e100];

/** The workspace's model as the engine takes it, or else all that is wrong with it. */
export function checkModel(workspace: Workspace, meter: Meter): Compilation {
  const { initial, transitions = [], observables = [] } = workspace.model ?? {};
  const compiler = new ModelCompiler(workspace, meter);
  const faults: ModelFault[] = [];
  const attempt = <T>(part: keyof ModelSpec, index: number, step: () => T): T[] => {
    try {
      return [step()];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const definition = error instanceof ExpressionError && error.definition;
      faults.push({ part, index, message: (definition ? `In ${definition}: ` : '') + error.message });
      return [];
    }
  };
  const model = {
    ...compiler.numbers.translator.setting,
    initial: attempt('initial', 0, () => compiler.initial(initial)).flat(),
    transitions: transitions.flatMap(({ rule, rate }, n) =>
      attempt('transitions', n, () => compiler.transition(rule, rate)),
    ),
    observables: observables.flatMap((name, n) => attempt('observables', n, () => compiler.observable(name))),
  };
  return faults.length > 0 ? { faults } : { model, calculator: compiler.numbers };
}

/** As `checkModel`, but it refuses at the first fault, and names its place in the file. */
export function compileModel(workspace: Workspace, meter: Meter): { model: Model; calculator: Calculator } {
  if (!workspace.model)
    throw new Refusal('There is no "model". Add one, with "initial", "transitions" and "observables".');
  const compilation = checkModel(workspace, meter);
  if (!compilation.faults) return compilation;
  const [{ part, index, message }] = compilation.faults;
  const name =
    part === 'transitions' ? workspace.model.transitions[index].rule : workspace.model.observables.at(index);
  throw new Refusal(`model ${part === 'initial' ? part : entry(part, index, name)}: ${message}`);
}

class ModelCompiler {
  readonly numbers: Calculator;
  private readonly symbols: Calculator;

  constructor(
    private readonly workspace: Workspace,
    private readonly meter: Meter,
  ) {
    this.numbers = new Calculator(workspace, meter, 'numbers');
    this.symbols = new Calculator(workspace, meter);
  }

  initial(source = ''): Model['initial'] {
    if (source === '') throw new Refusal('The initial state is missing. Name a graph to start from.');
    const isDefined = definedNames(this.workspace).has(source);
    if (isName(source) && !isDefined) {
      const { translator } = this.numbers;
      const graph = translator.graph(figureOfKind(this.workspace, 'graph', source));
      checkValid(source, graph, translator.setting.constraints, this.meter);
      return [{ key: source, graph, probability: new Fraction(1) }];
    }
    const value = this.numbers.evaluate(this.numbers.check(source));
    if (value.kind !== 'graphs')
      throw new Refusal('This is not a state. Name a graph, or mix some: 1/2 |A> + 1/2 |B>.');
    const terms = inDisplayOrder(value.sum).map(([key, weight]) => ({
      key,
      graph: decode(key, this.workspace.directed),
      probability: valueAt(weight),
    }));
    const total = terms.reduce((sum, { probability }) => sum.add(probability), new Fraction(0));
    if (terms.some(({ probability }) => probability.lt(0)))
      throw new Refusal('A probability of the initial state is negative.');
    if (total.sub(1).abs().gt(TOLERANCE)) {
      const sum =
        total.d < MOST_READABLE_DENOMINATOR ? total.toFraction() : formatNumber(toNumber(total), 12);
      throw new Refusal(`The probabilities of the initial state add up to ${sum}, not to 1.`);
    }
    return terms.map((term) => ({ ...term, probability: term.probability.div(total) }));
  }

  transition(name: string, written: number | string = ''): Transition {
    const rule = this.rule(name);
    const source = String(written).trim();
    if (source === '') throw new Refusal(`The rate of ${name} is missing. Give it a number or a parameter.`);
    this.checkNames(source);
    const rate = valueAt(this.scalar(this.numbers, source));
    const size = toNumber(rate);
    if (rate.lt(0))
      throw new Refusal(`The rate of ${name} is negative: ${formatNumber(size)}. A rate is 0 or more.`);
    if (rate.n !== 0n && !(size >= SMALLEST_RATE && size <= LARGEST_RATE)) {
      throw new Refusal(`The rate of ${name} is outside the limits of ${SMALLEST_RATE} and ${LARGEST_RATE}.`);
    }
    return { name, rule, rate, symbolicRate: this.polynomial(source) ?? constant(rate) };
  }

  observable(name: string): Observable {
    const rule =
      findItem(this.workspace, name)?.kind === 'rule'
        ? this.rule(name)
        : observable(this.numbers.translator.graph(figureOfKind(this.workspace, 'graph', name)));
    return { name, terms: [{ rule, coefficient: new Fraction(1) }] };
  }

  private rule(name: string): Rule {
    const rule = this.numbers.translator.rule(figureOfKind(this.workspace, 'rule', name));
    checkApplicable(name, rule, this.workspace.semantics);
    return rule;
  }

  /** Only a number can have been meant, and a single letter is no misspelling of another. */
  private checkNames(rate: string): void {
    const name = unknownNumbersIn(this.workspace, rate).at(0);
    if (name === undefined) return;
    const numbers = [...this.workspace.parameters.keys(), ...definedNames(this.workspace).keys()];
    const meant = shownAlike(name, numbers) ?? (name.length > 1 ? nearest(name, numbers) : undefined);
    throw new Refusal(
      `No parameter is named ${name}. ${meant ? `Did you mean ${meant}?` : 'Add it to the parameters.'}`,
    );
  }

  /** A rate such as beta / N has a value, but is no polynomial. */
  private polynomial(source: string): Coefficient | undefined {
    try {
      return this.scalar(this.symbols, source);
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }

  private scalar(calculator: Calculator, source: string): Coefficient {
    const formula = calculator.check(source);
    const value = formula.kind === 'scalar' ? calculator.evaluate(formula) : undefined;
    if (value?.kind !== 'scalar')
      throw new Refusal('A rate is a number, or an expression over the parameters.');
    return value.value;
  }
}
