import { DisjointSets } from '@engine/graph/disjointSets';
import { memoised } from '@engine/memo';
import type { Quantifier } from './quantifiers';
import type { RuleEdge, RuleLabels, RuleNode } from './ruleLabels';

/** Nodes and edges that are matched together. They are found where none of the parts in `forbid` is. */
export interface Part {
  readonly nodes: readonly RuleNode[];
  readonly edges: readonly RuleEdge[];
  readonly forbid: readonly Part[];
}

const none = (forbid: readonly Part[]): Part => ({ nodes: [], edges: [], forbid });

/** A negated edge is a part of its own. */
function part(nodes: readonly RuleNode[], edges: readonly RuleEdge[], forbid: readonly Part[] = []): Part {
  const negated = edges.flatMap((edge) => (edge.isNegated ? part([], [{ ...edge, isNegated: false }]) : []));
  return { nodes, edges: edges.filter(({ isNegated }) => !isNegated), forbid: [...negated, ...forbid] };
}

/** The left side of a rule with all its conditions. */
export function ruleTree({ nodes, edges, quantifiers, connected }: RuleLabels): Part {
  const at = <T extends RuleNode | RuleEdge>(
    all: readonly T[],
    level: string | undefined,
    ...roles: string[]
  ) => all.filter((one) => one.level === level && roles.includes(one.role));
  const inside = (level?: string) => quantifiers.filter((one) => one.level === level);

  const matchOf = (level: string | undefined, forbid: readonly Part[]): Part =>
    part(at(nodes, level, 'use', 'del'), at(edges, level, 'use', 'del'), [
      ...connectedParts(at(nodes, level, 'not', 'cnew'), at(edges, level, 'not', 'cnew'), connected),
      ...forbid,
    ]);

  /** The quantifiers inside an existential one must all hold, and of those inside a universal one, any will do. */
  const failuresOf = ({ id, kind }: Quantifier): Part[] => {
    const inner = inside(id).map(failuresOf);
    if (kind === 'exists') return [none([matchOf(id, inner.flat())])];
    if (kind === 'existsx')
      return inner.length === 0 ? [] : [unless(matchOf(id, []), matchOf(id, inner.flat()))];
    const counterexamples = inner.length === 0 ? [] : [matchOf(id, inner.map(none))];
    return kind === 'forall' ? counterexamples : [none([matchOf(id, [])]), ...counterexamples];
  };
  return matchOf(undefined, inside().flatMap(failuresOf));
}

const unless = (found: Part, other: Part) => none([none([found]), other]);

/** GROOVE forbids each connected part on its own. */
function connectedParts(
  nodes: readonly RuleNode[],
  edges: readonly RuleEdge[],
  connected: RuleLabels['connected'],
): Part[] {
  const indices = new Map([...nodes, ...edges].map(({ id }, index) => [id, index]));
  const sets = new DisjointSets(indices.size);
  const links = edges.flatMap(({ id, source, target }) => [source, target].map((end) => [id, end]));
  for (const ids of [...links, ...connected]) {
    const [a, b] = ids.map((id) => indices.get(id));
    if (a !== undefined && b !== undefined) sets.unite(a, b);
  }
  const groups = new Map<number, { nodes: RuleNode[]; edges: RuleEdge[] }>();
  const groupAt = (index: number) => memoised(groups, sets.find(index), () => ({ nodes: [], edges: [] }));
  nodes.forEach((node, index) => groupAt(index).nodes.push(node));
  edges.forEach((edge, index) => groupAt(nodes.length + index).edges.push(edge));
  return Array.from(groups.values(), (group) => part(group.nodes, group.edges));
}
