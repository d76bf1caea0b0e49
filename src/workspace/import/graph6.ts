import { range } from '@engine/arrays';
import { FileFault } from '../file/fileFault';
import { ImportCollector } from './collector';

// graph6 and digraph6, as in nauty: a graph on each line, six bits to a character.

const HEADER = /^>>(?:di)?graph6<</;
const FIRST_CHARACTER = 63;
const ALPHABET = /^&?[?-~]+$/;
const LINES_TO_SAMPLE = 40;

function* linesOf(text: string) {
  let number = 0;
  for (const [, line] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const code = line.trim().replace(HEADER, '');
    number++;
    if (code !== '' && !code.startsWith('#')) yield { code, place: `line ${number}` };
  }
}

/** Words consist of the same characters, so without a header the lines must be just as nauty writes them. */
export function isGraph6(text: string): boolean {
  if (HEADER.test(text.trimStart())) return true;
  const codes: string[] = [];
  for (const { code } of linesOf(text)) if (codes.push(code) === LINES_TO_SAMPLE) break;
  if (codes.every((code) => /^[A-Z](?=.*[aeiou])[a-z]+$/.test(code))) return false;
  // Signs that no word holds mark a damaged file, whose reader can name the line at fault.
  return codes.every(isExact) || (ALPHABET.test(codes[0]) && /^&|\?[^?]|~/.test(codes[0]));
}

/** Whether it has the right length, and zeros in the bits that are left over. */
function isExact(code: string): boolean {
  if (!ALPHABET.test(code)) return false;
  const { missing, spareBits } = shapeOf(code);
  return missing === 0 && (code.charCodeAt(code.length - 1) - FIRST_CHARACTER) % 2 ** spareBits === 0;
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
  const pairs = isDirected ? size * size : (size * (size - 1)) / 2;
  const length = Math.ceil(pairs / 6);
  return { isDirected, size, bits, missing: length - bits.length, spareBits: 6 * length - pairs };
}

export function readGraph6(text: string, collector: ImportCollector): void {
  for (const { code, place } of linesOf(text)) {
    if (!ALPHABET.test(code))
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

    const graph = collector.addGraph();
    const ids = range(size).map((vertex) => collector.addVertex(graph, { id: String(vertex) }).id);
    collector.directions.add(isDirected);
    let bit = 0;
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < (isDirected ? size : row); column++, bit++) {
        if (((bits.charCodeAt(Math.floor(bit / 6)) - FIRST_CHARACTER) >> (5 - (bit % 6))) & 1) {
          collector.addEdge(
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
