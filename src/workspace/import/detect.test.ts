import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { detectFormat } from './detect';
import { importFile } from './importFile';

const read = (content, name = 'pasted') => importFile(new Uint8Array(Buffer.from(content)), name);

test.each([
  ['dot', 'graph "K3,3" {\n a -- b [color=red, style=bold] }'],
  ['dot', 'graph "http://example.org/g" { a -- b }'],
  ['dot', 'digraph\tG {\n a -> b }'],
  ['dot', 'STRICT /* a, b */ Graph // c\n "x" + "y"\n{ a }'],
  ['dot', 'graph LR { a -- b }'],
  ['dot', `/* ${'licence '.repeat(5000)} */ digraph { a }`],
  ['dot', 'digraph my-graph { a -> b }'],
  ['dot', 'digraph G\n a -> b\n}'],
  ['table', 'graph,digraph\ndigraph,tree'],
  ['table', 'digraph\ttree\ntree\tpath'],
  ['table', 'digraph tree\ntree path'],
  ['table', 'graph -> tree\ntree -> path'],
  ['table', '#\n# edges\n#\n1 2\n2 3'],
  ['table', '1 2\n2 3\n#\n3 1\n1 4'],
  ['table', '1 2\n2 3\n3 1\n#\n1 3'],
  ['table', '2 2\n1 2\n2 1'],
  ['table', 'c d\np q\na b'],
  ['table', '(0, 0) (1, 0)\n(0, 0) (0, 1)'],
  ['table', '% a comment and no more'],
  ['table', 'D|C\nC|B'],
  ['table', 'Dog'],
  ['table', 'Eggs\nMilk'],
  ['table', 'first_name'],
  ['table', 'Why?'],
  ['table', 'new old\nold new'],
  ['table', 'rule test\ntest rule'],
  ['table', "test a {}\nrule a {'weight': 2}"],
  ['table', '1 2\n2 3\n3 1\n4'],
  ['table', '3 2\n2 3 5\n3 1 4'],
  ['table', 'Main,Side\nSide,Main'],
  ['gp2', '[ | ]'],
  ['gp2', '[ (n0 (R), "a)" # red) | ]'],
  ['json', '[(0, 1), (1, 2)]'],
  ['json', '{ "nodes": [{ "id": 1, "outV": 2, "typing": 3 }] }'],
  ['graph6', 'Dhc\nCh\n'],
  ['graph6', '>>graph6<<Dog'],
  ['graph6', `[${'?'.repeat(63)}`],
  ['json', '// drawn by hand\n{ "nodes": [] }'],
])('it is %s: %#', (format, text) => expect(detectFormat(text, 'txt')).toBe(format));

test('the extension decides where the content does not', async () => {
  await expect(read('diagraph G\na b', 'G.DOT')).rejects.toThrow('"graph" or "digraph"');
  await expect(read('a,b\nb,c', 'G.json')).rejects.toThrow('line 1, column 1');
  expect((await read(gzipSync('Dog'), 'five.g6.gz')).workspace.title).toBe('five');
  expect((await read('digraph { a }', 'G.csv')).foreignFormat).toBe('DOT');
  expect(detectFormat('3 3\n2 3\n1 3\n1 2', 'edges')).toBe('table');
  expect(detectFormat('[a],[b]', 'csv')).toBe('table');
});

test.each([
  ['Matrix Market', '%%MatrixMarket matrix coordinate pattern symmetric\n4 4 2\n2 1\n3 2'],
  ['SIF', 'a pp b\nb pd c d\ne'],
  ['TGF', '1 red\r\n2 green\r\n#\r\n1 2 next'],
  ['Pajek', '% friends\n*Vertices 2\n1 "a"\n2 "b"\n*Arcs\n1 2'],
  ['GML', 'Creator "yFiles"\nVersion "2.2"\ngraph\n[\n node [ id 1 ] ]'],
  ['GEXF', '<?xml version="1.0"?>\n<!-- a > b -->\n<gexf version="1.3"><graph/></gexf>'],
  ['XGMML', '<graph label="G" xmlns="http://www.cs.rpi.edu/XGMML"/>'],
  ['Mermaid', '%% steps\ngraph TD\n A{ok?} --> B'],
  ['Mermaid', '```mermaid\n---\ntitle: T\n---\nflowchart LR\n A --> B\n```'],
  ['DIMACS', 'c a path\nc\np edge 3 2\ne 1 2\ne 2 3'],
  ['METIS', '% a path\n3 2\n2\n1 3\n2'],
  ['LEDA', '#header\nLEDA.GRAPH\nstring\nint\n-1'],
  ['UCINET DL', 'DL N=2\nformat = edgelist1\ndata:\n1 2'],
  ['GDF', 'nodedef>name VARCHAR,label VARCHAR\na,A'],
  ['Tulip', '(tlp "2.3"\n(nodes 0 1)\n(edge 0 0 1))'],
  ['PlantUML', '@startuml\na -> b\n@enduml'],
  ['D2', 'direction: right\na -> b: go'],
  ['Turtle', '@prefix : <http://example.org/> .\n:a :knows :b .'],
  ['N-Triples', '<http://example.org/a> <http://example.org/knows> <http://example.org/b> .'],
  ['Cypher', 'CREATE (a:Cell)-[:FEEDS]->(b:Cell)'],
  ['Newick', '((a:0.1,b:0.2),c)root;'],
  ['YAML', 'directed: true\nnodes:\n- id: a'],
  ['HTML', '<!DOCTYPE html>\n<html><meta charset=utf-8>'],
  ['SVG', '<?xml version="1.0"?><!DOCTYPE svg PUBLIC "a" "b"><svg width="1"/>'],
  ['TeX', '\\begin{tikzpicture}\n\\draw (a) -- (b);'],
  ['Markdown', 'Here it is:\n```dot\ndigraph { a -> b }\n```'],
  ['sparse6', ':Fa@x^'],
  ['GROOVE', 'startGraph=start\ngrammarVersion=3.2'],
  ['TGF', 'a Ada\nb Ben\n#\na b'],
  ['N-Triples', '<ann> <knows> <bo> .'],
  ['critical pairs', '<?xml version="1.0"?><Document version="1.0">\n<CriticalPairs ID="I1"/></Document>'],
  ['Henshin', '<henshin:Module xmi:version="2.0" xmlns:henshin="http://www.eclipse.org/emf/2011/Henshin"/>'],
  ['type graph', '<gxl><graph role="type" id="types"/></gxl>'],
  ['Kappa', '// binding\n%agent: A(x)\n%init: 10 A()'],
  ['Kappa', "'bind' A(x[.]), B(y[.]) -> A(x[1]), B(y[1]) @ 0.1"],
  ['GP 2 program', '/* closure */\nMain = link!'],
  ['GP 2 program', 'cut(a: list)\n[ (n1, a) | ]\n=>\n[ | ]\ninterface = {}'],
  ['GrGen', 'new a:Host\nnew a-:wire->a'],
  ['GrGen', '# a net\nnew graph "Net"\nnew :Host'],
  ['GrGen', 'node class Host;\nedge class wire;'],
  ['GrGen', '#using "Net.gm"\nrule cut {\n a:Host; modify { delete(a); } }'],
  ['MØD', 'rule [\n ruleID "swap" ]'],
  ['Aldebaran', 'des (0, 1, 2)\n(0, "on", 1)'],
  ['Porgy', '(tlp "2.3"\n(nodes 0 1))'],
  ['tikz-cd', '% a square\n\\[\\begin{tikzcd}\nA & B\n\\end{tikzcd}\\]'],
  ['JavaScript', 'var networks = {"Chain": {}};'],
  ['JavaScript', 'export default {\n nodes: [] }'],
  ['JavaScript', 'show({"nodes": []});'],
  ['ReGraph', '{"lhs": {"nodes": [], "edges": []}, "p": {}, "rhs": {}}'],
  ['ReGraph', '{"graphs": [{"id": "G", "graph": {"nodes": []}}], "typing": []}'],
  ['Catlab', '{"V": [{}, {}], "E": [{"src": 1, "tgt": 2}]}'],
  ['Catlab', '{"S": [{"_id": 1}], "T": []}'],
  ['CatColab', '{"theory": "simple-olog", "notebook": {"cells": []}}'],
  ['GraphSON', '{"id": 1, "outE": {}}\n{"id": 2, "inE": {}}'],
  ['PDF', '%PDF-1.7\n1 0 obj'],
  ['PNG', Buffer.from('\x89PNG\r\n\x1a\n', 'latin1')],
  ['spreadsheet', 'PK\x03\x04....xl/workbook.xml'],
  ['tar archive', gzipSync(`${'edges.csv'.padEnd(257, '\0')}ustar\0`)],
])('%s is refused by name', (name, content) =>
  expect(read(content)).rejects.toThrow(new RegExp(`^this is .*${name}.*, which cannot be read\\. \\w`)),
);

test.each([
  ['SIF', 'a.sif', 'a\tbinds\tb'],
  ['D2', 'a.d2', 'a -> b: go'],
])('%s is refused by its extension', (format, name, text) =>
  expect(read(text, name)).rejects.toThrow(`by its extension ${name.slice(1)}, this is ${format}`),
);
