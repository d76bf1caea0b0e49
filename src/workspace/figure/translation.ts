import { range } from '@engine/arrays';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { edgeCount, GraphBuilder, UNSET, vertexCount, type Graph } from '@engine/graph/graph';
import { LabelTable } from '@engine/graph/labels';
import { fibres, type Mapping, type Morphism } from '@engine/graph/morphism';
import { Meter } from '@engine/meter';
import { guarded } from '@engine/rewriting/conditions';
import { forbiddenBy, inputOf, ruleOf, withAnyMatches, type Rule, type Span } from '@engine/rewriting/rule';
import { canOccur } from '@engine/rewriting/validity';
import { ruleKey } from '@engine/ruleKeys/ruleKey';
import { approachOf, type Theory, type TypedTheory } from '@engine/theory';
import {
  joined,
  matchesOf,
  plain,
  withFate,
  withMatches,
  type Element,
  type Elements,
  type Figure,
} from './figure';
import { EDGE_IDS, freshIdsBesides, LETTERS, NUMBERS, type FreshPair, type IdStyle } from './ids';
import { withForbidden } from './patterns';
import { inputWithPatterns, LINK_ON, sideOf } from './sides';
import { ruleThrough } from './span';
import { typesIn, typesOf } from './types';

/** The id of each vertex and edge of an engine graph. */
export type Ids = Mapping<string>;

export const idsOf = ({ vertices, edges }: Elements): Ids => ({
  vertices: vertices.map(({ id }) => id),
  edges: edges.map(({ id }) => id),
});

/** The ids that a morphism's domain takes from its codomain. */
export const idsAlong = ({ vertices, edges }: Mapping, ids: Ids): Ids => ({
  vertices: vertices.map((vertex) => ids.vertices[vertex]),
  edges: edges.map((edge) => ids.edges[edge]),
});

/** As `idsAlong`, where elements may share an image: the first takes its id, and the others are its copies. */
export function idsOfCopies(mapping: Mapping, ids: Ids, fresh: FreshPair): Ids {
  const named = (list: keyof Ids) => {
    const seen = new Set<number>();
    return mapping[list].map((image) =>
      seen.size < seen.add(image).size ? ids[list][image] : fresh[list].copyOf(ids[list][image]),
    );
  };
  return { vertices: named('vertices'), edges: named('edges') };
}

/**
 * Translates between figures, which have ids and named types, and the engine's graphs of numbers.
 * The engine lists a graph's elements, and those of each side of a rule, in the figure's order.
 */
export class Translator {
  readonly directed: boolean;
  readonly theory: TypedTheory;
  readonly labels: LabelTable;

  /** `figures` are all that will be translated. Their types decide the labels, and with those the order of terms. */
  constructor(
    theory: Theory<{ readonly name: string; readonly figure: Figure }>,
    figures: readonly Figure[],
  ) {
    const { directed, constraints } = theory;
    this.directed = directed;
    this.labels = new LabelTable(typesIn([...figures, ...constraints.map(({ figure }) => figure)]));
    const labelsIn = (list: keyof Elements) =>
      this.labels.types.flatMap((type, label) =>
        figures.some((figure) => typesOf(figure)[list].has(type)) ? label : [],
      );
    this.theory = {
      directed,
      ...approachOf(theory),
      constraints: constraints
        .map(({ name, figure }) => ({ name, graph: this.graph(figure) }))
        .filter(({ graph }) => canOccur(graph, theory)),
      types: { vertices: labelsIn('vertices'), edges: labelsIn('edges') },
    };
  }

  /** Whether it has a label for each type of a figure. No term has any other. */
  knows(figure: Figure): boolean {
    return typesIn([figure]).every((type) => this.labels.has(type));
  }

  /** The key of a graph, or of a rule as it is drawn. It holds wherever the labels are the same. */
  keyOf(kind: 'rule' | 'graph', figure: Figure): string {
    return kind === 'rule' ? ruleKey(this.ruleAsDrawn(figure)) : canonicalKey(this.graph(figure));
  }

  graph({ vertices, edges }: Elements): Graph {
    const graph = new GraphBuilder(this.directed);
    const index = new Map<string, number>();
    for (const { id, type } of vertices) index.set(id, graph.addVertex(this.labels.labelOf(type)));
    for (const { source, target, type } of edges) {
      graph.addEdge(
        lookUp(index, source, 'vertex'),
        lookUp(index, target, 'vertex'),
        this.labels.labelOf(type),
      );
    }
    return graph;
  }

  /** The rule as it acts: its own patterns are followed by its guards. */
  rule(figure: Figure): Rule {
    return guarded(this.ruleAsDrawn(figure), this.theory.constraints, new Meter());
  }

  ruleAsDrawn(figure: Figure): Rule {
    const kept = withFate(figure, 'keep');
    const unset = (elements: readonly Element[]) =>
      elements.map(({ type, retype }) => (retype === undefined ? this.labels.labelOf(type) : UNSET));
    const from = { ...this.graph(kept), vertexTypes: unset(kept.vertices), edgeTypes: unset(kept.edges) };
    const leg = (side: keyof typeof LINK_ON): Morphism => {
      const to = sideOf(figure, side);
      const images = (list: keyof Elements) => {
        const indices = new Map(to[list].map(({ id }, index) => [id, index]));
        return kept[list].map((element) => lookUp(indices, element[LINK_ON[side]] ?? element.id, 'element'));
      };
      return { from, to: this.graph(to), vertices: images('vertices'), edges: images('edges') };
    };
    const { condition, ...input } = inputWithPatterns(figure);
    const forbidden = condition.forbid.map((pattern) => this.graph(joined(plain(input), plain(pattern))));
    const rule = ruleOf({ toInput: leg('input'), toOutput: leg('output') }, forbidden);
    return matchesOf(figure, this.theory) === 'any' ? withAnyMatches(rule) : rule;
  }

  graphFigure(graph: Graph, ids = plainIds(graph, NUMBERS)): Figure {
    const element = (id: string, type: number): Element => ({
      id,
      fate: 'keep',
      type: this.labels.typeOf(type),
    });
    return plain({
      vertices: graph.vertexTypes.map((type, vertex) => element(ids.vertices[vertex], type)),
      edges: graph.edgeTypes.map((type, edge) => ({
        ...element(ids.edges[edge], type),
        source: ids.vertices[graph.sources[edge]],
        target: ids.vertices[graph.targets[edge]],
      })),
    });
  }

  /** A rule's figure under ids of its own. */
  ruleFigure(rule: Rule): Figure {
    const input = this.graphFigure(inputOf(rule), plainIds(inputOf(rule), LETTERS));
    const fresh = freshIdsBesides(input);
    const { span } = this.spanFrom(rule, input, fresh, LETTERS);
    return this.patternFigures(rule, idsOf(input), fresh).reduce(
      (soFar, added) => withForbidden(soFar, added),
      span,
    );
  }

  /** The figure of a span, with fresh ids for what is new, and the ids of its output. */
  spanFrom(
    span: Span,
    input: Figure,
    fresh: FreshPair,
    vertexIds: IdStyle,
  ): { span: Figure; outputIds: Ids } {
    const context = idsOfCopies(span.toInput, idsOf(input), fresh);
    const idsIn = (list: keyof Ids, style: IdStyle) =>
      fibres(span.toOutput)[list].map((kept) =>
        kept.length > 0 ? context[list][kept[0]] : fresh[list].next(style),
      );
    const outputIds = { vertices: idsIn('vertices', vertexIds), edges: idsIn('edges', EDGE_IDS) };
    return { span: this.spanFigure(span, input, context, outputIds), outputIds };
  }

  /** The figure of a span whose input has one. The ids agree as `Kept` demands. A computed rule has injective matches. */
  spanFigure({ toInput, toOutput }: Span, input: Figure, contextIds: Ids, outputIds: Ids): Figure {
    const { vertices, edges } = this.graphFigure(toInput.from, contextIds);
    const [before, after] = [idsAlong(toInput, idsOf(input)), idsAlong(toOutput, outputIds)];
    const kept = <T>(list: keyof Ids, elements: readonly T[]) =>
      elements.map((element, n) => ({ element, input: before[list][n], output: after[list][n] }));
    const span = ruleThrough(
      input,
      { vertices: kept('vertices', vertices), edges: kept('edges', edges) },
      this.graphFigure(toOutput.to, outputIds),
    );
    return withMatches(span, this.theory.matches === 'any' ? 'injective' : undefined);
  }

  /** What each forbidden pattern adds to the input. `vertexIds` may name the vertices that each adds. */
  patternFigures(rule: Rule, inputIds: Ids, fresh: FreshPair, vertexIds: readonly string[][] = []): Figure[] {
    return forbiddenBy(rule).map((graph, index) => {
      const given = [...inputIds.vertices, ...(vertexIds.at(index) ?? [])];
      const { vertices, edges } = this.graphFigure(graph, {
        vertices: graph.vertexTypes.map((_, n) => given.at(n) ?? fresh.vertices.next(LETTERS)),
        edges: graph.edgeTypes.map((_, n) => inputIds.edges.at(n) ?? fresh.edges.next(EDGE_IDS)),
      });
      return plain({
        vertices: vertices.slice(inputIds.vertices.length),
        edges: edges.slice(inputIds.edges.length),
      });
    });
  }
}

/** Files and edits leave no name unknown, so one that is shows a bug. */
function lookUp(numbers: ReadonlyMap<string, number>, name: string, what: string): number {
  const number = numbers.get(name);
  if (number === undefined) throw new Error(`The translator knows no ${what} ${JSON.stringify(name)}.`);
  return number;
}

const plainIds = (graph: Graph, style: IdStyle): Ids => ({
  vertices: range(vertexCount(graph)).map(style),
  edges: range(edgeCount(graph)).map(EDGE_IDS),
});
