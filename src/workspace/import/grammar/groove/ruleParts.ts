import { quoted } from '@workspace/file/fileFault';
import { Inexpressible } from '../inexpressible';
import type { GrooveEdge, GrooveGraph } from './grooveGraph';
import { expectPrefix, refusalOf, unquoted, type GrooveRole, type Label } from './labels';

export type Ends = readonly [string, string];

export interface RoleEdge {
  readonly source: string;
  readonly target: string;
  readonly type: string;
  readonly role: GrooveRole;
}

/** What the labels of a rule say. */
export interface RuleParts {
  readonly roleOf: (node: string) => GrooveRole;
  readonly edges: RoleEdge[];
  /** The nodes that `!=` keeps apart. */
  readonly distinct: Ends[];
  /** The forbidden nodes that `or:` puts into one pattern. */
  readonly connected: Ends[];
  /** The nodes that `new:=` merges. */
  readonly merged: Ends[];
}

/** A parameter that is not an input only shows in the label of a transition. */
const PARAMETERS = ['par', 'parout'];

/** For each role of an edge, the roles that its ends may have. */
const END_ROLES: Record<GrooveRole, readonly GrooveRole[]> = {
  use: ['use'],
  del: ['use', 'del'],
  new: ['use', 'new', 'cnew'],
  cnew: ['use', 'cnew'],
  not: ['use', 'del', 'not'],
};

/** An edge without a role takes the first of these that an end has. */
const INHERITED: readonly GrooveRole[] = ['not', 'new', 'cnew', 'del'];

const OPERATORS = /[?{}|*+.=!()'\n]|^-/;

/** `supertypes` are the labels that match more than themselves. */
export function ruleParts(graph: GrooveGraph, supertypes: ReadonlySet<string>): RuleParts {
  for (const { label } of graph.edges) expectPrefix(label, ['or', ...PARAMETERS]);
  const roles = new Map<string, GrooveRole>();
  const edges: GrooveEdge[] = [];
  for (const edge of graph.edges) {
    const { role, prefix, text } = edge.label;
    if (PARAMETERS.includes(prefix ?? '')) continue;
    if (!role || prefix !== undefined || text !== '' || edge.source !== edge.target) edges.push(edge);
    else if ((roles.get(edge.source) ?? role) === role) roles.set(edge.source, role);
    else throw new Inexpressible(`gives the node ${quoted(edge.source)} two roles`);
  }

  const roleOf = (node: string) => roles.get(node) ?? 'use';
  const parts: RuleParts = { roleOf, edges: [], distinct: [], connected: [], merged: [] };
  for (const { source, target, label } of edges) {
    const ends = [source, target] as const;
    const endRoles = ends.map(roleOf);
    const isLiteral = label.prefix === '';
    const isNegated = !isLiteral && label.text.startsWith('!');
    const text = label.text.slice(isNegated ? 1 : 0);
    const misplaced = () => refusalOf(label, 'a label that does not fit the roles of its nodes');
    const isEquation = !isLiteral && text === '=';

    if (label.prefix === 'or') {
      if (endRoles.some((role) => role !== 'not')) throw misplaced();
      parts.connected.push(ends);
    } else if (isEquation && (isNegated || label.role === 'not')) {
      if (source === target || endRoles.includes('new') || endRoles.includes('cnew')) throw misplaced();
      parts.distinct.push(ends);
    } else if (isEquation) {
      if (label.role !== 'new') throw refusalOf(label, 'a match that is not injective');
      if (endRoles.some((role) => role !== 'use'))
        throw refusalOf(label, 'a merger of nodes that are not kept');
      parts.merged.push(ends);
    } else {
      if (isNegated && (label.role === 'not' || endRoles.includes('not') || text.startsWith('!')))
        throw refusalOf(label, 'a nested negation');
      if (isNegated && (label.role ?? 'use') !== 'use') throw misplaced();
      const role = isNegated
        ? 'not'
        : (label.role ?? INHERITED.find((one) => endRoles.includes(one)) ?? 'use');
      if (!endRoles.every((end) => END_ROLES[role].includes(end))) throw misplaced();
      if (!isLiteral && role !== 'new' && supertypes.has(text))
        throw refusalOf(label, 'a type that has subtypes');
      parts.edges.push({ source, target, role, type: isLiteral ? text : atom(text, label) });
    }
  }
  return parts;
}

/** The one label that a text matches. `type:#A` matches the type without its subtypes. */
function atom(text: string, label: Label): string {
  const literal = unquoted(text);
  if (literal !== undefined) return literal;
  if (OPERATORS.test(text))
    throw refusalOf(label, text.includes('?') ? 'a wildcard' : 'a regular expression');
  return text.replace(/^type:#/, 'type:');
}
