import { expect, test } from 'vitest';
import { graphText } from '@workspace/export/figureText';
import { figure } from '@workspace/figure/shorthand';
import { describeElement, describeRetyping } from '@workspace/text/words';
import { anyBut, anyOf, typeText } from '@workspace/typing/typeSets';
import { EMPTY_WORKSPACE, type Workspace } from '@workspace/workspace';
import { writeAs } from '../writers/writers';
import { captionOf } from './captions';

const SETS = figure('a:Cat|Dog b:^Rock c:* d:Pet| a>b:eats|likes b>c:*');
const workspace: Workspace = {
  ...EMPTY_WORKSPACE,
  items: [{ key: 0, kind: 'graph', name: 'P', figure: SETS }],
};

test.each(['svg', 'tikz', 'dot', 'graphml'] as const)(
  '%s shows sets of types as people read them',
  (format) => {
    const { pieces, warnings } = writeAs(format, workspace, { mirrored: false, isMonochrome: true });
    const text = [...pieces].join('');
    expect(text).not.toMatch(/anyOf|anyBut/);
    for (const words of [/Cat \S+ Dog/, /any but Rock/, /only Pet/, /eats \S+ likes/])
      expect(text).toMatch(words);
    expect(warnings.some((warning) => warning.includes('no sets of types'))).toBe(
      format === 'dot' || format === 'graphml',
    );
  },
);

test('the type of an edge stands apart from the quantifier before it', () => {
  const edge = { id: 'e', source: 'a', target: 'b', fate: 'forbid', tag: 'some' };
  expect(['for', '', anyBut([])].map((type) => captionOf({ ...edge, type }))).toEqual([
    'some “for”',
    'some',
    'some any',
  ]);
});

test('a caption that is cut short still says which kind of set it has', () => {
  const caption = (type: string) => captionOf({ id: 'a', fate: 'keep', type });
  expect(caption(anyOf(['Archaeopteryx', 'Bat']))).toBe('Archaeopter… | Bat');
  expect(caption(anyOf(['Ant', 'Bee', 'Cat', 'Dog', 'Eel', 'Fox', 'Gnu']))).toBe(
    'Ant | Bee | Cat | Dog | +3',
  );
  expect(caption(anyBut(['Archaeopteryx', 'Brontosaurus', 'Cat']))).toBe('any but Archaeopter…, +2');
});

test('a type cannot pass for a set', () => {
  expect(['any', 'A | B', 'anyone'].map((type) => typeText(type))).toEqual(['“any”', '“A | B”', 'anyone']);
});

test('words and plain text name sets', () => {
  expect(SETS.vertices.map((vertex) => describeElement(vertex, true))).toEqual([
    'vertex a of type Cat or Dog',
    'vertex b of any type but Rock',
    'vertex c of any type',
    'vertex d of type Pet',
  ]);
  expect(describeRetyping(figure('a:*=Cat'), true)).toBe('a from any to Cat');
  expect(graphText(SETS, true)).toBe('a:{Cat,Dog} b:*-{Rock} c:* d:{Pet} a→b:{eats,likes} b→c:*');
});
