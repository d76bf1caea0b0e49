import { readFileSync } from 'node:fs';
import { expect, Playground, test } from '../support/playground';

const sizeOf = async (locator) => {
  await expect(locator).toBeVisible();
  return locator.boundingBox();
};

async function expectDirection(app, direction) {
  await app.tab('Edit');
  const [input, output] = [await sizeOf(app.canvas('Input').frame), await sizeOf(app.canvas('Output').frame)];
  expect(input.x < output.x ? 'Left to right' : 'Right to left').toBe(direction);
}

test('the direction travels in a link and an embed, and leaves the recipient’s own alone', async ({
  app,
  browser,
}) => {
  await app.menu('Settings', 'Left to right');
  await expectDirection(app, 'Left to right');
  const link = await app.link();

  const student = new Playground(await browser.newPage());
  await student.page.goto(link);
  await expectDirection(student, 'Left to right');
  await student.reload();
  await expectDirection(student, 'Left to right');
  await student.menu('Examples', 'First steps');
  await expectDirection(student, 'Right to left');

  await student.page.goto('about:blank');
  await student.page.goto(`${link}&embed`);
  await student.menu('Settings', 'Right to left');
  await student.menu('Settings', 'Left to right');
  await student.page.goto(new URL('/', link).href);
  await expectDirection(student, 'Right to left');
  await student.page.close();
});

test('a stored direction holds, also for a link that names none', async ({ app, page }) => {
  const settings = { state: { theme: 'system', mirrored: true, isPresenting: false }, version: 1 };
  await page.evaluate(
    (text) => localStorage.setItem('sqpo-playground/settings', text),
    JSON.stringify(settings),
  );
  await page.goto('/icon.svg');
  await page.goto(`/${readFileSync('e2e/fixtures/link-1.txt', 'utf8').trim()}`);
  await app.press('Settings');
  await expect(page.getByRole('menuitemradio', { name: 'Left to right' })).toBeChecked();
});

test('presentation mode trades controls for pictures and type, and says how to leave', async ({
  app,
  page,
}) => {
  await app.tab('Apply');
  const typeSize = () =>
    app.caption.evaluate(
      (caption) => parseFloat(getComputedStyle(caption).fontSize) * caption.currentCSSZoom,
    );
  const [usualRoom, usualButton] = [await sizeOf(page.getByRole('main')), await sizeOf(app.button('Learn'))];
  await expect(app.caption).toBeVisible();
  const usualType = await typeSize();

  await page.keyboard.press('Shift+P');
  for (const name of ['File', 'Export', 'Share', 'Undo', 'New rule'])
    await expect(app.button(name)).toBeHidden();
  expect((await sizeOf(page.getByRole('main'))).width).toBeGreaterThan(usualRoom.width + 200);
  expect((await sizeOf(app.button('Learn'))).height).toBe(usualButton.height);
  expect(await typeSize()).toBeGreaterThan(usualType * 1.3);

  await app.press('Leave presentation');
  await expect(app.button('Share')).toBeVisible();
});

test('the library folds away, and can be had beside a lesson', async ({ app, page }) => {
  const { width } = await sizeOf(page.getByRole('main'));
  await app.press('Hide the library');
  expect((await sizeOf(page.getByRole('main'))).width).toBeGreaterThan(width + 150);
  await app.press('Start with lesson 1');
  await app.expectTitle('Lesson: Graphs and matches');
  await app.press('Show the library');
  await expect(app.items('Rules')).toHaveCount(2);
});

test('a talk enlarges the rule in Edit and the values in Algebra', async ({ app, page }) => {
  const output = app.canvas('Output');
  const spread = async () => (await output.pointAt('v:v'))[0] - (await output.pointAt('v:u'))[0];
  const height = async () => (await sizeOf(app.terms(app.line(1)).first())).height;
  await app.press('Dismiss the welcome');
  await app.tab('Algebra');
  await app.press('Fork * Unlink');
  const usualHeight = await height();
  await app.tab('Edit');
  const usualSpread = await spread();

  await page.keyboard.press('Shift+P');
  await expect.poll(spread).toBeGreaterThan(usualSpread * 1.3);
  await expect(page.getByRole('group', { name: 'Types' })).toBeHidden();
  await app.tab('Algebra');
  await expect.poll(height).toBeGreaterThan(usualHeight * 1.2);
  await expect(app.button('New parameter')).toBeHidden();
});
