import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { linkFaults } from './links';

test('a link must lead to a file, and to a heading in it', () => {
  const root = mkdtempSync(join(tmpdir(), 'links-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const page = join(root, 'a.md');
  const sound = '[1](#own) [2](b.md#in-a-talk-or-not) [3](https://example.org) `[4](code.md)`';
  writeFileSync(page, `# Own\n\n${sound}\n\n| a |\n|---|\n| [5](b.md#own) ![6](c.png) [7](#other) |`);
  writeFileSync(join(root, 'b.md'), '## In a talk, or `not`');
  expect(linkFaults([page])).toEqual(
    ['b.md#own', 'c.png', '#other'].map((link) => `${page}: ${link} leads nowhere.`),
  );
});
