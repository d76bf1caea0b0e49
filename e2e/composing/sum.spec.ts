import { expect, test } from '../support/sharedPage';

const SUBDIVIDE = 'a@0,0 b@2,0 -a>b +m@1,1 +a>m +m>b';
const heightOf = async (locator) => (await locator.boundingBox()).height;
const diagram = (page) => page.getByRole('group', { name: 'Composition diagram' });

async function expectWhole(terms, count) {
  await expect(terms).toHaveCount(count);
  for (const term of await terms.all()) {
    await expect(term.getByRole('button')).toBeInViewport({ ratio: 0.99 });
    await expect(term.getByRole('img')).toBeInViewport({ ratio: 0.99 });
  }
}

test('Compose opens on two rules, a legend and the whole sum, which grows with the window', async ({
  app,
  page,
}) => {
  await expect(app.terms()).toContainText([
    'nothing shared',
    'an edge into c is deleted',
    'an edge out of c is deleted',
    'either new edge is deleted again',
  ]);
  await expect(page.getByRole('group', { name: 'Order of the rules' }).getByRole('img')).toHaveCount(2);
  await expect(app.items('Legend')).toHaveText(['kept', 'deleted', 'created']);
  await expect(app.button('10 rejected overlaps')).toBeInViewport();
  await expect(diagram(page)).toHaveCount(0);
  const picture = app.terms().first().getByRole('img');
  const usual = await heightOf(picture);
  expect(usual).toBeGreaterThan(130);
  await page.setViewportSize({ width: 1920, height: 1080 });
  await expect.poll(() => heightOf(picture)).toBeGreaterThan(usual * 1.3);
  await expectWhole(app.terms(), 4);
});

test('the seven terms of a subdivision with itself are seen whole', async ({ app }) => {
  await app.load({ rules: { Subdivide: SUBDIVIDE } });
  await expect(app.counts).toContainText('7 terms');
  await expectWhole(app.terms(), 7);
});

test('the legend adds forbidden elements and types where the rules have them', async ({ app }) => {
  await app.load({ rules: { Infect: 'a:Ill b:Well=Ill a>b', Link: '+a>b !a>b' } });
  await expect(app.items('Legend')).toHaveText(['kept', 'deleted', 'created', 'forbidden', 'Ill', 'Well']);
});

test('a term opens its diagram, in panes that are resized and maximised, and Escape leads back', async ({
  app,
  page,
}) => {
  await app.openFirstSteps();
  const card = app.terms().last().getByRole('button');
  await card.press('Enter');
  await expect(app.caption).toBeVisible();
  await expect(card).toBeFocused();
  await expectWhole(app.terms(), 4);

  const low = await heightOf(card);
  const { x, y, width, height } = await page
    .getByRole('separator', { name: 'Resize the picture' })
    .boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 70, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => heightOf(card)).toBeGreaterThan(low + 50);

  await app.press('Diagram');
  const usual = await heightOf(diagram(page));
  await app.press('Maximise the picture');
  await expect.poll(() => heightOf(diagram(page))).toBeGreaterThan(usual + 150);
  await page.keyboard.press('Escape');
  await expect(app.button('Maximise the picture')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(diagram(page)).toHaveCount(0);
  await expect(card).toBeFocused();

  await app.press('10 rejected overlaps');
  await app.press('All terms');
  await expect(card).toContainText('either new edge');
});

test('on a phone a term is opened and closed, and nothing is wider than the screen', async ({
  app,
  page,
}) => {
  await app.openFirstSteps();
  await page.setViewportSize({ width: 390, height: 844 });
  const width = () => page.getByRole('main').evaluate((main) => main.scrollWidth);
  await expect(app.terms().first()).toBeInViewport({ ratio: 0.99 });
  expect(await width()).toBe(390);
  await app.terms().first().click();
  await expect(app.caption).toBeInViewport();
  await expect(app.button('All terms')).toBeInViewport({ ratio: 1 });
  expect(await width()).toBe(390);
  await app.press('All terms');
  await expect(app.terms().first()).toContainText('nothing shared');

  await app.load({ rules: { SubdivideAnEdgeInTheMiddle: SUBDIVIDE } });
  await expect(app.counts).toContainText('7 terms');
  expect(await width()).toBe(390);
  await app.menu('More', 'Add a third rule');
  await expect(page.getByRole('combobox', { name: 'First rule' })).toBeInViewport({ ratio: 1 });
  expect(await width()).toBe(390);
});

test('the order of the rules is written in the direction of the pictures', async ({ app, page }) => {
  await app.openFirstSteps();
  const order = page.getByRole('group', { name: 'Order of the rules' });
  const read = () =>
    order.evaluate((group) =>
      [...group.children].map((part) => part.querySelector('select')?.value ?? part.textContent).join(' '),
    );
  await expect.poll(read).toBe('Unlink after Fork');
  await app.menu('Settings', 'Left to right');
  await expect.poll(read).toBe('Fork then Unlink');
  await app.menu('More', 'Add a third rule');
  await app.choose('Third rule', 'Delete');
  await expect.poll(read).toBe('Fork then Unlink then Delete');
});
