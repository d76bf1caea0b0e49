import {
  elementsIn,
  isObservable,
  withoutPatterns,
  type Figure,
  type Vertex,
} from '@workspace/figure/figure';
import { quoted } from '@workspace/file/fileFault';
import { areParallel, doubledEdges, NO_ORDER, someMatchedPair } from '../differences';
import type { Difference, ForeignItem } from '../grammarCollector';
import { Inexpressible } from '../inexpressible';
import type { GrooveGraph } from './grooveGraph';
import { ruleFigure, withOutputForbidden } from './ruleFigure';
import { ruleParts, type RoleEdge, type RuleParts } from './ruleParts';
import { Settings } from './settings';

/** What a grammar lays down for all its rules. */
export interface RuleOptions {
  readonly isInjective?: boolean;
  readonly hasParallelEdges?: boolean;
  readonly forbidsCreatedEdges?: boolean;
  readonly forbidsOutput?: boolean;
  /** The labels of the types that have subtypes, such as `type:Animal`. */
  readonly supertypes: ReadonlySet<string>;
}

const NOT_INJECTIVE = "GROOVE's matches need not be injective. Here two vertices never match the same one.";
const EDGE_SETS =
  "GROOVE's edges are sets. Here, creating an edge or a label that is there already doubles it.";
const PRIORITIES = `GROOVE tries rules of a higher priority first. ${NO_ORDER}`;
const CONDITION =
  'a rule that changes nothing only marks a state in GROOVE. Here it is a step, so that state is no dead end.';
const ONE_TRANSITION =
  'matches that differ only where a rule changes nothing are one transition in GROOVE. Here each counts.';

const HARMLESS = ['$version', 'remark', 'transitionLabel', 'printFormat', 'confluent', 'actionRole'];

export function readGrooveRule(graph: GrooveGraph, options: RuleOptions): ForeignItem {
  const settings = new Settings(graph.properties);
  const isSwitchedOff = settings.flag('enabled') === false;
  const isInjective = settings.flag('injective') || options.isInjective;
  const priority = String(Number(settings.text('priority')));
  const other = settings.others(HARMLESS).at(0);
  if (other)
    throw new Inexpressible(
      other === 'matchFilter' ? 'has a match filter' : `has the unknown setting ${quoted(other)}`,
    );

  const parts = ruleParts(graph, options.supertypes);
  const edges = (options.hasParallelEdges ? parts.edges : asSet(parts.edges)).map((edge): RoleEdge => {
    const joinsKept = [edge.source, edge.target].every((end) => parts.roleOf(end) === 'use');
    return options.forbidsCreatedEdges && edge.role === 'new' && joinsKept ? { ...edge, role: 'cnew' } : edge;
  });
  const { figure: drawn, order } = ruleFigure(graph.nodes, { ...parts, edges });
  const figure = options.forbidsOutput ? withOutputForbidden(drawn) : drawn;
  if (!options.hasParallelEdges && someMatchedPair(figure, (part) => part.edges, areParallel))
    throw new Inexpressible('gives one edge two roles that exclude each other');

  const differences: Difference[] = [];
  if (!isInjective && mayIdentify(figure, parts)) differences.push([NOT_INJECTIVE]);
  if (!options.hasParallelEdges) differences.push(...doubledEdges(figure, true, EDGE_SETS));
  if (isObservable(withoutPatterns(figure))) differences.push([CONDITION]);
  else if (hasUntouchedVertex(figure, parts)) differences.push([ONE_TRANSITION]);
  return { figure, order, names: graph.names, differences, ranks: [[PRIORITIES, priority]], isSwitchedOff };
}

const asSet = (edges: readonly RoleEdge[]) => [
  ...new Map(edges.map((edge) => [JSON.stringify(edge), edge])).values(),
];

/** A node may have any labels, so only `!=` and two different types keep nodes apart. */
function mayIdentify(rule: Figure, { distinct }: RuleParts): boolean {
  const typeOf = ({ id, fate }: Vertex) =>
    elementsIn(rule, 'edges').find(
      (edge) => edge.source === id && edge.type.startsWith('type:') && [fate, 'delete'].includes(edge.fate),
    )?.type;
  return someMatchedPair(
    rule,
    ({ vertices }) => vertices,
    (a, b) => {
      const [first, second] = [typeOf(a), typeOf(b)];
      if (first && second && first !== second) return false;
      return !distinct.some((ends) => ends.includes(a.id) && ends.includes(b.id));
    },
  );
}

function hasUntouchedVertex({ vertices, edges }: Figure, { merged }: RuleParts): boolean {
  const changed = edges.filter(({ fate }) => fate === 'create' || fate === 'delete');
  const touched = new Set([...changed.flatMap(({ source, target }) => [source, target]), ...merged.flat()]);
  return vertices.some(({ id, fate }) => fate === 'keep' && !touched.has(id));
}
