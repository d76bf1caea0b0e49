import {
  edgeKey,
  vertexKey,
  type Edge,
  type ElementKey,
  type Fate,
  type Figure,
  type Vertex,
} from './figure';
import { EDGE_IDS } from './ids';
import { sortedIntoPatterns } from './patterns';

const WORD = /^([+-]|!*)(\w+)(?:>(\w+))?(?:~(\w+))?(?:&(\w+))?(?::(\w*))?(?:=(\w*))?(?:@([\d.]+),([\d.]+))?$/;
const FATES: Partial<Record<string, Fate>> = { '-': 'delete', '+': 'create' };
const GRID = 100;

/**
 * A figure from words, for the examples and the tests. `a>b` is an edge, whose ends need no word of their
 * own. A leading `-` deletes and `+` creates; `:S` gives a type, `=I` retypes, and `@1,0` places a vertex.
 * One `!` forbids in the first pattern, and two in the second. `b~a` is a copy of a, and `b&a` is merged into a.
 */
export function figure(text: string): Figure {
  const vertices = new Map<string, Vertex>();
  const edges: Edge[] = [];
  const patternIds = new Map<ElementKey, number>();
  for (const word of text.split(' ').filter(Boolean)) {
    const parts: (string | undefined)[] | null = WORD.exec(word);
    if (!parts) throw new SyntaxError(`Not a vertex or an edge: ${word}`);
    const [, sign = '', id = '', target, copyOf, mergedInto, type = '', retype, x, y] = parts;
    const fate = sign.startsWith('!') ? 'forbid' : (FATES[sign] ?? 'keep');
    if (fate === 'forbid')
      patternIds.set(target === undefined ? vertexKey(id) : edgeKey(EDGE_IDS(edges.length)), sign.length);
    const element = { fate, type, retype, ...(copyOf && { copyOf }), ...(mergedInto && { mergedInto }) };
    if (target === undefined) {
      vertices.set(id, {
        id,
        ...element,
        ...(x && { at: { x: Math.round(Number(x) * GRID), y: Math.round(Number(y) * GRID) } }),
      });
      continue;
    }
    for (const end of [id, target])
      if (!vertices.has(end)) vertices.set(end, { id: end, fate: 'keep', type: '' });
    edges.push({ id: EDGE_IDS(edges.length), source: id, target, ...element });
  }
  return sortedIntoPatterns({ vertices: [...vertices.values()], edges }, patternIds);
}
