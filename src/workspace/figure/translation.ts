import { range } from '@engine/arrays';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import {
  edgeCount,
  extensionOf,
  GraphBuilder,
  labelsOf,
  LISTS,
  relabelled,
  UNSET,
  vertexCount,
  type Graph,
  type List,
} from '@engine/graph/graph';
import { intersection, isSet } from '@engine/graph/labelSets';
import { fibres, type Mapping } from '@engine/graph/morphism';
import { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { guarded } from '@engine/rewriting/conditions';
import { asItOccurs, neverFound } from '@engine/rewriting/constraints';
import {
  forbidding,
  inputOf,
  observable,
  ruleOf,
  withAnyMatches,
  type Rule,
  type Span,
} from '@engine/rewriting/rule';
import { ruleKey } from '@engine/ruleKeys/ruleKey';
import { approachOf, type Theory, type TypedTheory } from '@engine/theory';
import { typeConstraints } from '../typing/typeConstraints';
import { concreteTypes, edgeTypesOf, faultInTypeGraph, type TypeGraph } from '../typing/typeGraph';
import { TypeLabels } from '../typing/typeLabels';
import { anyOf } from '../typing/typeSets';
import {
  keysOf,
  matchesOf,
  patternCount,
  plain,
  withFate,
  withMatches,
  type Element,
  type Elements,
  type Figure,
  keyOf,
  type Condition,
} from './figure';
import { EDGE_IDS, freshIdsBesides, LETTERS, NUMBERS, type FreshPair, type IdStyle } from './ids';
import { withForbidden } from './patterns';
import { inputWithPatterns, linkedPart, observableOf, sideOf, type Link } from './sides';
import { ruleThrough } from './span';
import { typesIn, typesOf } from './types';
import { narrowedIn, type Pattern } from '@engine/graph/pattern';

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

/** A graph that patterns add to, with the index of each of its ids. */
interface Scope {
  readonly graph?: Graph;
  readonly indices: Readonly<Record<List, ReadonlyMap<string, number>>>;
}

const NOTHING: Scope = { indices: { vertices: new Map(), edges: new Map() } };

interface TheoryToTranslate extends Theory<{
  readonly name: string;
  readonly kind: 'rule' | 'graph';
  readonly figure: Figure;
}> {
  readonly typeGraph?: TypeGraph;
}

/**
 * Translates between figures, which have ids and named types, and the engine's graphs of numbers.
 * The engine lists a graph's elements, and those of each side of a rule, in the figure's order.
 */
export class Translator {
  readonly directed: boolean;
  readonly theory: TypedTheory;
  readonly labels: TypeLabels;

  /** `figures` are all that will be translated. Their types decide the labels, and with those the order of terms. */
  constructor(theory: TheoryToTranslate, figures: readonly Figure[]) {
    const { directed, constraints, typeGraph } = theory;
    const fault = typeGraph && faultInTypeGraph(typeGraph, directed);
    if (fault) throw new Refusal(`In the type graph, ${fault.problem}`);
    this.directed = directed;
    const labels = new TypeLabels(
      typesIn([...figures, ...constraints.map(({ figure }) => figure)]),
      typeGraph,
    );
    this.labels = labels;
    const usedIn = (list: List) =>
      labels.types.filter((type) => figures.some((figure) => typesOf(figure)[list].has(type)));
    const used = { vertices: usedIn('vertices'), edges: usedIn('edges') };
    const possible = typeGraph ? { vertices: concreteTypes(typeGraph), edges: edgeTypesOf(typeGraph) } : used;
    const labelsIn = (list: List) => possible[list].map((type) => labels.labelOf(type));
    const unconstrained = { directed, ...approachOf(theory), constraints: [] };
    this.theory = { ...unconstrained, types: { vertices: labelsIn('vertices'), edges: labelsIn('edges') } };
    const all = [
      ...(typeGraph ? typeConstraints(labels, typeGraph, used, directed) : []),
      ...constraints.flatMap(({ name, kind, figure }) =>
        neverFound(
          name,
          kind === 'rule' ? this.ruleAsDrawn(observableOf(figure)) : observable(this.sought(figure)),
          unconstrained,
        ),
      ),
    ];
    this.theory = {
      ...this.theory,
      constraints: all.flatMap((constraint) => asItOccurs(constraint, unconstrained)),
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

  /** A graph whose elements have just the types that they name, as those of a state do. */
  graph(figure: Elements): Graph {
    return this.extended(NOTHING, figure, ({ type }) => this.labels.literal(type)).graph;
  }

  /** A graph that is matched in others, so that a type stands for its subtypes too. */
  sought(figure: Elements): Graph {
    return this.extended(NOTHING, figure).graph;
  }

  /** `base` with some more elements. Those that narrow one of its own only change that one's label. */
  private extended(
    base: Scope,
    { vertices, edges }: Elements,
    labelOf = this.matching,
  ): Scope & { graph: Graph } {
    const graph = base.graph ? extensionOf(base.graph) : new GraphBuilder(this.directed);
    const indices = { vertices: new Map(base.indices.vertices), edges: new Map(base.indices.edges) };
    const place = (element: Element, list: List, add: (label: number) => number) => {
      const label = labelOf(element, list);
      if (element.narrows === undefined) return void indices[list].set(element.id, add(label));
      const [labels, index] = [
        list === 'vertices' ? graph.vertexTypes : graph.edgeTypes,
        lookUp(indices[list], element.narrows, 'element'),
      ];
      labels[index] = intersection(labels[index], label);
    };
    const end = (id: string) => lookUp(indices.vertices, id, 'vertex');
    for (const vertex of vertices) place(vertex, 'vertices', (label) => graph.addVertex(label));
    for (const edge of edges)
      place(edge, 'edges', (label) => graph.addEdge(end(edge.source), end(edge.target), label));
    return { graph, indices };
  }

  private readonly matching = ({ type }: Element, list: List): number => this.labels.matching(type, list);

  /** The rule as it acts: its own patterns are followed by its guards. */
  rule(figure: Figure, meter = new Meter()): Rule {
    return guarded(this.ruleAsDrawn(figure), this.theory.constraints, meter);
  }

  ruleAsDrawn(figure: Figure): Rule {
    const kept = withFate(figure, 'keep');
    const byId = (list: List) => new Map(kept[list].map((element) => [element.id, element]));
    const keptOf = { vertices: byId('vertices'), edges: byId('edges') };
    const merged = keysOf(linkedPart(kept, 'mergedInto'));
    const labelAfter = (element: Element, list: List) => {
      const own = keptOf[list].get(element.id);
      return own && own.retype === undefined && !merged.has(keyOf(own))
        ? this.matching(element, list)
        : this.labels.given(element.type, element.id);
    };
    const { condition, ...inputFigure } = inputWithPatterns(figure);
    const input = this.extended(NOTHING, inputFigure);
    const output = this.extended(NOTHING, sideOf(figure, 'output'), labelAfter);
    const images = ({ indices }: Scope, link: Link): Mapping => {
      const [vertices, edges] = LISTS.map((list) =>
        kept[list].map((element) => lookUp(indices[list], element[link] ?? element.id, 'element')),
      );
      return { vertices, edges };
    };
    const [before, after] = [images(input, 'copyOf'), images(output, 'mergedInto')];
    const from = relabelled(this.sought(kept), (label, list, n) =>
      kept[list][n].retype === undefined && label === labelsOf(output.graph, list)[after[list][n]]
        ? label
        : UNSET,
    );
    const patternsOver = (base: Scope, { forbid }: Condition): Pattern[] =>
      forbid.map((pattern) => {
        const scope = this.extended(base, pattern);
        return patternCount(pattern) === 0
          ? { graph: scope.graph }
          : { graph: scope.graph, forbid: patternsOver(scope, pattern.condition) };
      });
    const span = {
      toInput: { from, to: input.graph, ...before },
      toOutput: { from, to: output.graph, ...after },
    };
    const rule = forbidding(ruleOf(span), patternsOver(input, condition));
    return matchesOf(figure, this.theory) === 'any' ? withAnyMatches(rule) : rule;
  }

  /** The figure of a state, or of a graph in a diagram, whose single types have their plain names. */
  graphFigure(graph: Graph, ids = plainIds(graph, NUMBERS)): Figure {
    return this.figureOf(graph, ids, (label, list) =>
      isSet(label) ? this.labels.spelling(label, list) : this.labels.typeOf(label),
    );
  }

  /** The figure that `sought` turns into this graph. */
  soughtFigure(graph: Graph, ids = plainIds(graph, LETTERS)): Figure {
    return this.figureOf(graph, ids, (label, list) => this.labels.spelling(label, list));
  }

  private figureOf(graph: Graph, ids: Ids, typeOf: (label: number, list: List) => string): Figure {
    return plain({
      vertices: graph.vertexTypes.map((label, vertex) => ({
        id: ids.vertices[vertex],
        fate: 'keep',
        type: typeOf(label, 'vertices'),
      })),
      edges: graph.edgeTypes.map((label, edge) => ({
        id: ids.edges[edge],
        fate: 'keep',
        type: typeOf(label, 'edges'),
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
      retyped(input, (list, n) => this.labels.spelling(labelsOf(toInput.to, list)[n], list)),
      { vertices: kept('vertices', vertices), edges: kept('edges', edges) },
      this.outputFigure({ toInput, toOutput }, outputIds),
    );
    return withMatches(span, this.theory.matches === 'any' ? 'injective' : undefined);
  }

  /** What keeps its type is spelt as in the input, and what is given one is spelt otherwise, unless it is merged. */
  private outputFigure({ toInput, toOutput }: Span, ids: Ids): Figure {
    const parts = fibres(toOutput);
    return retyped(this.graphFigure(toOutput.to, ids), (list, element, name) => {
      if (parts[list][element].length !== 1) return name;
      const before = labelsOf(toInput.to, list)[toInput[list][parts[list][element][0]]];
      const spelling = this.labels.spelling(before, list);
      if (before === labelsOf(toOutput.to, list)[element]) return spelling;
      return spelling === name ? anyOf([name]) : name;
    });
  }

  /** What each pattern adds to the input, with those inside it. `vertexId` may name the vertices that they add, by their origins. */
  patternFigures(
    rule: Rule,
    inputIds: Ids,
    fresh: FreshPair,
    vertexId?: (index: number, origin: number) => string,
  ): Figure[] {
    const figureOver = (
      base: Graph,
      baseIds: Ids,
      { graph, forbid = [], origins }: Pattern,
      index: number,
    ): Figure => {
      const named = (origin?: number) =>
        origin === undefined || !vertexId ? fresh.vertices.next(LETTERS) : vertexId(index, origin);
      const ids = {
        vertices: graph.vertexTypes.map(
          (_, n) => baseIds.vertices.at(n) ?? named(origins?.at(n - vertexCount(base))),
        ),
        edges: graph.edgeTypes.map((_, n) => baseIds.edges.at(n) ?? fresh.edges.next(EDGE_IDS)),
      };
      const [whole, narrowed] = [this.soughtFigure(graph, ids), narrowedIn(graph, base)];
      const own = <T extends Element>(elements: readonly T[], list: List): T[] => [
        ...elements.slice(baseIds[list].length),
        ...narrowed[list].map((n) => ({
          ...elements[n],
          id: fresh[list].copyOf(elements[n].id),
          narrows: elements[n].id,
        })),
      ];
      return {
        vertices: own(whole.vertices, 'vertices'),
        edges: own(whole.edges, 'edges'),
        condition: {
          forbid: forbid.map((inner, n) => ({ id: n + 1, ...figureOver(graph, ids, inner, index) })),
        },
      };
    };
    return rule.condition.forbid.map((pattern, index) => figureOver(inputOf(rule), inputIds, pattern, index));
  }
}

const retyped = (figure: Figure, typeOf: (list: List, index: number, type: string) => string): Figure => ({
  ...figure,
  vertices: figure.vertices.map((vertex, n) => ({ ...vertex, type: typeOf('vertices', n, vertex.type) })),
  edges: figure.edges.map((edge, n) => ({ ...edge, type: typeOf('edges', n, edge.type) })),
});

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
