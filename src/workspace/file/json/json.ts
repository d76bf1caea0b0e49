import { printParseErrorCode, visit } from 'jsonc-parser';
import { MAX_NESTING } from '@engine/limits';
import { isRounded } from '../../text/rounded';
import { FileFault, lineAndColumn, quoted } from '../fileFault';
import { checkValueCount, parsePlainJson } from './plainJson';

const PROBLEMS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: 'a key in double quotes is expected',
  ValueExpected: 'a value is expected',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'the file goes on after its end',
  UnexpectedEndOfString: 'a closing " is missing',
  UnexpectedEndOfComment: 'a comment is not closed',
  InvalidEscapeCharacter: 'a backslash in text must be written \\\\',
};

const TEXT_OR_NON_FINITE = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/.*|\bNaN\b|-?\bInfinity\b/g;

/**
 * Parses JSON as people write it, with comments and trailing commas. Unlike `JSON.parse` it refuses a
 * repeated key, of which one value would be lost in silence. Python's NaN and Infinity count as empty, in a file
 * that `mayBeFromPython`.
 */
export function parseJson(text: string, mayBeFromPython?: (json: unknown) => boolean): unknown {
  if (text.trim() === '') throw new FileFault('', 'the file is empty.');
  const plain = parsePlainJson(text);
  if (plain !== undefined) return plain;
  // An empty text stands in for NaN, since null is longer and would shift the columns in messages.
  const finite = text.replace(TEXT_OR_NON_FINITE, (token) =>
    /^["/]/.test(token) ? token : '""'.padEnd(token.length),
  );
  if (mayBeFromPython && finite !== text) {
    const json = parseLeniently(finite);
    if (mayBeFromPython(json)) return json;
  }
  return parseLeniently(text);
}

function parseLeniently(text: string): unknown {
  const fault = (offset: number, problem: string) => new FileFault(lineAndColumn(text, offset), problem);

  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let [key, values] = ['', 0];
  const put = (value: unknown) => {
    checkValueCount(++values);
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else if (key === '__proto__')
      Object.defineProperty(parent, key, { value, enumerable: true, configurable: true });
    else parent[key] = value;
  };
  const begin = (container: (typeof open)[number], offset: number) => {
    if (open.length > MAX_NESTING)
      throw fault(offset, `this is nested deeper than the limit of ${MAX_NESTING}.`);
    put(container);
    open.push(container);
  };

  visit(
    text,
    {
      onObjectBegin: (offset) => {
        begin({}, offset);
      },
      onArrayBegin: (offset) => {
        begin([], offset);
      },
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty: (name, offset) => {
        if (Object.hasOwn(open[open.length - 1], name))
          throw fault(offset, `the key ${quoted(name)} stands twice. Remove one.`);
        key = name;
      },
      // A long id or rate would lose its last digits as a number, so it stays text.
      onLiteralValue: (value: unknown, offset, length) => {
        const literal = text.slice(offset, offset + length);
        const isLong = Number.isInteger(value) && !Number.isSafeInteger(value);
        put(isLong || (typeof value === 'number' && isRounded(literal)) ? literal : value);
      },
      onError: (code, offset, length) => {
        const problem =
          PROBLEMS[printParseErrorCode(code)] ?? `${quoted(text.slice(offset, offset + length))} is not JSON`;
        throw fault(
          offset,
          `${problem}${offset >= text.trimEnd().length ? '. The file may have been cut short' : ''}.`,
        );
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}
