import { decimal, parameter } from '@engine/algebra/coefficient';
import { Evaluator, type Value } from '@engine/algebra/expression/evaluator';
import type { Formula } from '@engine/algebra/expression/formula';
import { Resolver } from '@engine/algebra/expression/resolver';
import type { Binding } from '@engine/algebra/expression/scope';
import { decode } from '@engine/graph/canonical/key';
import type { Meter } from '@engine/meter';
import { decodeRule } from '@engine/ruleKeys/ruleKey';
import type { Figure } from '../figure/figure';
import { Translator } from '../figure/translation';
import { theoryOf, type Workspace } from '../workspace';
import { definedNames, hamiltonianNames, transitionTexts, valuedParameters } from './notebook';

/** Evaluates expressions over the names of a workspace. */
export class Calculator {
  readonly directed: boolean;
  readonly evaluator: Evaluator;
  readonly translator: Translator;
  private readonly resolver: Resolver;

  constructor(
    readonly workspace: Workspace,
    readonly meter: Meter,
    parametersAs: 'symbols' | 'numbers' = 'symbols',
  ) {
    const { directed, items, parameters } = workspace;
    const translator = new Translator(
      theoryOf(workspace),
      items.map(({ figure }) => figure),
    );
    const bindings = new Map<string, Binding>();
    for (const { kind, name, figure } of items) {
      bindings.set(
        name,
        kind === 'rule'
          ? { kind, rule: () => translator.rule(figure, meter) }
          : { kind, graph: () => translator.graph(figure), sought: () => translator.sought(figure) },
      );
    }
    for (const [name, number] of parameters) {
      bindings.set(name, {
        kind: 'parameter',
        value: parametersAs === 'symbols' ? parameter(name) : decimal(number),
      });
    }
    for (const [name, { source }] of definedNames(workspace))
      bindings.set(name, { kind: 'definition', source });
    const values = new Map<string, Binding>(
      Array.from(valuedParameters(workspace), ([name, value]) => [
        name,
        { kind: 'parameter', value: decimal(value) },
      ]),
    );
    const transitions = transitionTexts(workspace);
    for (const name of hamiltonianNames(workspace))
      bindings.set(name, { kind: 'Hamiltonian', transitions, hasDiagonal: name === 'H', values });

    this.directed = directed;
    this.translator = translator;
    this.resolver = new Resolver(bindings, directed);
    this.evaluator = new Evaluator(translator.theory, meter);
  }

  /** Finds every fault of form without computing anything. */
  check(source: string): Formula {
    return this.resolver.resolve(source);
  }

  evaluate(formula: Formula): Value {
    return this.evaluator.evaluate(formula);
  }

  /** The rule or graph that a term's key stands for. */
  figure(kind: 'rules' | 'graphs', key: string): Figure {
    const { translator, directed } = this;
    return kind === 'rules'
      ? translator.ruleFigure(decodeRule(key, this.workspace.directed))
      : translator.graphFigure(decode(key, directed));
  }
}
