import { nearest } from '@engine/suggest';
import { FileFault, quoted } from '../../file/fileFault';
import {
  areDistinct,
  columnOf,
  isAll,
  isBalanced,
  isDictionary,
  isNumber,
  shapeOf,
  shareNames,
} from './cells';
import { wordOf } from './headings';
import { faultAt, filledIn, type Row } from './rows';

const TIME = /^\[?(\d{4}-\d\d-\d\d|\d\d?:\d\d:\d\d)/;
const CODE = /\s=\s|[;{]$|^(import|def|return|const|let|var|SELECT)\s/;
const SENTENCE = /\S\s+\S+\s+\S*\p{Ll}{2}[.!?]$|(\S+\s+){7}/u;
const SMALL_WORD = /^(the|and|of|is|are|to|with|for|my|you|import)$/;

export const notAGraph = ({ line }: Row): FileFault =>
  faultAt(
    line,
    `${quoted(line.text.trim())} is not an edge such as "a,b" or "a -> b", and the text is in none of the formats that can be read: a workspace, DOT, GraphML, GXL, JSON of nodes and links, graph6, or a table.`,
  );

/** Why a row that is split at blanks is no edge, for a line of any text can be split so. */
export function blankRowFault(row: Row): FileFault | undefined {
  const { cells, line } = row;
  const hasDictionary = isDictionary(cells.at(-1));
  const words = hasDictionary ? cells.slice(0, -1) : cells;
  if (hasDictionary && words.length > 2) return spacesInNames(row);
  const isPunctuated = (word: string) => /[,;:!?<>{}=]$|\p{L}{2}\.$/u.test(word) || !isBalanced(word);
  const isOdd = !words.slice(3).every(isNumber) || (!line.text.includes('"') && words.some(isPunctuated));
  return isOdd ? notAGraph(row) : undefined;
}

const spacesInNames = ({ line }: Row) =>
  faultAt(
    line,
    `the names in ${quoted(line.text.trim())} seem to have spaces, so it is unclear where one ends. Put commas or tabs between the cells, or the names in double quotes.`,
  );

/** Whether pairs of words that share no name are rather a list, as in "Buy milk" and "2 eggs". */
function isListOfWords(rows: readonly Row[], source: number, target: number): boolean {
  const ends = rows.map(({ cells }) => [cells[source], cells[target]].map(shapeOf));
  if (
    ends.every(
      (shapes) => !shapes.includes('word') && !(shapes.includes('number') && shapes.includes('name')),
    )
  )
    return false;
  if (rows.some(({ cells }) => cells.slice(0, 2).some((cell) => SMALL_WORD.test(cell)))) return true;
  if (ends.some((shapes) => shapes.includes('number'))) return true;
  if (!areDistinct(columnOf(rows, target))) return false;
  return (
    ends.some(([one, other]) => one !== other) || (rows.length > 2 && areDistinct(columnOf(rows, source)))
  );
}

/** Why rows without a header should not be taken for edges, if there is a reason. */
export function doubtAboutEdges(
  rows: readonly Row[],
  [source, target]: readonly number[],
  isSplitAtBlanks: boolean,
  isNamedAsTable: boolean,
): FileFault | undefined {
  const edges = rows.filter(({ cells }) => cells[source] && cells[target]);
  if (edges.length === 0) return notAGraph(rows[0]);
  const misspelt = misspeltHeader(rows);
  if (misspelt) return misspelt;
  if (isSplitAtBlanks) {
    const fault = rows.map(blankRowFault).find(Boolean);
    if (fault) return fault;
    const hasWeights = rows.every(({ cells }) => isNumber(cells.at(-1)));
    const long = rows.find(({ cells }) => cells.length > 3 && !isNumber(cells[2]));
    if (hasWeights && long && rows.some(({ cells }) => cells.length !== long.cells.length))
      return spacesInNames(long);
  }
  const isWritten = rows.some(({ cells }) => isDictionary(cells.at(-1)));
  if (isWritten || shareNames(edges, source, target)) return undefined;

  const isOdd = (cell: string) =>
    TIME.test(cell) ||
    CODE.test(cell) ||
    !isBalanced(cell) ||
    (!isNamedAsTable && SENTENCE.test(cell.slice(0, 300)));
  const odd = rows.find(
    (row) =>
      [source, target].some((column) => isOdd(row.cells.at(column) ?? '')) ||
      (!isNamedAsTable && filledIn(row) < 2 && /\s/.test(row.cells[0])),
  );
  if (odd) return notAGraph(odd);
  if (isNamedAsTable) return undefined;
  const hasAmounts = isAll(edges, source, isNumber) !== isAll(edges, target, isNumber);
  const isTyped = isSplitAtBlanks || hasAmounts || edges[0].line.text.includes(', ');
  const isList = isTyped && isListOfWords(edges, source, target);
  return isList ? notAGraph(edges[0]) : undefined;
}

/** A first row with only one of "source" and "target" is a faulty header, unless the word is also a vertex below. */
export function misspeltHeader([first, ...rest]: readonly Row[]): FileFault | undefined {
  const ends = ['source', 'target'];
  const lacking = ends.filter((end) => !first.cells.map(wordOf).includes(end));
  if (lacking.length !== 1 || rest.some(({ cells }) => cells.some((cell) => ends.includes(wordOf(cell)))))
    return undefined;
  const typo = nearest(lacking[0], first.cells);
  return faultAt(
    first.line,
    `there is no column "${lacking[0]}". ${typo ? `Is ${quoted(typo)} a misspelling of it?` : 'Add it.'}`,
  );
}
