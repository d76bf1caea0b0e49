import { FileFault, quoted } from '../../file/fileFault';
import {
  choiceOf,
  ImportCollector,
  type ForeignEdge,
  type ForeignGraph,
  type ForeignVertex,
} from '../collector';
import type { Keys } from '../keys';
import { plainName, required, type XmlElement, type XmlListener } from './xml';

/** The names that a format gives to its elements and their attributes. */
interface Vocabulary {
  readonly source: string;
  readonly target: string;
  /** The attributes by which an edge says whether it is directed. */
  readonly isDirected: readonly string[];
  readonly hyperedge: string;
  /** The elements whose content is a value, and no part of the graph even if it is called `node`. */
  readonly values: readonly string[];
  /** The format's other elements, besides `graph`, `node` and `edge`. */
  readonly others: readonly string[];
  /** The further attributes of graphs, nodes and edges that its reader sees to. */
  readonly attributes: readonly string[];
  readonly keys: Keys;
}

export type Owner = ForeignVertex | ForeignEdge;

export const isForeignEdge = (owner: Owner): owner is ForeignEdge => 'source' in owner;

/** What GraphML and GXL share: graphs of nodes and edges, in which a node may hold a further graph. */
export abstract class XmlGraphReader implements XmlListener {
  private graph?: ForeignGraph;
  private readonly owners = new Map<XmlElement, Owner>();
  /** For each graph element that is open, whether its edges are directed. */
  private readonly defaults: boolean[] = [];
  private readonly hyperedgeIds = new Set<string | undefined>();
  private openValue?: XmlElement;

  constructor(
    protected readonly collector: ImportCollector,
    private readonly words: Vocabulary,
  ) {}

  open(element: XmlElement): void {
    if (this.openValue) return;
    const { collector, words } = this;
    const { name, attributes, parent } = element;
    if (words.values.includes(name)) this.openValue = element;
    else if (name === 'graph') this.openGraph(element);
    else if (name === 'node') this.openNode(element);
    else if (name === 'edge') this.openEdge(element);
    else if (name === words.hyperedge) {
      collector.warnings.add(
        `hyperedges were left out: an edge has two ends, and a <${name}> may have any number.`,
      );
      this.hyperedgeIds.add(attributes.get('id'));
    } else if (parent && !words.others.includes(name)) {
      collector.warnings.add(`the element ${quoted(name)} was left out.`);
      // Whatever wraps nodes or edges is looked into, so that they are not lost with it.
      if (parent.name === 'node' || parent.name === 'edge') this.openValue = element;
    }
  }

  close(element: XmlElement): void {
    if (this.openValue && this.openValue !== element) return;
    this.openValue = undefined;
    this.read(element, this.owners.get(element));
    this.owners.delete(element);
    if (element.name !== 'graph') return;
    const isDirected = this.defaults.pop() ?? true;
    if (!this.graph || this.defaults.length > 0) return;
    if (this.graph.edges.length === 0) this.collector.directions.add(isDirected);
    this.leaveOutEdgesAtEdges(this.graph);
    this.graph = undefined;
  }

  private openGraph(element: XmlElement): void {
    this.defaults.push(this.isDirected(element) ?? this.defaults.at(-1) ?? true);
    if (this.graph) this.collector.warnings.add('nested graphs were dissolved into the outer one.');
    else this.graph = this.collector.addGraph(element.attributes.get('id'));
    for (const [name] of this.otherAttributes(element)) this.leaveOut(undefined, name);
  }

  /** Drops the graph that has just been opened, with all that is in it. */
  protected skipGraph(element: XmlElement): void {
    this.collector.graphs.pop();
    [this.graph, this.openValue] = [undefined, element];
  }

  private openNode(element: XmlElement): void {
    const vertex = this.collector.addVertex(this.graphAround(element), { id: required(element, 'id') });
    this.owners.set(element, vertex);
    for (const [name, value] of this.otherAttributes(element)) this.readXmlAttribute(vertex, name, value);
  }

  private openEdge(element: XmlElement): void {
    const { collector, words } = this;
    const { attributes, place } = element;
    const edge = collector.addEdge(this.graphAround(element), {
      id: attributes.get('id') || undefined,
      source: required(element, words.source),
      target: required(element, words.target),
    });
    this.owners.set(element, edge);
    const own = words.isDirected.map((name) => attributes.get(name)).find((value) => value !== undefined);
    const isDirected =
      own === undefined ? this.defaults.at(-1) : choiceOf(own, ['true', '1'], ['false', '0'], place);
    edge.arrow = isDirected ? 'forward' : 'none';
    const used = [words.source, words.target, ...words.isDirected];
    for (const [name, value] of this.otherAttributes(element, used)) this.readXmlAttribute(edge, name, value);
  }

  /** Those that are not part of the format, under their names as the file spells them. */
  private otherAttributes({ writtenAttributes }: XmlElement, used: readonly string[] = []) {
    return Object.entries(writtenAttributes).filter(([written]) => {
      const name = plainName(written);
      const isKnown = name === 'id' || used.includes(name) || this.words.attributes.includes(name);
      return !isKnown && !written.startsWith('xmlns');
    });
  }

  protected readXmlAttribute(owner: Owner, attribute: string, value: string): void {
    this.describe(owner, attribute, value);
  }

  private graphAround({ name, place }: XmlElement): ForeignGraph {
    if (!this.graph) throw new FileFault(place(), `this <${name}> is in no <graph>. Move it into one.`);
    return this.graph;
  }

  /** GXL lets an edge end at another edge, or at a hyperedge. */
  private leaveOutEdgesAtEdges({ vertices, edges }: ForeignGraph): void {
    const vertexIds = new Set(vertices.map(({ id }) => id));
    if (edges.every(({ source, target }) => vertexIds.has(source) && vertexIds.has(target))) return;
    const edgeIds = new Set([...this.hyperedgeIds, ...edges.map(({ id }) => id)]);
    for (const edge of edges.splice(0)) {
      if ([edge.source, edge.target].some((end) => !vertexIds.has(end) && edgeIds.has(end)))
        this.collector.warnings.add('edges that end at other edges were left out.');
      else edges.push(edge);
    }
  }

  protected describe(owner: Owner, attribute: string, value: string): void {
    if (value.trim() === '') return;
    if (isForeignEdge(owner)) this.collector.describeEdge(owner, attribute, value, this.words.keys);
    else this.collector.describeVertex(owner, attribute, value, this.words.keys);
  }

  /** An attribute without an owner is the graph's. */
  protected leaveOut(owner: Owner | undefined, attribute: string): void {
    this.collector.leaveOut(
      owner ? (isForeignEdge(owner) ? 'edge' : 'vertex') : 'graph',
      attribute,
      this.words.keys,
    );
  }

  /** Puts a vertex at the middle of a box, whose x and y are those of its corner. */
  protected centreIn(vertex: ForeignVertex, [x, y, width = 0, height = 0]: readonly number[]): void {
    this.describe(vertex, 'x', String(x + width / 2));
    this.describe(vertex, 'y', String(y + height / 2));
  }

  /** Nothing if the graph does not say. */
  protected abstract isDirected(graph: XmlElement): boolean | undefined;

  /** Sees each element that is not inside a value, as it closes. A node or an edge comes with its `owner`. */
  protected abstract read(element: XmlElement, owner?: Owner): void;
}
