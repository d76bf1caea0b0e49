import { FileFault } from '../../file/fileFault';
import { choiceOf, ImportCollector, keyword, LOOKS_LEFT_OUT, PORTS_LEFT_OUT } from '../collector';
import { keySet, OWN_ID, TOOL_KEYS, type Keys } from '../keys';
import { childrenNamed, required, type XmlElement } from './xml';
import { isForeignEdge, XmlGraphReader, type Owner } from './xmlGraph';
import { yedGraphics } from './yed';
import { yedArrow, type SharedStyles } from './yedArrows';

const KEYS: Keys = {
  types: { ...TOOL_KEYS.types, vertex: [...TOOL_KEYS.types.vertex, 'labels'] },
  looks: keySet(
    ...TOOL_KEYS.looks,
    // Gephi
    'r g b',
    // yEd and yEd Live
    'nodegraphics edgegraphics resources yfiles.foldertype shareddata nodestyle edgestyle edgegeometry',
    'nodeviewstate edgeviewstate expanded zorder',
    // graphonline
    'uidgraph uidedge useweight arraystylestart arraystylefinish ownstyles',
    'model_width model_type model_curvevalue model_curvedvalue model_default',
  ),
};

/** Counts by which a parser may reserve its memory. */
const PARSER_HINTS = 'nodes edges maxindegree maxoutdegree nodeids edgeids order indegree outdegree'
  .split(' ')
  .map((name) => `parse.${name}`);

/** graphonline has attributes in place of data. */
const GRAPHONLINE = new Map(Object.entries({ positionX: 'x', positionY: 'y', text: 'label' }));

interface Key {
  readonly id: string;
  readonly name: string;
  /** What it is for, such as `node`, `edge` or `all`. */
  readonly domain: string;
  readonly fallback?: XmlElement;
}

const isFor = ({ domain }: Key, { name }: XmlElement) => domain === name || domain === 'all';

export class GraphmlReader extends XmlGraphReader {
  private readonly keys: Key[] = [];
  private readonly sharedStyles: SharedStyles = new Map();
  /** Elements that use a key before it is declared. */
  private readonly waiting: [XmlElement, Owner][] = [];
  private hasDescribed = false;

  constructor(collector: ImportCollector) {
    super(collector, {
      ...{ source: 'source', target: 'target', isDirected: ['directed', 'isdirect'], hyperedge: 'hyperedge' },
      ...{ values: ['data', 'default', 'desc'], others: ['key', 'port', 'endpoint'] },
      attributes: ['edgedefault', 'sourceport', 'targetport', ...PARSER_HINTS],
      keys: KEYS,
    });
  }

  protected isDirected({ attributes, place }: XmlElement): boolean | undefined {
    const mode = attributes.get('edgedefault');
    return mode === undefined ? undefined : choiceOf(mode, ['directed'], ['undirected'], place);
  }

  protected read(element: XmlElement, owner?: Owner): void {
    const { name, attributes, parent } = element;
    if (name === 'port' || attributes.has('sourceport') || attributes.has('targetport'))
      this.collector.warnings.add(PORTS_LEFT_OUT);
    if (name === 'data')
      for (const style of childrenNamed(element, 'shareddata').flatMap(({ children }) => children))
        this.sharedStyles.set(style.attributes.get('key'), style);
    if (name === 'key') this.declare(element);
    else if (!parent) for (const waiting of this.waiting) this.readData(...waiting);
    else if (owner) {
      if (childrenNamed(element, 'data').every((data) => this.keyOf(data))) this.readData(element, owner);
      else this.waiting.push([element, owner]);
    } else if (
      ['graph', 'graphml'].includes(parent.name) &&
      ['data', 'desc'].includes(name) &&
      !isBlank(element)
    )
      this.leaveOut(undefined, name === 'data' ? this.nameOf(element) : name);
  }

  protected override readXmlAttribute(owner: Owner, attribute: string, value: string): void {
    if (attribute === 'mainText' && !isForeignEdge(owner)) owner.name = value.trim() || undefined;
    else this.describe(owner, GRAPHONLINE.get(attribute) ?? attribute, value);
  }

  protected override describe(owner: Owner, attribute: string, value: string): void {
    // Neo4j writes a colon before each label.
    if (attribute !== OWN_ID)
      super.describe(owner, attribute, attribute === 'labels' ? value.replace(/^:/, '') : value);
    else if (isForeignEdge(owner)) owner.id = value || owner.id;
    else owner.name = value || undefined;
  }

  private declare(element: XmlElement): void {
    const { attributes, place } = element;
    const id = required(element, 'id');
    const name = attributes.get('attr.name') ?? attributes.get('yfiles.type') ?? id;
    const fallback = childrenNamed(element, 'default').at(0);
    if (fallback && this.hasDescribed)
      throw new FileFault(
        place(),
        'this <key> gives a default to what stands above it. Move it above the graph.',
      );
    const domain = keyword(attributes.get('for') ?? 'all');
    // "Edge Label" is Gephi's name for it.
    this.keys.push({ id, name: name === 'Edge Label' ? 'label' : name, domain, fallback });
  }

  /** Some tools give a key for nodes and one for edges the same id. */
  private keyOf(data: XmlElement): Key | undefined {
    const id = required(data, 'key');
    const keys = this.keys.filter((key) => key.id === id);
    return keys.find((key) => data.parent && isFor(key, data.parent)) ?? keys.at(0);
  }

  private nameOf(data: XmlElement): string {
    return this.keyOf(data)?.name ?? required(data, 'key');
  }

  private readData(element: XmlElement, owner: Owner): void {
    this.hasDescribed = true;
    const values = new Map<string, XmlElement>();
    for (const key of this.keys) if (key.fallback && isFor(key, element)) values.set(key.name, key.fallback);
    for (const data of childrenNamed(element, 'data')) values.set(this.nameOf(data), data);
    for (const [name, value] of values) {
      if (value.children.length === 0) this.describe(owner, name, value.text);
      else this.readGraphics(owner, name, value);
    }
    if (!childrenNamed(element, 'desc').every(isBlank)) this.leaveOut(owner, 'desc');
  }

  private readGraphics(owner: Owner, key: string, data: XmlElement): void {
    if (isForeignEdge(owner)) owner.arrow = yedArrow(data, this.sharedStyles) ?? owner.arrow;
    const graphics = yedGraphics(data, key);
    if (!graphics) return this.leaveOut(owner, key);
    const { labels, box, hasStyle } = graphics;
    if (hasStyle) this.collector.warnings.add(LOOKS_LEFT_OUT);
    if (labels.length > 1)
      this.collector.warnings.add('where there are several labels, all but the first were left out.');
    if (isForeignEdge(owner)) return this.describe(owner, 'label', labels.at(0) ?? '');
    if (box) this.centreIn(owner, box);
    owner.name = labels.at(0) ?? owner.name;
  }
}

const isBlank = ({ text, children }: XmlElement): boolean => text.trim() === '' && children.length === 0;
