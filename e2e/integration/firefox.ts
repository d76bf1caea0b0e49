import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';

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
    await page.goto(baseURL);
    await use(page);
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

async function pointAt(page, label, offset) {
  const canvas = await page.waitForSelector(`[aria-label="${label} canvas"] canvas`);
  const { x, y, width, height } = await canvas.boundingBox();
  return [x + width / 2 + offset, y + height / 2];
}

const expectWords = (page, words) =>
  expect.poll(() => page.$eval('[aria-label="In words"]', ({ textContent }) => textContent)).toBe(words);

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
  await click(page, 'button', 'File');
  await click(page, 'menuitem', 'New workspace');
  await click(page, 'button', 'Draw a rule');
  await page.mouse.click(...(await pointAt(page, 'Input', 0)));
  await expectWords(page, 'deletes 1 vertex, and every edge at it');

  await click(page, 'button', 'New rule');
  const [left, right] = [await pointAt(page, 'Output', -50), await pointAt(page, 'Output', 50)];
  await page.mouse.click(...left);
  await page.mouse.click(...right);
  await page.keyboard.press('e');
  await page.mouse.move(...left);
  await page.mouse.down();
  await page.mouse.move(...right, { steps: 10 });
  await page.mouse.up();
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
