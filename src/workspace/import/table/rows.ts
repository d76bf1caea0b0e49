import { formatCount } from '@engine/limits';
import { FileFault } from '../../file/fileFault';

const LONGEST_ROW = 100_000;
const COMMENT = /^\s*(#|%|\/\/|sep=.\s*$)/;

export interface Line {
  readonly text: string;
  readonly number: number;
  /** Where in the file it starts. */
  readonly offset: number;
}

export interface Row {
  readonly cells: readonly string[];
  readonly line: Line;
  /** Why the line could not be split properly. It only matters if this way of splitting is chosen. */
  readonly problem?: string;
}

/** One way to split a text. */
export interface Splitting {
  /** The delimiter, where a space stands for any run of blanks, or else the name of a notation. */
  readonly separator: string;
  /** `onSkipped` hears of each line that is not blank, yet gives no row. */
  rows(onSkipped?: (line: Line) => void): Iterable<Row>;
}

export const faultAt = ({ number }: Line, problem: string) => new FileFault(`line ${number}`, problem);
export const isComment = ({ text }: Line): boolean => COMMENT.test(text);
export const filledIn = ({ cells }: Row): number => cells.filter(Boolean).length;

/** The lines that are not blank. */
export function* linesOf(text: string): Generator<Line> {
  for (let offset = 0, number = 1; offset < text.length; number++) {
    const end = text.indexOf('\n', offset);
    const line = { text: text.slice(offset, end < 0 ? undefined : end), number, offset };
    if (line.text.length > LONGEST_ROW)
      throw faultAt(
        line,
        `as a row of a table, this is over the limit of ${formatCount(LONGEST_ROW)} characters.`,
      );
    if (line.text.trim() !== '') yield line;
    offset += line.text.length + 1;
  }
}

/**
 * Matches a cell and what ends it. Besides the quoted cells of CSV there are the tuples and the last dictionary
 * of networkx, which hold delimiters without being quoted.
 */
function cellPattern(delimiter: string): RegExp {
  const blanks = delimiter === '\t' ? ' *' : '[ \\t]*';
  const stops = delimiter === ' ' ? ' \\t' : delimiter;
  const inQuotes = `"([^"]{0,${LONGEST_ROW}}(?:""[^"]*){0,${LONGEST_ROW}})"`;
  const tuple = String.raw`\((?:[^()\n]|\([^()\n]*\)){0,500}\)`;
  const dictionary = String.raw`\{(?:['"].*)?\}(?= *(?:\n|$))`;
  return new RegExp(
    `${blanks}(?![ ])(?:(?:${inQuotes}|(${tuple}|${dictionary}))${delimiter === ' ' ? '' : blanks}|([^${stops}\\n]*))([${stops}]|\\n|$)`,
    'y',
  );
}

/** Cells between delimiters. With `hasHashtags`, a # that a word follows at once starts a name and not a comment. */
export function delimited(text: string, delimiter: string, hasHashtags = false): Splitting {
  const pattern = cellPattern(delimiter);

  /** A quoted cell may go on over several lines, so this also tells where the row ends. */
  function scan(line: Line): Row & { end: number } {
    const cells = [];
    let problem;
    pattern.lastIndex = line.offset;
    for (let match; (match = pattern.exec(text));) {
      const [inQuotes, bracketed, plain] = match.slice(1, 4) as (string | undefined)[];
      if (plain?.startsWith('"'))
        problem = 'a quoted cell is not closed properly. A " inside one is written "".';
      if (plain !== '' || delimiter !== ' ')
        cells.push((inQuotes?.replaceAll('""', '"') ?? bracketed ?? plain ?? '').trim());
      if (match[4] === '\n' || match[4] === '') break;
    }
    return { cells, line, problem, end: pattern.lastIndex };
  }

  const split = (line: string) =>
    delimiter === ' ' ? line.trim().split(/[ \t]+/) : line.split(delimiter).map((cell) => cell.trim());

  return {
    separator: delimiter,
    *rows(onSkipped) {
      let end = 0;
      for (const line of linesOf(text)) {
        if (line.offset < end) continue;
        if (isComment(line) && !(hasHashtags && /^\s*#[\p{L}\p{N}]/u.test(line.text))) {
          onSkipped?.(line);
          continue;
        }
        const row = /["({]/.test(line.text) ? scan(line) : { cells: split(line.text), line, end };
        end = row.end;
        const remark = delimiter === ' ' ? row.cells.indexOf('#', 2) : -1;
        if (remark > 0) yield { ...row, cells: row.cells.slice(0, remark) };
        else if (row.cells.some(Boolean)) yield row;
      }
    },
  };
}

/** The rule under the header of a Markdown table. */
export const isMarkdownRule = ({ text }: Line): boolean =>
  /^[\s|:-]+$/.test(text) && text.includes('|') && text.includes('-');

export function markdown(text: string): Splitting {
  const cellsOf = (line: string) =>
    line
      .trim()
      .replace(/^\||(?<!\\)\|$/g, '')
      .split(/(?<!\\)\|/)
      .map((cell) =>
        cell
          .trim()
          .replaceAll('\\|', '|')
          .replace(/^(\*\*|`)(.+)\1$/, '$2'),
      );
  return {
    separator: 'markdown',
    *rows(onSkipped) {
      let rules = 0;
      for (const line of linesOf(text)) {
        if (!line.text.includes('|')) onSkipped?.(line);
        else if (!isMarkdownRule(line)) yield { cells: cellsOf(line.text), line };
        else if (++rules > 1)
          yield { cells: [], line, problem: 'a second table starts here. Keep one in each file.' };
      }
    },
  };
}

/** Lines such as `a: b, c`. */
export function neighbourLists(text: string): Splitting {
  return {
    separator: 'colon',
    *rows(onSkipped) {
      for (const line of linesOf(text)) {
        const parts = /^([^:,;\t]+):(?:\s+\[?([^:\]]*)\]?)?$/.exec(line.text.trim());
        const others = parts?.at(2) ?? '';
        if (isComment(line)) onSkipped?.(line);
        else if (!parts)
          yield { cells: [], line, problem: 'write a vertex and its neighbours, as in "a: b, c".' };
        else {
          const cells = [parts[1], ...others.split(others.includes(',') ? ',' : /\s/)];
          yield { cells: cells.map((cell) => cell.trim()).filter(Boolean), line };
        }
      }
    },
  };
}
