import { execFile } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { workspace } from '@testing/notation';
import { writeWorkspace } from '@workspace/file/write';
import { expect, test } from '../support/playground';

const WORK = workspace({
  title: 'Test',
  graphs: { G: '1:First@0,0 2:Second@1,0 3:Second@0,1 1>2:Link 1>3:Link 2>2' },
  rules: { Pass: '-a:First b:Second -a>b:Link +c:Third +b>c !b>b' },
});
// Each of these signs means something to TeX, or is missing from its fonts.
const TYPES = { First: '50%_é', Second: '#μ&$', Third: '中', Link: '{~^\\' };

/** Compiles an export with pdflatex, and gives its number of pages. */
async function pagesOf(app, what, format = 'TikZ') {
  const file = test.info().outputPath('export.tex');
  await writeFile(file, await app.exported(what, format));
  const cwd = test.info().outputDir;
  const run = promisify(execFile)('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', file], { cwd });
  await run.catch(({ stdout, message }) => Promise.reject(new Error(`${what}: ${stdout || message}`)));
  const log = await readFile(file.replace(/tex$/, 'log'), 'utf8');
  expect(log, what).not.toMatch(/Missing character|Overfull/);
  return Number(/Output written on .*\((\d+) page/s.exec(log)[1]);
}

async function expectOnePageEach(app, ...exports) {
  for (const what of exports) expect(await pagesOf(app, what), what).toBe(1);
}

test('a rule, a graph and a derivation compile, whatever their types are called', async ({ app }) => {
  await app.upload(
    writeWorkspace(WORK).replace(/"(\w+)"/g, (_, word) => JSON.stringify(TYPES[word] ?? word)),
  );
  await app.expectTitle('Test');
  await app.tab('Apply');
  await expect(app.caption).toContainText('Step 1 of');
  await expectOnePageEach(app, 'The rule Pass', 'The graph on screen', 'The sum');
  const steps = await app.page.getByRole('slider', { name: 'Position' }).getAttribute('max');
  expect(await pagesOf(app, 'The derivation, all steps', 'Beamer frame')).toBe(Number(steps));
});

test('a product compiles as a sum, a term, a story and a diagram', async ({ app }) => {
  await app.terms().last().click();
  await expect(app.caption).toBeVisible();
  await expectOnePageEach(app, 'The sum', 'The term', 'The story');
  await app.press('Diagram');
  await expectOnePageEach(app, 'The diagram');
});

test('curves compile', async ({ app, page }) => {
  await app.menu('Examples', 'Birth and death');
  await expect(page.getByRole('button', { name: /^Pin/ })).toBeEnabled();
  await expectOnePageEach(app, 'The curves');
});
