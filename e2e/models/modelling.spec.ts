import { expect, test } from '../support/sharedPage';

const palette = (app, name) => app.page.getByRole('group', { name, exact: true });
const saved = async (app) => JSON.parse(await app.exported());
const typesOf = (elements) => elements.map(({ type = '' }) => type).join();

test('an epidemic from common rules, on a generated grid whose edges stay untyped', async ({ app, page }) => {
  await app.menu('File', 'New workspace');
  await app.press('Draw a rule');
  await expect(app.items('Common rules')).toHaveCount(9);
  await app.press('Spread a type');
  await app.canvas('Output').expect({ 'type:b': { label: 'I' } });
  await expect(app.button('Spread', app.items('Rules'))).toBeVisible();

  await app.press('New graph');
  await app.press('Generate a grid, tree or network');
  await app.choose('Family', 'Grid');
  await app.press('Add');
  await app.press('Select all');
  await app.press('S', palette(app, 'Vertex type'));
  await expect(app.button('none', palette(app, 'Edge type'))).toHaveAttribute('aria-pressed', 'true');
  await app.canvas('Graph').click('v:13');
  await app.press('I', palette(app, 'Vertex type'));
  await app.expectCoefficients([4], page.getByRole('region', { name: 'Live sum' }));
});

test('the palette types what is drawn next, retypes, and renames', async ({ app, page }) => {
  await app.load({ rules: { p: '' }, graphs: { G: '1:S 2:I 1>2:Road' } });
  await app.tab('Edit');
  const context = app.canvas('Context');
  await app.press('I', palette(app, 'Next vertex type'));
  await context.click([-60, 0]);
  await app.press('S', palette(app, 'Next vertex type'));
  await context.click([60, 0]);
  await expect(app.button('S', palette(app, 'Next edge type'))).toHaveCount(0);
  await app.press('Road', palette(app, 'Next edge type'));
  await app.press('Edge');
  await context.drag('v:a', 'v:b');
  await app.press('Select');
  await context.click('v:b');
  await app.press('I', palette(app, 'Becomes'));
  await app
    .canvas('Input')
    .expect({ 'type:a': { label: 'I' }, 'type:b': { label: 'S' }, 'e:e1': { label: 'Road' } });
  await app.canvas('Output').expect({ 'type:b': { label: 'I' } });

  await app.press('Select nothing');
  await app.press('Rename types');
  await page.getByLabel('Vertex type I').fill('Ill');
  await page.keyboard.press('Enter');
  await app.press('Close');
  await app.canvas('Output').expect({ 'type:a': { label: 'Ill' }, 'type:b': { label: 'Ill' } });
  expect(typesOf((await saved(app)).graphs[0].vertices)).toBe('S,Ill');
});

test('by keyboard, a type given to all goes to the vertices alone', async ({ app, page }) => {
  await app.load({ graphs: { G: '1@0,0 2@1,0 1>2' } });
  await app.canvas('Graph').frame.focus();
  for (const key of ['Control+a', 't']) await page.keyboard.press(key);
  await expect(page.getByLabel('Vertex type, by name')).toBeFocused();
  await page.keyboard.type('S\n');
  const [{ vertices, edges }] = (await saved(app)).graphs;
  expect([typesOf(vertices), typesOf(edges)]).toEqual(['S,S', '']);
});

test('an empty graph is filled from a file, by the main button of the preview', async ({ app, page }) => {
  await app.load({ rules: { p: '-a' } });
  await app.press('New graph');
  const chooser = page.waitForEvent('filechooser');
  await app.press('Import a file');
  const buffer = Buffer.from('digraph Roads { a -> b -> c }');
  await (await chooser).setFiles({ name: 'Roads.dot', mimeType: 'text/plain', buffer });
  await expect(app.button('Add to this workspace')).toBeFocused();
  await page.keyboard.press('Enter');
  await app.canvas('Graph').expectKeys('v:a', 'v:b', 'v:c', 'e:e1', 'e:e2');
  await expect(app.items('Graphs')).toHaveCount(1);
  await expect(app.button('Roads', app.items('Graphs'))).toBeVisible();
  await expect(app.items('Rules')).toHaveCount(1);
});

test('after "Add from a file" the main button adds', async ({ app, page }) => {
  await app.load({ rules: { p: '-a' } });
  const title = await page.title();
  const chooser = page.waitForEvent('filechooser');
  await app.menu('File', 'Add from a file');
  const buffer = Buffer.from('digraph Roads { a -> b }');
  await (await chooser).setFiles({ name: 'Roads.dot', mimeType: 'text/plain', buffer });
  await expect(app.button('Add to this workspace')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(app.button('Roads', app.items('Graphs'))).toBeVisible();
  await expect(page).toHaveTitle(title);
});

test('each common rule does to an edge what its name says', async ({ app }) => {
  await app.load({ graphs: { G: '1@0,0 2@1,0 1>2' } });
  for (const [rule, result] of [
    ['Delete a vertex', /1 vertex/],
    ['Link two vertices', /2 vertices and 2 edges/],
    ['Subdivide an edge', /3 vertices and 2 edges/],
    ['Clone a vertex', /3 vertices and 2 edges/],
    ['Contract an edge', /1 vertex/],
  ]) {
    await app.press('New rule');
    await app.press(rule);
    await app.tab('Apply');
    await expect(app.terms().first().getByRole('img')).toHaveAccessibleName(result);
  }
});

test('the editor can fill the view, and Escape first lets the selection go', async ({ app, page }) => {
  await app.load({ rules: { p: 'a@0,0' } });
  await app.tab('Edit');
  const canvas = app.canvas('Context');
  const height = async () => (await canvas.frame.boundingBox()).height;
  const usual = await height();
  await app.press('Maximise the editor');
  await expect.poll(height).toBeGreaterThan(usual + 150);
  await app.press('Select all');
  await page.keyboard.press('Escape');
  await expect(app.button('Select all')).toBeVisible();
  expect(await height()).toBeGreaterThan(usual);
  await page.keyboard.press('Escape');
  await expect.poll(height).toBe(usual);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  async function tap(app, canvas, ...places) {
    for (const place of places) await app.page.touchscreen.tap(...(await app.canvas(canvas).pointAt(place)));
  }

  async function drag(app, canvas, ...places) {
    const session = await app.page.context().newCDPSession(app.page);
    const [[x, y], [toX, toY]] = await Promise.all(places.map((place) => app.canvas(canvas).pointAt(place)));
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    for (const part of [0.25, 0.5, 0.75, 1])
      await touch('touchMove', { x: x + (toX - x) * part, y: y + (toY - y) * part });
    await touch('touchEnd');
  }

  test('a lesson’s drawing exercises are solved by touch', async ({ app, page }) => {
    const check = async () => {
      await app.button('Check').tap();
      await expect(page.getByRole('status', { name: 'Marking' })).toContainText('Right.');
    };
    await app.button('Learn').tap();
    await page.getByRole('button', { name: 'Rules and pushouts' }).tap();
    await app.button('Exercise 1').tap();
    await tap(app, 'Graph', 'e:e1');
    await expect(app.button('Remove')).toBeInViewport({ ratio: 1 });
    for (const name of ['Remove', 'Edge']) await app.button(name).tap();
    await drag(app, 'Graph', 'v:1', [0, -90]);
    await tap(app, 'Graph', 'v:3', 'v:2');
    await check();

    await app.button('Exercise 2').tap();
    await tap(app, 'Context', [-60, 0], [60, 0]);
    for (const name of ['Output', 'Edge']) await app.button(name).tap();
    await tap(app, 'Output', 'v:a', 'v:b');
    await check();
  });

  test('a new rule is drawn, typed, undone and redone by touch', async ({ app, page }) => {
    await app.load({ graphs: { G: '1:S 2:I' } });
    for (const name of ['Library', 'New rule']) await app.button(name).tap();
    await expect(page.getByRole('dialog')).toBeHidden();
    const box = await app.canvas('Context').frame.boundingBox();
    expect(box.width).toBeGreaterThan(360);
    await tap(app, 'Context', [-70, 0], [70, 0]);
    await app.button('S', palette(app, 'Vertex type')).tap();
    await app.button('I', palette(app, 'Becomes')).tap();
    expect(await app.canvas('Context').frame.boundingBox()).toEqual(box);

    for (const name of ['Input', 'Edge']) await app.button(name).tap();
    await tap(app, 'Input', 'v:a', 'v:b');
    await expect(app.words).toContainText('deletes 1 edge');
    await app.button('Create').tap();
    await expect(app.words).toContainText('creates 1 edge');
    await app.button('Undo').tap();
    await expect(app.words).toContainText('deletes 1 edge');
    for (const name of ['Redo', 'Output']) await app.button(name).tap();
    await app.canvas('Output').expect({ 'e:e1': { look: 'create' }, 'type:b': { label: 'I' } });
  });
});
