import { FileFault } from '../../file/fileFault';
import { choiceOf, ImportCollector } from '../collector';
import { TOOL_KEYS } from '../keys';
import { childrenNamed, required, type XmlElement } from './xml';
import { isForeignEdge, XmlGraphReader, type Owner } from './xmlGraph';

const SINGLE_VALUES = ['string', 'enum', 'int', 'float', 'bool'];

/** The type of a graph that is a schema. */
const METASCHEMA = /gxl-1\.0\.gxl#gxl-1\.0$/;

export class GxlReader extends XmlGraphReader {
  private hasSchema = false;

  constructor(collector: ImportCollector) {
    super(collector, {
      ...{ source: 'from', target: 'to', isDirected: ['isdirected'], hyperedge: 'rel' },
      ...{ values: ['attr'], others: ['type', 'relend'] },
      ...{ attributes: ['edgemode', 'edgeids', 'hypergraph', 'role'], keys: TOOL_KEYS },
    });
  }

  override open(element: XmlElement): void {
    const { name, attributes, parent } = element;
    const isTypeOfGraph = name === 'type' && parent?.name === 'graph' && parent.parent?.name === 'gxl';
    if (!isTypeOfGraph || !METASCHEMA.test(attributes.get('href') ?? '')) return super.open(element);
    this.skipGraph(parent);
    this.hasSchema = true;
    this.collector.warnings.add('the schema, which declares the types, was left out.');
  }

  protected isDirected({ attributes, place }: XmlElement): boolean | undefined {
    const mode = attributes.get('edgemode');
    if (mode === undefined) return undefined;
    return choiceOf(mode, ['directed', 'defaultdirected'], ['undirected', 'defaultundirected'], place);
  }

  protected read(element: XmlElement, owner?: Owner): void {
    if (element.name === 'attr' && element.parent?.name === 'graph')
      this.leaveOut(undefined, required(element, 'name'));
    if (!element.parent && this.hasSchema && this.collector.graphs.length === 0)
      throw new FileFault('', 'this is a GXL schema, which only declares types. Open a graph that uses it.');
    if (!owner) return;
    for (const { attributes } of childrenNamed(element, 'type'))
      this.describe(owner, 'type', typeNamedBy(attributes.get('href') ?? ''));
    for (const attr of childrenNamed(element, 'attr')) this.readAttribute(attr, owner);
  }

  private readAttribute(attr: XmlElement, owner: Owner): void {
    const name = required(attr, 'name');
    // An attribute may have attributes, and a type, of its own. They say nothing of its owner.
    for (const inner of childrenNamed(attr, 'attr'))
      this.leaveOut(owner, `${name}.${required(inner, 'name')}`);
    const value = attr.children.find((child) => child.name !== 'attr' && child.name !== 'type');
    const { text } = value ?? attr;
    if (value && !SINGLE_VALUES.includes(value.name)) this.leaveOut(owner, name);
    else if (!isForeignEdge(owner) && name === 'layout' && /^\s*-?[\d.]+(\s+-?[\d.]+)+\s*$/.test(text))
      this.centreIn(owner, text.trim().split(/\s+/).map(Number));
    else this.describe(owner, name, text);
  }
}

/** A type is a link into a schema, such as `schema.gxl#Road%20map`. */
function typeNamedBy(link: string): string {
  const name = link.slice(link.lastIndexOf('#') + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
