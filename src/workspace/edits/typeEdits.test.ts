import fc from 'fast-check';
import { expect, test } from 'vitest';
import { breachIn } from '@engine/rewriting/validity';
import { languageWorlds } from '@testing/languageWorlds';
import { figure, meter } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { elementsOf, keyOf } from '../figure/figure';
import { LETTERS } from '../figure/ids';
import { repaired } from '../figure/repair';
import { asStart } from '../figure/start';
import { Translator } from '../figure/translation';
import { withoutSingleType } from '../figure/types';
import { readWorkspace } from '../file/read';
import { ruleJson, workspaceJson } from '../file/write';
import { Calculator } from '../notebook/calculator';
import { isSought } from '../sought';
import { misfitsIn } from '../text/misfits';
import { keepingTypeOrder, typeOrderOf } from '../typeOrder';
import { EMPTY_TYPE_GRAPH } from '../typing/typeGraph';
import { faultInTypeGraph } from '../typing/typeGraphFault';
import { anyBut, anyOf } from '../typing/typeSets';
import { EMPTY_WORKSPACE, isSameTheory, itemNamed, itemsOf, theoryOf } from '../workspace';
import { extract, paste } from './copying';
import { remove, setFate, setOutputType, setType } from './figureEdits';
import { withoutTypes } from './withoutTypes';
import { inferredTypeGraph } from './inferTypeGraph';
import { clone, merge, separate } from './linkEdits';
import { reversed } from './reversal';
import { nameVertexType, renameType } from './typeEdits';
import { addParent, changeType, readBounds, removePart, setTypeGraph } from './typeGraphEdits';
import { addWorkspace } from './addWorkspace';
import { addItem, setDirected, setFigure } from './workspaceEdits';

const ZOO = {
  vertices: [
    { type: 'Animal', abstract: true },
    { type: 'Cat', extends: ['Animal'] },
    { type: 'Kitten', extends: ['Cat'] },
    { type: 'Food' },
  ],
  edges: [{ type: 'eats', source: 'Animal', target: 'Food', out: [0, 1] }],
};
const zoo = { ...EMPTY_WORKSPACE, typeGraph: ZOO };
const withRule = (workspace, text) => addItem(workspace, 'rule', 'R', figure(text))[0];
const check = (worlds, count, property) => fc.assert(fc.property(worlds, property), { numRuns: runs(count) });

test('no edit leaves a rule that its file cannot hold', () => {
  const edits = [
    ...['keep', 'delete', 'create'].map((fate) => (drawn, chosen) => setFate(drawn, chosen, fate)),
    ...['A', anyOf(['A', 'B']), anyBut([])].flatMap((type) =>
      [setType, setOutputType].map((edit) => (drawn, chosen) => edit(drawn, chosen, type)),
    ),
    ...[remove, merge, merge, separate, withoutTypes],
    (drawn) => (drawn.vertices.length > 0 ? clone(drawn, drawn.vertices[0].id, true)[0] : drawn),
    (drawn, chosen) => paste(drawn, extract(drawn, chosen), LETTERS)[0],
  ];
  const gestures = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(2 ** 20)), {
    minLength: 1,
    maxLength: 6,
  });
  check(fc.tuple(languageWorlds({ sets: true }), gestures), 200, ([{ workspace }, steps]) => {
    const { key, figure: start } = itemNamed(workspace, 'A');
    let drawn = start;
    for (const [edit, bits] of steps) {
      const edited = edit(
        drawn,
        new Set(
          elementsOf(drawn)
            .filter((_, n) => (bits >> n) & 1)
            .map(keyOf),
        ),
      );
      often(0.15, 'a set where one type is needed', withoutSingleType(edited).length > 0);
      drawn = repaired(edited);
      const read = readWorkspace(workspaceJson(setFigure(workspace, key, drawn)));
      const typesIn = ({ output }) =>
        output.vertices.map(({ type, anyOf, anyBut }) => JSON.stringify([type, anyOf, anyBut])).sort();
      expect(typesIn(ruleJson(itemNamed(read.workspace, 'A').figure))).toEqual(typesIn(ruleJson(drawn)));
    }
  });
});

test('a merged vertex takes a type that one of its parts has', () => {
  const merged = repaired(merge(figure('a:* b:Dog'), new Set(['v:a', 'v:b'])));
  expect(merged.vertices.map(({ type, retype = type }) => retype)).toEqual(['Dog', 'Dog']);
});

test('a rule that forgets which type it found has no reverse', () => {
  for (const text of ['-a:Cat|Dog', 'a:*=Cat', 'a:* b~a:*'])
    expect(() => reversed(figure(text), EMPTY_WORKSPACE)).toThrow('which type to give it');
  expect(reversed(figure('a:* +b:Cat'), EMPTY_WORKSPACE)).toMatchObject(figure('a:* -b:Cat'));
});

test('a graph has misfits exactly if the type graph makes it invalid', () => {
  check(languageWorlds({ sets: true, typeGraph: true, constraint: false }), 100, ({ workspace }) => {
    const graphs = itemsOf(workspace, 'graph').map((item) => item.figure);
    const translator = new Translator(theoryOf(workspace), graphs);
    for (const graph of graphs) {
      const isInvalid = Boolean(
        breachIn(translator.graph(asStart(graph, workspace)), translator.theory.constraints, meter),
      );
      often(0.2, 'an invalid graph', isInvalid);
      expect(misfitsIn(graph, false, workspace).length > 0).toBe(isInvalid);
    }
  });
});

test.each([
  ['a:Animal f:Food a>f:eats', true, undefined],
  [
    '+a:Animal',
    true,
    'The vertex a gets the type Animal, which is abstract: it only stands for its subtypes.',
  ],
  ['a:Cat|Cow', true, 'The vertex a has the type Cow, which the type graph lacks.'],
  [
    'a:Cat=Food f:Food a>f:eats',
    true,
    'The edge a → f does not fit after the step: the type graph has no edge of type eats from Food to Food.',
  ],
  [
    'a:* a>a:*',
    true,
    'The edge a → a does not fit: the type graph has no loop of any type at a vertex of any type.',
  ],
  ['1', false, 'The vertex 1 has no type, and the type graph has no untyped vertices.'],
  [
    '1:Kitten 2:Food 1>2:eats 1>2:eats',
    false,
    'The vertex 1 has 2 edges of type eats to Food, and may have at most 1.',
  ],
])('%s gets its reason', (text, isMatched, reason) => {
  expect(misfitsIn(figure(text), isMatched, zoo).at(0)?.reason.replaceAll('\u00a0', ' ')).toBe(reason);
});

test('under an inferred type graph, the rules do to the graphs what they did without one', () => {
  check(languageWorlds({ sets: true, typeGraph: false }), 60, ({ workspace, hosts }) => {
    const typeGraph = inferredTypeGraph(EMPTY_TYPE_GRAPH, workspace);
    expect(faultInTypeGraph(typeGraph, workspace.directed)).toBeUndefined();
    for (const item of workspace.items.filter((one) => !isSought(one, workspace)))
      expect(misfitsIn(item.figure, false, { ...workspace, typeGraph })).toEqual([]);
    const [before, after] = [workspace, { ...workspace, typeGraph }].map((one) => {
      const calculator = new Calculator(one, meter);
      return ['A', 'B', 'C'].map(
        (rule) => calculator.evaluate(calculator.check(`${rule} |${hosts[0]}>`)).sum,
      );
    });
    often(
      0.3,
      'a step',
      before.some((sum) => sum.size > 0),
    );
    expect(after).toEqual(before);
  });
});

test('inference follows a vertex that changes its type, and declares nothing twice', () => {
  const empty = { ...EMPTY_WORKSPACE, directed: false };
  const [whole] = addItem(withRule(empty, 'a:S=I'), 'graph', 'G', figure('1:S 2:S 1>2'));
  const inferred = inferredTypeGraph(EMPTY_TYPE_GRAPH, whole);
  expect(inferred.edges.map(({ source, target }) => [source, target].sort().join('')).sort()).toEqual([
    'II',
    'IS',
    'SS',
  ]);
  expect(inferredTypeGraph(inferred, whole)).toEqual(inferred);
});

test('a renamed type is renamed in sets, patterns and the type graph, and keeps its colour', () => {
  const before = { ...withRule(zoo, 'a:Cat|Food b:^Cat=Cat !c:Cat'), typeOrder: ['', 'Food', 'Cat'] };
  const after = keepingTypeOrder(before, renameType(before, 'vertices', 'Cat', 'Puss'));
  expect(after.items[0].figure).toEqual(figure('a:Puss|Food b:^Puss=Puss !c:Puss'));
  expect(JSON.stringify(workspaceJson(after))).not.toContain('Cat');
  expect(typeOrderOf(after).indexOf('Puss')).toBe(typeOrderOf(before).indexOf('Cat'));
  expect(() => renameType(before, 'vertices', 'Cat', 'Kitten')).toThrow('already');
  expect(() => nameVertexType(before, ZOO, 'Kitten', 'Food')).toThrow('Food is declared twice');
});

test('edits that would take its meaning from a type graph are refused', () => {
  expect(() => setTypeGraph(zoo, addParent(ZOO, 'Animal', 'Kitten'))).toThrow(
    /Animal cannot extend Kitten.*circle/,
  );
  expect(() => setDirected(zoo, false)).toThrow('has bounds');
  expect(['', '*', '2', '0..1', '1..*'].map(readBounds)).toEqual([
    undefined,
    undefined,
    [2, 2],
    [0, 1],
    [1, null],
  ]);
  expect(() => readBounds('some')).toThrow('such as');
});

test('a type that goes leaves its subtypes to its parents', () => {
  expect(removePart(ZOO, { kind: 'type', type: 'Cat' }).vertices[1]).toEqual({
    type: 'Kitten',
    extends: ['Animal'],
  });
  expect(removePart(ZOO, { kind: 'type', type: 'Food' }).edges).toEqual([]);
});

test('moving a type leaves the theory as it is', () => {
  const [before, after] = [ZOO, changeType(ZOO, 'Cat', { x: 5, y: 5 })].map((typeGraph) =>
    theoryOf({ ...zoo, typeGraph }),
  );
  expect(after.typeGraph).toBe(before.typeGraph);
  expect(isSameTheory(before, theoryOf(EMPTY_WORKSPACE))).toBe(false);
});

test('an added workspace brings its types along, and what was there still fits', () => {
  const own = { ...withRule(EMPTY_WORKSPACE, 'a:Rock +a>a'), directed: false };
  const { typeGraph, items } = addWorkspace(own, withRule(zoo, 'a:Animal'));
  expect(faultInTypeGraph(typeGraph, false)).toBeUndefined();
  for (const item of items) expect(misfitsIn(item.figure, true, { ...own, typeGraph })).toEqual([]);
  const contrary = { vertices: [{ type: 'Cat' }, { type: 'Animal', extends: ['Cat'] }], edges: [] };
  expect(addWorkspace(zoo, { ...zoo, typeGraph: contrary }).typeGraph).toEqual(ZOO);
});
