import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Refusal } from '@engine/refusal';
import { read, shape, shapeOfText } from '@testing/importing';
import { often, runs } from '@testing/properties';
import { readWorkspaceFile } from '../file/read';
import { writeWorkspace } from '../file/write';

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
  'GP 2':
    '// by hand\n[ <0, 0> |\n (0, "A" <1.5, -2>) (1, empty) // two\n (2, empty) |\n (0, 0, 1, "x") (1, 1, 2, empty) (2, 2, 2, empty) ]\n',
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
          (error) => {
            often(0.25, 'damage that is noticed', true);
            expect(error).toBeInstanceOf(Refusal);
          },
        ),
      ),
      { numRuns: runs(250) },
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
  ['Ada,Ben\nBen,ada', '"Ada" and "ada" look alike'],
  ['1,2,0.5\n2,3,0.25', '"column 3" was left out'],
  ['person,friend\na,b\nb,c', 'was read as an edge'],
  ['{ "nodes": [{ "id": 1 }], "lnks": [] }', 'Did you mean "links"?'],
  ['{ "nodes": [{ "id": 1 }, { "id": 0 }], "links": [{ "source": 0, "target": 1 }] }', 'ids or places'],
])('%s gets a warning', async (text, warning) =>
  expect((await read(text)).warnings.join()).toContain(warning),
);

test.each([
  ['<svg/>', 'only GraphML and GXL'],
  ['source,target\na,b\n,c', 'line 3: the source is missing'],
  ['source,target\nSmith, J.,b', 'line 2: this row has more cells'],
  ['sorce,target\na,b', 'Is "sorce" a misspelling'],
  ['Dear all, this is a letter.\nIt holds no graph.\nYours', 'none of the formats'],
  ['E?bo\nE?b', 'line 2: this line is too short'],
  [Buffer.from('source,target\nJosé,b', 'latin1'), 'legacy code page'],
  [gzipSync(FILES.DOT).subarray(0, 30), 'cut short'],
])('a bad file is refused: %#', (content, message) => expect(read(content)).rejects.toThrow(message));
