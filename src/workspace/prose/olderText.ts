import { parsed } from '../text/formula';
import { BLANK_LINE, isPadded, piecesOfText } from './spans';

// Before version 3 a text had paragraphs, `$expressions$`, backticks and `**bold**`, none of them within another, and
// all else was plain. Such a text is escaped as it is read, and can be written back to the letter.

/** It shows as nothing, and keeps apart what Markdown would read as one. */
export const SEPARATOR = '&NoBreak;';

const MARKED = /(\$[^$]+\$|`[^`]+`|\*\*[^*]+\*\*)/;

/** A sign is escaped only where it could mean something, since the author will see each backslash. */
const MEANINGFUL = new RegExp(
  [
    /[$`]|\\(?![\p{L}\p{N}])|<(?!\s)|&(?=[#\w]+;)|~(?=~)|(?<=~)~/u,
    /(?<! )\*|\*(?! )|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u,
    /\](?=[(:])|\](?=\])(?<=\[\[\w+\])/u,
    /[#>*+=|:-](?<=\n\s*.)|[.)](?!\S)(?<=\n\s*\d+.)/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

const escapedWords = (words: string) =>
  words.replace(MEANINGFUL, '\\$&').replace(/(?<=[ \r]{2})\n/g, `${SEPARATOR}\n`);

const separatorIf = (isNeeded: boolean) => (isNeeded ? SEPARATOR : '');

/** Markdown takes `**` for bold only beside a word, or between punctuation and a space or more punctuation. */
function bold(words: string, before: string, after: string): string {
  const isOpen = (neighbour: string) => /^[ \t\n\u00a0!-/:-@[-`{-~]?$/.test(neighbour);
  return [
    separatorIf(before === '*' || !(/^[\p{L}\p{N}]/u.test(words) || isOpen(before))),
    '**',
    separatorIf(/^\s/.test(words)),
    escapedWords(words),
    separatorIf(/\s$/.test(words)),
    '**',
    separatorIf(!(/[\p{L}\p{N}]$/u.test(words) || isOpen(after))),
  ].join('');
}

/** What was no expression between dollar signs showed as code. It gets more than one backtick, to be told from that. */
function code(content: string, hadDollars: boolean, before: string): string {
  const longest = (content.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 1);
  const ticks = '`'.repeat(hadDollars ? longest + 1 : 1);
  const space = isPadded(content) || /^`|`$/.test(content) ? ' ' : '';
  return separatorIf(/[`$]/.test(before) || ticks.length > 2) + ticks + space + content + space + ticks;
}

function escapedParagraph(paragraph: string): string {
  // The line feed lets the first line start as the others do.
  const source = `\n${paragraph}`;
  let end = 0;
  const pieces = source.split(MARKED).map((piece, index) => {
    const before = source.charAt(end - 1);
    end += piece.length;
    if (index % 2 === 0) return escapedWords(piece);
    if (piece.startsWith('**')) return bold(piece.slice(2, -2), before, source.charAt(end));
    const [content, hasDollars] = [piece.slice(1, -1), piece.startsWith('$')];
    return hasDollars && parsed(content) ? piece : code(content, hasDollars, before);
  });
  return pieces.join('').slice(1);
}

/** The text that looks today as an older one did. */
export const fromOlderText = (older: string): string =>
  older
    .split(new RegExp(`(${BLANK_LINE.source})`))
    .map((part, index) => (index % 2 === 0 ? escapedParagraph(part) : part))
    .join('');

const ESCAPE = new RegExp(String.raw`\\([!-/:-@[-\x60{-~])|${SEPARATOR}`, 'g');

/** The older text that is read as this one, if there is any. */
export function toOlderText(text: string): string | undefined {
  const older = piecesOfText(text)
    .map((piece) => {
      if (typeof piece === 'string') return piece.replace(ESCAPE, '$1');
      if (piece.kind !== 'code') return piece.source;
      return piece.source.startsWith('``') ? `$${piece.content}$` : `\`${piece.content}\``;
    })
    .join('');
  return fromOlderText(older) === text ? older : undefined;
}
