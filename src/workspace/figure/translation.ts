import { range } from '@engine/arrays';
import { edgeCount, labelsOf, vertexCount, type Graph } from '@engine/graph/graph';
import { isSet } from '@engine/graph/labelSets';
import { fibres, type Mapping } from '@engine/graph/morphism';
import { narrowedIn, type Pattern } from '@engine/graph/pattern';
import { byList, type List } from '@engine/lists';
import { inputOf, type Rule, type Span } from '@engine/rewriting/rule';
import { anyOf } from '../typing/typeSets';
import { plain, withMatches, type Element, type Elements, type Figure } from './figure';
import { EDGE_IDS, freshIdsBesides, LETTERS, NUMBERS, type FreshPair, type IdStyle } from './ids';
import { withForbidden } from './patterns';
import { ruleThrough } from './span';
import { ToEngine } from './toEngine';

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
  return byList((list) => {
    const seen = new Set<number>();
    return mapping[list].map((image) =>
      seen.size < seen.add(image).size ? ids[list][image] : fresh[list].copyOf(ids[list][image]),
    );
  });
}

/** Translates both ways: it also gives the engine's graphs and rules their figures. */
export class Translator extends ToEngine {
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

  /** The figure that `graph` turns into this one: a name stands for just that type, so a set lists its types. */
  literalFigure(graph: Graph, ids: Ids): Figure {
    return this.figureOf(graph, ids, (label) => this.labels.literalSpelling(label));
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
  spanFigure(span: Span, input: Figure, contextIds: Ids, outputIds: Ids): Figure {
    const spelt = retyped(input, (list, n) => this.labels.spelling(labelsOf(inputOf(span), list)[n], list));
    return withMatches(
      this.figureBetween(span, spelt, contextIds, this.outputFigure(span, outputIds)),
      this.theory.matches === 'any' ? 'injective' : undefined,
    );
  }

  /** As `spanFigure`, for a whole step between states, whose elements have just the types that they name. `step` undoes it. */
  stepFigure(step: Span, host: Figure, contextIds: Ids, resultIds: Ids): Figure {
    return this.figureBetween(step, host, contextIds, this.graphFigure(step.toOutput.to, resultIds));
  }

  private figureBetween({ toInput, toOutput }: Span, input: Figure, contextIds: Ids, output: Figure): Figure {
    const { vertices, edges } = this.graphFigure(toInput.from, contextIds);
    const [before, after] = [idsAlong(toInput, idsOf(input)), idsAlong(toOutput, idsOf(output))];
    const kept = <T>(list: keyof Ids, elements: readonly T[]) =>
      elements.map((element, n) => ({ element, input: before[list][n], output: after[list][n] }));
    return ruleThrough(input, { vertices: kept('vertices', vertices), edges: kept('edges', edges) }, output);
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

const plainIds = (graph: Graph, style: IdStyle): Ids => ({
  vertices: range(vertexCount(graph)).map(style),
  edges: range(edgeCount(graph)).map(EDGE_IDS),
});
