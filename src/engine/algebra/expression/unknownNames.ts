import { nearest } from '../../suggest';
import { innerNodesOf, type Expression, type Name } from './syntax';
import { raisedPart } from './tokens';
import { isSearch } from './functions';

/** What a name can be the name of. */
export type NameKind = 'graph' | 'rule' | 'parameter' | 'definition';

const ANY_VALUE: readonly NameKind[] = ['rule', 'parameter', 'definition'];
const SUM: readonly NameKind[] = ['rule', 'definition'];
const NUMBER: readonly NameKind[] = ['parameter', 'definition'];

/** A use of a name that nothing has. */
export interface UnknownName extends Name {
  /** What can stand in its place. */
  readonly kinds: readonly NameKind[];
}

/** All of them, from left to right. */
export function unknownNamesIn(expression: Expression, isKnown: (name: string) => boolean): UnknownName[] {
  const unknown = (use: Name, kinds: readonly NameKind[]) => (isKnown(use.name) ? [] : [{ ...use, kinds }]);
  const within = (node: Expression, kinds: readonly NameKind[]): UnknownName[] => {
    switch (node.kind) {
      case 'name':
        return unknown((!isKnown(node.name) && raisedPart(node)?.base) || node, kinds);
      case 'ket':
        return unknown(node.graph, ['graph']);
      case 'observable':
        return unknown(node.of, ['graph', 'rule', 'definition']);
      case 'bra':
        return [...(node.basis ? within(node.basis, kinds) : []), ...within(node.operand, ANY_VALUE)];
      case 'call':
        return node.operands.flatMap((operand, n) =>
          within(operand, n === 0 || node.of === 'causal' ? SUM : isSearch(node.of) ? ['graph'] : NUMBER),
        );
      case 'reciprocal':
        return within(node.operand, NUMBER);
      case 'number':
      case 'discrete':
      case 'negation':
      case 'sum':
      case 'product':
      case 'commutator':
        return innerNodesOf(node).flatMap((inner) => within(inner, kinds));
      case 'power':
        return [...within(node.base, kinds), ...within(node.exponent, NUMBER)];
    }
  };
  return within(expression, ANY_VALUE);
}

/** The name that was most likely meant, of those that can stand there. */
export const meantBy = (
  { name, kinds }: UnknownName,
  known: Iterable<readonly [string, NameKind]>,
): string | undefined =>
  nearest(
    name,
    [...known].flatMap(([other, kind]) => (kinds.includes(kind) ? other : [])),
  );
