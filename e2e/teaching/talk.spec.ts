import { readFile } from 'node:fs/promises';
import { filesInZip } from '@workspace/import/zip';
import { expect, test } from '../support/sharedPage';

const DELETION = { graphs: { G: '1@0,0 2@1,0 3@0,1 1>2 3>1 2>3' }, rules: { Delete: '-a' } };

const item = (page, name) => page.getByRole('menuitem', { name, exact: true });

async function choose(app, what, name, option) {
  await app.press('Export');
  await item(app.page, what).click();
  if (option) await app.page.getByRole('menuitemradio', { name: option }).click();
  await item(app.page, name).click();
  await expect(app.page.getByRole('menu')).toHaveCount(0);
}

async function file(app, ...choice) {
  const [download] = await Promise.all([app.page.waitForEvent('download'), choose(app, ...choice)]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

async function zipped(app, ...choice) {
  const files = await filesInZip(new Uint8Array((await file(app, ...choice)).bytes));
  return Promise.all(files.map(async ({ path, read }) => ({ path, bytes: Buffer.from(await read()) })));
}

const sizeOf = (svg) => /width="(\d+)" height="(\d+)"/.exec(svg).slice(1).map(Number);
const wordsOf = (svg) => Array.from(svg.matchAll(/>([^<]*)<\/text>/g), ([, text]) => text).join(' ');

/** The zip and the frame have a picture for each step of the player, all of one size, with the step's caption. */
async function expectAllSteps(app, title) {
  const pictures = (await zipped(app, `${title}, all steps`, 'Zip of SVGs')).map(({ bytes }) =>
    String(bytes),
  );
  const slider = app.page.getByRole('slider', { name: 'Position' });
  await expect(slider).toHaveAttribute('max', String(pictures.length));
  expect(new Set(pictures.map((svg) => sizeOf(svg).join())).size).toBe(1);
  const { text: frame } = await file(app, `${title}, all steps`, 'Beamer frame');
  expect(frame).not.toMatch(/\[U\+|NaN/);
  for (const [n, svg] of pictures.entries()) {
    await slider.fill(String(n + 1));
    await expect(app.caption).toContainText(`Step ${n + 1} of`);
    const [, name] = /· ([^.]*)\./.exec(await app.caption.textContent());
    expect(wordsOf(svg)).toContain(`${n + 1}. ${name}`);
    expect(svg).toContain('<circle');
    expect(frame).toContain(`\\frametitle<${n + 1}>`);
  }
}

test('the canvas exports at every step, as it looks and under a name of its own', async ({ app }) => {
  await app.load(DELETION);
  await app.tab('Apply');
  const steps = [];
  for (const n of [1, 2, 3, 4]) {
    await expect(app.caption).toContainText(`Step ${n} of 4`);
    const { name, text } = await file(app, 'The graph on screen', 'SVG');
    const count = (pattern) => text.match(pattern)?.length ?? 0;
    steps.push([name, count(/<circle.*stroke=/g), count(/<path.*#cf3222.*dasharray/g)]);
    if (n < 4) await app.press('Next step');
  }
  expect(steps).toEqual([
    ['Delete-1-Match.svg', 3, 0],
    ['Delete-2-Delete.svg', 3, 0],
    ['Delete-3-Silent-deletion.svg', 3, 2],
    ['Delete-4-Result.svg', 2, 0],
  ]);
});

test('a derivation exports all its steps, in which no vertex moves', async ({ app }) => {
  await app.load(DELETION);
  await app.tab('Apply');
  await expectAllSteps(app, 'The derivation');
  await app.press('Squares');
  await expectAllSteps(app, 'The diagram');
  await app.press('Graph');
  const svgs = (await zipped(app, 'The derivation, all steps', 'Zip of SVGs')).map(({ bytes }) =>
    String(bytes),
  );
  expect(wordsOf(svgs[3])).toContain('The new graph has 2 vertices');
  expect(new Set(svgs.map((svg) => /<text (x="\S+ y="\S+).*>3</.exec(svg)[1])).size).toBe(1);
  const pngs = await zipped(app, 'The derivation, all steps', 'Zip of PNGs');
  expect(pngs.map(({ path, bytes }) => `${path} ${bytes.subarray(1, 4)}`)).toEqual(
    ['01-Match', '02-Delete', '03-Silent-deletion', '04-Result'].map((name) => `${name}.png PNG`),
  );
});

test('the story, the diagram and the count of a product export all their steps', async ({ app }) => {
  await app.openFirstSteps();
  await app.terms().last().click();
  await expectAllSteps(app, 'The story');
  await app.press('Diagram');
  await expectAllSteps(app, 'The diagram');
  await app.page.getByRole('button', { name: /^Count/ }).click();
  await expectAllSteps(app, 'The count');
});

test('the story of three rules exports all its steps', async ({ app }) => {
  await app.openFirstSteps();
  await app.menu('More', 'Add a third rule');
  await app.terms().last().click();
  await expectAllSteps(app, 'The story');
});

test('a rule exports as its span, and a sum at the width of a slide', async ({ app }) => {
  await app.openFirstSteps();
  await app.expectCoefficients([1, 1, 1, 2]);
  expect(wordsOf((await file(app, 'The rule Fork', 'SVG')).text)).not.toContain('Fork');
  expect(wordsOf((await file(app, 'The rule Fork', 'SVG', 'O ← K → I')).text)).toMatch(/^Fork .* O K I$/);
  expect(sizeOf((await file(app, 'The sum', 'SVG')).text)[0]).toBeGreaterThan(530);
  expect(sizeOf((await file(app, 'The sum', 'SVG', '4:3')).text)[0]).toBeLessThanOrEqual(410);
});

test('on a phone, all of a submenu is on the screen', async ({ app, page }) => {
  await app.openFirstSteps();
  await page.setViewportSize({ width: 360, height: 740 });
  await app.press('Export');
  await item(page, 'The sum').click();
  await expect(page.getByRole('menu', { name: 'The sum' })).toBeInViewport({ ratio: 1 });
});

test('a term is exported with its coefficient and its sign', async ({ app }) => {
  await app.openFirstSteps();
  await app.terms().last().click();
  await expect(app.caption).toBeVisible();
  expect(await app.exported('The term', 'SVG')).toContain('>2<');
  await app.tab('Algebra');
  await app.calculate('Delete - 3 Fork');
  await app.terms(app.line(1)).and(app.page.locator('[data-coefficient="-3"]')).click();
  expect(await app.exported('The chosen term', 'SVG')).toMatch(/−[^]*3</);
});

test('pictures, TikZ and JSON are copied, and a refusal is told', async ({ app, page, context }) => {
  await app.openFirstSteps();
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const text = () => page.evaluate(() => navigator.clipboard.readText());
  await choose(app, 'The rule Fork', 'Copy TikZ');
  await expect.poll(text).toMatch(/^\\noindent\n\\begin\{tikzpicture\}[^]*\\end\{tikzpicture\}\n$/);
  await choose(app, 'The sum', 'Copy JSON');
  await expect(page.getByText('The JSON is copied.')).toBeVisible();
  expect(JSON.parse(await text()).terms).toHaveLength(4);
  await choose(app, 'The sum', 'Copy picture');
  await expect(page.getByText('The picture is copied.')).toBeVisible();
  expect(await page.evaluate(async () => (await navigator.clipboard.read())[0].types)).toEqual(['image/png']);

  // As on plain HTTP.
  await page.evaluate(() => delete Navigator.prototype.clipboard);
  await choose(app, 'The sum', 'Copy picture');
  await expect(app.alert).toContainText('Choose PNG to download it.');
});
