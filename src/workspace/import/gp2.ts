import { FileFault, lineAndColumn } from '../file/fileFault';
import type { ImportCollector } from './collector';

// A host graph of GP 2.
//
//   graph = "[" [position "|"] { node } "|" { edge } "]"
//   node  = "(" id ["(R)"] "," label [position] ")"
//   edge  = "(" id "," id "," id "," label ")"
//   label = atom { ":" atom } ["#" mark]

const GAP = /\s+|\/\/.*/y;
const ID = /\w+/y;
const ATOM = /empty\b|-?\d+|"[^"\r\n]*"/y;
const MARK = /[a-z]+/y;
const NUMBER = /-?\d+(?:\.\d*)?(?:e[-+]?\d+)?/iy;

/** Unlike a list of Python's tuples, it has no commas between its nodes. */
const START = /^\[\s*(?:<[^>]*>\s*\||\||\(\s*\w+\s*(?:\(R\)\s*)?,(?:"[^"]*"|[^"()])*\)\s*[(|])/;

export const isGp2Graph = (head: string): boolean => START.test(head.replace(/("[^"\n]*")|\/\/.*/g, '$1'));

class Scanner {
  private at = 0;

  constructor(private readonly source: string) {}

  accept(symbol: string): boolean {
    this.skipGaps();
    const isThere = this.source.startsWith(symbol, this.at);
    if (isThere) this.at += symbol.length;
    return isThere;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.expected(`"${symbol}"`);
  }

  /** The next token, and then the `symbol` after it. */
  token(pattern: RegExp, description: string, symbol = ''): string {
    this.skipGaps();
    const text = this.take(pattern);
    if (!text) throw this.expected(description);
    this.expect(symbol);
    return text;
  }

  expectEnd(): void {
    this.skipGaps();
    if (this.at < this.source.length) throw this.expected('the end of the file');
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.source)?.[0] ?? '';
    this.at += text.length;
    return text;
  }

  private skipGaps(): void {
    while (this.take(GAP));
  }

  private expected(description: string): FileFault {
    const advice = this.at === this.source.length ? ' The file may have been cut short.' : '';
    return new FileFault(
      lineAndColumn(this.source, this.at),
      `a GP 2 host graph needs ${description} here.${advice}`,
    );
  }
}

export function readGp2Graph(text: string, collector: ImportCollector): void {
  const scanner = new Scanner(text);
  const graph = collector.addGraph();
  scanner.expect('[');
  if (position(scanner)) scanner.expect('|');
  while (scanner.accept('(')) {
    const id = scanner.token(ID, 'an id');
    if (scanner.accept('(R)')) collector.warnings.add('roots were read as vertices like any other.');
    scanner.expect(',');
    collector.addVertex(graph, { id, type: label(scanner), ...position(scanner) });
    scanner.expect(')');
  }
  scanner.expect('|');
  while (scanner.accept('(')) {
    const nextId = () => scanner.token(ID, 'an id', ',');
    collector.addEdge(graph, { id: nextId(), source: nextId(), target: nextId(), type: label(scanner) });
    scanner.expect(')');
  }
  scanner.expect(']');
  scanner.expectEnd();
}

function position(scanner: Scanner): { x: number; y: number } | undefined {
  const coordinate = (symbol: string) => Number(scanner.token(NUMBER, 'a number', symbol));
  return scanner.accept('<') ? { x: coordinate(','), y: coordinate('>') } : undefined;
}

/** A rule of GP 2 matches the list and the mark, so both make the type: `1:a#red`. */
function label(scanner: Scanner): string {
  const atoms: string[] = [];
  do atoms.push(scanner.token(ATOM, 'a label (empty, a whole number or text in double quotes)'));
  while (scanner.accept(':'));
  const list = atoms.filter((atom) => atom !== 'empty').map(withoutNeedlessQuotes);
  return list.join(':') + (scanner.accept('#') ? `#${scanner.token(MARK, 'a mark, such as red,')}` : '');
}

/** The text "1" is not the number 1, nor is "a:b" a list. */
const withoutNeedlessQuotes = (atom: string) =>
  /^"(?!-?\d+")([^:#\s](?:[^:#]*[^:#\s])?)"$/.exec(atom)?.[1] ?? atom;
