import { readFileSync } from 'node:fs';
import { expect, Playground, test } from '../support/playground';

const FROZEN_LINK = readFileSync('e2e/fixtures/link-1.txt', 'utf8').trim();

test('a version 1 link opens whole', async ({ app, page }) => {
  await page.goto(`/${FROZEN_LINK}`);
  await expect(app.items('Trace')).toHaveCount(2);
  expect(await app.exported()).toBe(readFileSync('src/workspace/file/fixtures/version-1.json', 'utf8'));
});

test('a version 3 link opens whole, at its story', async ({ app, page }) => {
  await page.goto(`/${readFileSync('e2e/fixtures/link-3.txt', 'utf8').trim()}`);
  await expect(app.caption).toContainText('Step 2 of 7 · Glue');
  expect(await app.exported()).toBe(readFileSync('src/workspace/file/fixtures/version-3.json', 'utf8'));
});

test('a link with every key of version 3 opens whole, at its page', async ({ app, page }) => {
  await page.goto(`/${readFileSync('e2e/fixtures/link-3-full.txt', 'utf8').trim()}`);
  await expect(page.getByRole('complementary', { name: 'Learn' })).toContainText('A pushout.');
  const file = JSON.parse(readFileSync('src/workspace/file/fixtures/version-3-full.json', 'utf8'));
  expect(JSON.parse(await app.exported())).toEqual({ ...file, drafts: undefined });
  await app.press('Step 2');
  await expect(app.caption).toContainText('Gluing x onto p');
});

test('a version 2 link opens whole, and is shared as version 1 once its constraints are lifted', async ({
  app,
  page,
}) => {
  await page.goto(`/${readFileSync('e2e/fixtures/link-2.txt', 'utf8').trim()}`);
  await expect(app.caption).toContainText('The result would hold Double');
  expect(await app.exported()).toBe(readFileSync('src/workspace/file/fixtures/version-2.json', 'utf8'));
  expect(await app.link()).toContain('#link=2.');
  for (const name of ['Double', 'TwoPorts']) await app.menu(`Actions for ${name}`, 'Lift this constraint');
  await expect(app.items('Constraints')).toHaveCount(0);
  expect(await app.link()).toContain('#link=1.');
});

test('Share copies a link, which opens the same overlap and step in a workspace of its own', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.openLastTerm();
  await app.press('a ↦ c, b ↦ v, edge shared');
  for (let step = 7; step > 5; step--) await app.press('Previous step');
  const link = await app.link();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await app.press('New rule');
  await app.expectSaved();

  await page.goto(link);
  await expect(app.button('a ↦ c, b ↦ v, edge shared')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.getByLabel('Composition diagram')).toBeVisible();
  await expect(app.caption).toContainText('Step 5 of 7');
  await expect(app.items('Rules')).toHaveCount(3);
  await app.menu('File', 'First steps');
  await expect(app.items('Rules')).toHaveCount(4);
});

test('a lecturer’s text follows the direction of reading, and its paper is not ours', async ({
  app,
  page,
}) => {
  const steps = [{ text: 'As the paper says, it reads [[direction]].' }];
  await app.load({ rules: { Cut: '-a' }, lessons: [{ title: 'Mine', paper: 'section 2', steps }] });
  await expect(page.getByText('it reads from right to left')).toBeVisible();
  await expect(app.button('the paper')).toHaveCount(0);
  await app.menu('Settings', 'Left to right');
  await expect(page.getByText('it reads from left to right')).toBeVisible();
});

test('a link that is cut short says so, and the user’s work opens', async ({ app, page }) => {
  const link = await app.link();
  await page.goto('/icon.svg');
  await page.goto(link.slice(0, -20));
  await expect(app.alert).toContainText('The link was cut short');
  await app.expectCoefficients([1, 1, 1, 2]);
});

test('an embedded view has Undo but no header or library, and stores nothing', async ({ app, browser }) => {
  const link = await app.link();
  const page = await browser.newPage();
  await page.goto(`${link}&embed`);
  const embedded = new Playground(page);
  await embedded.expectCoefficients([1, 1, 1, 2]);
  await embedded.rewriteBy('DPO');
  await embedded.press('Undo');
  await expect(embedded.button('SqPO')).toBeVisible();
  await page.keyboard.press('Control+y');
  await expect(embedded.button('DPO')).toBeVisible();
  await expect(page.getByRole('banner').or(page.getByRole('navigation'))).toHaveCount(0);
  expect(await page.evaluate(async () => [localStorage.length, await indexedDB.databases()])).toEqual([
    0,
    [],
  ]);
  await page.close();
});

test('the wheel over an embedded canvas scrolls the notes, and zooms with Ctrl', async ({ app, page }) => {
  await app.tab('Apply');
  const frame = `<iframe src="${await app.link()}&embed" width="1000" height="700"></iframe>`;
  await page.route('/notes', (route) =>
    route.fulfill({ contentType: 'text/html', body: `${frame}<div style="height: 3000px"></div>` }),
  );
  await page.goto('/notes');
  const canvas = page.frameLocator('iframe').locator('[data-canvas]');
  const zoom = () => canvas.evaluate(({ _cyreg }) => _cyreg.cy.zoom());
  await canvas.hover();
  const fitted = await zoom();
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, 100);
  await page.keyboard.up('Control');
  await expect.poll(zoom).toBeLessThan(fitted);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
});

test('on a phone, a shared derivation is read and stepped through', async ({ app, browser }) => {
  await app.tab('Apply');
  await app.press('a ↦ 2');
  await expect(app.caption).toContainText('a ↦ 2');
  await app.press('Next step');
  const link = await app.link();
  const page = await browser.newPage({
    viewport: { width: 390, height: 750 },
    hasTouch: true,
    isMobile: true,
    reducedMotion: 'reduce',
  });
  await page.goto(link);
  const phone = new Playground(page);
  await expect(phone.caption).toContainText('deletes the vertex 2');
  await phone.button('Next step').tap();
  await expect(phone.caption).toContainText('Step 3');
  await expect(phone.caption).toBeInViewport();
  expect(await page.getByRole('main').evaluate((main) => [main.scrollWidth, innerWidth])).toEqual([390, 390]);
  await page.close();
});

test('a link that arrives while the page starts is opened', async ({ page }) => {
  await page.addInitScript((link) => {
    const { open } = IDBFactory.prototype;
    IDBFactory.prototype.open = function (...names) {
      location.hash = link;
      return open.apply(this, names);
    };
  }, FROZEN_LINK);
  await page.goto('/');
  await expect(page.getByRole('list', { name: 'Trace' }).getByRole('listitem')).toHaveCount(2);
});
