import { expect, test } from '../support/sharedPage';

const EPIDEMIC = {
  graphs: { G: '1:I@0,0 2:S@1,0 3:S@0,1 1>2:Road 1>3:Road' },
  rules: { Infect: 'a:I@0,0 b:S=I@1,0 a>b:Road' },
};
const LAMP = {
  graphs: { G: '1@0,0 1>1:off 1>1:red' },
  rules: { Switch: 'a@0,0 -a>a:off +a>a:on !a>a:broken' },
};

const colours = (fills) =>
  Object.fromEntries(Object.entries(fills).map(([key, n]) => [key, { colour: `series-${n}` }]));

test('a type has one colour in canvases, pictures and exports, through edits and a reload', async ({
  app,
  page,
}) => {
  await app.load(EPIDEMIC);
  await app.tab('Apply');
  await app.canvas('Derivation').expect(colours({ 'v:1': 1, 'v:2': 2, 'e:e1': 3 }));
  await expect(app.terms().locator('[fill="var(--series-2-soft)"]').first()).toHaveCSS(
    'fill',
    'rgb(253, 192, 131)',
  );
  expect(await app.exported('The sum', 'SVG')).toContain('fill="#fdc083"');
  expect(await app.exported('The rule Infect', 'TikZ')).toContain('{sqpo-series-2-soft}{HTML}{FDC083}');

  await app.tab('Compose');
  await expect(app.terms().locator('[fill="var(--series-2-soft)"]').first()).toBeVisible();
  await app.tab('Algebra');
  await app.calculate('Infect');
  await expect(app.line(1).locator('[fill="var(--series-2-soft)"]').first()).toBeVisible();

  await app.tab('Edit');
  await app.canvas('Input').expect({ 'type:b': { label: 'S', frame: 'delete', colour: 'series-2' } });
  await app.canvas('Output').expect({ 'type:b': { label: 'I', frame: 'create', colour: 'series-1' } });
  await app.canvas('Input').click('v:a');
  await page.getByLabel('Vertex type, by name').fill('A');
  await page.keyboard.press('Enter');
  await app.canvas('Input').expect(colours({ 'v:a': 4, 'v:b': 2 }));
  await app.expectSaved();
  await app.reload();
  await app.canvas('Input').expect(colours({ 'v:a': 4, 'v:b': 2 }));
});

test('typed loops can be labels, which are matched, edited, shared and exported', async ({ app, page }) => {
  await app.load(LAMP);
  await app.tab('Apply');
  await app.canvas('Derivation').expect({ 'e:e1': { source: 'v:1' } });
  await app.menu('Settings', 'As labels on their vertex');
  await app
    .canvas('Derivation')
    .expect({ 'e:e1': { labelOf: '1', label: 'off' }, 'e:e2': { label: 'red', glow: 0 } });
  expect((await app.canvas('Derivation').elements())['e:e1'].glow).toBeGreaterThan(0);
  expect(await app.exported('The rule Switch', 'SVG')).not.toMatch(/d="M[^"]*C/);

  await app.tab('Edit');
  const link = await app.link();
  await page.goto('about:blank');
  await page.goto(link);
  await app.canvas('Output').expect({ 'e:e2': { labelOf: 'a', label: 'on', frame: 'create' } });
  await app.canvas('Input').expect({ 'e:e1': { frame: 'delete' }, 'e:e3': { frame: 'forbid' } });
  await app.canvas('Output').click('e:e2');
  await page.keyboard.press('Delete');
  await app.canvas('Output').expectKeys('v:a');
  expect(JSON.parse(await app.exported()).loopsAsLabels).toBe(true);
});

test('a canvas fits its graph to a new size, until the user has zoomed', async ({ app, page }) => {
  await app.load({ graphs: { G: '1@0,0 2@2,0 3@0,2 4@2,2' }, rules: { p: '-a' } });
  await app.tab('Apply');
  const canvas = app.canvas('Derivation');
  const view = async () => {
    const [[left, top], [right, bottom], [x, y]] = await Promise.all(
      ['v:1', 'v:4', [0, 0]].map((at) => canvas.pointAt(at)),
    );
    const { width, height } = await canvas.container.boundingBox();
    return {
      side: Math.round(right - left),
      fills: right - left > 0.65 * Math.min(width, height),
      isCentred: Math.hypot((left + right) / 2 - x, (top + bottom) / 2 - y) < 3,
    };
  };
  await expect.poll(view).toMatchObject({ fills: true, isCentred: true });
  await page.setViewportSize({ width: 1920, height: 1080 });
  await expect.poll(view).toMatchObject({ fills: true, isCentred: true });

  await page.mouse.move(...(await canvas.pointAt([0, 0])));
  for (let turn = 0; turn < 5; turn++) await page.mouse.wheel(0, 400);
  await expect.poll(view).toMatchObject({ fills: false });
  const { side } = await view();
  await page.setViewportSize({ width: 1500, height: 900 });
  await expect.poll(view).toMatchObject({ side, isCentred: true });
});

test('an exported graph fills its picture, in the middle', async ({ app, page }) => {
  await app.load({ graphs: { G: '1@5,5 2@9,5 3@5,6 1>2 1>3' }, rules: { p: '-a' } });
  await app.tab('Apply');
  await page.setContent(await app.exported('The graph on screen', 'SVG'));
  const picture = await page.locator('svg').boundingBox();
  const [first, second] = await Promise.all(
    [0, 1].map((n) => page.locator('circle[stroke]').nth(n).boundingBox()),
  );
  const [left, right] = [first.x - picture.x, picture.x + picture.width - second.x - second.width];
  expect(Math.abs(left - right)).toBeLessThan(3);
  expect(left).toBeGreaterThan(0);
  expect(left).toBeLessThan(0.1 * picture.width);
});
