import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ruleFigures } from '@testing/arbitraries';
import { isMorphism } from '@testing/bruteForce';
import { figure, translator, workspace } from '@testing/notation';
import { elementsOf, keyOf, keysOf, withoutPatterns } from '../figure/figure';
import { often, runs } from '@testing/properties';
import { LETTERS } from '../figure/ids';
import { repaired } from '../figure/repair';
import { plainName } from '../text/names';
import { describeRule } from '../text/words';
import { extract, paste } from './copying';
import { forbid, remove, renameElement, reverse, setFate, setOutputType, setType } from './figureEdits';
import { clone, merge, separate } from './linkEdits';
import { renameType, typesInUse } from './typeEdits';
import { addItem, rename } from './workspaceEdits';

const fates = (drawn) => Object.fromEntries(elementsOf(drawn).map(({ id, fate }) => [id, fate]));

function isValid(drawn) {
  const holds = (vertices, edge) =>
    [edge.source, edge.target].every((end) => vertices.some(({ id }) => id === end));
  const having = (...wanted) => drawn.vertices.filter(({ fate }) => wanted.includes(fate));
  const { toInput, toOutput } = translator().rule(drawn);
  return (
    keysOf(drawn).size === elementsOf(drawn).length &&
    drawn.edges.every((edge) => holds(having('keep', edge.fate), edge)) &&
    elementsOf(withoutPatterns(drawn)).every(({ fate }) => fate !== 'forbid') &&
    drawn.condition.forbid.every(
      ({ vertices, edges }) =>
        vertices.length + edges.length > 0 &&
        [...vertices, ...edges].every(({ fate }) => fate === 'forbid') &&
        edges.every((edge) => holds([...having('keep', 'delete'), ...vertices], edge)),
    ) &&
    elementsOf(drawn).every(
      ({ fate, type, retype }) => retype === undefined || (fate === 'keep' && retype !== type),
    ) &&
    [toInput, toOutput].every(isMorphism)
  );
}

test('a pattern keeps its id when an earlier one goes, and when its elements are forbidden again', () => {
  const rule = figure('a b !a>b !!c !!b>c');
  const [, second] = rule.condition.forbid;
  expect(repaired(remove(rule, new Set(['e:e1']))).condition.forbid).toEqual([second]);
  expect(repaired(forbid(rule, new Set(['v:c']), second.id))).toEqual(rule);
});

test('no edit makes an invalid rule', () => {
  const edits = [
    ...['keep', 'delete', 'create'].map((fate) => (drawn, selection) => setFate(drawn, selection, fate)),
    remove,
    reverse,
    merge,
    separate,
    (drawn, selection) => forbid(drawn, selection, 1 + (selection.size % 2)),
    (drawn, selection) => setType(drawn, selection, 'B'),
    (drawn) => (drawn.vertices.length > 0 ? clone(drawn, drawn.vertices[0].id, true)[0] : drawn),
    (drawn, selection) => paste(drawn, extract(drawn, selection), LETTERS)[0],
    (drawn, selection) => setOutputType(drawn, selection, 'A'),
  ];
  const gestures = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(2 ** 20)), { maxLength: 6 });
  fc.assert(
    fc.property(ruleFigures(5, 7), gestures, (drawn, steps) => {
      often(0.2, 'several edits of a rule with edges', steps.length > 1 && drawn.edges.length > 0);
      return steps.every(([edit, bits]) => {
        drawn = repaired(
          edit(
            drawn,
            new Set(
              elementsOf(drawn)
                .filter((_, n) => (bits >> n) & 1)
                .map(keyOf),
            ),
          ),
        );
        return isValid(drawn);
      });
    }),
    { numRuns: runs(1000) },
  );
});

test('edges follow a vertex that is switched, and one between a deleted and a created end goes', () => {
  const switched = setFate(figure('a b +c a>b +a>c'), new Set(['v:a']), 'delete');
  expect(fates(switched)).toEqual({ a: 'delete', b: 'keep', c: 'create', e1: 'delete' });
});

test('keeping an edge keeps its ends', () => {
  expect(fates(setFate(figure('-a -b -a>b'), new Set(['e:e1']), 'keep'))).toEqual({
    a: 'keep',
    b: 'keep',
    e1: 'keep',
  });
});

test('a renamed vertex keeps its edges, and cannot take the name of another', () => {
  const drawn = figure('a>b');
  expect(renameElement(drawn, drawn.vertices[0], 'x').edges[0]).toMatchObject({ source: 'x', target: 'b' });
  expect(() => renameElement(drawn, drawn.vertices[0], 'b')).toThrow('already named b');
});

test('renaming an item rewrites what uses it', () => {
  const model = { initial: 'G', transitions: [{ rule: 'D', rate: 1 }], observables: ['G'] };
  const before = workspace({
    rules: { D: '-a' },
    graphs: { G: 'a' },
    definitions: { H: '2 D' },
    cells: ['D |G>'],
    model,
  });
  const after = rename(before, 'D', 'Cut');
  expect([after.definitions.get('H'), after.cells[0], after.model.transitions[0].rule]).toEqual([
    '2 Cut',
    'Cut |G>',
    'Cut',
  ]);
  expect(() => rename(before, 'D', 'H')).toThrow('taken');
  expect(() => rename(before, 'D', 'a b')).toThrow('not a name');
});

test('a new item gets a free name', () => {
  expect(addItem(workspace({ rules: { p: '', p2: '' } }), 'rule', 'p', figure(''))[1].name).toBe('p3');
});

test.each([
  ['', 'does nothing'],
  ['-a', 'deletes 1 vertex, and every edge at it'],
  ['a:A=B +b +a>b', 'keeps 1 vertex; creates 1 vertex and 1 edge; retypes 1 vertex'],
])('"%s" %s', (text, words) => expect(describeRule(figure(text))).toBe(words));

test('names are typeset', () => {
  expect(['nu_plus', 'eps_minus', 'p_2', 'k_on', 'constructor'].map(plainName)).toEqual([
    'ν₊',
    'ε₋',
    'p₂',
    'k_on',
    'constructor',
  ]);
});

test('a vertex type is renamed in every item, and an edge type of the same name is not', () => {
  const before = workspace({ rules: { p: 'a:I b:S=I a>b:I' }, graphs: { G: '1:I 2:R' } });
  const after = renameType(before, 'vertices', 'I', 'Ill');
  expect(after).toEqual(workspace({ rules: { p: 'a:Ill b:S=Ill a>b:I' }, graphs: { G: '1:Ill 2:R' } }));
  expect([typesInUse(after, 'vertices'), typesInUse(after, 'edges')]).toEqual([['Ill', 'R', 'S'], ['I']]);
  expect(() => renameType(before, 'vertices', 'I', 'S')).toThrow('Other vertices already have the type S.');
});
