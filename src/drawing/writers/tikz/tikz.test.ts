import fc from 'fast-check';
import { expect, test } from 'vitest';
import { libraryPicture, productPictures } from '@testing/examplePictures';
import { workspace } from '@testing/notation';
import { often } from '@testing/properties';
import { plain } from '@workspace/figure/figure';
import { scaled } from '../../pictures/arrange';
import { toTikz } from './tikz';

const tikzOf = (contents) => toTikz(libraryPicture(workspace(contents)));
const all = (text, pattern) => Array.from(text.matchAll(pattern), ([, found]) => found);
const nodesIn = (tikz) => all(tikz, /\\node\[[^\]]*\] \((.*?)\) at/g);

test('a rule has named nodes and edges between them, with a style for each type and fate', () => {
  const tikz = tikzOf({ rules: { p: 'a:A@0,0 -b@1,0 -a>b:B +a>a' } });
  expect(nodesIn(tikz)).toEqual(['O-a', 'I-a', 'I-b']);
  expect(tikz).toContain('\\node[vertex A] (I-a) at (0,0) {a};');
  expect(tikz).toContain('\\draw[edge B, deleted] (I-a) -- node[caption B] {B} (I-b);');
  expect(tikz).toMatch(/\\draw\[edge, created\] \(O-a\) to\[out=\d+, in=\d+, distance=[\d.]+mm\] \(O-a\);/);
  const [, body] = tikz.split('\\useasboundingbox');
  expect(body).not.toMatch(/sqpo-|line width|\.style=/);
});

test('parallel edges bend to either side', () => {
  const bends = all(tikzOf({ graphs: { G: '1@0,0 2@1,0 1>2 1>2' } }), /\(1\) to\[bend (\w+)=/g);
  expect(bends).toEqual(['left', 'right']);
});

test('a caption is written after the edges that cross it', () => {
  const tikz = tikzOf({ graphs: { G: '1@0,0 2@1,0 1>2 1>2 1>2 1>2 1>2:AVeryLongType 1>2 1>2 1>2 1>2' } });
  expect(tikz).toContain('coordinate');
  expect(tikz.lastIndexOf('\\draw')).toBeLessThan(tikz.lastIndexOf('{AVeryLongType}'));
});

test("a diagram's arrows join its objects, whose graphs move with them", () => {
  const example = workspace({ rules: { p: 'a@0,0 +b@1,0 +a>b' } });
  const tikz = toTikz(productPictures(example, example.items[0], example.items[0]).pictures.diagram);
  expect(tikz).toContain('\\draw[morphism] (K1.east) -- (I1.west);');
  expect(tikz).toMatch(/shift=\{\(Kbar1\)\}\]\n {2}\\node\[vertex\] \(Kbar1-a1\)/);
  expect(all(tikz, /\\draw\[morphism[ \d]*\] \((\w+)\./g)).toHaveLength(20);
});

test('vertices that are specks are drawn without nodes', () => {
  const picture = libraryPicture(workspace({ graphs: { G: '1@0,0 2@1,0 1>2' } }));
  const tikz = toTikz(scaled(picture, 0.05));
  expect(nodesIn(tikz)).toEqual([]);
  expect(all(tikz, /(circle)\[radius/g)).toHaveLength(2);
});

test('whatever vertices and types are called, their nodes and styles differ and have plain names', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aA1 -.,=/(){}\\%#é′μ中'), minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.uniqueArray(text, { minLength: 2, maxLength: 6 }), (names) => {
      often(
        0.3,
        'a name without a letter',
        names.some((name) => !/[\p{L}\d]/u.test(name)),
      );
      const vertices = names.map((id, n) => ({ id, type: id, fate: 'keep', at: { x: 100 * n, y: 0 } }));
      const tikz = tikzOf({ graphs: { G: plain({ vertices, edges: [] }) } });
      const [nodes, used] = [nodesIn(tikz), all(tikz, /\\node\[(.*?)\] \(/g)];
      for (const list of [nodes, used]) expect(new Set(list).size).toBe(names.length);
      expect(nodes.join('')).toMatch(/^[A-Za-z\d-]+$/);
      expect(used.join('')).toMatch(/^[A-Za-z\d ]+$/);
      expect(all(tikz, /^ {2}(.*?)\/\.style=/gm)).toEqual(expect.arrayContaining(used));
    }),
  );
});
