import type { Value } from '@engine/algebra/expression/evaluator';
import { ExpressionError } from '@engine/algebra/expression/syntax';
import { Meter, TooManyTerms } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { quoted } from '@workspace/file/fileFault';
import { Calculator } from '@workspace/notebook/calculator';
import { definedNames } from '@workspace/notebook/notebook';
import type { Workspace } from '@workspace/workspace';
import { withRangeRefused, type Client } from './client';
import type { Checked, EVALUATE_OPTIONS } from './options';

export type EvaluateOptions = Checked<typeof EVALUATE_OPTIONS>;

/** Evaluates expressions over a workspace. A refusal names the expression, and the place in it. */
export class Evaluation {
  readonly calculator: Calculator;

  constructor(
    workspace: Workspace,
    { maxTerms }: EvaluateOptions,
    private readonly client: Client,
  ) {
    this.calculator = new Calculator(workspace, new Meter(maxTerms, client.onProgress));
  }

  /** Finds every fault of form at once, and returns a function that computes the value. */
  prepare(source: string): () => Value {
    const formula = this.located(source, () => this.calculator.check(source));
    return () => this.located(source, () => this.calculator.evaluate(formula));
  }

  private located<T>(source: string, step: () => T): T {
    try {
      return step();
    } catch (thrown) {
      const error = withRangeRefused(thrown);
      throw error instanceof Refusal ? new Refusal(this.describe(error, source)) : error;
    }
  }

  private describe(fault: Refusal, source: string): string {
    if (!(fault instanceof ExpressionError)) {
      const advice =
        fault instanceof TooManyTerms ? ` Raise it with ${this.client.optionName('maxTerms')}.` : '';
      return `${quoted(source)}: ${fault.message}${advice}`;
    }
    const { definition, range, message } = fault;
    const text =
      definition === undefined
        ? source
        : (definedNames(this.calculator.workspace).get(definition)?.source ?? '');
    const place = definition === undefined ? quoted(text) : `the definition ${definition} = ${quoted(text)}`;
    return `${place}, column ${range.start + 1}: ${message}`;
  }
}
