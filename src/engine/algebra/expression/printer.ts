import type { Basis, Expression } from './syntax';

/** How the parts of an expression are written down: as plain text, or typeset. */
export interface Notation<Part> {
  readonly name: (name: string) => Part;
  /** A number, a bracket or an operator, in ASCII. */
  readonly literal: (text: string) => Part;
  readonly times: (before: readonly Expression[], after: Expression) => Part;
  readonly fraction: (numerator: string, denominator: string) => Part;
  /** `bare` lacks the brackets that `inline` may need. */
  readonly exponent: (forms: { bare: () => Part[]; inline: () => Part[] }) => Part;
}

const [SUM, PRODUCT, FACTOR, ATOM] = [0, 1, 2, 3];

const PRECEDENCE: Record<Expression['kind'], number> = {
  ...{ sum: SUM, product: PRODUCT, reciprocal: PRODUCT, bra: PRODUCT, negation: FACTOR, power: FACTOR },
  ...{ name: ATOM, number: ATOM, ket: ATOM, discrete: ATOM, observable: ATOM, commutator: ATOM, call: ATOM },
};

/** The fraction of two numbers with which some factors begin, if they do. */
function fractionAt(factors: readonly Expression[]) {
  const [first, second] = [factors[0], factors.at(1)];
  const over = first.kind === 'negation' ? first.operand : first;
  if (over.kind !== 'number' || second?.kind !== 'reciprocal' || second.operand.kind !== 'number')
    return undefined;
  return { isNegative: over !== first, over: over.text, under: second.operand.text };
}

export const isFraction = (factors: readonly Expression[]): boolean =>
  factors.length === 2 && fractionAt(factors) !== undefined;

/** Writes an expression with just the brackets that keep its structure. */
export function write<Part>(expression: Expression, notation: Notation<Part>): Part[] {
  const { name, literal, times, fraction, exponent } = notation;

  const at = (level: number, node: Expression): Part[] =>
    PRECEDENCE[node.kind] < level ? [literal('('), ...bare(node), literal(')')] : bare(node);

  const summand = (node: Expression, index: number): Part[] => {
    if (index === 0) return at(PRODUCT, node);
    return node.kind === 'negation'
      ? [literal(' - '), ...at(PRODUCT, node.operand)]
      : [literal(' + '), ...at(PRODUCT, node)];
  };

  const factor = (node: Expression, index: number, all: readonly Expression[]): Part[] => {
    const leading = index < 2 && fractionAt(all);
    if (leading)
      return index === 0
        ? [...(leading.isNegative ? [literal('-')] : []), fraction(leading.over, leading.under)]
        : [];
    if (index === 0) return at(FACTOR, node);
    if (node.kind === 'reciprocal') return [literal(' / '), ...at(FACTOR, node.operand)];
    // A bra reaches to the end of its product, so only the last factor can be one without brackets.
    const level = node.kind === 'bra' && index === all.length - 1 ? PRODUCT : FACTOR;
    return [
      node.kind === 'ket' || node.kind === 'discrete' ? literal(' ') : times(all.slice(0, index), node),
      ...at(level, node),
    ];
  };

  const basis = (node: Basis) => (node.kind === 'ket' ? name(node.graph.name) : literal(node.count));

  const bare = (node: Expression): Part[] => {
    switch (node.kind) {
      case 'name':
        return [name(node.name)];
      case 'number':
        return [literal(node.text)];
      case 'ket':
      case 'discrete':
        return [literal('|'), basis(node), literal('>')];
      case 'observable':
        return [literal('obs('), name(node.of.name), literal(')')];
      case 'call':
        return [
          literal(`${node.of}(`),
          ...node.operands.flatMap((operand, n) => [...(n > 0 ? [literal(', ')] : []), ...bare(operand)]),
          literal(')'),
        ];
      case 'commutator':
        return [literal('['), ...bare(node.left), literal(', '), ...bare(node.right), literal(']')];
      case 'negation':
        return [literal('-'), ...at(FACTOR, node.operand)];
      case 'reciprocal':
        return [literal('1 / '), ...at(FACTOR, node.operand)];
      case 'bra':
        return [
          literal('<'),
          ...(node.basis ? [basis(node.basis)] : []),
          literal('| '),
          ...at(PRODUCT, node.operand),
        ];
      case 'power':
        return [
          ...at(ATOM, node.base),
          exponent({ bare: () => bare(node.exponent), inline: () => at(FACTOR, node.exponent) }),
        ];
      case 'sum':
        return node.operands.flatMap(summand);
      case 'product':
        return node.operands.flatMap(factor);
    }
  };

  return bare(expression);
}

const PLAIN: Notation<string> = {
  name: (name) => name,
  literal: (text) => text,
  times: () => ' * ',
  fraction: (numerator, denominator) => `${numerator}/${denominator}`,
  exponent: ({ inline }) => `^${inline().join('')}`,
};

/** Text that `parse` reads back as the same expression. */
export const print = (expression: Expression): string => write(expression, PLAIN).join('');
