import { Refusal } from '../../refusal';
import type { FunctionName } from './functions';

/** Part of an expression's text, as string offsets. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

export interface Name extends TextRange {
  readonly kind: 'name';
  readonly name: string;
}

/** One graph, as it stands in a ket or a bra: by its name, or as so many bare vertices. */
export type Basis = TextRange &
  ({ readonly kind: 'ket'; readonly graph: Name } | { readonly kind: 'discrete'; readonly count: string });

/** Sums and products are flat lists, so that only brackets make an expression deep. */
export type Expression =
  | Name
  | Basis
  | (TextRange &
      (
        | { readonly kind: 'number'; readonly text: string }
        | { readonly kind: 'observable'; readonly of: Name }
        | { readonly kind: 'negation' | 'reciprocal'; readonly operand: Expression }
        /** Without a basis it adds up all coefficients. */
        | { readonly kind: 'bra'; readonly basis?: Basis; readonly operand: Expression }
        | { readonly kind: 'sum' | 'product'; readonly operands: readonly Expression[] }
        | { readonly kind: 'call'; readonly of: FunctionName; readonly operands: readonly Expression[] }
        | { readonly kind: 'commutator'; readonly left: Expression; readonly right: Expression }
        | { readonly kind: 'power'; readonly base: Expression; readonly exponent: Expression }
      ));

/** An expression and all its parts, each before those inside it. */
export function nodesOf(expression: Expression): Expression[] {
  const nodes = [expression];
  for (const node of nodes) for (const inner of innerNodesOf(node)) nodes.push(inner);
  return nodes;
}

export function innerNodesOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'name':
    case 'number':
    case 'discrete':
      return [];
    case 'ket':
      return [node.graph];
    case 'observable':
      return [node.of];
    case 'negation':
    case 'reciprocal':
      return [node.operand];
    case 'bra':
      return node.basis ? [node.basis, node.operand] : [node.operand];
    case 'sum':
    case 'product':
    case 'call':
      return node.operands;
    case 'commutator':
      return [node.left, node.right];
    case 'power':
      return [node.base, node.exponent];
  }
}

export type ValueKind = 'scalar' | 'rules' | 'graphs';

/** The kind of the value, going by the form alone. Of a name that `kindOfName` does not know, none is assumed. */
export function kindOf(
  node: Expression,
  kindOfName: (name: string) => ValueKind | undefined,
): ValueKind | undefined {
  const kind = (part: Expression) => kindOf(part, kindOfName);
  const widest = (parts: readonly Expression[]) => {
    const kinds = parts.map(kind);
    return (['graphs', undefined, 'rules', 'scalar'] as const).find((wide) => kinds.includes(wide));
  };
  switch (node.kind) {
    case 'number':
    case 'reciprocal':
      return 'scalar';
    case 'ket':
    case 'discrete':
      return 'graphs';
    case 'observable':
    case 'commutator':
      return 'rules';
    case 'name':
      return kindOfName(node.name);
    case 'bra': {
      const inner = node.basis ? 'graphs' : kind(node.operand);
      return inner && (inner === 'graphs' ? 'scalar' : 'rules');
    }
    case 'negation':
      return kind(node.operand);
    case 'call':
      return kind(node.operands[0]) === 'graphs' ? 'graphs' : 'rules';
    case 'power':
      return kind(node.base);
    case 'sum':
    case 'product':
      return widest(node.operands);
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
