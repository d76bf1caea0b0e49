import { MAX_NESTING } from '@engine/limits';
import { memoised } from '@engine/memo';
import { FileFault, quoted } from '../../file/fileFault';
import { PORTS_LEFT_OUT, type ImportCollector } from '../collector';
import { DotGraph, overridden, type Attributes, type DotVertex } from './dotGraph';
import { DOT_KEYS } from './dotKeys';
import type { DotText } from './dotText';
import { DotScanner, type DotToken } from './dotTokens';

// Graphviz's own reader, built for the web, renames vertices that start with %, reads only a file's first graph and
// weighs over a megabyte. So it serves as the oracle of this one's tests.
//
//   graph     = ["strict"] ("graph" | "digraph") [id] block
//   block     = "{" { statement [";" | ","] } "}"
//   statement = ("graph" | "node" | "edge") attributes | id "=" id | ends { ("->" | "--") ends } [attributes]
//   ends      = ["subgraph" [id]] block | id [port] { "," id [port] }

type Defaults = Record<'node' | 'edge', Attributes>;

/** What a graph or subgraph remembers, for when it is opened again. */
interface Subgraph {
  /** Those that it has set itself. The others are its parent's, as they are at each opening. */
  readonly ownDefaults: Defaults;
  readonly members: Set<DotVertex>;
  readonly subgraphs: Map<string, Subgraph>;
}

/** A block that is open. */
interface Scope extends Subgraph {
  readonly graph: DotGraph;
  readonly defaults: Defaults;
  readonly depth: number;
}

const KEYWORDS = ['strict', 'graph', 'digraph', 'subgraph', 'node', 'edge'];
const NONE: Attributes = new Map();

const noDefaults = (): Defaults => ({ node: NONE, edge: NONE });
const emptySubgraph = (): Subgraph => ({
  ownDefaults: noDefaults(),
  members: new Set(),
  subgraphs: new Map(),
});

export function readDot(text: string, collector: ImportCollector): void {
  new DotReader(new DotScanner(text), collector).file();
}

class DotReader {
  private token: DotToken;

  constructor(
    private readonly scanner: DotScanner,
    private readonly collector: ImportCollector,
  ) {
    this.token = scanner.next();
  }

  file(): void {
    while (this.token.kind !== 'end') {
      const isStrict = this.accept('strict');
      const isDirected = this.accept('digraph');
      if (!isDirected) this.expect('graph', '"graph" or "digraph"');
      const graph = new DotGraph(
        this.collector,
        this.isAt('{') ? undefined : this.id().text,
        isDirected,
        isStrict,
      );
      this.block({ ...emptySubgraph(), graph, defaults: noDefaults(), depth: 1 });
      graph.finish();
      this.accept(';');
    }
  }

  private block(scope: Scope): void {
    if (scope.depth > MAX_NESTING)
      throw this.scanner.fault(this.token.offset, `this is nested deeper than the limit of ${MAX_NESTING}.`);
    this.expect('{');
    while (!this.accept('}')) {
      const owner = (['node', 'edge', 'graph'] as const).find((word) => this.accept(word));
      if (owner) this.setDefaults(scope, owner);
      else this.chain(scope);
      while (this.accept(';') || this.accept(','));
    }
  }

  private setDefaults({ defaults, ownDefaults }: Scope, owner: 'node' | 'edge' | 'graph'): void {
    if (!this.isAt('['))
      throw this.expected(`"[" after the keyword ${owner} (as a name, it needs double quotes)`);
    const attributes = this.attributes();
    if (owner === 'graph') return this.leaveOut(attributes.keys());
    for (const each of [defaults, ownDefaults]) each[owner] = overridden(each[owner], attributes);
  }

  private leaveOut(graphAttributes: Iterable<string>): void {
    // The charset has been used in decoding the file.
    for (const name of graphAttributes)
      if (name !== 'charset') this.collector.leaveOut('graph', name, DOT_KEYS);
  }

  private chain(scope: Scope): void {
    const first = this.isAtSubgraph() ? undefined : this.id();
    if (first && this.accept('=')) {
      this.id();
      return this.leaveOut([first.text]);
    }
    const { graph, defaults } = scope;
    const groups = [this.ends(scope, first)];
    const [arrow, other] = graph.isDirected ? ['->', '--'] : ['--', '->'];
    while (this.accept(arrow)) groups.push(this.ends(scope));
    if (this.isAt(other))
      throw this.scanner.fault(
        this.token.offset,
        `the edges of a ${graph.isDirected ? 'digraph' : 'graph'} are written ${arrow}.`,
      );

    const attributes = this.attributes();
    if (groups.length > 1)
      groups
        .slice(1)
        .forEach((targets, index) => graph.join(groups[index], targets, defaults.edge, attributes));
    else if (first)
      for (const vertex of groups[0]) vertex.attributes = overridden(vertex.attributes, attributes);
    else this.leaveOut(attributes.keys());
  }

  private ends(scope: Scope, first?: DotText): Iterable<DotVertex> {
    if (!first && this.isAtSubgraph()) return this.subgraph(scope);
    const vertices = [this.vertex(first ?? this.id(), scope)];
    while (this.accept(',') && !this.isAt('}')) vertices.push(this.vertex(this.id(), scope));
    return vertices;
  }

  private subgraph({ graph, defaults, depth, members, subgraphs }: Scope): Iterable<DotVertex> {
    const name = this.accept('subgraph') && !this.isAt('{') ? this.id() : undefined;
    const inner = name ? memoised(subgraphs, name.text, emptySubgraph) : emptySubgraph();
    if (name) this.collector.warnings.add('subgraphs were dissolved into their graph.');
    const { node, edge } = inner.ownDefaults;
    this.block({
      ...inner,
      graph,
      defaults: { node: overridden(defaults.node, node), edge: overridden(defaults.edge, edge) },
      depth: depth + 1,
    });
    for (const member of inner.members) members.add(member);
    return inner.members;
  }

  private vertex(name: DotText, { graph, defaults, members }: Scope): DotVertex {
    while (this.accept(':')) {
      this.id();
      this.collector.warnings.add(PORTS_LEFT_OUT);
    }
    const vertex = graph.vertex(name, defaults.node);
    members.add(vertex);
    return vertex;
  }

  private attributes(): Attributes {
    if (!this.isAt('[')) return NONE;
    const attributes = new Map<string, DotText>();
    while (this.accept('[')) {
      while (!this.accept(']')) {
        const name = this.id().text;
        this.expect('=');
        attributes.set(name, this.id());
        while (this.accept(',') || this.accept(';'));
      }
    }
    return attributes;
  }

  private id(): DotText {
    const { kind, text } = this.token;
    const isString = this.isAtString();
    if (!isString && (kind !== 'word' || KEYWORDS.includes(text.toLowerCase())))
      throw this.expected('a name');
    let whole = { text, isHtml: kind === 'html' };
    for (this.advance(); isString && this.accept('+'); this.advance()) {
      if (!this.isAtString()) throw this.expected('text in double quotes');
      whole = { text: whole.text + this.token.text, isHtml: false };
    }
    return whole;
  }

  private isAtString(): boolean {
    return this.token.kind === 'text' || this.token.kind === 'html';
  }

  private isAtSubgraph(): boolean {
    return this.isAt('{') || this.isAt('subgraph');
  }

  private advance(): void {
    this.token = this.scanner.next();
  }

  private isAt(text: string): boolean {
    return !this.isAtString() && this.token.text.toLowerCase() === text;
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
