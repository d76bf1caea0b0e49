import { gzipSync } from 'node:zlib';
import { instance } from '@viz-js/viz';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeAs } from '../../drawing/writers';
import { range } from '../../engine/arrays';
import { Refusal } from '../../engine/refusal';
import { graphFigures } from '../../testing/arbitraries';
import { workspace } from '../../testing/notation';
import { mapElements } from '../figure';
import { withIds } from '../figureEdits';
import { unpack } from '../file/compression';
import { readWorkspaceFile } from '../file/read';
import { writeWorkspace } from '../file/write';
import { identityOf } from '../labels';
import { figure } from '../shorthand';
import { importFile } from './importFile';

const read = (content, name = 'G.txt') => importFile(new Uint8Array(Buffer.from(content)), name);
const shape = ({ workspace: { items, directed } }) =>
  items.map((item) => identityOf('graph', item.figure, directed));
const shapeOfText = (text, directed = true) => [identityOf('graph', figure(text), directed)];

const FILES = {
  DOT: 'digraph G {\n  a [type=A, pos="0,0"]; a -> b [label="x"]; b -> c; c -> c\n}\n',
  GraphML: `<?xml version="1.0"?>\n<graphml><key id="k" for="edge" attr.name="label"/><key id="t" for="node" attr.name="type"/>
<graph edgedefault="directed"><node id="a"><data key="t">A</data></node><node id="b"/><node id="c"/>
<edge source="a" target="b"><data key="k">x</data></edge><edge source="b" target="c"/><edge source="c" target="c"/></graph></graphml>\n`,
  GXL: `<gxl><graph id="G" edgemode="directed"><node id="a"><attr name="type"><string>A</string></attr></node><node id="b"/><node id="c"/>
<edge from="a" to="b"><attr name="label"><string>x</string></attr></edge><edge from="b" to="c"/><edge from="c" to="c"/></graph></gxl>\n`,
  'node-link JSON': `{ "directed": true, "nodes": [{ "id": 7, "type": "A" }, { "id": 8 }, { "id": 9 }],
"links": [{ "source": 7, "target": 8, "label": "x" }, { "source": 8, "target": 9 }, { "source": 9, "target": 9 }] }\n`,
  'd3 JSON': `{ "nodes": [{ "name": "a", "type": "A" }, { "name": "b" }, { "name": "c" }],
"links": [{ "source": 0, "target": 1, "type": "x" }, { "source": 1, "target": 2 }, { "source": 2, "target": 2 }] }\n`,
  'Cytoscape JSON': `{ "elements": [{ "data": { "id": "a", "type": "A" }, "position": { "x": 1, "y": 2 } }, { "data": { "id": "b" } }, { "data": { "id": "c" } },
{ "data": { "source": "a", "target": "b", "label": "x" } }, { "data": { "source": "b", "target": "c" } }, { "data": { "source": "c", "target": "c" } }] }\n`,
  CSV: 'source,target,type\na,b,x\nb,c,\nc,c,\n',
  graph6: 'Bg\n',
  digraph6: '&BPG\n',
};
const EXPECTED = {
  CSV: shapeOfText('a>b:x b>c c>c'),
  graph6: shapeOfText('a>b b>c', false),
  digraph6: shapeOfText('a>b b>c c>c'),
};

describe.each(Object.entries(FILES))('%s', (format, text) => {
  test('is told by its content, and read', async () => {
    const reading = await read(text);
    expect([shape(reading), reading.warnings]).toEqual([
      EXPECTED[format] ?? shapeOfText('a:A a>b:x b>c c>c'),
      [],
    ]);
  });

  test('reads the same as people really save it', async () => {
    const variants = [
      `\ufeff${text}`,
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      text.replaceAll('\n', '\r\n'),
      text.replaceAll('\n', '\r'),
      `\`\`\`text\n${text}\`\`\`\n`,
      `\n\n${text}\n`,
      gzipSync(text),
    ];
    for (const variant of variants) expect(await read(variant)).toEqual(await read(text));
  });

  test('gives a result or a clear error however it is damaged', () => {
    const patches = fc.constantFrom(
      '',
      '"',
      '{',
      '}',
      '[',
      '<',
      '>',
      '&',
      'null',
      '-1',
      ',',
      '\n',
      '~',
      '\\',
      '/*',
      text,
    );
    const damages = fc.array(fc.tuple(fc.nat(text.length), fc.nat(12), patches), {
      minLength: 1,
      maxLength: 3,
    });
    return fc.assert(
      fc.asyncProperty(damages, (cuts) =>
        read(
          cuts.reduce(
            (rest, [at, length, patch]) => rest.slice(0, at) + patch + rest.slice(at + length),
            text,
          ),
        ).then(
          ({ workspace }) => void readWorkspaceFile(Buffer.from(writeWorkspace(workspace))),
          (error) => void expect(error).toBeInstanceOf(Refusal),
        ),
      ),
      { numRuns: 500 },
    );
  });
});

test.each([
  ['semicolons', 'source;target;type\na;b;x\nb;c\nc;c'],
  ['tabs, and headings in another case', ' From \tTO\tLabel\na\tb\tx\nb\tc\nc\tc'],
  ['blank rows and a title', 'Friends, 2019,,\n,,\nsource,target,type\n\na,b,x\n,,\nb,c\nc,c'],
  ['no header', 'a,b,x\nb,c\nc,c'],
  ['spaces and comments', '# edges\na  b x\nb c\nc c'],
  ['columns in another order', 'type,target,source\n"x",b,a\n,c,b\n,c,c'],
])('an edge list with %s', async (_, text) => expect(shape(await read(text))).toEqual(EXPECTED.CSV));

test.each([
  ['digraph { a -> b } graph { c -- d }', 'mixes directed and undirected'],
  ['digraph { a [color=red] }', 'the vertex attribute "color" was left out'],
  ['Ada,Ben\nBen,ada', '"Ada" and "ada" look alike'],
  ['1,2,0.5\n2,3,0.25', '"column 3" was left out'],
  ['person,friend\na,b\nb,c', 'was read as an edge'],
  ['{ "nodes": [{ "id": 1 }], "lnks": [] }', 'Did you mean "links"?'],
  ['{ "nodes": [{ "id": 1 }, { "id": 0 }], "links": [{ "source": 0, "target": 1 }] }', 'ids or places'],
  ['<graphml><graph><hyperedge/></graph></graphml>', 'hyperedges were left out'],
])('%s gets a warning', async (text, warning) =>
  expect((await read(text)).warnings.join()).toContain(warning),
);

const many = (prefix) =>
  range(2000)
    .map((n) => prefix + n)
    .join(' ');

test.each([
  ['graph {\n a -> b }', 'line 2, column 4: the edges of a graph are written --'],
  ['digraph { a -> ', 'may have been cut short'],
  [`digraph ${'{'.repeat(5000)}`, 'limit of 200'],
  [`digraph { {${many('a')}} -> {${many('b')}} }`, 'limit of 2,000,000'],
  ['<!DOCTYPE g [<!ENTITY x "y">]><graphml><graph><node id="&x;"/></graph></graphml>', 'never expanded'],
  ['<graphml><graph><edge source="a" target="b"/></graph></graphml>', 'its source "a" is not a vertex'],
  ['<svg/>', 'only GraphML and GXL'],
  ['source,target\na,b\n,c', 'line 3: the source is missing'],
  ['source,target\nSmith, J.,b', 'line 2: this row has more cells'],
  ['sorce,target\na,b', 'Is "sorce" a misspelling'],
  ['0,1,0\n1,0,1\n0,1,0', 'adjacency matrix'],
  ['Dear all, this is a letter.\nIt holds no graph.\nYours', 'none of the formats'],
  ['E?bo\nE?b', 'line 2: this line is too short'],
  [Buffer.from('source,target\nJosé,b', 'latin1'), 'legacy code page'],
  [gzipSync(FILES.DOT).subarray(0, 30), 'cut short'],
])('a bad file is refused: %#', (content, message) => expect(read(content)).rejects.toThrow(message));

test('unpacking stops at its limit', () =>
  expect(unpack(new Uint8Array(gzipSync(Buffer.alloc(3e6))), 'gzip', 1, 'it')).rejects.toThrow(
    'limit of 1 MB',
  ));

const texts = fc.oneof(
  fc.constantFrom('<b>', 'a_b%', '"x"', '=1+1', '%1', 'a\\', '\\"', '\\N', '&amp;', 'node', 'a\nb'),
  fc.string({ unit: 'grapheme', minLength: 1 }),
);

test.each(['dot', 'graphml', 'json'])('writing %s and reading it again is the identity', (format) =>
  fc.assert(
    fc.asyncProperty(
      graphFigures(),
      fc.uniqueArray(texts, { minLength: 9, maxLength: 9 }),
      fc.boolean(),
      async (plain, names, directed) => {
        const named = withIds(
          plain,
          (id) => names[Number(id[1])],
          (id) => names[4 + Number(id[1])],
        );
        const G = mapElements(named, (element) => ({ ...element, type: element.type && names[8].trim() }));
        const written = workspace({ title: 'G', directed, graphs: { G, H: G } });
        expect(
          writeWorkspace((await read([...writeAs(format, written, false).pieces].join(''))).workspace),
        ).toBe(writeWorkspace(written));
      },
    ),
  ),
);

test('DOT is read as Graphviz reads it', async () => {
  const graphviz = await instance();
  const { statements } = fc.letrec((tie) => ({
    ends: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('a', 'b', '"a"', '1', '01', '"c" + "d"', 'a:n', 'b, c'),
      fc
        .tuple(fc.constantFrom('', 'subgraph s ', 'Subgraph '), tie('statements'))
        .map(([head, inner]) => `${head}{ ${inner} }`),
    ),
    statement: fc.oneof(
      fc
        .tuple(
          fc.array(tie('ends'), { minLength: 1, maxLength: 3 }),
          fc.constantFrom('', '[label=x]', '[key=k]'),
        )
        .map(([ends, more]) => ends.join(' -> ') + more),
      fc.constantFrom('rank=same', '/* a -> b */ a', 'node [shape=box]'),
    ),
    statements: fc.array(tie('statement'), { maxLength: 3 }).map((all) => all.join(';\n')),
  }));
  await fc.assert(
    fc.asyncProperty(statements, fc.constantFrom('digraph', 'graph'), async (body, kind) => {
      const text = `${kind} { ${kind === 'graph' ? body.replaceAll('->', '--') : body} }`;
      const { objects = [], edges = [] } = JSON.parse(
        graphviz.render(text, { format: 'dot_json', engine: 'nop' }).output,
      );
      const { figure: ours } = (await read(text)).workspace.items[0];
      const spelt = (ends, label = '') => `${kind === 'graph' ? ends.sort() : ends} ${label}`;
      expect(ours.edges.map(({ source, target, type }) => spelt([source, target], type)).sort()).toEqual(
        edges.map(({ tail, head, label }) => spelt([objects[tail].name, objects[head].name], label)).sort(),
      );
    }),
  );
});
