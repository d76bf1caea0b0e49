import { DisjointSets } from '@engine/graph/disjointSets';
import {
  edgeKey,
  isEmpty,
  keyOf,
  vertexKey,
  withFate,
  type Edge,
  type ElementKey,
  type Fate,
  type Figure,
  type Vertex,
} from '@workspace/figure/figure';
import { withIds } from '@workspace/figure/ids';
import { withForbidden, sortedIntoPatterns } from '@workspace/figure/patterns';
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
export function ruleFigure(
  nodes: readonly GrooveNode[],
  parts: RuleParts,
): { figure: Figure; order: ElementKey[] } {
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

  const patternIds = new Map<ElementKey, number>();
  const vertices = nodes.flatMap(({ id: node, at }, index) =>
    FATES[roleOf(node)].map((fate): Vertex => {
      const id = idOf(node, fate);
      if (fate === 'forbid') patternIds.set(vertexKey(id), partOf(node) + 1);
      return {
        ...{ id, fate, type: '' },
        ...(at && id === node && { at }),
        ...(headOf(node) !== index && { mergedInto: nodes[headOf(node)].id }),
      };
    }),
  );
  const edges = parts.edges.flatMap(({ source, target, type, role }, index) =>
    FATES[role].map((fate): Edge => {
      const [id, end] = [`${fate} ${index}`, [source, target].find(isForbidden)];
      if (fate === 'forbid')
        patternIds.set(edgeKey(id), 1 + (end === undefined ? nodes.length + index : partOf(end)));
      return { id, fate, type, source: idOf(source, fate), target: idOf(target, fate) };
    }),
  );
  return {
    figure: repaired(sortedIntoPatterns({ vertices, edges }, patternIds)),
    order: [...vertices, ...edges].map(keyOf),
  };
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
  if (isEmpty(created)) return rule;
  if (rule.vertices.some(({ mergedInto }) => mergedInto))
    throw new Inexpressible('merges nodes while rhsIsNAC forbids its result');
  const copyOf = (id: string) => `${id}\0output`;
  const end = (id: string) => (created.vertices.some((vertex) => vertex.id === id) ? copyOf(id) : id);
  const vertices = created.vertices.map((vertex) => ({ ...vertex, at: undefined }));
  return withForbidden(rule, withIds({ ...created, vertices }, end, copyOf));
}
