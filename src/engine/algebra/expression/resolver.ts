import { filled } from '../../arrays';
import { emptyGraph, UNTYPED, type Graph } from '../../graph/graph';
import { formatCount, MAX_BARE_VERTICES, MAX_NESTING } from '../../limits';
import { Refusal } from '../../refusal';
import { observable } from '../../rewriting/rule';
import { unknownName } from '../../suggest';
import { parseDecimal } from '../coefficient';
import type { Filtered, Formula, Locator, RuleFormula, ScalarFormula } from './formula';
import {
  bracketOf,
  graphs,
  negationOf,
  NOUNS,
  operatorsIn,
  productOf,
  rules,
  scalar,
  sumOf,
  type Operand,
} from './operands';
import { parse } from './parser';
import type { Binding, Hamiltonian, Scope } from './scope';
import {
  ExpressionError,
  inDefinition,
  type Basis,
  type Expression,
  type Name,
  type TextRange,
} from './syntax';
import { raisedPart } from './tokens';
import { meantBy, unknownNamesIn } from './unknownNames';
import { FUNCTIONS, isSearch, usageOf } from './functions';

/** Turns text into a formula. It computes nothing, so every fault of form is reported at once. */
export class Resolver {
  private readonly resolved = new Map<string, Formula>();

  constructor(
    private readonly scope: Scope,
    private readonly directed: boolean,
    /** The definitions that are being resolved, outermost first. */
    private readonly open: string[] = [],
    /** For text that is not on view, such as a model's rates: the place of all its faults. */
    private readonly outerLocator?: Locator,
  ) {}

  resolve(source: string): Formula {
    const expression = parse(source, (name) => this.scope.has(name));
    const unknown = unknownNamesIn(expression, (name) => this.scope.has(name)).at(0);
    if (!unknown) return this.formula(expression);
    const called = FUNCTIONS.find((name) => name === unknown.name);
    if (called && source.slice(unknown.end).trimStart().startsWith('('))
      throw new ExpressionError(`Write ${usageOf(called)}.`, unknown);
    const meant = meantBy(
      unknown,
      Array.from(
        this.scope,
        ([name, { kind }]) => [name, kind === 'Hamiltonian' ? 'definition' : kind] as const,
      ),
    );
    throw new ExpressionError(unknownName(unknown.name, meant ? [meant] : []), unknown);
  }

  private formula(node: Expression): Formula {
    switch (node.kind) {
      case 'number':
        return scalar({ op: 'constant', value: this.locator(node)(() => parseDecimal(node.text)) });
      case 'name': {
        const power = this.scope.has(node.name) ? undefined : raisedPart(node);
        return power ? this.formula({ ...node, kind: 'power', ...power }) : this.named(node);
      }
      case 'discrete':
        return graphs({ op: 'graph', graph: this.basis(node) });
      case 'ket':
        return graphs({ op: 'graph', name: node.graph.name, graph: this.basis(node) });
      case 'observable':
        return rules(this.observable(node.of));
      case 'call':
        return this.call(node);
      case 'negation':
        return negationOf(this.operand(node.operand)).formula;
      case 'sum':
        return sumOf(node.operands.map((operand) => this.operand(operand)));
      case 'product':
        return productOf(node.operands.map((operand) => this.operand(operand)));
      case 'reciprocal': {
        const operand = this.number(node.operand, 'Only a number can divide');
        return scalar({ op: 'reciprocal', operand, locate: this.locator(node) });
      }
      case 'commutator':
        return bracketOf(this.operand(node.left), this.operand(node.right));
      case 'power': {
        const base = this.formula(node.base);
        if (base.kind === 'graphs') throw new ExpressionError('A state has no powers.', node);
        const value = this.number(node.exponent, 'An exponent is a whole number');
        const exponent = { value, locate: this.locator(node.exponent) };
        return base.kind === 'scalar'
          ? scalar({ op: 'power', base: base.of, exponent })
          : rules({ op: 'power', base: base.of, exponent });
      }
      case 'bra': {
        const graph = node.basis && this.basis(node.basis);
        const operand = this.operand(node.operand);
        const { kind, of } = operand.formula;
        if (kind === 'graphs')
          return scalar(graph ? { op: 'coefficient', graph, state: of } : { op: 'bra', state: of });
        if (!graph) return rules({ op: 'closure', operand: operatorsIn([operand])[0] });
        throw new ExpressionError(
          `<G| needs a state, as in <G| A |F>, but this is ${NOUNS[kind]}.`,
          node.operand,
        );
      }
    }
  }

  private call(node: Extract<Expression, { kind: 'call' }>): Formula {
    const [whole, ...others] = node.operands;
    const misuse = new ExpressionError(`Write ${usageOf(node.of)}.`, node);
    if (node.of === 'causal') {
      const steps = node.operands.map((operand) => this.operand(operand));
      const other = steps.find(({ formula }) => formula.kind !== 'rules');
      if (other)
        throw new ExpressionError(
          `Each step is a rule or a sum of rules, but this is ${NOUNS[other.formula.kind]}.`,
          other.range,
        );
      return rules({ op: 'causal', operands: operatorsIn(steps) });
    }
    let test: Filtered<unknown>['test'];
    if (isSearch(node.of)) {
      const [graph] = others;
      if (others.length > 1 || graph.kind !== 'name') throw misuse;
      test = { search: node.of, graph: this.basis({ ...graph, kind: 'ket', graph }, 'sought') };
    } else {
      if (others.length > (node.of === 'connected' ? 0 : 2)) throw misuse;
      const one = { op: 'constant', value: 1n } as const;
      test =
        node.of === 'connected'
          ? { measure: 'components', bounds: [one, one] }
          : { measure: node.of, bounds: others.map((bound) => this.number(bound, 'A bound is a number')) };
    }
    const [{ kind, of }, locate] = [this.formula(whole), this.locator(node)];
    if (kind === 'scalar')
      throw new ExpressionError(`${node.of} chooses among the terms of a sum, but this is a number.`, whole);
    return kind === 'rules'
      ? rules({ op: 'filter', operand: of, test, locate })
      : graphs({ op: 'filter', operand: of, test, locate });
  }

  private operand(node: Expression): Operand {
    return { formula: this.formula(node), range: node };
  }

  private number(node: Expression, demand: string): ScalarFormula {
    const formula = this.formula(node);
    if (formula.kind === 'scalar') return formula.of;
    throw new ExpressionError(`${demand}, but this is ${NOUNS[formula.kind]}.`, node);
  }

  private basis(node: Basis, use: 'graph' | 'sought' = 'graph'): Graph {
    if (node.kind === 'discrete') return this.bareVertices(Number(node.count), node);
    const { graph } = node;
    const binding = this.binding(graph);
    if (binding.kind === 'graph') return binding[use]();
    throw new ExpressionError(`Expected the name of a graph, but ${graph.name} is a ${binding.kind}.`, graph);
  }

  private observable(node: Name): RuleFormula {
    const binding = this.binding(node);
    if (binding.kind === 'graph')
      return { op: 'rule', name: node.name, rule: observable(binding.sought()), isObservable: true };
    const { kind, of } = this.named(node);
    if (kind === 'rules') return { op: 'closure', operand: of };
    throw new ExpressionError(`obs takes a graph or a rule, but ${node.name} is ${NOUNS[kind]}.`, node);
  }

  private bareVertices(count: number, range: TextRange): Graph {
    if (count > MAX_BARE_VERTICES)
      throw new ExpressionError(
        `A state may have ${formatCount(MAX_BARE_VERTICES)} bare vertices at most.`,
        range,
      );
    return { ...emptyGraph(this.directed), vertexTypes: filled(count, UNTYPED) };
  }

  private named(node: Name): Formula {
    const { name } = node;
    const binding = this.binding(node);
    switch (binding.kind) {
      case 'graph':
        throw new ExpressionError(
          `${name} is a graph. Write |${name}> for its state, or obs(${name}) to count it.`,
          node,
        );
      case 'rule':
        return rules({ op: 'rule', name, rule: binding.rule(), isObservable: false });
      case 'parameter':
        return scalar({ op: 'constant', value: binding.value });
      case 'definition':
        return this.resolved.get(name) ?? this.definition(node, binding.source);
      case 'Hamiltonian':
        return this.hamiltonian(node, binding);
    }
  }

  private definition(node: Name, source: string): Formula {
    const { name } = node;
    const formula = this.opened(node, () => inDefinition(name, () => this.resolve(source)));
    this.resolved.set(name, formula);
    return formula;
  }

  private hamiltonian(node: Name, { transitions, hasDiagonal, values }: Hamiltonian): Formula {
    const [scope, locate] = [new Map([...this.scope, ...values]), this.locator(node, 'In the model: ')];
    const model = new Resolver(scope, this.directed, this.open, locate);
    const termOf = ({ rule, rate }: Hamiltonian['transitions'][number]): RuleFormula => {
      if (rate === '') throw new Refusal(`The rate of ${rule} is missing.`);
      const [jump, factor] = [model.resolve(rule), model.resolve(rate)];
      if (jump.kind !== 'rules') throw new Refusal(`${rule} is not a rule, but ${NOUNS[jump.kind]}.`);
      if (factor.kind !== 'scalar') throw new Refusal(`The rate of ${rule} is not a number.`);
      const stay = negationOf({ formula: rules({ op: 'closure', operand: jump.of }), range: node });
      const change = { op: 'sum', operands: [jump.of, ...operatorsIn(hasDiagonal ? [stay] : [])] } as const;
      return { op: 'product', operands: [{ op: 'unit', factor: factor.of }, change] };
    };
    return this.opened(node, () => locate(() => rules({ op: 'sum', operands: transitions.map(termOf) })));
  }

  /** Resolves what a name stands for, unless that leads back to the name. */
  private opened(node: Name, resolve: () => Formula): Formula {
    const { name } = node;
    if (this.open.includes(name)) {
      const circle = [...this.open.slice(this.open.indexOf(name)), name].join(' → ');
      throw new ExpressionError(`${name} is defined in terms of itself: ${circle}.`, node);
    }
    if (this.open.length >= MAX_NESTING) {
      throw new ExpressionError(`Definitions are nested deeper than the limit of ${MAX_NESTING}.`, node);
    }
    this.open.push(name);
    try {
      return resolve();
    } finally {
      this.open.pop();
    }
  }

  private binding(node: Name): Binding {
    const binding = this.scope.get(node.name);
    if (binding) return binding;
    throw new Error(`The unknown name ${node.name} was overlooked.`);
  }

  /** A fault may pass through a locator twice, and gets its preface once. */
  private locator(range: TextRange, preface = ''): Locator {
    if (this.outerLocator) return this.outerLocator;
    const definition = this.open.at(-1);
    return (step) => {
      try {
        return step();
      } catch (error) {
        throw error instanceof Refusal
          ? new ExpressionError(preface + error.message.replace(preface, ''), range, definition)
          : error;
      }
    };
  }
}
