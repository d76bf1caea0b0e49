import { range } from '../engine/arrays';
import { edgeCount, GraphBuilder, UNSET, UNTYPED, vertexCount, type Graph } from '../engine/graph/graph';
import { chain, inverse, NONE, type Mapping } from '../engine/graph/morphism';
import { ABSENT, unflatten, type Changes } from '../engine/rewriting/flatRule';
import { inputOf, outputOf, type Rule } from '../engine/rewriting/rule';
import { elementsOf, ruleBetween, type Element, type Figure } from './figure';
import { EDGE_IDS, LETTERS, NUMBERS, type IdStyle } from './ids';

/** The id of each vertex and edge of an engine graph. */
export type Ids = Mapping<string>;

export const idsOf = ({ vertices, edges }: Figure): Ids => ({
  vertices: vertices.map(({ id }) => id),
  edges: edges.map(({ id }) => id),
});

/** The ids that a morphism's domain takes from its codomain. */
export const idsAlong = ({ vertices, edges }: Mapping, ids: Ids): Ids => ({
  vertices: vertices.map((vertex) => ids.vertices[vertex]),
  edges: edges.map((edge) => ids.edges[edge]),
});

/** In alphabetical order, and so with the empty name of the untyped first. */
export function typesIn(figures: readonly Figure[]): string[] {
  const names = new Set(['']);
  for (const { type, retype } of figures.flatMap(elementsOf)) names.add(type).add(retype ?? type);
  return [...names].sort();
}

/**
 * Translates between figures, which have ids and named types, and the engine's graphs of numbers.
 * The engine lists a graph's elements, and those of each side of a rule, in the figure's order.
 */
export class Translator {
  private readonly typeNames: readonly string[];
  private readonly typeNumbers: ReadonlyMap<string, number>;

  /** `figures` are all that will be translated. Their types are numbered in alphabetical order. */
  constructor(
    readonly directed: boolean,
    figures: readonly Figure[],
  ) {
    this.typeNames = typesIn(figures);
    this.typeNumbers = new Map(this.typeNames.map((name, number) => [name, number]));
  }

  graph({ vertices, edges }: Figure): Graph {
    const graph = new GraphBuilder(this.directed);
    const index = new Map(vertices.map(({ id, type }) => [id, graph.addVertex(this.typeNumber(type))]));
    for (const { source, target, type } of edges) {
      graph.addEdge(index.get(source) ?? NONE, index.get(target) ?? NONE, this.typeNumber(type));
    }
    return graph;
  }

  rule(figure: Figure): Rule {
    const changes = (elements: readonly Element[]): Changes => ({
      before: elements.map(({ fate, type }) => (fate === 'create' ? ABSENT : this.typeNumber(type))),
      after: elements.map(({ fate, type, retype }) =>
        fate === 'delete' ? ABSENT : this.typeNumber(retype ?? type),
      ),
    });
    return unflatten({
      ...this.graph(figure),
      vertices: changes(figure.vertices),
      edges: changes(figure.edges),
    });
  }

  graphFigure(graph: Graph, ids = plainIds(graph, NUMBERS)): Figure {
    const element = (id: string, type: number): Element => ({
      id,
      fate: 'keep',
      type: type === UNSET ? '' : this.typeNames[type],
    });
    return {
      vertices: graph.vertexTypes.map((type, vertex) => element(ids.vertices[vertex], type)),
      edges: graph.edgeTypes.map((type, edge) => ({
        ...element(ids.edges[edge], type),
        source: ids.vertices[graph.sources[edge]],
        target: ids.vertices[graph.targets[edge]],
      })),
    };
  }

  /** A rule's figure under ids of its own. */
  ruleFigure(rule: Rule): Figure {
    const inputIds = plainIds(inputOf(rule), LETTERS);
    const kept = chain(inverse(rule.toOutput), rule.toInput);
    const carried = (origins: readonly number[], ids: readonly string[], style: IdStyle) => {
      let next = ids.length;
      return origins.map((origin) => (origin === NONE ? style(next++) : ids[origin]));
    };
    const outputIds = {
      vertices: carried(kept.vertices, inputIds.vertices, LETTERS),
      edges: carried(kept.edges, inputIds.edges, EDGE_IDS),
    };
    return ruleBetween(
      this.graphFigure(inputOf(rule), inputIds),
      this.graphFigure(outputOf(rule), outputIds),
    );
  }

  private typeNumber(name: string): number {
    return this.typeNumbers.get(name) ?? UNTYPED;
  }
}

const plainIds = (graph: Graph, style: IdStyle): Ids => ({
  vertices: range(vertexCount(graph)).map(style),
  edges: range(edgeCount(graph)).map(EDGE_IDS),
});
