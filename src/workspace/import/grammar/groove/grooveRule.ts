import type { Edge, Vertex } from '@workspace/figure/figure';
import { quoted } from '@workspace/file/fileFault';
import { anyTwoSame, type ForeignRule, type Pair } from '../cases/foreignRule';
import { Inexpressible } from '../inexpressible';
import type { Alphabet, Binding } from './alphabet';
import type { GrooveGraph } from './grooveGraph';
import { refusalOf } from './labels';
import { misplaced, readRuleLabels, type RuleEdge, type RuleLabels } from './ruleLabels';
import { patternsOf } from './rulePatterns';
import { ruleTree } from './ruleTree';

/** What a grammar lays down for its rules. */
export interface RuleOptions {
  readonly alphabet: Alphabet;
  readonly isInjective?: boolean;
  readonly hasParallelEdges?: boolean;
  readonly forbidsCreatedEdges?: boolean;
  readonly forbidsOutput?: boolean;
}

const isCreated = ({ role }: Pick<RuleEdge, 'role'>) => role === 'new' || role === 'cnew';

/** A rule, once for each choice of labels for the named wildcards of its left side. */
export function readGrooveRule(graph: GrooveGraph, options: RuleOptions): ForeignRule[] {
  const { alphabet, isInjective = false, hasParallelEdges } = options;
  const labels = withImpliedRoles(readRuleLabels(graph), options);
  for (const edge of labels.edges) checkChange(edge, labels, alphabet);
  const uses = labels.edges.flatMap(({ paths }) => paths.flat().flatMap(({ variable }) => variable ?? []));
  const variables = new Set(uses.filter((name, index) => uses.indexOf(name) < index));

  return patternsOf(ruleTree(labels), new Map(), { alphabet, isInjective, variables }).map(
    ({ found, binding }) => {
      const keptApart = isInjective && hasParallelEdges ? anyTwoSame(found.edges.map(({ id }) => id)) : [];
      return {
        input: { ...found, forbid: [...found.forbid, ...keptApart] },
        ...changesOf(labels, binding, alphabet),
        names: graph.names,
        choices: Array.from(binding, ([variable, label]) => `?${variable} is ${label}`),
      };
    },
  );
}

/** Two settings turn `new` into `cnew`. Where edges are sets, an edge that is drawn twice is there once. */
function withImpliedRoles(labels: RuleLabels, options: RuleOptions): RuleLabels {
  const { forbidsOutput, forbidsCreatedEdges, hasParallelEdges } = options;
  const matched = new Set(labels.nodes.flatMap((node) => (isCreated(node) ? [] : node.id)));
  const edges = labels.edges.map((edge): RuleEdge => {
    const isChecked = forbidsCreatedEdges === true && matched.has(edge.source) && matched.has(edge.target);
    return edge.role === 'new' && (isChecked || forbidsOutput) ? { ...edge, role: 'cnew' } : edge;
  });
  const keyOf = ({ id, source, target, role, level, isNegated, paths }: RuleEdge) =>
    hasParallelEdges ? id : JSON.stringify([source, target, role, level, isNegated, paths]);
  return {
    ...labels,
    nodes: labels.nodes.map((node) =>
      node.role === 'new' && forbidsOutput ? { ...node, role: 'cnew' } : node,
    ),
    edges: [...new Map(edges.map((edge) => [keyOf(edge), edge])).values()],
  };
}

/** Refuses what GROOVE does not let a rule create or delete. */
function checkChange(edge: RuleEdge, { nodes }: RuleLabels, alphabet: Alphabet): void {
  const { label, role, paths, isNegated } = edge;
  const hasEndOfRole = nodes.some(
    (node) =>
      [edge.source, edge.target].includes(node.id) &&
      (isCreated(edge) ? isCreated(node) : node.role === role),
  );
  if (!isCreated(edge) && (role !== 'del' || hasEndOfRole)) return;
  const [path] = paths;
  const step = path.at(0);
  if (isNegated || paths.length > 1 || path.length > 1 || step?.isInverse || (!step && role === 'del'))
    throw refusalOf(label, 'a regular expression on an edge that it creates or deletes');
  if (!step && hasEndOfRole) throw refusalOf(label, 'a merger of nodes that are not kept');
  if (step && alphabet.isVertexType(step.kind) && (!hasEndOfRole || edge.source !== edge.target))
    throw misplaced(label);
}

function changesOf(
  { nodes, edges }: RuleLabels,
  binding: Binding,
  alphabet: Alphabet,
): Pick<ForeignRule, 'created' | 'merged'> {
  const [createdEdges, merged, types]: [Edge[], Pair[], Pair[]] = [[], [], []];
  for (const { id, source, target, label, paths } of edges.filter(isCreated)) {
    const step = paths[0].at(0);
    if (!step) {
      merged.push([source, target]);
      continue;
    }
    const given = step.isComplement === undefined ? step.labels[0] : binding.get(step.variable ?? '');
    if (given === undefined) throw refusalOf(label, 'a wildcard that stands for no label of the left side');
    const type = alphabet.typeOf([{ kind: step.kind, labels: [given] }], binding) ?? given;
    if (alphabet.isVertexType(step.kind)) types.push([source, type]);
    else createdEdges.push({ id, fate: 'create', type, source, target });
  }
  const vertices = nodes.filter(isCreated).map(({ id, at }): Vertex => {
    const own = types.flatMap(([node, type]) => (node === id ? type : []));
    if (alphabet.typeGraph && own.length !== 1)
      throw new Inexpressible(
        `creates the node ${quoted(id)} with ${own.length > 1 ? 'several types' : 'no type'}`,
      );
    return { id, fate: 'create', type: own.at(0) ?? '', ...(at && { at }) };
  });
  return { created: { vertices, edges: createdEdges }, merged };
}
