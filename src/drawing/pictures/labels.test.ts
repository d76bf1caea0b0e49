import { expect, test } from 'vitest';
import { allProductPictures, EXAMPLE_WORKSPACES, libraryPicture, viewingOf } from '@testing/examplePictures';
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

test.each(EXAMPLE_WORKSPACES.map((workspace) => [workspace.title, workspace]))(
  'no label lies over another: %s',
  (_, workspace) => {
    const faults = new Set();
    const check = (what, picture) => overlaps(picture).forEach((fault) => faults.add(`${what}: ${fault}`));
    check('the library', libraryPicture(workspace));
    check('the spans', libraryPicture(workspace, true));
    for (const { name, terms, pictures } of allProductPictures(workspace)) {
      for (const [kind, picture] of Object.entries(pictures)) check(`the ${kind} of ${name}`, picture);
      for (const { figure } of terms)
        for (const room of SMALL_ROOMS)
          check(`a small term of ${name}`, figurePicture('rule', figure, viewingOf(workspace), room));
    }
    expect([...faults]).toEqual([]);
  },
  60_000,
);
