import { FileFault } from '../file/fileFault';
import { DotScanner } from './dot/dotTokens';
import { isGp2Graph } from './gp2';
import { isGraph6 } from './graph6';
import { headOf, otherFormatByContent, otherFormatByExtension, refusalOf, root } from './otherFormats';

/** The readers. That of tables gets the text that no other claims. */
export type Format =
  'json' | 'xml' | 'agg' | 'grooveRule' | 'grooveGraph' | 'dot' | 'gp2' | 'graph6' | 'table';

const EXTENSIONS: readonly (readonly [Format, ...string[]])[] = [
  ['json', 'json', 'cyjs'],
  ['xml', 'xml', 'graphml', 'gxl'],
  ['agg', 'ggx'],
  ['grooveRule', 'gpr'],
  ['grooveGraph', 'gst'],
  ['gp2', 'host'],
  ['dot', 'dot', 'gv'],
  ['graph6', 'g6', 'd6', 'graph6'],
  ['table', 'csv', 'tsv', 'edgelist', 'edges', 'adjlist'],
];

const COMMENTS = /^(?:\s|\/\/.*|#.*|\/\*[^]*?\*\/)*/;
const AGG = root('Document\\b[^>]*>\\s*<GraphTransformationSystem');
const grooveRole = (role: string) => root(`gxl\\b[^]*<graph\\s[^>]*\\brole\\s*=\\s*["']${role}["']`);
const [GROOVE_RULE, GROOVE_GRAPH] = ['rule', 'graph'].map(grooveRole);
/** DOT with a slip in its first line: a name that needs quotes, or no brace before the first edge. */
const FAULTY_DOT = /^(?:strict\s+)?(?:di)?graph(?: (?!-[->])[^\n{]*)?(?:\{|\n\s*(?:\{|\S+ *-[->]))/i;

/** Tells the format by the first tokens, or else by the extension. Refuses a known format that no reader takes. */
export function detectFormat(text: string, extension: string): Format {
  const head = headOf(text);
  if (head === '\n') throw new FileFault('', 'the file is empty.');
  const start = head.replace(COMMENTS, '');
  const named = EXTENSIONS.find(([, ...extensions]) => extensions.includes(extension))?.[0];

  if (startsAsDot(text)) return 'dot';
  const other = otherFormatByContent(head, named === 'table');
  if (other) throw refusalOf(other);
  if (AGG.test(head)) return 'agg';
  if (/^<[?!\w]/.test(start) && !/^<\w+>[,;\t]/.test(start)) return xmlFormat(head, named);
  if (isGp2Graph(start)) return 'gp2';
  if (named !== 'table' && isGraph6(text)) return 'graph6';
  if (named !== 'graph6' && (named === 'table' ? /^(?:\[\s*)?\{\s*"/ : /^[{[]/).test(start)) return 'json';
  const otherNamed = otherFormatByExtension(extension);
  if (otherNamed) throw refusalOf(otherNamed, `by its extension .${extension}, `);
  return named ?? (FAULTY_DOT.test(start) ? 'dot' : 'table');
}

/** GROOVE's files are GXL without `<type>`, and older ones differ in nothing but their extension. */
function xmlFormat(head: string, named?: Format): Format {
  if (named === 'grooveRule' || GROOVE_RULE.test(head)) return 'grooveRule';
  if (named === 'grooveGraph' || (GROOVE_GRAPH.test(head) && !head.includes('<type'))) return 'grooveGraph';
  return named === 'agg' ? 'agg' : 'xml';
}

/** Whether the first tokens are `[strict] graph|digraph [name] {`. */
function startsAsDot(text: string): boolean {
  const scanner = new DotScanner(text);
  let token;
  try {
    token = scanner.next();
    if (token.kind === 'word' && /^strict$/i.test(token.text)) token = scanner.next();
    if (token.kind !== 'word' || !/^(?:di)?graph$/i.test(token.text)) return false;
    do {
      token = scanner.next();
      if (token.kind !== 'symbol') token = scanner.next();
    } while (token.kind === 'symbol' && token.text === '+');
  } catch (error) {
    if (error instanceof FileFault) return false;
    throw error;
  }
  return token.kind === 'symbol' && token.text === '{';
}
