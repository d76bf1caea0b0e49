import { memoised } from '@engine/memo';
import {
  checkElementCount,
  ImportCollector,
  keyword,
  type ForeignEdge,
  type ForeignVertex,
} from '../collector';
import { arrowNamed, DOT_KEYS, drawnArrow } from './dotKeys';
import { hasMarkup, labelText, plainText, type DotText } from './dotText';
import { areGrgenLabels, GRGEN_LABELS, grgenType } from './grgenLabels';

/** Never changed, so that many elements can share one. */
export type Attributes = ReadonlyMap<string, DotText>;

export const overridden = (old: Attributes, fresh: Attributes): Attributes =>
  fresh.size === 0 ? old : old.size === 0 ? fresh : new Map([...old, ...fresh]);

export interface DotVertex {
  readonly name: DotText;
  attributes: Attributes;
}

interface DotEdge {
  readonly ends: readonly DotVertex[];
  readonly key?: string;
  attributes: Attributes;
}

/** A graph while its statements are read. A later one may override any attribute, so they get their meaning last. */
export class DotGraph {
  private readonly vertices = new Map<string, DotVertex>();
  private readonly edges: DotEdge[] = [];
  /** Edges that a later statement can name again: all of a strict graph, and those with a key. */
  private readonly namedEdges = new Map<string, DotEdge>();

  constructor(
    private readonly collector: ImportCollector,
    private readonly name: string | undefined,
    readonly isDirected: boolean,
    private readonly isStrict: boolean,
  ) {}

  /** Defaults apply only to what is new. */
  vertex(name: DotText, defaults: Attributes): DotVertex {
    return memoised(this.vertices, name.text, () => {
      checkElementCount(this.vertices.size + this.edges.length);
      return { name, attributes: defaults };
    });
  }

  /** Adds or changes an edge from each source to each target. */
  join(
    sources: Iterable<DotVertex>,
    targets: Iterable<DotVertex>,
    defaults: Attributes,
    own: Attributes,
  ): void {
    const key = own.get('key')?.text;
    const attributes = overridden(defaults, own);
    for (const source of sources)
      for (const target of targets) {
        const identity = this.identityOf(source, target, key);
        const known = identity === undefined ? undefined : this.namedEdges.get(identity);
        if (!known) {
          const edge = { ends: [source, target], key, attributes };
          checkElementCount(this.vertices.size + this.edges.push(edge));
          if (identity !== undefined) this.namedEdges.set(identity, edge);
        } else if (key === undefined || key === known.key)
          known.attributes = overridden(known.attributes, own);
        else
          this.collector.warnings.add(
            'a strict graph has no parallel edges, so those with a further key were left out.',
          );
      }
  }

  private identityOf(source: DotVertex, target: DotVertex, key?: string): string | undefined {
    if (!this.isStrict && key === undefined) return undefined;
    const ends = [source.name.text, target.name.text];
    return JSON.stringify([this.isStrict || key, this.isDirected ? ends : ends.sort()]);
  }

  /** Hands the graph over, once it is complete. */
  finish(): void {
    const { collector } = this;
    const graph = collector.addGraph(this.name);
    if (this.edges.length === 0) collector.directions.add(this.isDirected);
    this.takeGrgenTypes();
    // Names that differ only in doubled backslashes are two vertices, and so keep their spelling.
    const plainNames = new Set([...this.vertices.values()].map(({ name }) => plainText(name)));
    const idOf = ({ name }: DotVertex) =>
      plainNames.size === this.vertices.size ? plainText(name) : name.text;
    for (const vertex of this.vertices.values())
      this.describeVertex(collector.addVertex(graph, { id: idOf(vertex) }), vertex.attributes);
    for (const { ends, attributes } of this.edges)
      this.describeEdge(
        collector.addEdge(graph, { source: idOf(ends[0]), target: idOf(ends[1]) }),
        attributes,
      );
  }

  private takeGrgenTypes(): void {
    const vertices = [...this.vertices.values()];
    const labelOf = ({ attributes }: DotVertex | DotEdge) => {
      const label = attributes.get('label');
      return label && label.text !== '\\N' ? labelText(label, {}) : '';
    };
    const elements = [...vertices, ...this.edges];
    if (elements.some(({ attributes }) => attributes.has('type'))) return;
    if (!areGrgenLabels(vertices.map(labelOf), this.edges.map(labelOf))) return;
    this.collector.warnings.add(GRGEN_LABELS);
    for (const element of elements) {
      const attributes = new Map(element.attributes);
      attributes.set('type', { text: grgenType(labelOf(element)), isHtml: false }).delete('label');
      element.attributes = attributes;
    }
  }

  private describeVertex(vertex: ForeignVertex, attributes: Attributes): void {
    for (const [name, value] of attributes) {
      if (value.text === '') continue;
      if (keyword(name) === 'pos') {
        const [x, y = 'missing'] = value.text.replace('!', '').split(',');
        this.collector.describeVertex(vertex, 'x', x);
        this.collector.describeVertex(vertex, 'y', y);
        // Graphviz counts y upwards.
        vertex.y &&= -vertex.y;
      } else
        this.collector.describeVertex(
          vertex,
          name,
          name === 'label' ? labelText(value, { N: vertex.id }) : plainText(value),
          DOT_KEYS,
        );
    }
  }

  private describeEdge(edge: ForeignEdge, attributes: Attributes): void {
    const textOf = (name: string) => attributes.get(name)?.text;
    const dir = arrowNamed(textOf('dir'));
    edge.arrow = drawnArrow(
      dir ?? (this.isDirected ? 'forward' : 'none'),
      textOf('arrowtail'),
      textOf('arrowhead'),
    );
    if (textOf('style')?.includes('invis'))
      this.collector.warnings.add('invisible edges were read as edges like any other.');
    for (const [name, value] of attributes) {
      if (value.text === '' || name === 'key' || (name === 'dir' && dir)) continue;
      if (name === 'id') edge.id = plainText(value);
      else
        this.collector.describeEdge(
          edge,
          name,
          name === 'label' || name === 'xlabel' ? this.labelOf(edge, value) : plainText(value),
          DOT_KEYS,
        );
    }
  }

  private labelOf({ source, target }: ForeignEdge, label: DotText): string {
    if (hasMarkup(label))
      this.collector.warnings.add('HTML labels were read as their words, without the markup.');
    const arrow = this.isDirected ? '->' : '--';
    return labelText(label, { T: source, H: target, E: source + arrow + target, G: this.name });
  }
}
