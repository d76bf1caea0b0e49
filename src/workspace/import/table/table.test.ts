import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '@engine/arrays';
import { Refusal } from '@engine/refusal';
import { often, runs } from '@testing/properties';
import { hasEnds } from '../../figure/figure';
import { importFile } from '../importFile';

const read = (text, name = 'G.txt', options = {}) =>
  importFile(new Uint8Array(Buffer.from(text)), name, options);

/** The edges as `a>b:type` or `a-b`, and then the vertices that have none. */
function spelt({ workspace: { items, directed } }) {
  const { vertices, edges } = items[0].figure;
  const typed = (text, type) => (type ? `${text}:${type}` : text);
  const alone = vertices.filter(
    ({ id }) => !edges.some(({ source, target }) => id === source || id === target),
  );
  return [
    ...edges.map(({ source, target, type }) => typed(source + (directed ? '>' : '-') + target, type)),
    ...alone.map(({ id, type }) => typed(id, type)),
  ].join(' ');
}

const READINGS = [
  // networkx
  ['a b {}\nb c {}', 'a>b b>c'],
  [
    "a,b,{'weight': 2, 'type': 'x, y'}\nb,c,{'at': (1, 2), 'more': {'type': 'z'}}",
    'a>b:x, y b>c',
    '"weight", "at" and "more"',
  ],
  ["a b {'label': \"it's\"}\nc d {}", "a>b:it's c>d"],
  ['(0, 0) (1, 0) {}\n(0, 0) (0, 1) {}', '(0, 0)>(1, 0) (0, 0)>(0, 1)'],
  ['(0, 0),(1, 0)\n(1, 0),(0, 1)', '(0, 0)>(1, 0) (1, 0)>(0, 1)'],
  ['New York\tSan José\t{}', 'New York>San José'],
  ['a:b:{}\nb:c:{}', 'a>b b>c'],
  ['0 1 0.5\n1 2 2.0', '0>1 1>2', '"column 3" was left out'],
  ['#g.py\n# GMT Mon Jan 5 10:00:00 2026\n# \nd\na b c\nb\nc', 'a>b a>c d', 'adjacency list'],
  ['1 2 3 4\n2 3\n3\n4', '1>2 1>3 1>4 2>3', 'adjacency list'],
  ['a: b, c\nb: c\nc:', 'a>b a>c b>c', 'adjacency list'],
  // Comments
  ['% sym unweighted\n% 2 3 3\n1 2\n2 3', '1-2 2-3'],
  ['% bip unweighted\n1 1\n2 1', 'L1-R1 L2-R1', 'bipartite'],
  ['# Undirected graph\n# FromNodeId\tToNodeId\n0\t1', '0-1'],
  ['# directed: false\na b', 'a-b'],
  ['# target source\na b', 'b>a'],
  ['source,target\na,b\n# gone,"x\nc,"d"', 'a>b c>d', 'line 3'],
  ['source,target\nann,#maths\n#maths,ann', 'ann>#maths #maths>ann'],
  ['a b # the first\nb c', 'a>b b>c'],
  // By hand
  ['a -> b -> c\nd <- c\ne', 'a>b b>c c>d e', 'vertex on its own'],
  ['a -- b; b -- c', 'a-b b-c'],
  ['a-b\nb-c', 'a-b b-c'],
  ['a->b, b->c, d', 'a>b b>c b>d'],
  ['a <-> b\nb → c', 'a>b b>a b>c'],
  ['- Mary Ann -> Jean-Luc: knows well\n- "x, y" --> z [label=w]', 'Mary Ann>Jean-Luc:knows well x, y>z:w'],
  ['a -likes-> b\nb --[:IS]--> c\nc <-has- d\nd -> e (x)', 'a>b:likes b>c:IS d>c:has d>e:x'],
  ['(a, b),\n(b, c)', 'a>b b>c'],
  ['a -> b 5\nb -> c', 'a>b 5 b>c', 'one name'],
  ['Ann,Bob\nEve', 'Ann>Bob Eve', 'on its own'],
  ['Alice Bob\nCarol Dave', 'Alice>Bob Carol>Dave'],
  ['a knows b\nb likes c', 'a>b:knows b>c:likes', 'source, type, target'],
  [
    'Friends\n\n| From | To | Label |\n|:--|--:|---|\n| a | b | x\\|y |\n| b | c | |',
    'a>b:x|y b>c',
    '"Friends"',
  ],
  // Headers
  ['Source,Target,Type,Label\na,b,Undirected,x', 'a-b:x'],
  ['start,end,source,target\n1,2,a,b', 'a>b', '"start" and "end"'],
  [':START_ID(P),:TYPE,:END_ID(P)\na,KNOWS,b', 'a>b:KNOWS'],
  ['subject,predicate,object\na,is,b', 'a>b:is'],
  ['head\trelation\ttail\na\tis\tb', 'a>b:is', 'from "head" to "tail"'],
  ['tail,head\na,b', 'a>b', 'from "tail" to "head"'],
  ['"","V1","V2"\n"1","a","b"', 'a>b', 'left out'],
  ['"from" "to"\n"1" "a" "b"\n"2" "b" "c"', 'a>b b>c', 'left out'],
  [',0,1\n0,a,b\n1,b,c', 'a>b b>c', 'header'],
  ['0,1\na,b\nb,c', 'a>b b>c', 'header'],
  ['v1,v2\nv2,v3', 'v1>v2 v2>v3'],
  ['u v weight\na b 1\nb c 2', 'a>b b>c', 'from "u" to "v"'],
  ['SUID,interaction,name\n7,pp,a (pp) b', 'a>b:pp', 'left out'],
  ['source,target\n"a\n# b", "c,""d"""', 'a\n# b>c,"d"'],
  ['Id,Label,Type\n1,one,A\n2,two,', '1:A 2', 'as a vertex'],
  // Matrices
  ['0,1,0\n1,0,1\n0,1,0', '1-2 2-3', 'symmetric'],
  ['0.0e+00 1.0e+00\n0.0e+00 0.0e+00', '1>2', 'matrix'],
  [';a;b;c\na;0;1,5;\nb;0;0;2\nc;0;0;0', 'a>b b>c', 'weight'],
  ['  a b\na 0 1\nb 0 1', 'a>b b>b', 'matrix'],
  ['a,b,c\n0,1,0\n0,0,1\n0,0,0', 'a>b b>c', 'matrix'],
  ['a,0,1,0\nb,0,0,0\nc,0,0,0', 'a>b c', 'matrix'],
  [',0,1\n0,0,1\n1,0,0', '0>1', 'matrix'],
  [',A,B,\na,0,1,\nb,0,0,', 'a>b', 'matrix'],
  [',a,b\na,0,1\nb,0,0\nTotal,0,1', 'a>b Total>b', '"Total" names only a row'],
  ['name,b,a\na,1,0\nb,0,0', 'a>b', 'matrix'],
  ['1 2 5\n2 3 1\n3 1 2', '1>2 2>3 3>1', 'square like a matrix'],
  [',a,b\na,0,3\nb,1,0', 'a>b a>b a>b b>a', 'parallel'],
  ['0 2 2 1\n2 0 0 1\n2 0 0 1\n1 1 1 0', '1-2 1-2 1-3 1-3 1-4 2-4 3-4', 'parallel'],
  [',a,b\na,0,2.5\nb,1,0', 'a>b b>a', 'weight'],
  [',a,b\na,0,120\nb,120,0', 'a-b', 'not that many parallel'],
  // Two readings
  ['3 2\n1 2\n2 3', '1>2 2>3', 'counts the vertices'],
  ['3 3\n0 1 2.5\n1 2 1.0\n2 0 0.5', '0>1 1>2 2>0', 'counts the vertices'],
  ['4 4 2\n1 2\n2 3', '1>2 2>3 4', 'counts the vertices'],
  ['3 4\n0 1 2.5\n1 2 1.0', '3>4 0>1 1>2', 'If it counts'],
  ['3 3\n0 1 0\n0 0 1\n0 0 0', '1>2 2>3', 'matrix'],
  ['0 2\n2 0', '0>2 2>0', 'square like a matrix'],
  ['3 2\n1 2\n2 4', '3>2 1>2 2>4'],
  ['1,likes,2', '1>2:likes', 'source, type, target'],
  ['1 x 2\n1 y 3', '1>2:x 1>3:y', 'source, type, target'],
  ['ann,likes,tea\nbob,likes,jam', 'ann>tea:likes bob>jam:likes', 'source, type, target'],
  ['ann,tea,likes\nbob,jam,likes', 'ann>tea:likes bob>jam:likes', 'source, target, type'],
  ['a -- b\nb -- a\nb -- c', 'a-b b-a b-c', '1 edge is listed both ways'],
  // Gephi, Cytoscape and draw.io
  ['Source,Target,Type,Id,Label,Weight\na,b,Ungerichtet,0,,1', 'a-b', '"Weight"'],
  ['Origen,Destino,Tipo,Clase,Id,Label\na,b,No dirigida,x,0,', 'a-b:x'],
  ['Source,Target,Type,Id,Label,Weight\na,b,Suunnattu,0,,1', 'a>b', 'direction'],
  ['Source,Target,Type,Kind,Id,Label\na,b,Directed,x,0,\na,b,Directed,,1,y', 'a>b:x a>b:y'],
  ['source,interaction,target,label\na,pp,b,a (pp) b', 'a>b:pp', 'label was left out'],
  ['source,target,relation\na,b,directed', 'a>b:directed'],
  ['source,target,type,relation\na,b,,x', 'a>b:x'],
  ['source,target,age\na,b,\nc,,3', 'a>b c', '"age"'],
  [
    '# connect: {"from": "next", "to": "id"}\nid,next,step\n1,"2,3",Go\n2,3,\n3,,\n4,,',
    '1>2 1>3 2>3 4',
    '"step"',
  ],
  [
    '# connect: {"from": "boss", "to": "name", \\\r\n#  "invert": true, "label": "leads"}\r\n# connect: {"from": "refs", "to": "id"}\r\nid,name,boss,refs\r\n1,a,,2\r\n2,b,a,',
    'a>b:leads a>b',
  ],
];

test.each(READINGS)('%j is %j', async (...[text, graph, warning]) => {
  const reading = await read(text);
  expect(spelt(reading)).toBe(graph);
  if (warning) expect(reading.warnings.join()).toContain(warning);
  else expect(reading.warnings).toEqual([]);
});

test.each([
  ['Buy milk\nCall the plumber\nPay rent', 'line 1: "Buy milk" is not an edge'],
  ['milk - 2\neggs - 12', 'line 1'],
  ['milk, eggs\ntea, jam\nrice, oil', 'line 1'],
  [',a,b\na,0,#REF!\nb,1,0', 'line 2: the entry "#REF!"'],
  ['2 eggs\n1 melon', 'line 1'],
  ['milk\neggs\nbread', 'line 1'],
  ['We went from here to there.\nIt rained.', 'line 1'],
  ['Well, it was late.\nStill, we had to go on.', 'line 1'],
  ['2026-01-05 10:00:01 INFO server started\n2026-01-05 10:00:02 WARN disk full', 'line 1'],
  ['2026-01-05 10:00:01,123 INFO up\n2026-01-05 10:00:02,456 INFO down', 'line 1'],
  ['import os\nimport sys', 'line 1'],
  ['p->next = q;\nfree(p, q);', 'line 1'],
  ['a -> b\nb -> c\nand that is all there is', 'line 3'],
  ['a b {}\nNew York b {}', 'line 2: the names in "New York b {}" seem to have spaces'],
  ['Rome Oslo 2.0\nNew York Rome 1.0', 'line 2: the names'],
  ['source,target\na,"b\nc,d', 'line 2: a quoted cell is not closed'],
  ['item,price\nmilk,2\neggs,3', 'does not say which columns'],
  [',a,b\na,0,1\nb,0,1,1', 'line 3'],
  [
    `${range(200)
      .map((n) => `${n} ${n + 1}\n`)
      .join('')}That was the last one.`,
    'line 201',
  ],
])('%j is refused', (text, message) => expect(read(text)).rejects.toThrow(message));

test.each([
  ['x,a,1,b', { columns: ['type', 'source', '-', 'target'] }, 'a>b:x'],
  ['who,whom\na,b', { header: true, directed: false }, 'a-b'],
  ['from,to\na,b', { header: false }, 'from>to a>b'],
  ['Buy milk', { columns: ['source', 'target'] }, 'Buy>milk'],
  ['0 1\n1 1', { layout: 'matrix', directed: true }, '1>2 2>1 2>2'],
  [',x,y\na,1,0\nb,1,1', { layout: 'matrix' }, 'a>x b>x b>y'],
  ['a b c\nb a\nc a', { layout: 'neighbours', directed: false }, 'a-b a-c'],
  [',a,b\na,0,3\nb,1,0', { counts: false }, 'a>b b>a'],
  [',a,b\na,2,1\nb,2,0', { directed: false }, 'a-a a-a a-b b-a'],
  ['3 2\n1 2\n2 3', { header: false }, '3>2 1>2 2>3'],
  ['a,b,x\nb,a,x\nb,a,y\nb,a,x\na,a\na,a', { merge: true }, 'a-b:x b-a:y b-a:x a-a a-a'],
  ['a,A\nb,B', { columns: ['id', 'type'] }, 'a:A b:B'],
])('%j with %j is %j', async (text, options, graph) =>
  expect(spelt(await read(text, 'G.txt', options))).toBe(graph),
);

test.each(['1,likes,2', '3 2\n1 2\n2 3', ',a,b\na,0,3\nb,1,0', '1 2 5\n2 3 1\n3 1 2', 'a -- b\nb -- a'])(
  '%j raises a question, whose answers give two graphs and leave it standing',
  async (text) => {
    const [question] = (await read(text)).table.questions;
    const readings = await Promise.all(question.answers.map(({ options }) => read(text, 'G.txt', options)));
    expect(new Set(readings.map(spelt)).size).toBe(2);
    for (const { table } of readings) expect(table.questions[0]).toEqual(question);
  },
);

test('a matrix of small whole numbers has as many edges as it says', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.nat(4), { minLength: 9, maxLength: 9 }), async (entries) => {
      const rows = ['a', 'b', 'c'].map((name, row) => [name, ...entries.slice(3 * row, 3 * row + 3)].join());
      const { directed, items } = (await read([',a,b,c', ...rows].join('\n'))).workspace;
      often(0.4, 'a directed graph', directed);
      const between = (n) =>
        items[0].figure.edges.filter((edge) =>
          hasEnds(edge, 'abc'[Math.floor(n / 3)], 'abc'[n % 3], directed),
        );
      expect(range(9).map((n) => between(n).length)).toEqual(entries);
    }),
  ));

test('a matrix that is longer than the rows studied is still one', async () => {
  const text = range(150)
    .map((row) =>
      range(150)
        .map((column) => Number(column === row + 1))
        .join(' '),
    )
    .join('\n');
  expect(spelt(await read(text))).toBe(
    range(149)
      .map((n) => `${n + 1}>${n + 2}`)
      .join(' '),
  );
});

test('any table with any options gives a graph or a refusal', () => {
  const options = fc.record(
    {
      layout: fc.constantFrom('edges', 'vertices', 'neighbours', 'matrix'),
      columns: fc.array(fc.constantFrom('source', 'target', 'id', 'x', 'attributes', '-'), { maxLength: 4 }),
      header: fc.boolean(),
      counts: fc.boolean(),
      merge: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const texts = fc.constantFrom(...READINGS.map(([text]) => text));
  const patches = fc.constantFrom('', '"', ',', '\n', '#', '|', '->', '{', '(', ' ');
  return fc.assert(
    fc.asyncProperty(texts, fc.nat(30), fc.nat(30), patches, options, (text, at, length, patch, chosen) =>
      read(text.slice(0, at) + patch + text.slice(at + length), 'G.csv', chosen).then(
        ({ workspace }) => {
          often(0.1, 'a table that is read', true);
          expect(workspace.items).toHaveLength(1);
        },
        (error) => void expect(error).toBeInstanceOf(Refusal),
      ),
    ),
    { numRuns: runs(1500) },
  );
});
