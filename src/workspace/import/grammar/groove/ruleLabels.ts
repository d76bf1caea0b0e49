import { quoted } from '@workspace/file/fileFault';
import { Inexpressible } from '../inexpressible';
import type { Pair } from '../cases/foreignRule';
import type { GrooveEdge, GrooveGraph, GrooveNode } from './grooveGraph';
import { expectPrefixes, hasPrefix, QUANTIFIERS, refusalOf, type GrooveRole, type Label } from './labels';
import { parseExpression, type Expression } from './paths';
import { readQuantifiers, type Quantifier } from './quantifiers';

export interface RuleNode extends GrooveNode {
  readonly role: GrooveRole;
  /** The id of the quantifier that it belongs to, if any. */
  readonly level?: string;
}

export interface RuleEdge extends GrooveEdge, Expression {
  readonly id: string;
  readonly role: GrooveRole;
  readonly level?: string;
}

/** What the labels of a rule say. */
export interface RuleLabels {
  readonly nodes: readonly RuleNode[];
  readonly edges: readonly RuleEdge[];
  readonly quantifiers: readonly Quantifier[];
  /** The forbidden nodes that `or:` puts into one pattern. */
  readonly connected: readonly Pair[];
}

/** A parameter that is not an input only shows in the label of a transition. */
const PARAMETERS = ['par', 'parout'];

/** For each role of an edge, the roles that its ends may have. */
const END_ROLES: Record<GrooveRole, readonly GrooveRole[]> = {
  use: ['use'],
  del: ['use', 'del'],
  new: ['use', 'new', 'cnew'],
  cnew: ['use', 'cnew'],
  not: ['use', 'del', 'not', 'cnew'],
};

/** An edge without a role takes the first of these that an end has. */
const INHERITED: readonly GrooveRole[] = ['not', 'new', 'cnew', 'del'];

export const changes = (role?: GrooveRole): boolean => role === 'del' || role === 'new' || role === 'cnew';

export const misplaced = (label: Label): Inexpressible =>
  refusalOf(label, 'a label that does not fit the roles of its nodes');

export function readRuleLabels(graph: GrooveGraph): RuleLabels {
  for (const { label } of graph.edges)
    expectPrefixes(label, ['or', 'path', 'nested', ...QUANTIFIERS, ...PARAMETERS]);
  const { quantifiers, levelOf, deepest, levelNamed, rest } = readQuantifiers(graph);

  const roles = new Map<string, GrooveRole>();
  const drawn = rest.filter(({ source, target, label }) => {
    if (hasPrefix(label, ...PARAMETERS)) return false;
    if (!label.role || label.prefixes.size > 0 || label.text !== '' || source !== target) return true;
    if ((roles.get(source) ?? label.role) !== label.role)
      throw new Inexpressible(`gives the node ${quoted(source)} two roles`);
    roles.set(source, label.role);
    return false;
  });
  const roleOf = (node: string) => roles.get(node) ?? 'use';
  const nodes = graph.nodes
    .filter(({ id }) => quantifiers.every((quantifier) => quantifier.id !== id))
    .map((node) => ({ ...node, role: roleOf(node.id), level: levelOf(node.id) }));

  const connected: Pair[] = [];
  const edges = drawn.flatMap((edge, index): RuleEdge[] => {
    const { source, target, label } = edge;
    const endRoles = [source, target].map(roleOf);
    if (hasPrefix(label, 'or')) {
      if (endRoles.some((role) => role !== 'not')) throw misplaced(label);
      connected.push([source, target]);
      return [];
    }
    const role = label.role ?? INHERITED.find((one) => endRoles.includes(one)) ?? 'use';
    if (!endRoles.every((end) => END_ROLES[role].includes(end))) throw misplaced(label);
    const level = deepest([levelOf(source), levelOf(target), levelNamed(label)], label);
    const leavesForbidden = [source, target].some((end) => roleOf(end) === 'not' && levelOf(end) !== level);
    if (leavesForbidden) throw refusalOf(label, 'an edge that does not fit the quantifiers of its nodes');
    return [{ ...edge, id: `\0${index}`, role, level, ...parseExpression(label) }];
  });
  if ([...nodes, ...edges].some(({ role, level }) => level !== undefined && changes(role)))
    throw new Inexpressible('uses a quantifier that changes something');
  return { nodes, edges, quantifiers, connected };
}
