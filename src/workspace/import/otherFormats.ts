import { FileFault } from '../file/fileFault';

/**
 * A text format that is known but not read. Many would pass for a table, and give a wrong graph.
 * Its sign tests the head of the text. One that a readable file could show by chance says when it counts.
 */
type OtherFormat = readonly [
  name: string,
  extensions: string,
  sign: RegExp | null,
  wayOut: string,
  when?: 'unless named as a table' | 'in unreadable JSON',
];

const convertIn = (tool: string) => `Open it in ${tool}, and save it from there as GraphML.`;
const WRITE_TABLE = 'Write an edge in each row instead, under the header source,target.';
const WRITE_TRIPLES = 'Write an edge in each row instead, under the header source,type,target.';
const DRAW_RULES = "Of other tools' rules, only those of AGG and GROOVE can. Draw the rules here.";

/** What may stand before the root of XML: declarations and comments. */
const PROLOG = /(?:\s|<\?[^>]*>|<!--(?:(?!-->)[^])*-->|<!DOCTYPE[^>]*>)*/.source;
export const root = (name: string) => new RegExp(`^${PROLOG}<(?:\\w+:)?(?:${name})`, 'i');

/** The first thing after blank lines and those that start with `comment`. */
const first = (sign: RegExp, comment = '#') =>
  new RegExp(`^(?:\\s|(?:${comment}).*\\n)*(?:${sign.source})`, sign.flags);

/** The same, where comments are those of C. */
const firstInCode = (sign: RegExp) =>
  new RegExp(`^(?:\\s|(?://|#).*\\n|/\\*(?:(?!\\*/)[^])*\\*/)*(?:${sign.source})`);

/** The first that fits counts. */
// prettier-ignore
const OTHER_FORMATS: readonly OtherFormat[] = [
  // Rewriting tools
  ["a GROOVE grammar's file of settings", '', /^gr(?:ammar|oove)Version=/m, 'Open its whole .gps folder, or all its files together.'],
  ["a GROOVE grammar's type graph", '', root(`gxl\\b[^>]*>\\s*<graph\\s[^>]*\\brole=["']type["']`), 'Open its whole .gps folder.'],
  ["a GROOVE grammar's control program", 'gcp', null, 'Open its whole .gps folder.'],
  ["AGG's file of critical pairs (.cpx)", 'cpx', root('Document\\b[^>]*>\\s*<CriticalPairs'), "Open the grammar's .ggx file, and find its conflicts here."],
  ['a Henshin model', 'henshin henshin_diagram henshin_text', root('(?:Module|TransformationSystem|Diagram|XMI)\\s[^>]*henshin'), DRAW_RULES],
  ['a GP 2 program', 'gp2', firstInCode(/Main\s*=\s*[\w({]|\w+\s*\([^()]*\)\s*\[[^]*\]\s*=>\s*\[/), 'Open one of its host graphs, and draw the rules here.'],
  ['a script of GrGen', 'grs grsi', firstInCode(/new +(?:graph +(?:"|\w.*\n\s*(?:new|exec|xgrs|#|$))|\w* ?:\w+[\s(])/), 'Export the graph from GrShell as GXL.'],
  ['a model or rules of GrGen', 'grg gri gm', firstInCode(/(?:abstract +)?(?:(?:un)?directed +)?(?:node|edge) class \w+ *[;{e]|using [\w, ]+;\s*(?:rule|test) |(?:rule|test) \w+\s*(?:\([^{}]*)?\{(?!['"}])/), DRAW_RULES],
  ['a Kappa model', 'ka', /^%(?:agent|init|obs|var): *[\w'|]|^(?:'.*' *)?\w+\(.*\) *<?-> .*@ *\S/m, DRAW_RULES],
  ['a rule of MØD, in GML', '', first(/rule\s*\[/), DRAW_RULES],
  ['a file of Tulip or Porgy', 'tlp porgy', first(/\(tlp\s/, ';'), "Open it in Gephi, and save it from there as GraphML. Porgy's rules must be drawn here."],
  ['JSON of Tulip or Porgy', '', /"nodesNumber"\s*:/, WRITE_TABLE, 'in unreadable JSON'],
  ['a rule or hierarchy of ReGraph', '', /"(?:p_lhs|p_rhs|typing|rule_typing)"\s*:|"lhs"\s*:\s*\{\s*"(?:nodes|edges)"/, DRAW_RULES, 'in unreadable JSON'],
  ['a notebook of CatColab', '', /^(?=[^]*"notebook"\s*:\s*\{)[^]*"(?:theory|cells|cellContents|cellOrder)"\s*:/, WRITE_TRIPLES, 'in unreadable JSON'],
  ["TinkerPop's GraphSON", '', /"(?:_?(?:in|out)V|(?:in|out)E|tinker:graph)"/, 'Write the graph as GraphML, with g.io("graph.xml").write().', 'in unreadable JSON'],
  ["an ACSet in Catlab's JSON", '', /^\{\s*"[A-Z]\w*"\s*:\s*\[\s*\{\s*"_id"|"V"\s*:\s*\[\s*[{\]]/, 'Write the graph as DOT, with to_graphviz.', 'in unreadable JSON'],
  ['a transition system in the Aldebaran format', 'aut', first(/des\s*\(\s*\d+\s*,\s*\d+\s*,\s*\d+\s*\)/), "Convert it to DOT with mCRL2's ltsconvert."],

  // Graphs
  ['GEXF', 'gexf', root('gexf[\\s>]'), convertIn('Gephi')],
  ['XGMML', 'xgmml', root('graph\\s[^>]*XGMML'), convertIn('Cytoscape')],
  ["Cytoscape's CX", 'cx cx2', /"(?:numberVerification|CXVersion)"\s*:/, convertIn('Cytoscape'), 'in unreadable JSON'],
  ['Matrix Market', 'mtx', /^%+\s*MatrixMarket/i, "Convert it to DOT with Graphviz's mm2gv."],
  ['GML', 'gml', first(/graph\s*\[/, '#|Creator\\s|Version\\s'), "Convert it to DOT with Graphviz's gml2gv, or to GraphML in Gephi or yEd."],
  ['VCG', 'vcg', firstInCode(/graph:\s*\{/), 'Export the graph as GXL or DOT.'],
  ['Pajek', '', first(/\*(?:vertices\s+\d|network\b)/i, '%'), convertIn('Gephi')],
  ['UCINET DL', '', first(/dl[\s,]+(?:n[rcm]?\s*=|n\s+\d|format\s*=)/i), convertIn('Gephi')],
  ['GDF', 'gdf', first(/(?:node|edge)def>/i), convertIn('Gephi')],
  ['Netdraw VNA', '', /^\*(?:node|tie) (?:data|properties)/i, convertIn('Gephi')],
  ['LEDA', '', first(/LEDA\.GRAPH/), 'In networkx, read it with read_leda and write it with write_graphml.'],
  ['DIMACS', 'dimacs col clq', first(/p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+\s/, 'c(?=\\s)'), WRITE_TABLE],
  // Two counts, then rows of unequal length, of which the first two say that the vertices 1 and 2 are neighbours.
  ['METIS', 'metis graph', first(/(?![01] )\d+ +\d+ *\n(?=[\d\s]*$)(?![^]*\b0\b)(?!(?:(?: *\d+ +\d+ *\n)+|(?: *\d+(?: +\d+){2} *\n)+|(?: *\d+(?: +\d+){3} *\n)+).*\s*$)(?=.*\b2\b)(?!.*\b1\b).*\n(?=.*\b1\b)(?!.*\b2\b)/, '%'), WRITE_TABLE, 'unless named as a table'],
  ['LGL', 'lgl', null, 'In igraph, read it and write it as GraphML.'],
  ['SIF', 'sif', /^(?:\S+\n)*\S+[ \t]+(?:pp|pd|pr|rc|cr|gl|pm|mp)[ \t]+\S/, convertIn('Cytoscape'), 'unless named as a table'],
  // Both ends of the edge below # start a line above it, and the first label does not.
  ['TGF, the Trivial Graph Format', 'tgf', /^(?=[^]*?\n#[ \t]*\n\s*(\S+)[ \t]+(\S+))(?=(?:(?!#).*\n)*?\1\s)(?=(?:(?!#).*\n)*?\2\s)(?!\S+[ \t]+(\S+)\s(?:(?!#).*\n)*?\3\s)/, convertIn('yEd'), 'unless named as a table'],
  ['sparse6', 's6', first(/>>sparse6<<|:[?-~]+[ \t]*\n(?:[:;]|\s*$)/), "Convert it to graph6 first, as with nauty's copyg -g."],
  ['RDF (Turtle or N-Triples)', 'ttl nt nq n3', first(/@(?:prefix|base)\s|PREFIX +\w*: *<|(?:<[^\s>]+>|_:\S+)[ \t]+(?:<\w+:[^\s>]+>[ \t]+\S.*[.;,]\s|<[^\s>]+>[ \t]+[<"_].*\.[ \t]*\n)/i), WRITE_TRIPLES],
  ['Cypher', 'cypher cql', first(/(?:CREATE|MERGE|MATCH)\s*\(|CREATE (?:CONSTRAINT|INDEX) |:begin\s|\([^()\n]*\)<?-[-[]\S*\(/i, '//'), 'Export the graph from Neo4j as GraphML, with apoc.export.graphml.all.'],
  ['a Newick tree', 'nwk newick', /^(?:\[&[RU]\]\s*)?\([^;]*\)[^;()\s]*;\s*$/, WRITE_TABLE],

  // Pictures, and text round a graph
  ['a draw.io diagram', '', root('mxfile|mxGraphModel'), WRITE_TABLE],
  ['an SVG picture', '', root('svg[\\s/>]'), 'Of XML, only GraphML and GXL can. Open the file that the graph was drawn from.'],
  ['an HTML page', 'html htm', first(/<!DOCTYPE html|(?:<\?xml[^>]*>\s*)?<(?:html|head|body|meta|table|div)[\s>](?![,;\t])/i, '<!--'), 'If it shows a file, download the raw file. If it shows a table, copy the cells and paste them.'],
  ['Mermaid', 'mmd mermaid', first(/(?:---\n[^]*?\n---\s+)?(?:(?:flowchart|graph) +(?:T[BD]|BT|LR|RL)\b|(?:flowchart|(?:state|class|sequence|er)Diagram(?:-v2)?)[ \t]*\n)/, '%%'), WRITE_TABLE],
  ['PlantUML', 'puml plantuml', first(/@start[a-z]+\s/, "'"), WRITE_TABLE],
  ['D2', 'd2', first(/direction: *(?:up|down|left|right)\n/), WRITE_TABLE],
  ['TeX with a tikz-cd diagram', '', first(/[\\$][^]*?begin\{tikzcd\}/, '%'), WRITE_TRIPLES],
  ['TeX', 'tex tikz', first(/(?:\\\[|\$\$?)?\s*\\(?:documentclass|begin\{|tikz|usepackage|xymatrix)/, '%'), WRITE_TABLE],
  ['JavaScript', 'js mjs', firstInCode(/(?:export default|(?:(?:export +)?(?:var|let|const) +)?[\w$][\w$.]* *=|[\w$.]+\()\s*(?:\[\s*)?\{\s*["'\w]|(?:var|let|const) +[\w$]+ *=/), 'If it holds JSON, keep only that, from its first bracket to its last.'],
  ['YAML', 'yaml yml', first(/%YAML|(?:---\s+)?(?:[\w-]+: .*\n\s*)*[\w-]+:[ \t]*\n(?: *- | +[\w-]+:\s)|(?:---\s+)?- +\w+: /), 'Convert it to JSON with "nodes" and "links".'],
  ['Markdown with a code block', '', /^```[^]*\n```/m, 'Copy only the block, and paste it.'],
];

/** The format shows this early, and a regular expression should not run over a whole file. */
const HEAD_LENGTH = 20_000;

export const headOf = (text: string): string =>
  `${text.trimStart().slice(0, HEAD_LENGTH).replace(/\r\n?/g, '\n')}\n`;

export const otherFormatByContent = (head: string, isNamedAsTable: boolean): OtherFormat | undefined =>
  OTHER_FORMATS.find(
    ([, , sign, , when]) =>
      (!when || (when === 'unless named as a table' && !isNamedAsTable)) && sign?.test(head),
  );

export const otherFormatByExtension = (extension: string): OtherFormat | undefined =>
  OTHER_FORMATS.find(([, extensions]) => extension !== '' && extensions.split(' ').includes(extension));

export const refusalOf = ([name, , , wayOut]: OtherFormat, evidence = ''): FileFault =>
  new FileFault('', `${evidence}this is ${name}, which cannot be read. ${wayOut}`);

/** Reads JSON. If that fails on another tool's, says whose it is in place of what it lacks. */
export function namingOtherJson<T>(text: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const head = headOf(text);
    const other = OTHER_FORMATS.find(
      ([, , sign, , when]) => when === 'in unreadable JSON' && sign?.test(head),
    );
    throw other && error instanceof FileFault ? refusalOf(other) : error;
  }
}
