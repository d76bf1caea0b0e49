import { range } from '../../engine/arrays';
import { FileFault } from '../file/fileFault';
import { Haul } from './haul';

// graph6 and digraph6, as in nauty: a graph on each line, six bits to a character.

const HEADER = /^>>(?:di)?graph6<</;
const FIRST_CHARACTER = 63;

const linesOf = (text: string) =>
  text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ code: line.trim().replace(HEADER, ''), place: `line ${index + 1}` }))
    .filter(({ code }) => code !== '' && !code.startsWith('#'));

/** Words also consist of these characters, so the first line must be of just the right length. */
export function isGraph6(text: string): boolean {
  const first = /^\s*(?:#.*\s+)*(\S+)[ \t]*(?:[\r\n]|$)/.exec(text)?.[1] ?? '';
  if (HEADER.test(first) || /^&[?-~]+$/.test(first)) return true;
  return /^[?-~]+$/.test(first) && (shapeOf(first).missing === 0 || /[?@[-^`{-~]/.test(first));
}

function shapeOf(line: string) {
  const isDirected = line.startsWith('&');
  const code = isDirected ? line.slice(1) : line;
  const [start, end] = code.startsWith('~~') ? [2, 8] : code.startsWith('~') ? [1, 4] : [0, 1];
  const size = range(end - start).reduce(
    (sum, n) => 64 * sum + code.charCodeAt(start + n) - FIRST_CHARACTER,
    0,
  );
  const bits = code.slice(end);
  return {
    isDirected,
    size,
    bits,
    missing: Math.ceil((isDirected ? size * size : (size * (size - 1)) / 2) / 6) - bits.length,
  };
}

export function readGraph6(text: string, haul: Haul): void {
  for (const { code, place } of linesOf(text)) {
    if (!/^&?[?-~]+$/.test(code))
      throw new FileFault(
        place,
        'this is not graph6 or digraph6, which use only the characters from ? to ~.',
      );
    const { isDirected, size, bits, missing } = shapeOf(code);
    if (missing !== 0)
      throw new FileFault(
        place,
        `this line is too ${missing < 0 ? 'long' : 'short'} for a graph6 or digraph6 graph of its size.`,
      );

    const graph = haul.addGraph();
    const ids = range(size).map((vertex) => haul.addVertex(graph, { id: String(vertex) }).id);
    haul.directions.add(isDirected);
    let bit = 0;
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < (isDirected ? size : row); column++, bit++) {
        if (((bits.charCodeAt(Math.floor(bit / 6)) - FIRST_CHARACTER) >> (5 - (bit % 6))) & 1) {
          haul.addEdge(
            graph,
            isDirected
              ? { source: ids[row], target: ids[column] }
              : { source: ids[column], target: ids[row] },
          );
        }
      }
    }
  }
}
