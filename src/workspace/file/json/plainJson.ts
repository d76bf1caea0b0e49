import { formatCount, MAX_NESTING } from '@engine/limits';
import { isRounded } from '../../text/rounded';
import { FileFault } from '../fileFault';

const [QUOTE, BACKSLASH, COLON, ZERO, NINE, POINT] = Array.from('"\\:09.', (character) =>
  character.charCodeAt(0),
);
/** A number with more digits may have been rounded. */
const MOST_DIGITS = 15;
/** With its point, a fraction is no longer than this unless it has digits that no double needs, or leading zeros. */
const LONGEST_FRACTION = 18;
const NUMERAL = /[\d.]+(?:e[+-]?\d+)?/iy;

/** A value takes two bytes to write, and up to fifty to hold. */
const MAX_VALUES = 12_000_000;

export function checkValueCount(count: number): void {
  if (count > MAX_VALUES)
    throw new FileFault('', `the file holds more than the limit of ${formatCount(MAX_VALUES)} JSON values.`);
}

/**
 * The built-in parser is several times as fast as the lenient one. Its answer stands if it has lost nothing in
 * silence, be it a repeated key or the digits of a long id, and is not nested too deep. Otherwise there is none.
 */
export function parsePlainJson(text: string): unknown {
  const written = keysWrittenIn(text);
  try {
    const value: unknown = written === undefined ? undefined : JSON.parse(text);
    return keyCount(value) === written ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Nothing for a text with a number that would be rounded, or with brackets that go too deep. */
function keysWrittenIn(text: string): number | undefined {
  let [keys, digits, numeral, depth, values] = [0, 0, 0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++)
        if (text.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === COLON) keys++;
    else if (text[at] === ',') checkValueCount(++values);
    else if (text[at] === '[' || text[at] === '{') depth++;
    else if (text[at] === ']' || text[at] === '}') depth--;
    digits = code >= ZERO && code <= NINE ? digits + 1 : 0;
    if (digits > 0 || code === POINT) numeral++;
    else if (numeral > 0) {
      NUMERAL.lastIndex = at - numeral;
      const isDoubtful = numeral > LONGEST_FRACTION || text[at] === 'e' || text[at] === 'E';
      if (isDoubtful && isRounded(NUMERAL.exec(text)?.[0] ?? '')) return undefined;
      numeral = 0;
    }
    if (depth > MAX_NESTING || (digits > MOST_DIGITS && text[at - digits] !== '.')) return undefined;
  }
  return keys;
}

function keyCount(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;

  let keys = 0;
  if (Array.isArray(value)) for (const member of value) keys += keyCount(member);
  else for (const key in value) keys += 1 + keyCount((value as Record<string, unknown>)[key]);
  return keys;
}
