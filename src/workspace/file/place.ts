import { quoted } from './fileFault';

export type Path = readonly PropertyKey[];

const child = (value: unknown, key: PropertyKey): unknown =>
  typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;

export const valueAt = (json: unknown, path: Path): unknown => path.reduce(child, json);

const ELEMENT_OF = new Map(Object.entries({ vertices: 'vertex', edges: 'edge' }));

/** One entry of a list: `rules[2] "Cut"`, `edge "e"`, or `edges[3]` where it has no id. */
export function entry(list: string, index: number, label: unknown): string {
  if (typeof label !== 'string' && typeof label !== 'number') return `${list}[${index}]`;
  return `${ELEMENT_OF.get(list) ?? `${list}[${index}]`} ${quoted(String(label))}`;
}

/** A path in the words of the file: `rules[2] "Cut", output edge "e"`. */
export function placeOf(json: unknown, path: Path): string {
  const parts = path.map((key, depth) => {
    if (typeof key !== 'number') return typeof path[depth + 1] === 'number' ? '' : `${String(key)} `;
    if (typeof path[depth - 1] === 'number') return `alternative ${key + 1}, `;
    const item = valueAt(json, path.slice(0, depth + 1));
    return `${entry(String(path[depth - 1]), key, child(item, 'name') ?? child(item, 'id'))}, `;
  });
  return parts.join('').replace(/,? $/, '');
}
