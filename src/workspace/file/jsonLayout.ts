/** JSON with one line for each vertex and edge. A large file does not fit in one string. */
export function* jsonPieces(json: object): Generator<string> {
  yield* layOut(json, '');
  yield '\n';
}

export const jsonText = (json: object): string => [...jsonPieces(json)].join('');

const SHORT_LISTS = new Set(['anyOf', 'anyBut', 'extends', 'out', 'in']);

/** Nothing for a value that takes several lines. */
function onOneLine(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return value.length === 0 ? '[]' : undefined;
  let line = '';
  for (const key in value) {
    const item = (value as Record<string, unknown>)[key];
    if (typeof item === 'object' && !SHORT_LISTS.has(key)) return undefined;
    if (item !== undefined) line += `${line && ','} ${JSON.stringify(key)}: ${JSON.stringify(item)}`;
  }
  return line ? `{${line} }` : '{}';
}

function* layOut(value: object, indent: string): Generator<string> {
  const isList = Array.isArray(value);
  let before = isList ? '[' : '{';
  for (const [key, item] of (isList ? value.entries() : Object.entries(value)) as Iterable<
    [unknown, unknown]
  >) {
    if (item === undefined) continue;
    const line = onOneLine(item);
    yield `${before}\n${indent}  ${isList ? '' : `${JSON.stringify(key)}: `}${line ?? ''}`;
    if (line === undefined) yield* layOut(item as object, `${indent}  `);
    before = ',';
  }
  yield `\n${indent}${isList ? ']' : '}'}`;
}
