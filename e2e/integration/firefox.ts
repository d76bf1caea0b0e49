import { readFile, writeFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { workspace } from '@testing/notation';
import { writeWorkspace } from '@workspace/file/write';

// Playwright needs a patched Firefox of its own. Puppeteer drives the one that people use.
const test = base.extend({
  firefox: async ({ baseURL, viewport }, use, { outputDir }) => {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath: process.env.SQPO_FIREFOX,
      defaultViewport: viewport,
      extraPrefsFirefox: { 'browser.download.folderList': 2, 'browser.download.dir': outputDir },
    });
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.setDefaultTimeout(15_000);
    await page.goto(baseURL);
    await use(page);
    if (test.info().errors.length > 0) await page.screenshot({ path: test.info().outputPath('failed.png') });
    await browser.close();
    expect(faults).toEqual([]);
  },
});

// Puppeteer's own search by role and name takes seconds in Firefox.
const named = (role, name) =>
  `xpath///*[self::${role} or @role="${role}"][@aria-label="${name}" or normalize-space()="${name}"]`;

async function click(page, role, ...names) {
  for (const name of names) await page.locator(named(role, name)).click();
}

async function menu(page, button, item) {
  await click(page, 'button', button);
  await page.locator(`xpath///*[@role="menuitem"][starts-with(., "${item}")]`).click();
}

const labelled = (label) => `[aria-label="${label}"]`;

const textOf = (page, selector) =>
  expect.poll(() => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent).join()));

const expectWords = (page, words) => textOf(page, labelled('In words')).toBe(words);

async function middleOf(page, selector, offset = 0) {
  const { x, y, width, height } = await (await page.waitForSelector(selector)).boundingBox();
  return [x + width / 2 + offset, y + height / 2];
}

const pointAt = (page, label, offset) => middleOf(page, `${labelled(`${label} canvas`)} canvas`, offset);

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 10 });
  await page.mouse.up();
}

async function enter(page, text) {
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

async function load(page, contents) {
  const path = test.info().outputPath('work.json');
  await writeFile(path, writeWorkspace(workspace({ title: 'Test', ...contents })));
  await (await page.waitForSelector(labelled('Open file'))).uploadFile(path);
  await expect.poll(() => page.title()).toMatch(/^Test/);
}

async function exportedSum(page, format) {
  await click(page, 'button', 'Export');
  await click(page, 'menuitem', 'The sum', format);
  const read = () => readFile(test.info().outputPath(`p_1-times-p_2-SqPO.${format.toLowerCase()}`));
  await expect(async () => expect(await read()).not.toHaveLength(0)).toPass({ timeout: 15_000 });
  return read();
}

/** The size of a PNG, and how many of its pixels are close to each of some colours. */
const inspect = (page, bytes, colours) =>
  page.evaluate(
    async (base64, colours) => {
      const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(base64)]));
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, width, height);
      const counts = colours.map(() => 0);
      for (let at = 0; at < data.length; at += 4)
        for (const [n, colour] of colours.entries())
          if (colour.every((value, channel) => Math.abs(value - data[at + channel]) < 12)) counts[n]++;
      return { width, height, counts };
    },
    bytes.toString('base64'),
    colours.map((hex) => [...Buffer.from(hex, 'hex'), 255]),
  );

test('two rules are drawn and composed, and their sum is exported as a PNG', async ({ firefox: page }) => {
  await menu(page, 'File', 'New workspace');
  await click(page, 'button', 'Draw a rule');
  await page.mouse.click(...(await pointAt(page, 'Input', 0)));
  await expectWords(page, 'deletes 1 vertex, and every edge at it');

  await click(page, 'button', 'New rule');
  const [left, right] = [await pointAt(page, 'Output', -50), await pointAt(page, 'Output', 50)];
  await page.mouse.click(...left);
  await page.mouse.click(...right);
  await page.keyboard.press('e');
  await drag(page, left, right);
  await expectWords(page, 'creates 2 vertices and 1 edge');

  await click(page, 'tab', 'Compose');
  await click(page, 'button', 'Swap');
  await expect
    .poll(() => page.$$eval('[data-coefficient]', (terms) => terms.map((term) => term.dataset.coefficient)))
    .toEqual(['1', '2']);

  const svg = String(await exportedSum(page, 'SVG'));
  const [width, height] = /width="(\d+)" height="(\d+)"/.exec(svg).slice(1).map(Number);
  const outlines = new Set(Array.from(svg.matchAll(/<circle[^>]* stroke="#(\w{6})"/g), ([, hex]) => hex));
  expect(outlines.size).toBeGreaterThan(1);

  const png = await inspect(page, await exportedSum(page, 'PNG'), [...outlines]);
  expect(png.width).toBeGreaterThanOrEqual(width);
  expect(png.width / png.height).toBeCloseTo(width / height, 1);
  for (const count of png.counts) expect(count).toBeGreaterThan(100);
});

test('a set of types, a condition, priorities, a type graph, a square and a text are edited', async ({
  firefox: page,
}) => {
  await load(page, { rules: { Go: '-a:Cat@0,0', Sit: '-a:Dog@0,0' }, graphs: { G: '1:Cat@0,0 2:Dog@1,0' } });
  const expectStates = (count) => page.waitForSelector(`${labelled('State space')}[data-states="${count}"]`);
  await click(page, 'tab', 'Explore');
  await expectStates(4);
  await menu(page, 'both rules', 'Priorities');
  await page.locator(labelled('Priority of Go')).click({ count: 3 });
  await enter(page, '2');
  await click(page, 'button', 'Close');
  await expectStates(3);

  await click(page, 'tab', 'Edit');
  await page.mouse.click(...(await pointAt(page, 'Input', 0)));
  await (await page.waitForSelector(`select${labelled('Types that the vertex matches')}`)).type('any');
  await menu(page, 'Add a condition', 'There is no');
  await page.keyboard.press('v');
  await page.mouse.click(...(await pointAt(page, 'Input', 90)));
  await textOf(page, labelled('What the condition says')).toMatch(/of any type if there is no/);

  await menu(page, 'Other items', 'Type graph');
  for (const [type, offset] of Object.entries({ Cat: -120, Dog: 120 })) {
    await page.mouse.click(...(await middleOf(page, labelled('Type graph canvas'), offset)));
    await page.waitForSelector('input:focus');
    await enter(page, type);
  }
  await page.locator('xpath///button[starts-with(., "Edge")]').click();
  await drag(page, await middleOf(page, '[data-type=Cat]'), await middleOf(page, '[data-type=Dog]'));
  await page.waitForSelector('input:focus');
  await enter(page, 'chases');
  await textOf(page, labelled('Type graph canvas')).toContain('chases');

  await menu(page, 'Other items', 'Square');
  const corner = (name) => `svg[data-corner=${name}]`;
  const vertex = (name, id) => middleOf(page, `${corner(name)} [data-element="v:${id}"]`);
  for (const name of ['A', 'B', 'C'])
    for (const offset of [-70, 70]) await page.mouse.click(...(await middleOf(page, corner(name), offset)));
  await drag(page, await vertex('A', 'b'), await vertex('C', 'a'));
  await textOf(page, corner('D')).toContain('a=b');

  await click(page, 'button', 'Learn', 'Write a sheet', 'Add a step');
  await page.waitForSelector('textarea:focus');
  await page.keyboard.type(String.raw`*Mind* $\binom{n}{2}$ ![](Go)`);
  for (const part of ['em', '.katex', '[role=figure] svg'])
    await page.waitForSelector(`${labelled('The student sees')} ${part}`);
});
