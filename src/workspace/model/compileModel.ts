import Fraction from 'fraction.js';
import {
  constant,
  decimal,
  formatCoefficient,
  multiply,
  valueAt,
  type Coefficient,
} from '@engine/algebra/coefficient';
import { namedFactorsIn, partsOf, type Part } from '@engine/algebra/expression/formula';
import { ExpressionError } from '@engine/algebra/expression/syntax';
import { isName } from '@engine/algebra/expression/tokens';
import { namesIn as variablesIn } from '@engine/algebra/polynomial';
import { toNumber } from '@engine/algebra/rounding';
import type { Sum } from '@engine/algebra/sum';
import { inDisplayOrder } from '@engine/algebra/termOrder';
import { decode } from '@engine/graph/canonical/key';
import { formatNumber } from '@engine/limits';
import type { Meter } from '@engine/meter';
import { Refusal, unlessRefused } from '@engine/refusal';
import { checkApplicable } from '@engine/rewriting/admissibility';
import { observable, type Rule } from '@engine/rewriting/rule';
import { checkValid } from '@engine/rewriting/validity';
import { quotientsOf } from '@engine/rewriting/variants';
import { observableKey } from '@engine/ruleKeys/observableKey';
import { decodeRule, ruleKey } from '@engine/ruleKeys/ruleKey';
import type { Model, Observable, Transition } from '@engine/stochastic/model';
import { nearest } from '@engine/suggest';
import { FreshIds } from '../figure/ids';
import { asStart } from '../figure/start';
import { entry } from '../file/place';
import { Calculator } from '../notebook/calculator';
import { definedNames, figureOfKind, namesIn, unknownNumbersIn } from '../notebook/notebook';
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

const ONE = new Fraction(1);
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
    ...compiler.numbers.translator.theory,
    parameters: new Map(Array.from(workspace.parameters, ([name, value]) => [name, valueAt(decimal(value))])),
    initial: attempt('initial', 0, () => compiler.initial(initial)).flat(),
    transitions: transitions.flatMap(({ rule, rate }, n) =>
      attempt('transitions', n, () => compiler.transitions(rule, rate)).flat(),
    ),
    observables: observables.flatMap((name, n) => attempt('observables', n, () => compiler.observable(name))),
  };
  if (faults.length > 0) return { faults };
  const fixedParameters = compiler.parametersIn([initial ?? '', ...observables, ...compiler.evaluatedSums]);
  return { model: { ...model, fixedParameters }, calculator: compiler.numbers };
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

function withinLimits(number: Fraction, what: string): Fraction {
  const size = Math.abs(toNumber(number));
  if (number.n === 0n || (size >= SMALLEST_RATE && size <= LARGEST_RATE)) return number;
  throw new Refusal(`${what} is outside the limits of ${SMALLEST_RATE} and ${LARGEST_RATE}.`);
}

class ModelCompiler {
  readonly numbers: Calculator;
  /** The named sums of rules whose coefficients are no polynomials, and so have their present values. */
  readonly evaluatedSums: string[] = [];
  private readonly symbols: Calculator;
  private readonly termNames: FreshIds;

  constructor(
    private readonly workspace: Workspace,
    private readonly meter: Meter,
  ) {
    this.numbers = new Calculator(workspace, meter, 'numbers');
    this.symbols = new Calculator(workspace, meter);
    this.termNames = new FreshIds(namesIn(workspace));
  }

  initial(source = ''): Model['initial'] {
    if (source === '') throw new Refusal('The initial state is missing. Name a graph to start from.');
    if (isName(source) && !this.isDefined(source)) {
      const { translator } = this.numbers;
      const graph = translator.graph(asStart(figureOfKind(this.workspace, 'graph', source), this.workspace));
      checkValid(source, graph, translator.theory.constraints, this.meter);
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

  /** One for a rule, and one for each term of a named sum. */
  transitions(name: string, written: number | string = ''): Transition[] {
    const terms = this.isDefined(name)
      ? this.jumpsIn(name)
      : [{ name, rule: this.rule(name), rate: ONE, symbolicRate: 1n }];
    const source = String(written).trim();
    if (source === '') throw new Refusal(`The rate of ${name} is missing. Give it a number or a parameter.`);
    this.checkNames(source);
    const rate = valueAt(this.scalar(this.numbers, source));
    if (rate.lt(0))
      throw new Refusal(
        `The rate of ${name} is negative: ${formatNumber(toNumber(rate))}. A rate is 0 or more.`,
      );
    // A rate such as beta / N has a value, but is no polynomial.
    const polynomial = unlessRefused(() => this.scalar(this.symbols, source));
    const { kind, of } = this.symbols.check(source);
    return terms.map((term) => ({
      ...term,
      rate: withinLimits(term.rate.mul(rate), `The rate of ${name}`),
      symbolicRate: multiply(term.symbolicRate, polynomial ?? constant(rate)),
      writtenRate:
        polynomial === undefined && kind === 'scalar'
          ? { op: 'product', operands: [{ op: 'constant', value: term.symbolicRate }, of] }
          : undefined,
    }));
  }

  observable(name: string): Observable {
    if (this.isDefined(name)) return { name, terms: this.countsIn(name) };
    const rule =
      findItem(this.workspace, name)?.kind === 'rule'
        ? this.rule(name)
        : observable(this.numbers.translator.sought(figureOfKind(this.workspace, 'graph', name)));
    const quotients = quotientsOf(rule, this.numbers.translator.theory, this.meter);
    return { name, terms: quotients.map((quotient) => ({ rule: quotient.rule, coefficient: ONE })) };
  }

  private isDefined(name: string): boolean {
    return definedNames(this.workspace).has(name);
  }

  /** The terms of a sum of rules, at the rate 1. One that is a rule of the library has its name, and any other a number. */
  private jumpsIn(name: string): Transition[] {
    const { directed, constraints } = this.numbers.translator.theory;
    const present = this.sumOfRules(this.numbers, name);
    const symbolic = unlessRefused(() => this.sumOfRules(this.symbols, name)) ?? present;
    if (symbolic === present) this.evaluatedSums.push(name);
    const factors = namedFactorsIn([this.numbers.check(name).of]).filter(({ isObservable }) => !isObservable);
    const named = new Map(factors.map((factor) => [ruleKey(this.rule(factor.name), constraints), factor]));
    return [...symbolic].map(([key, symbolicRate], n) => {
      const rate = valueAt(present.get(key) ?? 0n);
      if (rate.lt(0)) {
        const term = named.get(key)?.name ?? 'a term';
        throw new Refusal(
          `In ${name}, ${term} has the negative coefficient ${formatCoefficient(constant(rate))}. A rule cannot fire at a rate below 0.`,
        );
      }
      const term = named.get(key) ?? {
        name: this.termNames.like(`${name}_${n + 1}`),
        rule: decodeRule(key, directed),
      };
      return { name: term.name, rule: term.rule, rate, symbolicRate };
    });
  }

  /** The terms of a sum of observables. Its parameters have their present values. */
  private countsIn(name: string): Observable['terms'] {
    const { theory } = this.numbers.translator;
    return Array.from(this.sumOfRules(this.numbers, name), ([key, coefficient]) => {
      const rule = decodeRule(key, theory.directed);
      if (observableKey(rule, theory) !== ruleKey(rule, theory.constraints)) {
        throw new Refusal(
          `${name} is not a sum of observables: a term of it changes the graph. To count its matches, give obs(${name}) a name in Algebra.`,
        );
      }
      return { rule, coefficient: withinLimits(valueAt(coefficient), `A coefficient of ${name}`) };
    });
  }

  private sumOfRules(calculator: Calculator, name: string): Sum {
    const formula = calculator.check(name);
    const value = formula.kind === 'rules' ? calculator.evaluate(formula) : undefined;
    if (value?.kind === 'rules') return value.sum;
    throw new Refusal(
      `${name} is ${formula.kind === 'scalar' ? 'a number' : 'a state'}, not a sum of rules or observables.`,
    );
  }

  /** Those that some expressions use, through definitions too. The name of a rule or a graph uses none. */
  parametersIn(sources: readonly string[]): string[] {
    const expressions = sources.filter((source) => !findItem(this.workspace, source));
    const parts = new Set<Part>(expressions.map((source) => this.symbols.check(source).of));
    for (const part of parts) for (const inner of partsOf(part)) parts.add(inner);
    return variablesIn(...[...parts].flatMap((part) => (part.op === 'constant' ? [part.value] : [])));
  }

  private rule(name: string): Rule {
    const rule = this.numbers.translator.rule(figureOfKind(this.workspace, 'rule', name), this.meter);
    checkApplicable(name, rule, this.numbers.translator.theory);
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

  private scalar(calculator: Calculator, source: string): Coefficient {
    const formula = calculator.check(source);
    const value = formula.kind === 'scalar' ? calculator.evaluate(formula) : undefined;
    if (value?.kind !== 'scalar')
      throw new Refusal('A rate is a number, or an expression over the parameters.');
    return value.value;
  }
}
