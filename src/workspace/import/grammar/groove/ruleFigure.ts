import { DisjointSets } from '@engine/graph/disjointSets';
import {
  elementsOf,
  joined,
  patternCount,
  withFate,
  type Edge,
  type Fate,
  type Figure,
  type Vertex,
} from '@workspace/figure/figure';
import { repaired } from '@workspace/figure/repair';
import { Inexpressible } from '../inexpressible';
import type { GrooveNode } from './grooveGraph';
import type { GrooveRole } from './labels';
import type { Ends, RuleParts } from './ruleParts';

const FATES: Record<GrooveRole, readonly Fate[]> = {
  use: ['keep'],
  del: ['delete'],
  new: ['create'],
  not: ['forbid'],
  cnew: ['create', 'forbid'],
};

/** A vertex has the id of its node, unless it is the forbidden twin of one that is created. */
const twinOf = (id: string) => `${id}\0forbidden`;

/** Each connected forbidden part is one pattern. */
export function ruleFigure(nodes: readonly GrooveNode[], parts: RuleParts): Figure {
  const { roleOf } = parts;
  const idOf = (node: string, fate: Fate) =>
    fate === 'forbid' && roleOf(node) === 'cnew' ? twinOf(node) : node;
  const isForbidden = (node: string) => FATES[roleOf(node)].includes('forbid');
  const partOf = classesOf(nodes, [
    ...[
      ...parts.edges.flatMap(({ source, target, role }): Ends[] =>
        role === 'new' ? [] : [[source, target]],
      ),
      ...parts.distinct,
    ].filter((ends) => ends.every(isForbidden)),
    ...parts.connected,
  ]);
  const headOf = classesOf(nodes, parts.merged);

  const vertices = nodes.flatMap(({ id: node, at }, index) =>
    FATES[roleOf(node)].map((fate): Vertex => {
      const id = idOf(node, fate);
      return {
        ...{ id, fate, type: '' },
        ...(at && id === node && { at }),
        ...(fate === 'forbid' && { pattern: partOf(node) + 1 }),
        ...(headOf(node) !== index && { mergedInto: nodes[headOf(node)].id }),
      };
    }),
  );
  const edges = parts.edges.flatMap(({ source, target, type, role }, index) =>
    FATES[role].map((fate): Edge => {
      const end = [source, target].find(isForbidden);
      const pattern = 1 + (end === undefined ? nodes.length + index : partOf(end));
      return {
        ...{ id: `${fate} ${index}`, fate, type, source: idOf(source, fate), target: idOf(target, fate) },
        ...(fate === 'forbid' && { pattern }),
      };
    }),
  );
  return repaired({ vertices, edges });
}

/** For each node, the index of the first one that a chain of pairs joins it to. */
function classesOf(nodes: readonly GrooveNode[], pairs: readonly Ends[]): (node: string) => number {
  const indices = new Map(nodes.map(({ id }, index) => [id, index]));
  const indexOf = (node: string) => indices.get(node) ?? 0;
  const sets = new DisjointSets(nodes.length);
  for (const [a, b] of pairs) sets.unite(indexOf(a), indexOf(b));
  return (node) => sets.find(indexOf(node));
}

/** The rule with all that it creates as one more pattern. */
export function withOutputForbidden(rule: Figure): Figure {
  const created = withFate(rule, 'create');
  if (elementsOf(created).length > 0 && rule.vertices.some(({ mergedInto }) => mergedInto))
    throw new Inexpressible('merges nodes while rhsIsNAC forbids its result');
  const role = { fate: 'forbid', pattern: patternCount(rule) + 1 } as const;
  const copyOf = (id: string) => `${id}\0output`;
  const end = (id: string) => (created.vertices.some((vertex) => vertex.id === id) ? copyOf(id) : id);
  return joined(rule, {
    vertices: created.vertices.map(({ id, type }) => ({ ...role, id: copyOf(id), type })),
    edges: created.edges.map(({ id, type, source, target }) => ({
      ...{ ...role, id: copyOf(id), type },
      ...{ source: end(source), target: end(target) },
    })),
  });
}
