import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '@engine/arrays';
import { drawnTexts, graphviz } from '@testing/graphviz';
import { read, shape, shapeOfText } from '@testing/importing';
import { often } from '@testing/properties';

test.each([
  ['digraph { a -> b } graph { c -- d }', 'mixes directed and undirected'],
  ['digraph { rankdir=LR; a [color=red] }', /^colours, shapes and other looks were left out.$/],
  ['digraph { a -> b [headlabel=1, dir=up] }', 'the edge attributes "headlabel" and "dir" were left out'],
  ['digraph { a [k1=1, k2=1, k3=1, k4=1, k5=1, k6=1, k7=1, k8=1] }', '"k7" and "k8"'],
  ['digraph { a -> b [label=x, xlabel=y] }', 'The xlabel was left out'],
  ['digraph { a -> b [style=invis] }', 'invisible edges'],
  ['digraph { a -> b [dir=both] }', 'an arrowhead at each end'],
  ['digraph { a -> b [label="$1:x"] }', 'GrGen'],
  ['digraph { a:p:n -> b }', 'ports were left out'],
  ['digraph { { a b } [type=T] }', 'the graph attribute "type" was left out'],
  ['digraph { a -> b [label=<<i>x</i>>] }', 'without the markup'],
  ['digraph { edge [type=x]; a -> b [label=y] }', 'The label was left out'],
  ['strict digraph { a -> b [key=1]; a -> b [key=2] }', 'a further key'],
])('%s gets a warning', async (text, warning) => expect((await read(text)).warnings.join()).toMatch(warning));

const many = (prefix) =>
  range(2000)
    .map((n) => prefix + n)
    .join(' ');

test.each([
  ['graph {\n a -> b }', 'line 2, column 4: the edges of a graph are written --'],
  ['digraph { a -> ', 'may have been cut short'],
  [`digraph ${'{'.repeat(5000)}`, 'limit of 200'],
  [`digraph { {${many('a')}} -> {${many('b')}} }`, 'limit of 2,000,000'],
  ['digraph { vertex; edge; face }', 'after the keyword edge'],
])('a bad file is refused: %#', (content, message) => expect(read(content)).rejects.toThrow(message));

test.each([
  ['digraph { edge [type=bond]; a -> b [label="1.5 A"]; b -> c }', 'a>b:bond b>c:bond'],
  ['digraph { a -> b [type=x, key=k]; a -> b [label=y, key=k] }', 'a>b:x'],
  ['digraph { subgraph s { a } node [type=T]; subgraph s { b } }', 'a b:T'],
  ['strict digraph { a -> b [label=x]; a -> b [key=k, label=y] }', 'a>b:x'],
  ['digraph { <a> -> "a" }', 'a>a'],
  ['digraph { a -> b [xlabel=x]; a -> b [xlabel="&#121;"] }', 'a>b:x a>b:y'],
  ['digraph { a [type=A]; a -> b [dir=back] }', 'a:A b>a'],
  ['digraph { a [type=A]; a -> b [dir=both, arrowhead=none] }', 'a:A b>a'],
  ['graph { a [type=A]; a -- b [dir=forward] }', 'a:A a>b'],
  ['digraph { a -> b [dir=both, label=x]; b -> c }', 'a>b:x b>a:x b>c'],
  ['digraph { a [label="$0:A"]; a -> b [label="$1:x"]; a -> b [label="$1F:x\\nw = 2"] }', 'a:A a>b:x a>b:x'],
  ['digraph { a [label="u:A"]; a -> a [label="e:x"] }', 'a:A a>a:x'],
])('%s is %s', async (text, graph) => expect(shape(await read(text))).toEqual(shapeOfText(graph)));

test.each(['dir=none', 'arrowhead=none', 'dir=both', 'dir=back, arrowtail=none'])(
  'edges with %s are undirected',
  async (attributes) =>
    expect(shape(await read(`digraph { edge [${attributes}]; a -> b -> c }`))).toEqual(
      shapeOfText('a>b b>c', false),
    ),
);

test("a transducer's labels stay whole", async () => {
  const { edges } = (await read('digraph { p -> q [label="a:x"]; q -> p [label="b:x"] }')).workspace.items[0]
    .figure;
  expect(edges.map(({ type }) => type)).toEqual(['a:x', 'b:x']);
});

test.each([
  [String.raw`"a\\b" -> "c\d"`, ['a\\b', 'c\\d']],
  [String.raw`"a\\b" -> "a\b"`, ['a\\\\b', 'a\\b']],
  ['"a\\\nb" -> "\\"" + "c"', ['ab', '"c']],
])('the vertices of %s', async (body, ids) => {
  const { vertices } = (await read(`digraph { ${body} }`)).workspace.items[0].figure;
  expect(vertices.map(({ id }) => id)).toEqual(ids);
});

test.each([
  String.raw`"x\ny\lz"`,
  String.raw`"\T to \H, \E in \G"`,
  String.raw`"\\n \"x\""`,
  '"&epsilon; &Omega; &#955; &#x3bb; R&amp;D"',
  '"f&uuml;hrt &forall;x &eacute &nothing;"',
  String.raw`"next\_to \{x\} \N"`,
  '<<b>bold</b>>',
])('the label %s is what Graphviz draws', async (label) => {
  const text = `digraph G { a -> b [label=${label}] }`;
  const words = drawnTexts(text).slice(2).join('\n');
  expect((await read(text)).workspace.items[0].figure.edges[0].type).toBe(words);
});

/** Graphviz lets keys put parallel edges into a strict graph by way of subgraphs, so those get none. */
function bodies(isStrict) {
  const attributes = [
    '',
    '[label=x]',
    '[type=t]',
    '[label=""]',
    '[type=u][label=y]',
    isStrict ? '' : '[key=k]',
  ];
  const subgraph = (tie) =>
    fc
      .tuple(
        fc.constantFrom('', 'subgraph s ', 'subgraph "s" ', 'subgraph t ', 'Subgraph '),
        tie('statements'),
      )
      .map(([head, inner]) => `${head}{ ${inner} }`);
  return fc.letrec((tie) => ({
    ends: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(
        'a',
        'b',
        '"a"',
        '1',
        '01',
        '"c" + "d"',
        'cd',
        'a:n',
        'e:p:s',
        'b, c',
        '"f\\g"',
        '"graph"',
      ),
      subgraph(tie),
    ),
    statement: fc.oneof(
      fc
        .tuple(fc.array(tie('ends'), { minLength: 1, maxLength: 3 }), fc.constantFrom(...attributes))
        .map(([ends, more]) => ends.join(' -> ') + more),
      fc.constantFrom(
        ...['rank=same', '/* a -> b */ a', 'node [type=A]', 'node [type=B]', 'node [type=""]'],
        ...[
          'edge [label=z]',
          'edge [type=v]',
          'edge [key=k]',
          'subgraph s { node [type=C] }',
          'subgraph s { h -> i }',
        ],
      ),
    ),
    statements: fc.array(tie('statement'), { maxLength: 4 }).map((all) => all.join(';\n')),
  })).statements;
}

const files = fc
  .record({
    isStrict: fc.boolean(),
    kind: fc.constantFrom('digraph', 'graph', 'DiGraph'),
    gap: fc.constantFrom(' ', '\t', '\n', ' /* { */ '),
    name: fc.constantFrom(
      '',
      'G',
      '"H"',
      '"K" + "3"',
      '<L>',
      '7',
      '"K3,3"',
      '"http://example.org/g"',
      '"a;{b"',
    ),
  })
  .chain(({ isStrict, kind, gap, name }) =>
    bodies(isStrict).map((body) =>
      [
        isStrict ? 'strict' : '',
        kind,
        name,
        `{ ${kind === 'graph' ? body.replaceAll('->', '--') : body} }`,
      ].join(gap),
    ),
  );

test('DOT is read as Graphviz reads it', () =>
  fc.assert(
    fc.asyncProperty(files, async (text) => {
      const theirs = JSON.parse(graphviz.render(text, { format: 'dot_json', engine: 'nop' }).output);
      const { name, directed, objects = [], edges = [], _subgraph_cnt: subgraphs } = theirs;
      often(0.2, 'a subgraph and an edge', subgraphs > 0 && edges.length > 0);
      const { workspace } = await read(text, 'G.dot');
      const [ours] = workspace.items;
      const written = (ends, type) => `${directed ? ends : ends.sort()} ${type || ''}`;
      expect(workspace.directed).toBe(directed);
      if (/^[A-Z]\d?$/.test(name)) expect(ours.name).toBe(name);
      expect(ours.figure.vertices.map(({ id, type }) => written([id], type))).toEqual(
        objects.slice(subgraphs).map(({ name, type }) => written([name], type)),
      );
      expect(
        ours.figure.edges.map(({ source, target, type }) => written([source, target], type)).sort(),
      ).toEqual(
        edges
          .map(({ tail, head, type, label }) =>
            written([objects[tail].name, objects[head].name], type || label),
          )
          .sort(),
      );
    }),
  ));
