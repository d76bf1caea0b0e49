import { remembered } from '../../engine/memory';
import { choiceOf, Haul, keyword } from './haul';
import { required, XmlGraphReader, type XmlElement } from './xml';

interface Key {
  readonly name: string;
  /** What it is for: `node`, `edge` or `all`. */
  readonly owner: string;
  fallback?: string;
}

export class GraphmlReader extends XmlGraphReader {
  private readonly keys = new Map<string, Key>();
  /** The keys for which each open node or edge has had data. */
  private readonly given = new WeakMap<XmlElement, Set<Key>>();

  constructor(haul: Haul) {
    super(haul, { source: 'source', target: 'target', isDirected: 'directed', hyperedge: 'hyperedge' });
  }

  override open(element: XmlElement): void {
    const { name, attributes } = element;
    if (name === 'key') {
      const id = required(element, 'id');
      this.keys.set(id, {
        name: attributes.get('attr.name') ?? attributes.get('yfiles.type') ?? id,
        owner: keyword(attributes.get('for') ?? 'all'),
      });
    }
    super.open(element);
  }

  protected isDirected({ attributes, place }: XmlElement): boolean {
    return choiceOf(attributes.get('edgedefault') ?? 'directed', ['directed'], ['undirected'], place);
  }

  protected read(element: XmlElement, text: string): void {
    const { name, attributes, parent } = element;
    if (!parent) return;
    const owningKey = name === 'default' ? this.keys.get(parent.attributes.get('id') ?? '') : undefined;
    if (owningKey) owningKey.fallback = text;
    if (name === 'data') {
      const id = required(element, 'key');
      const key = this.keys.get(id) ?? { name: id, owner: 'all' };
      remembered(this.given, parent, () => new Set()).add(key);
      this.describe(parent, key.name, text);
    }
    if (name === 'node' || name === 'edge') this.fallBack(element);

    // yEd keeps positions and labels in elements of its own.
    if (name === 'edgelabel' && text.trim()) this.describe(parent, 'label', text);
    if (name !== 'geometry') return;
    for (const [axis, extent] of [
      ['x', 'width'],
      ['y', 'height'],
    ]) {
      this.describe(
        parent,
        axis,
        String(Number(attributes.get(axis) ?? 0) + Number(attributes.get(extent) ?? 0) / 2),
      );
    }
  }

  private fallBack(element: XmlElement): void {
    for (const key of this.keys.values()) {
      const applies = [element.name, 'all'].includes(key.owner) && !this.given.get(element)?.has(key);
      if (applies && key.fallback !== undefined) this.describe(element, key.name, key.fallback);
    }
  }
}
