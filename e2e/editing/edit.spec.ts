import { expect, test } from '../support/sharedPage';

async function edit(app, contents) {
  await app.load(contents);
  await app.tab('Edit');
  await app.press('Select');
}

test('Enter leaves an input method its word, and the focus stays near a control that goes', async ({
  app,
  page,
}) => {
  const focused = page.locator('main :focus');
  await app.button('Draw my own').press('Enter');
  await expect(focused).toBeVisible();
  await app.button('Draw a graph').press('Enter');
  await expect(focused).toBeVisible();
  await app.canvas('Graph').frame.press('n');
  const name = page.getByLabel('Name', { exact: true });
  await name.fill('にほ');
  await name.dispatchEvent('keydown', { key: 'Enter', isComposing: true });
  await name.dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
  await expect(name).toBeFocused();
  await name.press('Enter');
  await app.canvas('Graph').expectKeys('v:にほ');
  await app.button('Remove').press('Enter');
  await expect(focused).toBeVisible();

  await app.typeTitle('Mine\n');
  await expect(page.getByTitle('Change the workspace title')).toBeFocused();
});

test('what is drawn in K appears in all three canvases, and in I or O only there', async ({ app }) => {
  await edit(app, { rules: { p: '' } });
  await app.canvas('Context').doubleClick([-60, 0]);
  await app.canvas('Input').doubleClick([60, -60]);
  await app.canvas('Output').doubleClick([60, 60]);
  await app.canvas('Context').expectKeys('v:a');
  await app.canvas('Input').expectKeys('v:a', 'v:b');
  await app.canvas('Output').expectKeys('v:a', 'v:c');
});

test('edges by dragging and by tapping: parallel, a loop, and to a new vertex', async ({ app, page }) => {
  await edit(app, { graphs: { G: '1@0,0 2@1.5,0' } });
  const canvas = app.canvas('Graph');
  await app.press('Edge');
  await canvas.drag('v:1', 'v:2');
  await canvas.click('v:1');
  await canvas.click('v:2');
  await canvas.drag('v:2', [150, -80], 'v:2');
  await canvas.drag('v:1', [0, 120]);
  await canvas.expect({
    'e:e1': { source: 'v:1', target: 'v:2' },
    'e:e2': { source: 'v:1', target: 'v:2' },
    'e:e3': { source: 'v:2', target: 'v:2' },
    'e:e4': { source: 'v:1', target: 'v:3' },
  });
  const drawn = await canvas.elements();
  expect(Math.abs(drawn['e:e1'].at.y - drawn['e:e2'].at.y)).toBeGreaterThan(10);

  await page.keyboard.press('Control+z');
  await expect(app.words).toHaveText('has 2 vertices and 3 edges');
  await page.keyboard.press('Control+Shift+z');
  await expect(app.words).toHaveText('has 3 vertices and 4 edges');
});

test('the canvases share positions, pan and zoom', async ({ app, page }) => {
  await edit(app, { rules: { p: 'a@0,0 b@1,0' } });
  const places = (side) =>
    app
      .canvas(side)
      .elements()
      .then((drawn) => [drawn['v:a'].at, drawn['v:b'].at]);
  await app.canvas('Input').drag('v:a', [-40, 90]);
  const [a, b] = await places('Output');
  expect(a.y - b.y).toBeCloseTo(90, -1);
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await places('Output'))[1].x).toBeGreaterThan(b.x);
  expect(await places('Output')).toEqual(await places('Input'));
});

test('a box selects, and switching a fate carries the edges along', async ({ app }) => {
  await edit(app, { rules: { p: 'a@0,0 b@1,0 a>b' } });
  await app.canvas('Context').drag([-120, -50], [-30, 50]);
  await app.press('Delete');
  await app.canvas('Output').expectKeys('v:b');
  await app.canvas('Input').expect({ 'v:a': { look: 'delete' }, 'e:e1': { look: 'delete' } });
  await app.press('Remove');
  await app.canvas('Input').expectKeys('v:b');
});

test('naming, typing and retyping; a taken name is refused', async ({ app, page }) => {
  await edit(app, { rules: { p: 'a@0,0 b@1,0 a>b' } });
  await app.canvas('Context').doubleClick('v:a');
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
  await page.keyboard.type('b\n');
  await expect(app.alert).toHaveText('Another vertex is already named b.');
  await page.keyboard.type('2\n');
  await page.getByLabel('Vertex type, by name').fill('<b>');
  await page.getByLabel('Becomes, by name').fill('I');
  await page.keyboard.press('Enter');
  await app.canvas('Input').expect({ 'type:b2': { label: '<b>' }, 'e:e1': { source: 'v:b2' } });
  await app.canvas('Output').expect({ 'type:b2': { label: 'I' } });
});

test('copy, paste and tidy', async ({ app, page }) => {
  await edit(app, { graphs: { G: '1@0,0 2@0.5,1 3@1,0 1>2 2>3' } });
  const canvas = app.canvas('Graph');
  await app.press('Tidy');
  await expect
    .poll(async () => new Set(Object.values(await canvas.elements()).map(({ at }) => Math.round(at.y))).size)
    .toBe(1);
  for (const key of ['Control+a', 'Control+c', 'Control+v']) await page.keyboard.press(key);
  await expect(app.words).toHaveText('has 6 vertices and 4 edges');

  await page.context().grantPermissions(['clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('graph { a -- b }'));
  await page.keyboard.press('Control+v');
  await expect(page.getByRole('dialog')).toContainText('Read as DOT');
});

test('a rule is drawn by keyboard alone', async ({ app, page }) => {
  await edit(app, { rules: { p: '' } });
  await app.canvas('Context').frame.focus();
  for (const key of ['n', 'n', 'Tab', 'e', 'Enter', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
  await expect(app.words).toHaveText('keeps 2 vertices; deletes 1 edge');
  await page.keyboard.press('3');
  await expect(app.words).toHaveText('keeps 2 vertices; creates 1 edge');
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });
  test('taps draw vertices and edges', async ({ app, page }) => {
    await app.load({ graphs: { G: '' } });
    const tap = async (place) => page.touchscreen.tap(...(await app.canvas('Graph').pointAt(place)));
    for (const place of [
      [-80, 0],
      [80, 0],
    ])
      await tap(place);
    await app.button('Edge').tap();
    for (const place of ['v:1', 'v:2']) await tap(place);
    await expect(app.words).toHaveText('has 2 vertices and 1 edge');
  });
});

test('the sum below the editor follows each edit', async ({ app }) => {
  await edit(app, { rules: { Make: '+a@0,0', Cut: '-a@0,0' } });
  await app.expectCoefficients([1, 1]);
  await app.canvas('Output').doubleClick([90, 0]);
  await app.expectCoefficients([1, 2]);
});

test('the library renames, duplicates and deletes, and a deletion can be undone', async ({ app, page }) => {
  await app.load({ rules: { p: '-a' } });
  await app.menu('Actions for p', 'Rename');
  await expect(page.getByLabel('Name of the rule')).toBeFocused();
  await page.keyboard.type('nu_plus\n');
  await app.menu('Actions for ν₊', 'Duplicate');
  await expect(app.items('Rules')).toHaveCount(2);
  await app.menu('Actions for ν₊', 'Delete');
  await expect(app.items('Rules')).toHaveCount(1);
  await app.press('Undo', page.getByRole('banner'));
  await expect(app.button('ν₊')).toBeVisible();
});

test('an edge is drawn however close its ends are', async ({ app, page }) => {
  await edit(app, { graphs: { G: '1@0,0 2@0.6,0 1>2' } });
  const canvas = app.canvas('Graph');
  await canvas.expect({ 'e:e1': {} });
  const heightAndZoom = () =>
    canvas.container.evaluate(({ _cyreg: { cy } }) => {
      const [one, other] = cy.nodes().map((node) => node.position());
      return {
        apart: Math.round(other.x - one.x),
        height: Math.abs(cy.edges()[0].midpoint().y - one.y),
        zoom: cy.zoom(),
      };
    });
  const { zoom } = await heightAndZoom();
  const [x, y] = await canvas.pointAt('v:2');
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (const apart of [35, 34, 33, 20, 14, 10, 8]) {
    await page.mouse.move(x - (60 - apart) * zoom, y);
    await expect.poll(async () => Math.abs((await heightAndZoom()).apart - apart)).toBeLessThanOrEqual(0);
    expect((await heightAndZoom()).height).toBeGreaterThan(20);
  }
});
