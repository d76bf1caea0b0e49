import { MAX_NESTING } from '../../engine/limits';
import { remembered } from '../../engine/memory';
import { FileFault, quoted } from '../file/fileFault';
import { DotScanner, type DotToken } from './dotTokens';
import { Haul, keyword, type ForeignEdge, type ForeignGraph, type ForeignVertex } from './haul';

// Graphviz's own reader, built for the web, renames vertices that start with %, reads only a file's first graph and
// weighs over a megabyte. So it serves as the oracle of this one's tests.
//
//   graph     = ["strict"] ("graph" | "digraph") [id] block
//   block     = "{" { statement [";" | ","] } "}"
//   statement = ("graph" | "node" | "edge") attributes | id "=" id | ends { ("->" | "--") ends } [attributes]
//   ends      = ["subgraph" [id]] block | id [port] { "," id [port] }

type Attributes = ReadonlyMap<string, string>;

interface Scope {
  node: Attributes;
  edge: Attributes;
  readonly members: Set<ForeignVertex>;
  readonly subgraphs: Map<string, Scope>;
}

const KEYWORDS = ['strict', 'graph', 'digraph', 'subgraph', 'node', 'edge'];

export function readDot(text: string, haul: Haul): void {
  new DotReader(new DotScanner(text), haul).file();
}

class DotReader {
  private token: DotToken;
  private graph: ForeignGraph = { vertices: [], edges: [] };
  private isDirected = true;
  private isStrict = false;
  private readonly vertices = new Map<string, ForeignVertex>();
  /** Edges that a later statement can name again: all of a strict graph, and those with a key. */
  private readonly namedEdges = new Map<string, ForeignEdge>();

  constructor(
    private readonly scanner: DotScanner,
    private readonly haul: Haul,
  ) {
    this.token = scanner.next();
  }

  file(): void {
    while (this.token.kind !== 'end') {
      this.isStrict = this.accept('strict');
      this.isDirected = this.accept('digraph');
      if (!this.isDirected) this.expect('graph', '"graph" or "digraph"');
      this.haul.directions.add(this.isDirected);
      this.graph = this.haul.addGraph(this.isAt('{') ? undefined : this.id());
      this.vertices.clear();
      this.namedEdges.clear();
      this.block({ node: new Map(), edge: new Map(), members: new Set(), subgraphs: new Map() }, 1);
      this.accept(';');
    }
  }

  private block(scope: Scope, depth: number): void {
    if (depth > MAX_NESTING)
      throw this.scanner.fault(this.token.offset, `this is nested deeper than the limit of ${MAX_NESTING}.`);
    this.expect('{');
    while (!this.accept('}')) {
      if (this.accept('node')) scope.node = new Map([...scope.node, ...this.attributes()]);
      else if (this.accept('edge')) scope.edge = new Map([...scope.edge, ...this.attributes()]);
      else if (this.accept('graph'))
        for (const name of this.attributes().keys()) this.haul.attributesLeftOut.graph.add(name);
      else this.chain(scope, depth);
      while (this.accept(';') || this.accept(','));
    }
  }

  private chain(scope: Scope, depth: number): void {
    const isOfVertices = !this.isAt('{') && !this.isAt('subgraph');
    const first = isOfVertices ? this.id() : undefined;
    if (first !== undefined && this.accept('=')) {
      this.id();
      return void this.haul.attributesLeftOut.graph.add(first);
    }
    const groups = [this.ends(scope, depth, first)];
    const [arrow, other] = this.isDirected ? ['->', '--'] : ['--', '->'];
    while (this.accept(arrow)) groups.push(this.ends(scope, depth));
    if (this.isAt(other))
      throw this.scanner.fault(
        this.token.offset,
        `the edges of a ${this.isDirected ? 'digraph' : 'graph'} are written ${arrow}.`,
      );

    const attributes = this.attributes();
    if (groups.length === 1 && isOfVertices)
      for (const vertex of groups[0]) this.describeVertex(vertex, attributes);
    groups.slice(1).forEach((targets, index) => {
      for (const source of groups[index])
        for (const target of targets) this.edge(source.id, target.id, scope, attributes);
    });
  }

  private ends(scope: Scope, depth: number, first?: string): Iterable<ForeignVertex> {
    if (first === undefined && (this.isAt('{') || this.isAt('subgraph'))) return this.subgraph(scope, depth);
    const vertices = [this.vertex(first ?? this.id(), scope)];
    while (this.accept(',') && !this.isAt('}')) vertices.push(this.vertex(this.id(), scope));
    return vertices;
  }

  private subgraph(outer: Scope, depth: number): Iterable<ForeignVertex> {
    const name = this.accept('subgraph') && !this.isAt('{') ? this.id() : undefined;
    const fresh = (): Scope => ({ ...outer, members: new Set(), subgraphs: new Map() });
    const scope = name === undefined ? fresh() : remembered(outer.subgraphs, name, fresh);
    if (name !== undefined) this.haul.warnings.add('subgraphs were dissolved into their graph.');
    this.block(scope, depth + 1);
    for (const member of scope.members) outer.members.add(member);
    return scope.members;
  }

  private vertex(id: string, scope: Scope): ForeignVertex {
    while (this.accept(':')) this.haul.attributesLeftOut.edge.add(this.id() && 'port');
    const vertex = remembered(this.vertices, id, () =>
      this.describeVertex(this.haul.addVertex(this.graph, { id }), scope.node),
    );
    scope.members.add(vertex);
    return vertex;
  }

  private describeVertex(vertex: ForeignVertex, attributes: Attributes): ForeignVertex {
    for (const [name, value] of attributes) {
      if (keyword(name) === 'pos') {
        const [x, y = 'missing'] = value.replace('!', '').split(',');
        this.haul.describeVertex(vertex, 'x', x);
        this.haul.describeVertex(vertex, 'y', x && y);
        // Graphviz counts y upwards.
        vertex.y &&= -vertex.y;
      } else if (name !== 'label' || value !== '\\N') this.haul.describeVertex(vertex, name, value);
    }
    return vertex;
  }

  private edge(source: string, target: string, scope: Scope, attributes: Attributes): void {
    const create = () => this.describeEdge(this.haul.addEdge(this.graph, { source, target }), scope.edge);
    const key = this.isStrict ? '' : attributes.get('key');
    const ends = this.isDirected ? [source, target] : [source, target].sort();
    this.describeEdge(
      key === undefined ? create() : remembered(this.namedEdges, JSON.stringify([key, ...ends]), create),
      attributes,
    );
  }

  private describeEdge(edge: ForeignEdge, attributes: Attributes): ForeignEdge {
    // A label of the edge's own replaces the default one.
    if ([...attributes.keys()].some((name) => ['label', 'type'].includes(keyword(name))))
      edge.type = undefined;
    for (const [name, value] of attributes) {
      if (name === 'id') edge.id = value;
      else if (name !== 'key') this.haul.describeEdge(edge, name, value);
    }
    return edge;
  }

  private attributes(): Attributes {
    const attributes = new Map<string, string>();
    while (this.accept('[')) {
      while (!this.accept(']')) {
        const name = this.id();
        this.expect('=');
        attributes.set(name, this.id());
        while (this.accept(',') || this.accept(';'));
      }
    }
    return attributes;
  }

  private id(): string {
    const { kind, text } = this.token;
    if (kind !== 'text' && (kind !== 'word' || KEYWORDS.includes(text.toLowerCase())))
      throw this.expected('a name');
    let whole = text;
    for (this.advance(); kind === 'text' && this.accept('+'); this.advance()) {
      if (this.token.kind !== 'text') throw this.expected('text in double quotes');
      whole += this.token.text;
    }
    return whole;
  }

  private advance(): void {
    this.token = this.scanner.next();
  }

  private isAt(text: string): boolean {
    return this.token.kind !== 'text' && this.token.text.toLowerCase() === text;
  }

  private accept(text: string): boolean {
    const found = this.isAt(text);
    if (found) this.advance();
    return found;
  }

  private expect(text: string, description = `"${text}"`): void {
    if (!this.accept(text)) throw this.expected(description);
  }

  private expected(description: string): FileFault {
    const { kind, text, offset } = this.token;
    const found = kind === 'end' ? 'the file ends here. It may have been cut short' : `found ${quoted(text)}`;
    return this.scanner.fault(offset, `expected ${description}, but ${found}.`);
  }
}
