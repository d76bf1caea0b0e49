import { execFile } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { monochrome } from '@drawing/pictures/monochrome';
import { tikzPicture } from '@drawing/writers/tikz/tikz';
import { lineLatex, modelLatex } from '@testing/exampleLatex';
import { allProductPictures, EXAMPLE_WORKSPACES, libraryPicture } from '@testing/examplePictures';
import { workspace } from '@testing/notation';
import { writeWorkspace } from '@workspace/file/write';
import { linesOf, readLine } from '@workspace/notebook/notebook';
import { expect, test } from '../support/playground';

const WORK = workspace({
  title: 'Test',
  graphs: { G: '1:First@0,0 2:Second@1,0 3:Second@0,1 1>2:Link 1>3:Link 2>2' },
  rules: { Pass: '-a:First b:Second -a>b:Link +c:Third +b>c !b>b' },
});
// Each of these signs means something to TeX, or is missing from its fonts.
const TYPES = { First: '50%_é', Second: '#μ&$', Third: '中', Link: '{~^\\' };

/** Compiles a document with pdflatex, and gives its number of pages. */
async function compiled(what, latex) {
  const file = test.info().outputPath('export.tex');
  await writeFile(file, latex);
  const cwd = test.info().outputDir;
  const run = promisify(execFile)('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', file], { cwd });
  await run.catch(({ stdout, message }) => Promise.reject(new Error(`${what}: ${stdout || message}`)));
  const log = await readFile(file.replace(/tex$/, 'log'), 'utf8');
  expect(log, what).not.toMatch(/Missing character|Overfull/);
  return Number(/Output written on .*\((\d+) page/s.exec(log)[1]);
}

const pagesOf = async (app, what, format = 'TikZ') => compiled(what, await app.exported(what, format));

const article = (packages, parts) =>
  `\\documentclass{article}\n\\usepackage{${packages}}\n\\begin{document}\n${parts.join('\n\n')}\n\\end{document}\n`;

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

test('the rules and graphs of every example compile, and some of their products, in colour or in monochrome', async () => {
  const pictures = EXAMPLE_WORKSPACES.flatMap((example, n) => {
    const [product] = n % 5 === 0 ? allProductPictures(example) : [];
    const own = [libraryPicture(example), ...Object.values(product?.pictures ?? {})];
    return n % 2 === 0 ? own : own.map(monochrome);
  });
  // One edge bends round a long row of vertices, farther than TikZ can bend by itself.
  const row = Array.from({ length: 25 }, (_, n) => `${n}@${n},0`).join(' ');
  pictures.push(libraryPicture(workspace({ graphs: { G: `${row} 0>24:Far` } })));
  // A box that is shipped out is a page of its own, whatever its size.
  const pages = pictures.map((picture) => `\\shipout\\hbox{${tikzPicture([picture]).code}}`);
  expect(await compiled('The examples', article('tikz', pages))).toBe(pictures.length);
});

test('the LaTeX of every model and notebook line compiles, and fits the lines of an article', async () => {
  const ODD = workspace({
    rules: { Löschen_中: '-a:First', p_x_y: '+a' },
    parameters: { κ_é: 1, x2_plus: 2 },
    cells: ['κ_é^2 * Löschen_中 - (x2_plus + 1/2) * p_x_y', '(κ_é + x2_plus + 1)^7', '7^200'],
  });
  const parts = [...EXAMPLE_WORKSPACES, ODD].flatMap((example) => [
    ...(example.model ? Object.values(modelLatex(example)).flat() : []),
    ...linesOf(example)
      .filter((line) => readLine(line).source)
      .map((line) => lineLatex(example, line)),
  ]);
  expect(await compiled('The formulas', article('amsmath,tikz', parts))).toBeGreaterThan(1);
});

test('a state space compiles', async ({ app, page }) => {
  await app.menu('Examples', 'Dining philosophers');
  await expect(page.getByRole('status', { name: 'State space' })).toHaveAttribute('data-states', /\d\d/);
  await expectOnePageEach(app, 'The state space');
});

test('curves compile', async ({ app, page }) => {
  await app.menu('Examples', 'Birth and death');
  await expect(page.getByRole('button', { name: /^Pin/ })).toBeEnabled();
  await expectOnePageEach(app, 'The curves');
});
