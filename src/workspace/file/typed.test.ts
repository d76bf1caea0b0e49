import { describe, expect, test } from 'vitest';
import { ruleKey } from '@engine/ruleKeys/ruleKey';
import { rule, translator } from '@testing/notation';
import { mappingOf } from '../answers/namedOverlap';
import { toldApart } from '../edits/distinctIds';
import { clone, nameInOutput } from '../edits/linkEdits';
import { addWorkspace } from '../edits/addWorkspace';
import { addCopy } from '../edits/workspaceEdits';
import { picturedSide } from '../figure/display';
import { sideOf } from '../figure/sides';
import { justItem } from '../workspace';
import { readWorkspace } from './read';
import { ruleJson, workspaceJson, writeWorkspace } from './write';

// Files as people type them.

const read = (fields) => readWorkspace(structuredClone({ format: 'sqpo-playground', version: 1, ...fields }));
const readRule = (json, more = {}) => read({ rules: [{ name: 'p', ...json }], ...more });
const figureOf = (json) => readRule(json).workspace.items[0].figure;
const keyOf = (figure) => ruleKey(translator().rule(figure));
/** Such as `a b a>b e:a>b`. */
const graph = (text) => ({
  vertices: text.split(' ').flatMap((id) => (id.includes('>') ? [] : { id })),
  edges: Array.from(text.matchAll(/(?:(\w+):)?(\w+)>(\w+)/g), ([, id, source, target]) => ({
    id,
    source,
    target,
  })),
});
const span = (input, output, context) => ({
  input: graph(input),
  output: graph(output),
  context: context && {
    vertices: context
      .split(' ')
      .map((pair, n) => ({ id: `k${n}`, input: pair.split('>')[0], output: pair.split('>')[1] })),
  },
});

describe('what is deleted and created again', () => {
  test.each([
    [span('a b a>b', 'a b a>b'), '-a>b +a>b', 'a>b'],
    [span('a b e:a>b', 'a b a>b'), '-a>b +a>b', 'a>b'],
    [span('a b a>b', 'a b a>b e1:a>b'), '-a>b +a>b +a>b', 'a>b +a>b'],
    [span('a b a>b a>b', 'a b a>b b>a'), '-a>b -a>b +a>b +b>a', 'a>b -a>b +b>a'],
    [span('a b', 'a b', 'a>a'), 'a -b +c', 'a b'],
    [span('a b e:a>b', 'a b e:a>b', 'a>a'), 'a -b +c -a>b +a>c', 'a>b'],
    [span('a b a>b', 'x y x>y', 'a>x b>y'), '-a>b +a>b', 'a>b'],
  ])('is read as it is written, said, and can be kept: %#', (json, written, kept) => {
    const { workspace, warnings, remade } = readRule(json);
    expect(keyOf(workspace.items[0].figure)).toBe(ruleKey(rule(written)));
    expect(warnings).toEqual([expect.stringMatching(/deleted and created again\. To keep/)]);
    expect(keyOf(remade[0].figure)).toBe(ruleKey(rule(kept)));
    expect(readWorkspace(workspaceJson(workspace)).warnings).toEqual([]);
  });

  test.each([
    span('a b e:a>b', 'a b f:a>b'),
    span('a b a>b', 'a b b>a'),
    span('a b e:a>b', 'a b e:a>b a>b'),
    span('a b', 'a b', 'a>b'),
  ])('is not said of what differs: %#', (json) => expect(readRule(json).warnings).toEqual([]));

  test('is not said of an edge with a set of types and one without a type', () => {
    const json = span('a b a>b', 'a b a>b');
    json.input.edges[0].anyOf = ['r', 's'];
    expect(readRule(json, { version: 3 }).warnings).toEqual([]);
  });

  test('an undirected edge may stand the other way round', () => {
    expect(readRule(span('a b a>b', 'a b b>a'), { directed: false }).remade).toHaveLength(1);
  });
});

describe('a pattern that lists the input again', () => {
  const forbidding = (pattern) => ({ ...span('a b e:a>b', 'a b e:a>b'), forbid: [pattern] });

  test('means the input’s vertices', () => {
    const { workspace, warnings } = readRule(forbidding(graph('a b c b>c')));
    expect([workspace, warnings]).toEqual([readRule(forbidding(graph('c b>c'))).workspace, []]);
  });

  test.each(['a b e:a>b', 'e:a>b', 'a b a>b'])('has a further edge in %s, with a warning', (text) => {
    const { workspace, warnings } = readRule(forbidding(graph(text)));
    expect(keyOf(workspace.items[0].figure)).toBe(keyOf(figureOf(forbidding(graph('f:a>b')))));
    expect(warnings).toEqual([expect.stringContaining('a further edge')]);
  });

  test.each([
    [graph('a b'), 'adds nothing'],
    [graph('a a b>a'), 'two vertices have this id'],
    [{ ...graph('b>a'), vertices: [{ id: 'a', type: 'T' }] }, 'not of type "T"'],
  ])('is refused where it cannot be meant: %#', (pattern, message) => {
    expect(() => readRule(forbidding(pattern))).toThrow(message);
  });
});

describe('an unknown key', () => {
  const inRule = (fields) => ({ rules: [{ name: 'p', ...fields }] });
  const onVertex = (fields) => ({ graphs: [{ name: 'G', vertices: [{ id: 'a', ...fields }] }] });
  const inExercise = (fields) => ({
    lessons: [
      { title: 'T', exercises: [{ kind: 'Overlaps', text: '', first: 'p', second: 'p', ...fields }] },
    ],
  });

  test.each([
    [{ semantic: 'dpo' }, 'Did you mean "semantics"?'],
    [{ Directed: false }, 'Did you mean "directed"?'],
    [{ undirected: true }, 'Did you mean "directed"?'],
    [{ constraint: ['C'] }, 'Did you mean "constraints"?'],
    [inRule({ forbidden: [] }), 'rules[0] "p": the key "forbidden" is unknown. Did you mean "forbid"?'],
    [inRule({ forbid: [], NACs: [{}] }), 'Did you mean "forbid"?'],
    [inRule({ lhs: {} }), 'Did you mean "input"?'],
    [inRule({ input: { nodes: [] } }), 'Did you mean "vertices"?'],
    [inRule({ input: { edgs: [] } }), 'Did you mean "edges"?'],
    [inRule({ input: { edges: [{ from: 'a', target: 'a' }] } }), '"source" is missing. Is "from"'],
    [inRule({ input: { forbid: [] } }), '"forbid" cannot stand here. It belongs in a rule'],
    [inRule({ semantics: 'dpo' }), 'It belongs at the top'],
    [inRule({ nodes: [] }), '"nodes" cannot stand here'],
    [onVertex({ label: 'A' }), 'Did you mean "type"?'],
    [onVertex({ tpye: 'A' }), 'Did you mean "type"?'],
    [
      {
        graphs: [
          {
            name: 'G',
            vertices: [
              { id: 1, type: 'A', label: 'a' },
              { id: 2, label: 'b' },
            ],
          },
        ],
      },
      'vertex "2"',
    ],
    [{ model: { transitions: [{ rule: 'p', rates: 2 }] } }, 'Did you mean "rate"?'],
    [inExercise({ wich: 'rejected' }), 'Did you mean "which"?'],
  ])('is refused where it stands for one that carries meaning: %j', (fields, message) => {
    expect(() => read(fields)).toThrow(message);
  });

  test.each([
    [{ titel: 'T' }, 'title'],
    [{ author: 'A' }],
    [inRule({ comment: 'Prunes' }), 'description'],
    [inRule({ date: 'May' })],
    [onVertex({ X: 1 }), 'x'],
    [onVertex({ type: 'A', label: 'Alice' })],
    [onVertex({ name: 'Alice' })],
    [onVertex({ modle: 1 })],
    [inExercise({ hnit: 'Look' }), 'hint'],
  ])('is otherwise left out, with a hint only at a key of that place: %j', (fields, meant) => {
    const ending = meant ? `left out. Did you mean "${meant}"\\?$` : 'left out.$';
    expect(read(fields).warnings).toEqual([expect.stringMatching(ending)]);
  });
});

describe('the names of copies and merged vertices', () => {
  const divide = span('cell', 'left right', 'cell>left cell>right');
  const names = (figure, side) => picturedSide(figure, side).vertices.map(({ id, label = id }) => label);

  test.each([
    [divide, ['cell'], ['left', 'right']],
    [span('a b', 'ab', 'b>ab a>ab'), ['a', 'b'], ['ab']],
    [span('a b', 'b a c', 'a>b b>a b>c'), ['a', 'b'], ['b', 'a', 'c']],
  ])('are shown and written: %#', (json, input, output) => {
    const figure = figureOf(json);
    expect([names(figure, 'input'), names(figure, 'output')]).toEqual([input, output]);
    expect(ruleJson(figure).output.vertices.map(({ id }) => id)).toEqual(output);
    // A link names the partners of an overlap by these ids.
    expect(figureOf(ruleJson(figure))).toEqual(figure);
  });

  test('stay apart through edits', () => {
    const figure = figureOf(divide);
    expect(names(clone(figure, 'cell', true)[0], 'output')).toEqual(['left', 'right', 'cell′']);
    expect(names(nameInOutput(figure, 'cell', ''), 'output')).toEqual(['cell', 'right']);
    expect(() => nameInOutput(figure, 'cell', 'right')).toThrow('already named');
    const crowded = { ...figure, vertices: [...figure.vertices, { id: 'left', fate: 'create', type: '' }] };
    expect(keyOf(figureOf(ruleJson(crowded)))).toBe(keyOf(crowded));
  });

  test('name a copy in a product, and may stand in an answer', () => {
    const figure = figureOf(divide);
    expect(toldApart([figure])[0].vertices.map(({ id }) => id)).toEqual(['cell', 'right']);
    const partner = (id) =>
      mappingOf({ vertices: [['a', id]], edges: [] }, graph('a'), sideOf(figure, 'output')).vertices;
    expect(['left', 'right', 'k1'].map(partner)).toEqual([[0], [1], [1]]);
  });
});

test('a kept vertex has its place from the side that has made room', () => {
  const row = (...ids) => ({ vertices: ids.map((id, n) => ({ id, x: 100 * n, y: 0 })) });
  const places = (json) => Object.fromEntries(figureOf(json).vertices.map(({ id, at }) => [id, at.x]));
  const [short, long] = [row('a', 'b'), row('a', 'm', 'b')];
  expect(places({ input: short, output: long })).toEqual({ a: 0, m: 100, b: 200 });
  expect(places({ input: long, output: short })).toEqual({ a: 0, m: 100, b: 200 });
});

test('a description goes wherever its item goes, and needs no new version', () => {
  const { workspace, warnings } = read({
    graphs: [
      { name: 'G', description: '<b>Two</b>\nlines' },
      { name: 'H', description: ' ' },
    ],
    rules: [{ name: 'p', description: 'Prunes' }],
  });
  const said = (of) =>
    readWorkspace(JSON.parse(writeWorkspace(of))).workspace.items.map((item) => item.description);
  const [graphs, p] = [['<b>Two</b>\nlines', undefined], workspace.items[2]];
  expect([said(workspace), warnings, workspaceJson(workspace).version]).toEqual([
    [...graphs, 'Prunes'],
    [],
    1,
  ]);
  expect(said(justItem(workspace, p))).toEqual(['Prunes']);
  expect(said(addCopy(workspace, p)[0])).toEqual([...graphs, 'Prunes', 'Prunes']);
  expect(said(addWorkspace(workspace, workspace))).toEqual([...graphs, ...graphs, 'Prunes', 'Prunes']);
});
