import { expect, test } from 'vitest';
import {
  allProductPictures,
  EXAMPLE_WORKSPACES,
  libraryPicture,
  productPictures,
  viewingOf,
} from '@testing/examplePictures';
import { figure, workspace } from '@testing/notation';
import { textWidth } from './captions';
import { figurePicture } from './figurePicture';

/** Where the letters of a text are. */
function inkOf({ text, formula, at, size, anchor = 'middle' }) {
  const width = formula ? formula.length * size : textWidth(text, size);
  const left = at.x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  return { text, left, right: left + width, top: at.y - size / 2, bottom: at.y + size / 2 };
}

function overlaps({ marks }) {
  const inks = marks.filter((mark) => 'text' in mark).map(inkOf);
  return inks.flatMap((a, n) =>
    inks
      .slice(0, n)
      .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
      .map((b) => `"${a.text}" lies over "${b.text}"`),
  );
}

/** As tight as the page makes a term, with the names of its vertices and without. */
const SMALL_ROOMS = [5, 7, 11].map((radius) => ({ width: 200, height: 90, radius }));

test.each(EXAMPLE_WORKSPACES.map((example) => [example.title, example]))(
  'no label lies over another: %s',
  (_, example) => {
    const faults = new Set();
    const check = (what, picture) => overlaps(picture).forEach((fault) => faults.add(`${what}: ${fault}`));
    check('the library', libraryPicture(example));
    check('the spans', libraryPicture(example, true));
    for (const { name, terms, pictures } of allProductPictures(example)) {
      for (const [kind, picture] of Object.entries(pictures)) check(`the ${kind} of ${name}`, picture);
      for (const term of terms)
        for (const room of SMALL_ROOMS)
          check(`a small term of ${name}`, figurePicture('rule', term.figure, viewingOf(example), room));
    }
    expect([...faults]).toEqual([]);
  },
  60_000,
);

test('the captions of crossing edges slide along them, and another stays in the middle', () => {
  const graph = figure('1@0,0 2@1,0 3@0,1 4@1,1 1>4:A 2>3:B 1>2:C');
  const picture = figurePicture('graph', graph, viewingOf(workspace({})), {
    width: 900,
    height: 900,
    radius: 12,
  });
  const [a, b, c, one, two] = [...'ABC12'].map((name) => picture.marks.find(({ text }) => text === name).at);
  expect(overlaps(picture)).toEqual([]);
  expect(a.x - one.x).toBeCloseTo(a.y - one.y);
  expect(two.x - b.x).toBeCloseTo(b.y - two.y);
  expect([c.x, c.y]).toEqual([expect.closeTo((one.x + two.x) / 2), expect.closeTo(one.y)]);
});

test.each(['sum', 'diagram', 'story'])(
  "each of a composite's patterns has a graph to itself in the %s",
  (kind) => {
    const example = workspace({ rules: { Link: 'a@0,0 b@1,0 +a>b !a>b' } });
    const { marks } = productPictures(example, example.items[0], example.items[0]).pictures[kind];
    const tagged = marks.filter(({ text }) => /^no[¹²]/.test(text));
    const graphsWith = (tag) => tagged.filter(({ text }) => text === tag).map(({ graph }) => graph);
    expect(graphsWith('no²')).not.toEqual([]);
    expect(graphsWith('no¹').filter((graph) => graphsWith('no²').includes(graph))).toEqual([]);
  },
);
