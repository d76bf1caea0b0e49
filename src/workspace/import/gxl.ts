import { choiceOf, Haul } from './haul';
import { required, XmlGraphReader, type XmlElement } from './xml';

/** GROOVE writes a node's labels as loops, which stay loops here, with the labels as their types. */
export class GxlReader extends XmlGraphReader {
  constructor(haul: Haul) {
    super(haul, { source: 'from', target: 'to', isDirected: 'isdirected', hyperedge: 'rel' });
  }

  protected isDirected({ attributes, place }: XmlElement): boolean {
    return choiceOf(
      attributes.get('edgemode') ?? 'directed',
      ['directed', 'defaultdirected'],
      ['undirected', 'defaultundirected'],
      place,
    );
  }

  protected read({ name, attributes, parent }: XmlElement, text: string): void {
    if (name === 'type' && parent?.name !== 'graph')
      this.describe(parent, 'type', attributes.get('href')?.replace(/^.*#/, '') ?? '');
    if (parent?.name !== 'attr') return;
    const attribute = required(parent, 'name');
    if (attribute !== 'layout' || parent.parent?.name !== 'node')
      return this.describe(parent, attribute, text);
    const [x, y, width = 0, height = 0] = text.trim().split(/\s+/).map(Number);
    this.describe(parent, 'x', String(x + width / 2));
    this.describe(parent, 'y', String(y + height / 2));
  }
}
