import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { square } from '@content/examples/square';
import { approachWorlds, whereDefined } from '@testing/arbitraries';
import { figure, meter, workspace } from '@testing/notation';
import { allRows, productOf } from '@testing/products';
import { often, runs } from '@testing/properties';
import { withoutTypes } from '@workspace/edits/withoutTypes';
import { readWorkspace } from '@workspace/file/read';
import { workspaceJson } from '@workspace/file/write';
import { morphismOf } from '@workspace/squares/morphisms';
import { setCorner, setImage, setRenamed } from '@workspace/squares/squareEdits';
import { theoryOf } from '@workspace/workspace';
import { Application } from '../apply/application';
import { compositionSquare, derivationSquare } from './diagramSquare';
import { squareScene } from './squareScene';

const sceneOf = (words) => squareScene(square('S', words), 0, meter);
const plainly = (text) => text.replaceAll('\u00a0', ' ');

describe('a drawn map', () => {
  const faultsOf = (drawn) => morphismOf(drawn, 'AB').faults.map(({ text }) => plainly(text));

  test.each([
    ['a>b', 'b>c a>b', []],
    ['a b', 'a', ['The vertex b of A has no image in B.']],
    ['a:T', 'a', ['The vertex a of type T of A has another type than its image in B.']],
    ['a>b', 'b>a', ['The edge a → b of A has no image in B.']],
    ['a>b', 'b>a a>b a>b', ['The edge a → b of A could go to several edges of B.']],
  ])('from %s to %s', (A, B, faults) => expect(faultsOf(square('S', { A, B }))).toEqual(faults));

  test('takes the ends of an edge along, lasts through renaming, and goes with its image', () => {
    const mapped = setImage(square('S', { A: 'a>b', B: 'x>y' }), 'AB', 'e:e1', 'e:e1');
    expect(faultsOf(mapped)).toEqual([]);
    expect(faultsOf(setRenamed(square('S', { A: 'a', B: 'a' }), 'B', figure('z'), 'v:a', 'v:z'))).toEqual([]);
    expect(faultsOf(setCorner(setCorner(mapped, 'B', figure('x')), 'B', figure('x>y')))).toHaveLength(1);
  });

  test('is saved as it is, and one that names a missing element is refused with its place', () => {
    const squares = [square('S', { find: 'pushout', rival: 'pushout', A: 'a b', B: 'x', AB: 'a>x' })];
    const file = workspaceJson(workspace({ squares }));
    expect([file.version, readWorkspace(file).workspace.squares]).toEqual([3, squares]);
    file.squares[0].AB.vertices.a = 'y';
    expect(() => readWorkspace(file)).toThrow(/squares\[0\].*AB vertices.*"y" is none of the vertices of B/);
  });
});

test.each([
  [{ A: '', B: 'a', D: 'a>b' }, 'The edge a → b of D would dangle', { D: ['e:e1'] }],
  [{ A: 'a', B: 'a b', D: 'a', BD: 'b>a' }, 'but only the first is in A', { B: ['v:a', 'v:b'], D: ['v:a'] }],
])('a missing complement is explained at its elements', (words, text, lit) => {
  const { whyNone } = sceneOf({ find: 'pushoutComplement', ...words });
  expect(plainly(whyNone.text)).toContain(text);
  expect(whyNone.lit).toEqual(lit);
});

test.each([
  ['commutes', { A: 'a', B: 'a', C: 'a', D: 'a b', CD: 'a>b' }, 'by way of B, but to the vertex b of D'],
  ['pushout', { D: 'a' }, 'comes from neither'],
  ['pushout', { B: 'a', C: 'a', D: 'a' }, 'nothing in A glues them'],
  ['pullback', { B: 'a', C: 'a', D: 'a' }, 'no element of A goes to both'],
  ['pullback', { A: 'a b', B: 'a', C: 'a', D: 'a', AB: 'b>a', AC: 'b>a' }, 'the same places'],
  ['finalPullbackComplement', { D: 'a' }, 'a further copy of the vertex a of D'],
  ['finalPullbackComplement', { C: 'a b', D: 'a', CD: 'b>a' }, 'nothing in A tells apart'],
])('the witness against "%s"', (kind, words, text) =>
  expect(sceneOf(words).verdicts[kind].text).toContain(text),
);

test('the squares of a derivation and of a composition open as what their diagrams say', () => {
  fc.assert(
    fc.property(approachWorlds, fc.nat(), ({ rules, graphs, ...world }, choice) =>
      whereDefined(() => {
        const theory = theoryOf(
          workspace({ ...world, semantics: 'sqpo', directed: true, parallelEdges: 'kept', constraints: [] }),
        );
        const [A, B, host] = [rules.A, rules.B, graphs.X].map(withoutTypes);
        const pick = (list) => list[choice % list.length];
        const verdictsOf = (opened) => squareScene(opened, 0, meter).verdicts;

        const question = { ...theory, rule: A, host };
        const match = pick(allRows(new Application(question, meter).matches()));
        if (match) {
          const left = derivationSquare(
            question,
            match.mapping,
            ['context', 'input', 'host', 'hostContext'],
            meter,
          );
          if (left.find) expect(squareScene(left, 0, meter).count).toBe(0);
          else {
            expect(verdictsOf(left).finalPullbackComplement).toBeUndefined();
            expect(
              verdictsOf(
                derivationSquare(
                  question,
                  match.mapping,
                  ['output', 'context', 'hostContext', 'result'],
                  meter,
                ),
              ).pushout,
            ).toBeUndefined();
          }
        }
        const composing = { ...theory, second: A, first: B };
        const terms = productOf(composing).terms();
        const term = terms.rows(choice % terms.count, (choice % terms.count) + 1).at(0);
        often(0.3, 'a step and a term', match && term);
        for (const [kind, ...corners] of term ? SQUARES_OF_A_COMPOSITION : [])
          expect(
            verdictsOf(compositionSquare(composing, term.sample.mapping, corners, meter))[kind],
          ).toBeUndefined();
      }),
    ),
    { numRuns: runs(40) },
  );
});

const SQUARES_OF_A_COMPOSITION = [
  ['pullback', 'secondInput', 'overlap', 'firstOutput', 'between'],
  ['pushout', 'firstOutput', 'firstContext', 'firstComplement', 'between'],
  ['finalPullbackComplement', 'firstContext', 'firstInput', 'before', 'firstComplement'],
  ['finalPullbackComplement', 'secondContext', 'secondInput', 'between', 'secondComplement'],
  ['pushout', 'secondOutput', 'secondContext', 'secondComplement', 'after'],
  ['pullback', 'secondComplement', 'between', 'firstComplement', 'survivors'],
];

test('a square of a rule with sets has the types that were matched, and is refused while a set is left', () => {
  const [theory, rule] = [theoryOf(workspace({})), figure('a:Cat|Dog -b:*')];
  const left = derivationSquare(
    { ...theory, rule, host: figure('1:Dog 2:Food') },
    { vertices: [0, 1], edges: [] },
    ['context', 'input', 'host', 'hostContext'],
    meter,
  );
  const typesAt = (corner) => left.corners[corner].vertices.map(({ type }) => type);
  expect(['A', 'B', 'C', 'D'].map(typesAt)).toEqual([['Dog'], ['Dog', 'Food'], ['Dog'], ['Dog', 'Food']]);
  const glued = (first) =>
    compositionSquare(
      { ...theory, second: figure('x:Cat|Dog'), first: figure(first) },
      { vertices: [0], edges: [] },
      SQUARES_OF_A_COMPOSITION[0].slice(1),
      meter,
    );
  expect(glued('a:Dog|Fox').corners.A.vertices[0].type).toBe('Dog');
  expect(() => glued('a:*')).toThrow('may have several types');
});
