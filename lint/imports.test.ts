import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { importFaults } from './imports';

/** The names of the rules that some files under `src` break. */
async function rulesBrokenBy(files) {
  const [project, root] = [process.cwd(), mkdtempSync(join(tmpdir(), 'imports-'))];
  onTestFinished(() => {
    process.chdir(project);
    rmSync(root, { recursive: true });
  });
  copyFileSync('tsconfig.json', join(root, 'tsconfig.json'));
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, 'src', path)), { recursive: true });
    writeFileSync(join(root, 'src', path), text);
  }
  process.chdir(root);
  return (await importFaults()).map((fault) => fault.split(':')[0]);
}

test.each([
  ['layers', 'engine/a.ts', '@workspace/b', 'workspace/b.ts'],
  ['layers', 'worker/a.ts', '@ui/b', 'app/ui/b.ts'],
  ['layers-of-app', 'app/ui/a.ts', '@state/b', 'app/state/b.ts'],
  ['command', 'cli/a.ts', '@engine/b', 'engine/b.ts'],
  ['views', 'app/views/edit/a.ts', '../sheets/b', 'app/views/sheets/b.ts'],
  ['shell', 'app/shell/files/a.ts', '../../views/edit/b', 'app/views/edit/b.ts'],
  ['node', 'api/a.ts', 'node:fs'],
  ['user-interface', 'drawing/a.ts', 'react'],
  ['user-interface', 'worker/a.ts', 'cytoscape'],
  ['stores', 'app/parts/a.ts', 'zustand'],
  ['mathematics', 'app/parts/a.ts', '@engine/graph/b', 'engine/graph/b.ts'],
  ['labeller', 'worker/a.ts', '@engine/graph/canonical/core', 'engine/graph/canonical/core.ts'],
  ['unresolved', 'api/a.ts', './b'],
])('%s: %s may not import %s', async (rule, file, specifier, target) =>
  expect(
    await rulesBrokenBy({ [file]: `import { b } from '${specifier}';`, ...(target && { [target]: '' }) }),
  ).toEqual([rule]),
);

test('the page may not reach the mathematics through another layer', async () =>
  expect(
    await rulesBrokenBy({
      'app/a.ts': "import { b } from '@workspace/b';",
      'workspace/b.ts': "export { b } from '@engine/graph/b';",
      'engine/graph/b.ts': '',
    }),
  ).toEqual(['mathematics']));

test('the page may import types from the mathematics, and a test anything', async () =>
  expect(
    await rulesBrokenBy({
      'app/a.ts': "import type { B } from '@engine/graph/b';",
      'engine/graph/b.ts': '',
      'engine/graph/b.test.ts': "import 'node:fs'; import '../../app/a';",
    }),
  ).toEqual([]));

test.each(
  Object.entries({
    'files, through types and imports on demand': {
      'api/a.ts': "import type { B } from './b';",
      'api/b.ts': "await import('@api/a');",
    },
    'folders, through different subfolders': {
      'api/a/in/x.ts': '',
      'api/a/out/x.ts': "import '../../b/in/x';",
      'api/b/in/x.ts': '',
      'api/b/out/x.ts': "import '../../a/in/x';",
    },
    'a file and a folder': {
      'api/a.ts': "import './b/x';",
      'api/b/x.ts': '',
      'api/b/y.ts': "import '../a';",
    },
  }),
)('a circle of %s is refused', async (_, files) => expect(await rulesBrokenBy(files)).toEqual(['circle']));
