import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/playground';

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

const tap = (app, name, within) => app.button(name, within).tap();
const markingOn = (page) => page.getByRole('status', { name: 'Marking' });

async function tapCanvas(app, canvas, place) {
  await app.page.touchscreen.tap(...(await app.canvas(canvas).pointAt(place)));
}

/** Playwright has only taps, so a moving finger is sent through Chromium's own protocol. */
async function swipe(app, canvas, from, to, ending = 'touchEnd') {
  const [[x, y], [toX, toY]] = [await app.canvas(canvas).pointAt(from), await app.canvas(canvas).pointAt(to)];
  const browser = await app.page.context().newCDPSession(app.page);
  const touch = (type, ...touchPoints) => browser.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x, y });
  for (let step = 1; step <= 8; step++)
    await touch('touchMove', { x: x + ((toX - x) * step) / 8, y: y + ((toY - y) * step) / 8 });
  await touch(ending);
}

async function expectMarking(app, words) {
  await tap(app, 'Check');
  await expect(markingOn(app.page)).toContainText(words);
  await expect(markingOn(app.page)).toBeInViewport({ ratio: 0.9 });
}

test('the header fits, and has the library with New, Undo and Redo', async ({ app, page }) => {
  await expect(app.terms().first()).toBeInViewport();
  for (const name of ['Library', 'Undo', 'Redo', 'Learn', 'Examples', 'File', 'Export', 'Share', 'Settings'])
    await expect(app.button(name)).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('tab', { name: 'Simulate' })).toBeInViewport({ ratio: 1 });

  const expectRules = async (count) => {
    await tap(app, 'Library');
    await expect(app.items('Rules')).toHaveCount(count);
  };
  await expectRules(3);
  await expectAccessible(page);
  await tap(app, 'New rule');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(app.words).toHaveText('does nothing');
  await tap(app, 'Undo');
  await expectRules(3);
  await tap(app, 'Close');
  await tap(app, 'Redo');
  await expectRules(4);
  await tap(app, 'Path');
  await app.canvas('Graph').expectKeys('v:1', 'v:2', 'v:3', 'e:e1', 'e:e2');
});

test('upright or on its side, a lesson leaves its graphs in view, and menus stay on the screen', async ({
  app,
  page,
}) => {
  const panel = page.getByRole('complementary', { name: 'Learn' });
  const expectWhole = (part) => expect(part).toBeInViewport({ ratio: 0.99 });
  await tap(app, 'Start with lesson 1');
  for (const [width, height] of [
    [360, 664],
    [667, 375],
    [844, 390],
  ]) {
    await page.setViewportSize({ width, height });
    await expectWhole(page.getByRole('tab', { name: 'Simulate' }));
    await expectWhole(app.button('Settings'));
    await tap(app, 'Step 2');
    await expectWhole(page.getByRole('group', { name: 'Derivation canvas' }));
    await tap(app, 'Exercise 1');
    await expectWhole(panel.getByRole('listitem').last());
    await expectWhole(app.button('Check'));

    await tap(app, 'Export');
    await page.getByRole('menuitem', { name: 'The graph' }).tap();
    await expectWhole(page.getByRole('menu', { name: 'The graph' }));
    await page.keyboard.press('Escape');
  }
});

test('an empty notebook shows all its suggestions', async ({ app, page }) => {
  await page.getByRole('tab', { name: 'Algebra' }).tap();
  for (const line of ['Fork * Unlink', 'obs(Path)^2'])
    await expect(app.button(line)).toBeInViewport({ ratio: 1 });
});

test('lesson 1 is taken by touch', async ({ app, page }) => {
  const panel = page.getByRole('complementary', { name: 'Learn' });
  await tap(app, 'Start with lesson 1');
  await app.canvas('Graph').expect({ 'v:1': {} });
  const before = await app.canvas('Graph').pointAt('v:1');
  await swipe(app, 'Graph', 'v:1', [-80, 60]);
  await expect
    .poll(async () => (await app.canvas('Graph').pointAt('v:1'))[1])
    .toBeGreaterThan(before[1] + 30);

  await tap(app, 'Next', panel);
  await expect(app.items('Matches')).toHaveCount(3);
  await expect(app.items('Matches').first()).toBeInViewport();
  await app.items('Matches').last().tap();
  await tap(app, 'Next', panel);
  await tap(app, 'Next', panel);
  await expect(panel).toContainText('six matches');

  const { height } = await page.getByRole('main').boundingBox();
  await tap(app, 'Hide the text');
  expect((await page.getByRole('main').boundingBox()).height).toBeGreaterThan(height + 200);
  await tap(app, 'Show the text');

  for (const answer of ['5', '12']) {
    await tap(app, 'Next', panel);
    await page.getByRole('textbox', { name: 'Your answer' }).tap();
    await page.keyboard.type(answer);
    await expectMarking(app, 'Right.');
  }
  await expectAccessible(page);
  await tap(app, 'All lessons');
  await expect(panel.getByRole('button', { name: 'Graphs and matches' })).toContainText('done');
});

test('a graph and a rule are drawn by touch, and marked', async ({ app, page }) => {
  await tap(app, 'Learn');
  await page.getByRole('button', { name: 'Rules and pushouts' }).tap();
  await tap(app, 'Exercise 1');
  await tapCanvas(app, 'Graph', 'e:e1');
  await tap(app, 'Remove');
  await expectMarking(app, '1 vertex too few');
  await tap(app, 'Edge');
  await swipe(app, 'Graph', 'v:1', [0, 60]);
  await swipe(app, 'Graph', 'v:3', 'v:2');
  await expectMarking(app, 'Right.');

  const side = page.getByRole('group', { name: 'Side' });
  await tap(app, 'Exercise 2');
  await side.getByRole('button', { name: 'Context' }).tap();
  await tap(app, 'Vertex');
  await tapCanvas(app, 'Context', [-60, 0]);
  await tapCanvas(app, 'Context', [60, 0]);
  await side.getByRole('button', { name: 'Output' }).tap();
  await tap(app, 'Edge');
  await swipe(app, 'Output', 'v:a', 'v:b');
  await expectMarking(app, 'Right.');
});

test('a touch that the system cancels leaves its vertex where it was', async ({ app }) => {
  await app.load({ graphs: { G: '1@0,0 2@1,0' } });
  await app.tab('Edit');
  await app.press('Select');
  const canvas = app.canvas('Graph');
  const apart = async () => {
    const { 'v:1': one, 'v:2': other } = await canvas.elements();
    return Math.abs(one.at.y - other.at.y);
  };
  await swipe(app, 'Graph', 'v:1', [0, 90], 'touchCancel');
  await expect.poll(apart).toBe(0);
});
