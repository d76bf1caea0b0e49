import { anyBut, anyOf } from '../typing/typeSets';
import {
  edgeKey,
  filterElements,
  keyOf,
  plain,
  vertexKey,
  withPatternList,
  type Edge,
  type ElementKey,
  type Fate,
  type Figure,
  type Vertex,
} from './figure';
import { EDGE_IDS, FreshIds } from './ids';

const WORD =
  /^([+-]|[!?]*)(\w+)(')?(?:>(\w+))?(?:~(\w+))?(?:&(\w+))?(?::([\w|^*]*))?(?:=([\w|]*))?(?:@([\d.]+),([\d.]+))?$/;
const FATES: Partial<Record<string, Fate>> = { '-': 'delete', '+': 'create' };
const GRID = 100;

function typeOf(text: string): string {
  if (text === '*') return anyBut([]);
  if (text.startsWith('^')) return anyBut(text.slice(1).split('|'));
  return text.includes('|') ? anyOf(text.replace(/\|$/, '').split('|')) : text;
}

/**
 * A figure from words, for the examples and the tests. `a>b` is an edge, whose ends need no word of their
 * own. A leading `-` deletes and `+` creates; `:S` gives a type, `=I` retypes, and `@1,0` places a vertex.
 * `b~a` is a copy of a, and `b&a` is merged into a. `:A|B` is a set of types, `:A|` just A, `:^A|B` all others, and `:*` any.
 *
 * One `!` forbids in the first pattern, and two in the second. `!?` and `!??` are the first and second pattern inside
 * the first, `!?!` the first inside that, and so on. There `a':Cat` or `e1':r` narrows an enclosing element.
 */
export function figure(text: string): Figure {
  const vertices = new Map<string, Vertex>();
  const edges: Edge[] = [];
  const signs = new Map<ElementKey, string>();
  for (const word of text.split(' ').filter(Boolean)) {
    const parts: (string | undefined)[] | null = WORD.exec(word);
    if (!parts) throw new SyntaxError(`Not a vertex or an edge: ${word}`);
    const [, sign = '', name = '', prime, target, copyOf, mergedInto, type = '', retype, x, y] = parts;
    const element = {
      fate: sign.startsWith('!') ? 'forbid' : (FATES[sign] ?? 'keep'),
      type: typeOf(type),
      retype: retype && typeOf(retype),
      ...(copyOf && { copyOf }),
      ...(mergedInto && { mergedInto }),
      ...(prime && { narrows: name }),
    } as const;
    const narrowedEdge = prime ? edges.find(({ id }) => id === name) : undefined;
    const ends = narrowedEdge ?? (target === undefined ? undefined : { source: name, target });
    const id = ends ? EDGE_IDS(edges.length) : prime ? new FreshIds(vertices.keys()).copyOf(name) : name;
    if (element.fate === 'forbid') signs.set((ends ? edgeKey : vertexKey)(id), sign);
    if (!ends) {
      const at = x && { at: { x: Math.round(Number(x) * GRID), y: Math.round(Number(y) * GRID) } };
      vertices.set(id, { id, ...element, ...at });
      continue;
    }
    for (const end of [ends.source, ends.target])
      if (!vertices.has(end)) vertices.set(end, { id: end, fate: 'keep', type: '' });
    edges.push({ id, source: ends.source, target: ends.target, ...element });
  }

  const all = plain({ vertices: [...vertices.values()], edges });
  // A pattern at the top has the number of its signs for an id.
  let lastId = Math.max(0, ...Array.from(signs.values(), (sign) => /^!*/.exec(sign)?.[0].length ?? 0));
  const partAt = (path: string): Figure => {
    const inside = [...signs.values()].filter(
      (sign) => sign.startsWith(path) && sign[path.length] !== path.at(-1),
    );
    const steps = new Set(inside.flatMap((sign) => /^(!+|\?+)/.exec(sign.slice(path.length))?.[0] ?? []));
    return withPatternList(
      filterElements(all, (element) => (signs.get(keyOf(element)) ?? '') === path),
      [...steps].sort().map((step) => ({ id: path ? ++lastId : step.length, ...partAt(path + step) })),
    );
  };
  return partAt('');
}
