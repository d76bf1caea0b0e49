import { SaxesParser } from 'saxes';
import { MAX_NESTING } from '../../engine/limits';
import { FileFault, lineAndColumn } from '../file/fileFault';
import { choiceOf, Haul, type ForeignEdge, type ForeignGraph, type ForeignVertex } from './haul';

/** An element that is open. Its name and those of its attributes are in lower case, without a prefix. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly parent?: XmlElement;
  /** Where it starts. */
  readonly place: () => string;
}

export interface XmlListener {
  open: (element: XmlElement) => void;
  /** `text` is what the element holds after its last child. */
  close: (element: XmlElement, text: string) => void;
}

const plain = (name: string) => name.slice(name.indexOf(':') + 1).toLowerCase();

/** Streams XML to the listener that its root element chooses. The parser never looks into a DOCTYPE. */
export function readXml(source: string, listenerFor: (root: XmlElement) => XmlListener): void {
  const start = source.length - source.trimStart().length;
  const parser = new SaxesParser();
  const here = () => start + parser.position;
  let open: XmlElement | undefined;
  let listener: XmlListener | undefined;
  let [depth, text] = [0, ''];

  parser.on('opentag', ({ name, attributes }) => {
    const offset = source.lastIndexOf('<', here() - 1);
    const place = () => lineAndColumn(source, offset);
    if (++depth > MAX_NESTING)
      throw new FileFault(place(), `this is nested deeper than the limit of ${MAX_NESTING}.`);
    const entries = Object.entries(attributes).map(
      ([attribute, value]) => [plain(attribute), value] as const,
    );
    open = { name: plain(name), attributes: new Map(entries), parent: open, place };
    text = '';
    (listener ??= listenerFor(open)).open(open);
  });
  parser.on('closetag', () => {
    if (open) listener?.close(open, text);
    [open, depth, text] = [open?.parent, depth - 1, ''];
  });
  for (const event of ['text', 'cdata'] as const) parser.on(event, (more) => (text += more));
  parser.on('error', ({ message }) => {
    const problem = message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
    const advice = problem.includes('entity')
      ? 'Entities from a DOCTYPE are never expanded, so write the text out; & itself is written &amp;.'
      : here() >= source.trimEnd().length
        ? 'The file may have been cut short.'
        : '';
    throw new FileFault(
      lineAndColumn(source, here()),
      `this is not well-formed XML: ${problem}. ${advice}`.trim(),
    );
  });
  parser.write(source.slice(start)).close();
}

export function required({ name, attributes, place }: XmlElement, attribute: string): string {
  const value = attributes.get(attribute);
  if (value === undefined) throw new FileFault(place(), `this <${name}> has no "${attribute}". Add it.`);
  return value;
}

/** What GraphML and GXL share: graphs of nodes and edges, in which a node may hold a further graph. */
export abstract class XmlGraphReader implements XmlListener {
  private graph?: ForeignGraph;
  private readonly vertices = new Map<XmlElement | undefined, ForeignVertex>();
  private readonly edges = new Map<XmlElement | undefined, ForeignEdge>();
  /** For each graph element that is open, whether its edges are directed. */
  private readonly defaults: boolean[] = [];

  constructor(
    protected readonly haul: Haul,
    private readonly words: { source: string; target: string; isDirected: string; hyperedge: string },
  ) {}

  open(element: XmlElement): void {
    const { haul, words, graph } = this;
    const { name, attributes, parent, place } = element;
    if (name === 'graph') {
      if (this.defaults.push(this.isDirected(element)) > 1)
        haul.warnings.add('nested graphs were dissolved into the outer one.');
      else this.graph = haul.addGraph(attributes.get('id'));
    }
    if (!graph || parent?.name !== 'graph') return;
    if (name === words.hyperedge) haul.warnings.add('hyperedges were left out.');
    if (name === 'node') this.vertices.set(element, haul.addVertex(graph, { id: required(element, 'id') }));
    if (name !== 'edge') return;
    const own = attributes.get(words.isDirected);
    haul.directions.add(
      own === undefined
        ? this.defaults[this.defaults.length - 1]
        : choiceOf(own, ['true', '1'], ['false', '0'], place),
    );
    this.edges.set(
      element,
      haul.addEdge(graph, {
        id: attributes.get('id'),
        source: required(element, words.source),
        target: required(element, words.target),
      }),
    );
  }

  close(element: XmlElement, text: string): void {
    this.read(element, text);
    if (element.name === 'graph') {
      const isDirected = this.defaults.pop() ?? true;
      if (this.graph?.edges.length === 0) this.haul.directions.add(isDirected);
    }
    this.vertices.delete(element);
    this.edges.delete(element);
  }

  /** Gives an attribute to the nearest vertex, edge or graph at or above `element`. */
  protected describe(element: XmlElement | undefined, attribute: string, value: string): void {
    const [vertex, edge] = [this.vertices.get(element), this.edges.get(element)];
    if (vertex) this.haul.describeVertex(vertex, attribute, value);
    else if (edge) this.haul.describeEdge(edge, attribute, value);
    else if (element && element.name !== 'graph') this.describe(element.parent, attribute, value);
    else this.haul.attributesLeftOut.graph.add(attribute);
  }

  protected abstract isDirected(graph: XmlElement): boolean;

  /** Sees each element as it closes. */
  protected abstract read(element: XmlElement, text: string): void;
}
