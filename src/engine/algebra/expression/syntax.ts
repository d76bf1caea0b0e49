import { Refusal } from '../../refusal';

/** Part of an expression's text, as string offsets. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

export interface Name extends TextRange {
  readonly kind: 'name';
  readonly name: string;
}

/** Sums and products are flat lists, so that only brackets make an expression deep. */
export type Expression =
  | Name
  | (TextRange &
      (
        | { readonly kind: 'number'; readonly text: string }
        /** The state of so many bare vertices. */
        | { readonly kind: 'discrete'; readonly count: string }
        | { readonly kind: 'ket' | 'observable'; readonly graph: Name }
        | { readonly kind: 'negation' | 'reciprocal' | 'bra'; readonly operand: Expression }
        | { readonly kind: 'sum' | 'product'; readonly operands: readonly Expression[] }
        | { readonly kind: 'commutator'; readonly left: Expression; readonly right: Expression }
        | { readonly kind: 'power'; readonly base: Expression; readonly exponent: Expression }
      ));

/** Whether the value is a number, going by the form alone. */
export function isNumeric(node: Expression, isNumber: (name: string) => boolean): boolean {
  const test = (part: Expression) => isNumeric(part, isNumber);
  switch (node.kind) {
    case 'number':
    case 'bra':
    case 'reciprocal':
      return true;
    case 'ket':
    case 'discrete':
    case 'observable':
    case 'commutator':
      return false;
    case 'name':
      return isNumber(node.name);
    case 'negation':
      return test(node.operand);
    case 'power':
      return test(node.base);
    case 'sum':
    case 'product':
      return node.operands.every(test);
  }
}

/** A fault at a place in an expression: in the one that was asked for, or in the named definition. */
export class ExpressionError extends Refusal {
  readonly range: TextRange;

  constructor(
    message: string,
    { start, end }: TextRange,
    readonly definition?: string,
  ) {
    super(message);
    this.range = { start, end };
  }
}

/** Runs `work`, and marks a fault in it as lying in the named definition. */
export function inDefinition<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ExpressionError) || error.definition !== undefined) throw error;
    throw new ExpressionError(error.message, error.range, name);
  }
}
