import { expect, test } from 'vitest';
import { figure } from '@testing/notation';
import { allRows, forAllProducts, productOf } from '@testing/products';
import { TermWords } from './termWords';

function wordsOf(second, first, directed = true) {
  const question = {
    second: figure(second),
    first: figure(first),
    directed,
    semantics: 'sqpo',
    constraints: [],
  };
  const { rows, count } = productOf(question).terms();
  return rows(0, count).map(({ coefficient, words }) => `${coefficient}: ${words.replaceAll('\u00a0', ' ')}`);
}

test.each([
  [
    'an edge is deleted after a fork',
    ['-a>b', 'c +u +v +c>u +c>v'],
    ['1: an edge into c is deleted', '1: an edge out of c is deleted', '2: either new edge is deleted again'],
  ],
  [
    'a subdivision follows itself',
    ['-p>q +n +p>n +n>q', '-a>b +m +a>m +m>b'],
    [
      '1: an edge b → a is deleted',
      '1: an edge into b is deleted',
      '1: an edge out of a is deleted',
      '1: another edge a → b is deleted',
      '2: an edge into a or out of b is deleted',
      '2: either new edge is deleted again',
    ],
  ],
  [
    'the same without directions',
    ['-p>q +n +p>n +n>q', '-a>b +m +a>m +m>b', false],
    [
      '2: another edge a – b is deleted',
      '4: an edge at a or at b is deleted',
      '4: either new edge is deleted again',
    ],
  ],
  [
    'a vertex is deleted with new edges at it',
    ['-x', 'a +b +a>b +b>b'],
    [
      '1: a is deleted, taking 1 new edge along',
      '1: the new vertex is deleted again, taking 2 new edges along',
    ],
  ],
  [
    'new vertices are deleted',
    ['-x -y', '+u +v +w'],
    ['6: 2 new vertices are deleted again', '6: any new vertex is deleted again'],
  ],
  ['types change', ['x:I=R', 'a:I b:S=I a>b'], ['1: a becomes R', '1: b becomes R']],
  [
    'a pattern forbids a second edge',
    ['+x>y !x>y', '+a>b'],
    [
      '1: an edge b → a is created',
      '1: an edge into a is created',
      '1: an edge into b is created',
      '1: an edge out of a is created',
      '1: an edge out of b is created',
    ],
  ],
  [
    'a pattern rules out one of two new edges',
    ['-x>y !y>y', 'c +u +v +c>u +c>v +v>v'],
    [
      '1: an edge into c is deleted',
      '1: an edge out of c is deleted',
      '1: the new edge c → u is deleted again',
    ],
  ],
  [
    'an observable is counted',
    ['x>y', 'a>b +b>a'],
    [
      '1: another edge a → b is matched',
      '1: another edge b → a is matched',
      '1: an edge into a is matched',
      '1: an edge into b is matched',
      '1: an edge out of a is matched',
      '1: an edge out of b is matched',
      '2: the edge a → b or the new edge is shared',
    ],
  ],
  ['a loop is added', ['+x>x', 'a>a b'], ['1: a loop at b is created', '1: another loop at a is created']],
])('the words of the terms where %s', (_, question, expected) => {
  expect(wordsOf(...question).sort()).toEqual(['1: nothing shared', ...expected].sort());
});

test('words that hold of only some overlaps of a term say so', () => {
  expect(wordsOf('x y', 'a b c d')).toContain('12: for example, a and b are shared');
  // Here the overlaps are too many to compare.
  const many = wordsOf('-p -q -r -s -t', 'a b c +d +e +f');
  expect(many.filter((words) => !/^\d+: for example, /.test(words))).toEqual(['1: nothing shared']);
});

test('where one overlap deletes a new vertex and another an old one, the words name both', () => {
  const words = new TermWords(figure('-x'), figure('a +b +c'), true, 2);
  const onto = (...vertices) => vertices.map((vertex) => ({ vertices: [vertex], edges: [] }));
  expect(words.of(onto(0, 1))).toBe('a is deleted, or the new vertex b is deleted again');
  expect(words.of(onto(1))).toBe('the new vertex b is deleted again');
  expect(words.of(onto(1, 2))).toBe('either new vertex is deleted again');
});

test('no two terms of a product have the same words', () => {
  forAllProducts(({ product }) =>
    expect(new Set(allRows(product).map(({ words }) => words)).size).toBe(product.count),
  );
});

test('terms that begin alike say more', () => {
  expect(
    wordsOf('x -y z -x>y -y>z +x>z', 'a b +m -a>b +a>m +m>b').filter((words) => words.startsWith('2')),
  ).toEqual([
    '2: for example, a is deleted; the new edge a → m is deleted again; an edge into a is deleted',
    '2: for example, a is deleted; the new edge a → m is deleted again; an edge b → a is deleted',
  ]);
});
