import { formatCount } from '@engine/limits';
import { FileFault, quoted } from '../file/fileFault';
import { PLAIN_KEYS, type Keys } from './keys';

/** A few bytes of DOT or graph6 can stand for millions of edges. */
const MAX_IMPORTED_ELEMENTS = 2_000_000;

export function checkElementCount(count: number): void {
  if (count > MAX_IMPORTED_ELEMENTS)
    throw new FileFault(
      '',
      `the file holds more than the limit of ${formatCount(MAX_IMPORTED_ELEMENTS)} vertices and edges.`,
    );
}

export const LOOKS_LEFT_OUT = 'colours, shapes and other looks were left out.';
export const PORTS_LEFT_OUT = 'ports were left out, so edges end at the vertices themselves.';

interface Typed {
  type?: string;
  /** The key that gave the type. */
  typeKey?: string;
}

export interface ForeignVertex extends Typed {
  id: string;
  /** What its tool shows in place of the id. */
  name?: string;
  x?: number;
  y?: number;
}

/** At which ends an edge has a head: `forward` is at its target. */
export type Arrow = 'forward' | 'back' | 'both' | 'none';

export interface ForeignEdge extends Typed {
  id?: string;
  source: string;
  target: string;
  arrow?: Arrow;
}

/** A graph as another tool has written it, with nothing checked yet. */
export interface ForeignGraph {
  readonly name?: string;
  readonly vertices: ForeignVertex[];
  readonly edges: ForeignEdge[];
}

/** All that a reader takes from a file, and what it leaves there. */
export class ImportCollector {
  readonly graphs: ForeignGraph[] = [];
  /** For each graph or edge that says so, whether it is directed. */
  readonly directions = new Set<boolean>();
  readonly warnings = new Set<string>();
  /** The attributes that have no meaning here, for each kind of owner. */
  readonly attributesLeftOut = {
    vertex: new Set<string>(),
    edge: new Set<string>(),
    graph: new Set<string>(),
  };
  private elements = 0;

  addGraph(name?: string): ForeignGraph {
    checkElementCount(++this.elements);
    const graph = { name, vertices: [], edges: [] };
    this.graphs.push(graph);
    return graph;
  }

  addVertex(graph: ForeignGraph, vertex: ForeignVertex): ForeignVertex {
    checkElementCount(++this.elements);
    graph.vertices.push(vertex);
    return vertex;
  }

  addEdge(graph: ForeignGraph, edge: ForeignEdge): ForeignEdge {
    checkElementCount(++this.elements);
    graph.edges.push(edge);
    return edge;
  }

  /** `x` and `y` are the position. */
  describeVertex(vertex: ForeignVertex, attribute: string, value: string, keys = PLAIN_KEYS): void {
    const name = keyword(attribute);
    if (keys.types.vertex.includes(name)) this.giveType('vertex', vertex, attribute, value, keys);
    else if (name === 'x' || name === 'y') vertex[name] = coordinate(vertex, name, value);
    else if (value !== vertex.id) this.leaveOut('vertex', attribute, keys);
  }

  describeEdge(edge: ForeignEdge, attribute: string, value: string, keys = PLAIN_KEYS): void {
    if (keys.types.edge.includes(keyword(attribute))) this.giveType('edge', edge, attribute, value, keys);
    else this.leaveOut('edge', attribute, keys);
  }

  leaveOut(owner: 'vertex' | 'edge' | 'graph', attribute: string, { looks }: Keys): void {
    if (looks.has(keyword(attribute))) this.warnings.add(LOOKS_LEFT_OUT);
    else this.attributesLeftOut[owner].add(attribute);
  }

  private giveType(owner: 'vertex' | 'edge', element: Typed, key: string, value: string, keys: Keys): void {
    if (!value) return;
    const { type = value, typeKey = key } = element;
    const rank = (name: string) => keys.types[owner].indexOf(keyword(name));
    const isBetter = element.type === undefined || rank(key) < rank(typeKey);
    if (isBetter) [element.type, element.typeKey] = [value, key];
    if (type === value) return;
    const [kept, lost] = isBetter ? [key, typeKey] : [typeKey, key];
    const owners = owner === 'edge' ? 'edges' : 'vertices';
    this.warnings.add(
      kept === lost
        ? `some ${owners} have a second ${quoted(lost)}, which was left out.`
        : `some ${owners} have both ${quoted(kept)} and ${quoted(lost)}. The ${lost} was left out.`,
    );
  }
}

export const keyword = (text: string): string => text.trim().toLowerCase();

function coordinate({ id }: ForeignVertex, axis: string, text: string): number | undefined {
  if (text.trim() === '') return undefined;
  if (Number.isFinite(Number(text))) return Number(text);
  throw new FileFault(
    `vertex ${quoted(id)}`,
    `its ${axis} must be a number, such as 12 or 0.5, but is ${quoted(text)}.`,
  );
}

/** Reads one of two opposite keywords. */
export function choiceOf(
  text: string,
  yes: readonly string[],
  no: readonly string[],
  place: () => string,
): boolean {
  if (yes.includes(keyword(text)) || no.includes(keyword(text))) return yes.includes(keyword(text));
  throw new FileFault(place(), `${quoted(text)} must be "${yes[0]}" or "${no[0]}".`);
}
