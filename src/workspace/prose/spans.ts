import { parsed } from '../text/formula';
import { OBJECT_IN_TEXT } from '../text/objectNames';

// The parts of a lecturer's text that Markdown must not look into. They are found first, so that the bars of a ket
// split no table, and so that renaming needs no Markdown parser.

export interface Span {
  /** `figure` is the address in `![caption](address)`, and `sign` a dollar sign that opens nothing. */
  readonly kind: 'expression' | 'latex' | 'code' | 'object' | 'figure' | 'sign';
  /** As it is written, with its delimiters. */
  readonly source: string;
  readonly content: string;
  /** Whether it stands on a line of its own. */
  readonly isBlock?: boolean;
}

export const BLANK_LINE = /\n\s*\n/;

const IN_PARAGRAPH = `(?!${BLANK_LINE.source})`;
const BETWEEN_DOLLARS = String.raw`(?:${IN_PARAGRAPH}(?:\\[^]|[^$\\]))+?`;
/** It stops at a second opener, or else a text of nothing but openers would take quadratic time. */
const after = (opener: string) => String.raw`(?:${IN_PARAGRAPH}(?!\\${opener})(?:\\[^]|[^\\]))+?`;

const TOKEN = new RegExp(
  [
    '(?<=(?:^|\\n)(?<indent> {0,12}))(?<fence>`{3,})[^`\\n]*(?=\\n)(?<listing>[^]*?)(?:\\n *\\k<fence>`*|$)',
    '(?<ticks>`+)(?!`)(?<code>(?:' + IN_PARAGRAPH + '[^])+?)(?<!`)\\k<ticks>(?!`)',
    String.raw`(?<dollars>\$\$?)(?<formula>${BETWEEN_DOLLARS})\k<dollars>`,
    String.raw`\\\((?<inline>${after('\\(')})\\\)`,
    String.raw`\\\[(?<display>${after('\\[')})\\\]`,
    `(?<object>${OBJECT_IN_TEXT.source})`,
    String.raw`\](?:\( *(?<address>[^\s()<>]+)(?= *\)| +"))?`,
    // These only change how later text is read.
    String.raw`(?<blank>${BLANK_LINE.source})|(?<quote>(?<=^|\n) *>)|!?\[|\\[!-~]|\$`,
    '`+',
  ].join('|'),
  'g',
);

/** As in Markdown, a space at both ends only keeps code apart from its backticks. */
export const isPadded = (code: string): boolean =>
  code.startsWith(' ') && code.endsWith(' ') && /[^ ]/.test(code);

function spanOf({ 0: source, groups = {} }: RegExpExecArray, isQuoted: boolean): Span | undefined {
  const {
    indent = '',
    listing,
    code,
    dollars,
    formula,
    inline,
    display,
    object,
  } = groups as Partial<typeof groups>;
  if (listing !== undefined)
    return { kind: 'code', source, content: listing.replaceAll(`\n${indent}`, '\n').slice(1), isBlock: true };
  if (code) return { kind: 'code', source, content: isPadded(code) ? code.slice(1, -1) : code };
  if (object) return { kind: 'object', source, content: source.slice(2, -2) };
  if (source === '$') return { kind: 'sign', source, content: source };
  const written = formula ?? inline ?? display;
  if (written === undefined) return undefined;
  const content = isQuoted ? written.replace(/\n[ >]*/g, '\n') : written;
  const kind = dollars && parsed(content) ? 'expression' : 'latex';
  return { kind, source, content, isBlock: dollars === '$$' || display !== undefined };
}

/** A text as its spans, and the Markdown between them. */
export function piecesOfText(text: string): (string | Span)[] {
  const pieces: (string | Span)[] = [];
  let end = 0;
  const add = (span: Span, start: number) => {
    pieces.push(text.slice(end, start), span);
    end = start + span.source.length;
  };
  let brackets: string[] = [];
  let isQuoted = false;
  const tokens = new RegExp(TOKEN);
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const { blank, quote, address } = match.groups as Partial<Record<string, string>>;
    const [token, span] = [match[0], spanOf(match, isQuoted)];
    if (span) add(span, match.index);
    else if (blank) [brackets, isQuoted] = [[], false];
    else if (quote) isQuoted = true;
    else if (token === '[' || token === '![') brackets.push(token);
    else if (token.startsWith(']')) {
      if (brackets.pop() === '![' && address)
        add({ kind: 'figure', source: address, content: address }, tokens.lastIndex - address.length);
      else tokens.lastIndex = match.index + 1;
    }
  }
  return [...pieces, text.slice(end)];
}

export const spansIn = (text: string, kind: Span['kind']): Span[] =>
  piecesOfText(text)
    .filter((piece) => typeof piece !== 'string')
    .filter((span) => span.kind === kind);

/** The text with something else in the place of each span. */
export const withSpans = (text: string, replacement: (span: Span) => string): string =>
  piecesOfText(text)
    .map((piece) => (typeof piece === 'string' ? piece : replacement(piece)))
    .join('');
