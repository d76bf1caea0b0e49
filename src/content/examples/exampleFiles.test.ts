import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { writeWorkspace } from '@workspace/file/write';
import { EXAMPLES } from './examples';

// The workspace files in examples/ are written from the page's examples, by `npm run generate`.

const fileNameOf = (title) => `${title.toLowerCase().match(/\w+/g).join('-')}.sqpo.json`;
const files = Object.values(EXAMPLES)
  .flat()
  .map(({ workspace }) => [fileNameOf(workspace.title), workspace]);

test.each(files)('examples/%s is what `npm run generate` writes', (name, workspace) =>
  expect(writeWorkspace(workspace)).toMatchFileSnapshot(resolve('examples', name)),
);

test('no workspace file is left over from an example that has gone', () => {
  const names = files.map(([name]) => name);
  expect(
    readdirSync('examples').filter((name) => name.endsWith('.sqpo.json') && !names.includes(name)),
  ).toEqual([]);
});
