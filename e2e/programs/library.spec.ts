import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { expect, test } from '@playwright/test';
import { build } from 'vite';

// The package as its users get it: packed, and installed where none of our dependencies can be found.

const TYPED_SCRIPT = `
import { openWorkspace, Refusal, type Graph } from 'sqpo-playground';

const workspace = await openWorkspace('a,b\\nb,c\\n', { fileName: 'Path.csv', columns: ['source', 'target'] });
const value = workspace.evaluate('obs(Path) |Path>');
const graphs: Graph[] = value.kind === 'graphs' ? value.terms.map(({ graph }) => graph) : [];
let isRefused = false;
try {
  // @ts-expect-error A time is a number.
  workspace.simulate({ until: 'soon' });
} catch (error) {
  isRefused = error instanceof Refusal;
}
console.log(JSON.stringify([graphs[0].edges.length, isRefused]));
`;

let project;
const run = async (program, words, cwd = project) =>
  stripVTControlCharacters((await promisify(execFile)(program, words, { cwd })).stdout);
const node = (...words) => run(process.execPath, words);
const write = (name, text) => writeFileSync(join(project, name), text);

test.describe.configure({ mode: 'default' });

test.beforeAll(async () => {
  project = mkdtempSync(join(tmpdir(), 'sqpo-library-'));
  // Some versions of npm run `prepare` despite --ignore-scripts, which would rebuild the page under the other tests.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const copy = join(project, 'copy');
  for (const folder of manifest.files) cpSync(folder, join(copy, folder), { recursive: true });
  write('copy/package.json', JSON.stringify({ ...manifest, scripts: {} }));
  const tarball = (await run('npm', ['pack', '--ignore-scripts', '--silent'], copy)).trim();

  write('package.json', '{ "type": "module" }');
  write('typed.ts', TYPED_SCRIPT);
  await run('npm', ['install', '--offline', '--no-audit', '--no-fund', join(copy, tarball)]);
});

test.afterAll(() => rmSync(project, { recursive: true }));

test('the example in the docs prints what its comments say', async () => {
  const [, example] = /```js\n([^]*?)```/.exec(readFileSync('docs/library.md', 'utf8'));
  write('example.mjs', example);
  expect((await node('example.mjs')).trim().split('\n')).toEqual(example.match(/(?<=; \/\/ ).*/g));
});

test('a typed script compiles against the declarations, and runs', async () => {
  const tsc = [resolve('node_modules/.bin/tsc'), 'typed.ts', '--strict', '--skipDefaultLibCheck'];
  write('console.d.ts', 'declare const console: { log(text: string): void };');
  const common = [...tsc, 'console.d.ts', '--target', 'es2022', '--lib', 'es2022'];
  await Promise.all([
    node(...common, '--module', 'nodenext'),
    node(...common, '--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit'),
  ]);
  expect(await node('typed.js')).toBe('[2,true]\n');
});

test('Vite bundles the library, and it computes in the browser', async ({ page }) => {
  write('index.html', '<script type="module" src="typed.ts"></script>');
  await build({ root: project, configFile: false, logLevel: 'error' });
  expect(readdirSync(join(project, 'dist/assets')).join()).not.toContain('browser-external');
  await page.route('**/*', (route) =>
    route.fulfill({ path: join(project, 'dist', new URL(route.request().url()).pathname) }),
  );
  const [message] = await Promise.all([page.waitForEvent('console'), page.goto('/index.html')]);
  expect(message.text()).toBe('[2,true]');
});
