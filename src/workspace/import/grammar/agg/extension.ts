import {
  isEdge,
  positionsOf,
  plain,
  type Edge,
  type Elements,
  type Figure,
  type Point,
  type Vertex,
} from '@workspace/figure/figure';
import { FileFault } from '@workspace/file/fileFault';
import { ownElements } from '../../../figure/figure';
import { childrenNamed, required, type XmlElement } from '../../xml/xml';
import { pattern, type ForeignPattern, type Pair } from '../cases/foreignRule';
import { expectChildren, Inexpressible } from '../inexpressible';
import { readAggGraph } from './aggGraph';
import type { AggTypes } from './aggTypes';

export const USES_ATTRIBUTES = 'uses attributes';

/** For each element of one graph that has one, the id of its image. AGG's ids are unique in the file. */
type Mapping = ReadonlyMap<string, string>;

/** A graph of a rule or a constraint. AGG draws each in full, and says by a morphism what it shares with the one before. */
export interface Extension {
  readonly graph: Figure;
  /** For each of its elements, the id of the one that it goes back to. */
  readonly origins: Mapping;
  /** What it adds, with its edges at the origins of their ends. */
  readonly added: Elements;
  /** Origins that are one in it. */
  readonly identified: readonly Pair[];
  /** Origins that have another type in it. */
  readonly retyped: readonly Pair[];
  /** Where the vertices so far stand, by their origins. */
  readonly placed: ReadonlyMap<string, Point>;
}

const LEAST_DISTANCE = 45;

/** Reads the graphs of one rule or constraint. */
export class ExtensionReader {
  readonly names = new Map<string, string>();
  private readonly graphs = new Map<string, XmlElement>();

  constructor(
    private readonly types: AggTypes,
    private readonly directed: boolean,
  ) {}

  /** One of an element's graphs. If it extends a `base`, the element has the morphism too. */
  read(owner: XmlElement, index: number, base?: Extension): Extension {
    const graph = this.graphIn(owner, index);
    const mapping: Mapping = base ? this.mappingIn(owner, base.graph, graph) : new Map();
    const origins = new Map<string, string>();
    const [identified, retyped]: Pair[][] = [[], []];
    const typeOf = (figure: Figure, id: string) => figure.vertices.find((vertex) => vertex.id === id)?.type;
    for (const [source, image] of mapping) {
      const [origin, first] = [base?.origins.get(source) ?? source, origins.get(image)];
      if (first === undefined) origins.set(image, origin);
      else identified.push([first, origin]);
      const type = typeOf(graph, image);
      if (base && type !== undefined && type !== typeOf(base.graph, source)) retyped.push([origin, type]);
    }
    const originOf = (id: string) => origins.get(id) ?? id;
    const isNew = ({ id }: Vertex | Edge) => !origins.has(id);
    const placed = base?.placed ?? new Map<string, Point>();
    const added = {
      vertices: graph.vertices.filter(isNew).map(placing(placed, graph, origins)),
      edges: graph.edges
        .filter(isNew)
        .map((edge) => ({ ...edge, source: originOf(edge.source), target: originOf(edge.target) })),
    };
    return {
      graph,
      origins,
      added,
      identified,
      retyped,
      placed: new Map([...placed, ...positionsOf(plain(added))]),
    };
  }

  /** What an extension matches. AGG lets no element that a condition adds match what another does. */
  patternOf(
    { added, identified, retyped }: Extension,
    forbid: readonly ForeignPattern[] = [],
  ): ForeignPattern {
    return pattern({
      vertices: added.vertices.map((vertex) => ({ ...vertex, type: this.types.matching(vertex.type) })),
      edges: added.edges,
      injective: 'all',
      same: identified,
      narrowed: retyped.map(([id, type]) => [id, this.types.matching(type)]),
      forbid,
    });
  }

  private graphIn(owner: XmlElement, index: number): Figure {
    const element = childrenNamed(owner, 'graph').at(index);
    if (!element) throw new FileFault(owner.place(), `this <${owner.name}> lacks a <Graph>.`);
    const { figure, names, hasAttributes } = readAggGraph(element, this.types);
    if (hasAttributes) throw new Inexpressible(USES_ATTRIBUTES);
    for (const [id, name] of names) this.names.set(id, name);
    const ids = ownElements(figure).map(({ id }) => id);
    if (new Set(ids).size < ids.length || ids.some((id) => (this.graphs.get(id) ?? element) !== element))
      throw new FileFault(
        element.place(),
        'an element of this graph has the ID of another. Give each its own.',
      );
    for (const id of ids) this.graphs.set(id, element);
    return figure;
  }

  private mappingIn(owner: XmlElement, from: Figure, to: Figure): Mapping {
    const [origins, images] = [from, to].map(
      (graph) => new Map(ownElements(graph).map((one) => [one.id, one])),
    );
    const pairs = childrenNamed(owner, 'morphism').flatMap((morphism) => {
      expectChildren(morphism, ['mapping']);
      return morphism.children;
    });
    const mapping = new Map(pairs.map((pair) => [required(pair, 'orig'), required(pair, 'image')]));
    const keepsEnds = ({ source, target }: Edge, image: Edge) =>
      (mapping.get(source) === image.source && mapping.get(target) === image.target) ||
      (!this.directed && mapping.get(source) === image.target && mapping.get(target) === image.source);
    const keepsType = (origin: Vertex | Edge, image: Vertex | Edge) =>
      isEdge(origin) === isEdge(image) &&
      (origin.type === image.type || (!isEdge(origin) && this.types.areRelated(origin.type, image.type)));
    for (const pair of pairs) {
      const [origin, image] = [origins.get(required(pair, 'orig')), images.get(required(pair, 'image'))];
      const fault = (problem: string) => new FileFault(pair.place(), `this mapping ${problem}.`);
      if (!origin || !image) throw fault('names an element that is not in its graph');
      if (mapping.get(origin.id) !== image.id) throw fault('is one of two for the same element');
      if (!keepsType(origin, image)) throw fault('does not keep the type');
      if (isEdge(origin) && isEdge(image) && !keepsEnds(origin, image))
        throw fault("does not keep the edge's ends");
    }
    return mapping;
  }
}

/**
 * AGG lays out each graph on its own, so the added vertices move as the shared ones do on average. One that then
 * covers another is left for the layout to place.
 */
function placing(
  placed: ReadonlyMap<string, Point>,
  graph: Figure,
  origins: Mapping,
): (vertex: Vertex) => Vertex {
  const drawn = positionsOf(graph);
  const shared = [...origins].flatMap(([image, origin]) => {
    const [here, there] = [placed.get(origin), drawn.get(image)];
    return here && there ? { here, there } : [];
  });
  const shift = (axis: keyof Point) =>
    Math.round(shared.reduce((sum, { here, there }) => sum + (here[axis] - there[axis]) / shared.length, 0));
  return ({ at, ...vertex }) => {
    if (!at) return vertex;
    const [x, y] = [at.x + shift('x'), at.y + shift('y')];
    const covers = [...placed.values()].some(
      (other) => Math.hypot(other.x - x, other.y - y) < LEAST_DISTANCE,
    );
    return covers ? vertex : { ...vertex, at: { x, y } };
  };
}
