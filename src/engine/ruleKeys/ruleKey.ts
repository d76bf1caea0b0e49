import { canonicalKey } from '../graph/canonical/canonicalForm';
import { decode } from '../graph/canonical/key';
import {
  emptyGraph,
  extensionOf,
  incidentEdges,
  otherEnd,
  UNSET,
  type Graph,
  type GraphBuilder,
} from '../graph/graph';
import { subgraph, type Morphism } from '../graph/morphism';
import type { Constraint, Pattern } from '../graph/pattern';
import { memoised } from '../memo';
import { Meter } from '../meter';
import { normalForm } from '../rewriting/conditions';
import {
  forbidding,
  inputOf,
  ruleOf,
  withAnyMatches,
  type Rule,
  type Span,
  type WholeRule,
} from '../rewriting/rule';
import { ABSENT, unflatten } from './flatRule';
import {
  ANY_MATCHES,
  changesOf,
  forbiddenType,
  isFlat,
  LINKS,
  nodeOf,
  keyGraphOf,
  type Layer,
  type KeyGraphNode,
} from './keyGraph';

/** Text that two rules share exactly when they are isomorphic: as spans, and with their conditions in normal form. */
export const ruleKey = (rule: Rule, constraints: readonly Constraint[] = []): string =>
  canonicalKey(keyGraphOf(normalForm(rule, constraints, new Meter())));

export const decodeRule = (key: string, directed: boolean): Rule => ruleOfKeyGraph(decode(key, directed));

export function ruleOfKeyGraph(
  keyGraph: Graph,
): WholeRule<keyof Span | 'condition', 'forbid' | 'matches', 'graph' | 'forbid' | 'guard' | 'origins'> {
  return keyGraph.vertexTypes.every(isFlat) && keyGraph.edgeTypes.every(isFlat)
    ? ruleOf(flatSpanOf(keyGraph))
    : new KeyGraphReader(keyGraph).rule();
}

const flatSpanOf = ({ directed, sources, targets, vertexTypes, edgeTypes }: Graph): Span =>
  unflatten({ directed, sources, targets, vertices: changesOf(vertexTypes), edges: changesOf(edgeTypes) });

/** Undoes `keyGraphOf`, for a key graph that is not flat. */
class KeyGraphReader {
  private readonly incident: number[][];
  /** For each vertex of the key graph that has been read, its index in the graph that it is an element of. */
  private readonly indices: number[] = [];

  constructor(private readonly keyGraph: Graph) {
    this.incident = incidentEdges(keyGraph);
  }

  rule(): Rule {
    const span =
      this.nodesIn('input').length + this.nodesIn('output').length > 0 ? this.spanOfNodes() : this.flatSpan();
    const input = inputOf(span);
    const { vertexTypes } = this.keyGraph;
    const singleVertices = this.nodesIn('singleVertexPattern');
    const roots = this.nodesIn('patternRoot');
    const ofNodes = new Set([...singleVertices, ...roots].flatMap((node) => this.incident[node]));
    const singleEdges = this.keyGraph.edgeTypes.flatMap((code, edge) =>
      forbiddenType(code) === undefined || ofNodes.has(edge) ? [] : edge,
    );
    const rootless = [
      ...singleEdges.map((edge) => this.withForbidden(extensionOf(input), [edge])),
      ...singleVertices.map((node) => this.withForbidden(this.read([node], input), this.incident[node])),
    ];
    const rule = forbidding(ruleOf(span), [
      ...rootless.map((graph) => ({ graph })),
      ...roots.filter((root) => this.node(root).type === UNSET).map((root) => this.pattern(root, input)),
    ]);
    return vertexTypes.includes(ANY_MATCHES) ? withAnyMatches(rule) : rule;
  }

  private pattern(root: number, base: Graph): Pattern {
    const linked = this.linked(root, LINKS.belongs);
    const graph = this.read(
      linked.filter((node) => this.node(node).layer === 'pattern'),
      base,
    );
    for (const edge of this.incident[root]) {
      const [label, node] = [
        forbiddenType(this.keyGraph.edgeTypes[edge]),
        otherEnd(this.keyGraph, edge, root),
      ];
      if (label !== undefined)
        graph[this.node(node).isEdge ? 'edgeTypes' : 'vertexTypes'][this.indices[node]] = label;
    }
    const inner = linked.filter(
      (node) => this.node(node).layer === 'patternRoot' && this.node(node).type > this.node(root).type,
    );
    return inner.length === 0 ? { graph } : { graph, forbid: inner.map((node) => this.pattern(node, graph)) };
  }

  private withForbidden(pattern: GraphBuilder, edges: readonly number[]): Graph {
    const { sources, targets, edgeTypes } = this.keyGraph;
    for (const edge of edges) {
      const type = forbiddenType(edgeTypes[edge]);
      if (type !== undefined) pattern.addEdge(this.indices[sources[edge]], this.indices[targets[edge]], type);
    }
    return pattern;
  }

  private flatSpan(): Span {
    const flat = subgraph(
      this.keyGraph,
      (vertex) => isFlat(this.keyGraph.vertexTypes[vertex]),
      (edge) => isFlat(this.keyGraph.edgeTypes[edge]),
    );
    const { before } = changesOf(flat.from.vertexTypes);
    flat.vertices
      .filter((_, vertex) => before[vertex] !== ABSENT)
      .forEach((vertex, index) => (this.indices[vertex] = index));
    return flatSpanOf(flat.from);
  }

  private spanOfNodes(): Span {
    const nothing = emptyGraph(this.keyGraph.directed);
    const kept = this.nodesIn('context');
    const from = this.read(kept, nothing);
    const leg = (layer: Layer): Morphism => {
      const to = this.read(this.nodesIn(layer), nothing);
      const images = (isEdge: boolean) =>
        kept
          .filter((node) => this.node(node).isEdge === isEdge)
          .flatMap((node) => this.linked(node, LINKS.belongs))
          .flatMap((image) => (this.node(image).layer === layer ? this.indices[image] : []));
      return { from, to, vertices: images(false), edges: images(true) };
    };
    return { toInput: leg('input'), toOutput: leg('output') };
  }

  /** `base`, with the elements that the nodes stand for. A vertex that is listed several times stands for twins. */
  private read(nodes: readonly number[], base: Graph): GraphBuilder {
    const graph = extensionOf(base);
    const twins = new Map<number, number[]>();
    for (const node of nodes) {
      if (!this.node(node).isEdge)
        memoised(twins, node, () => []).push((this.indices[node] = graph.addVertex(this.node(node).type)));
    }
    const ends = (node: number) => twins.get(node) ?? [this.indices[node]];
    for (const node of nodes) {
      if (!this.node(node).isEdge) continue;
      const [source, target] = [...this.linked(node, LINKS.source), ...this.linked(node, LINKS.target)];
      for (const from of ends(source))
        for (const to of source === target ? [from] : ends(target))
          this.indices[node] = graph.addEdge(from, to, this.node(node).type);
    }
    return graph;
  }

  private node(vertex: number): KeyGraphNode {
    return nodeOf(this.keyGraph.vertexTypes[vertex]);
  }

  private nodesIn(layer: Layer): number[] {
    return this.keyGraph.vertexTypes.flatMap((code, vertex) =>
      !isFlat(code) && nodeOf(code).layer === layer ? vertex : [],
    );
  }

  private linked(node: number, link: number): number[] {
    return this.incident[node]
      .filter((edge) => this.keyGraph.edgeTypes[edge] === link)
      .map((edge) => otherEnd(this.keyGraph, edge, node));
  }
}
