import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/sharedPage';

const spaceOf = (page) => page.getByRole('status', { name: 'State space' });
const searchOf = (page) => page.getByRole('status', { name: 'Search' });
const pictureOf = (page) => page.getByRole('group', { name: 'Picture of the state space' });
const deadEndOf = (page) => page.getByRole('heading', { name: 'Dead end' });

const TRACK = {
  graphs: { Track: 'p:A@0,0 d:B@2,0 1@0,1 2@1,1 3@2,1 1>2 2>3 p>1 d>3' },
  rules: { Move: 'p:A a>b -p>a +p>b', Eat: 'p:A -d:B p>a -d>a' },
};

test('play a grammar to a dead end, and fuse the walk in Apply', async ({ app, page }) => {
  await app.load(TRACK);
  await app.tab('Explore');
  await expect(spaceOf(page)).toHaveText('4 states up to isomorphism · 3 steps · 1 dead end');
  await app.press('Eat?');
  await expect(page.getByRole('status', { name: 'Why no match' })).toContainText('The nearest miss');

  await app.items('Steps').click();
  await expect(app.items('Steps')).toContainText('b ↦ 3');
  await page.keyboard.press('Enter');
  await expect(app.items('Steps')).toContainText('Eat');
  await app.press('Random step');
  await expect(deadEndOf(page)).toBeVisible();
  await expect(pictureOf(page).getByRole('button', { name: 'dead end' })).toHaveAttribute(
    'aria-current',
    'true',
  );
  await app.press('Back');
  await expect(app.items('Steps')).toContainText('Eat');

  await pictureOf(page).getByRole('button', { name: 'start' }).click();
  await expect(app.items('Steps')).toContainText('a ↦ 1');
  await app.press('Run on');
  await expect(deadEndOf(page)).toBeVisible();
  await app.press('Open in Apply');
  await expect(app.items('Trace')).toHaveCount(4);
  await app.menu('Fuse steps', 'The whole trace');
  await expect(app.caption).toBeVisible();
});

test("find the philosophers' deadlock, and export their states", async ({ app, page }) => {
  await app.menu('Examples', 'Dining philosophers');
  await expect(spaceOf(page)).toHaveAttribute('data-states', '18');
  await expect(spaceOf(page)).toHaveAttribute('data-final', '1');
  await expect(app.items('Steps')).toHaveCount(5);
  await app.press('1 dead end');
  await expect(searchOf(page)).toContainText('takes 5 steps');
  await expect(app.items('Walk')).toHaveText(['Table', ...Array(5).fill('TakeLeft')]);
  await expect(deadEndOf(page)).toBeVisible();
  await expect(pictureOf(page).getByRole('button', { name: 'dead end' })).toBeInViewport();
  await expectAccessible(page);
  expect(await app.exported('The state space', 'SVG')).toMatch(/dead end.*TakeLeft ×5/s);

  await app.press('Conflicts');
  await page.reload();
  await expect(page.getByRole('grid', { name: 'Conflicts' })).toBeVisible();
  await expect(pictureOf(page)).toBeHidden();
  await app.press('1 dead end');
  await expect(deadEndOf(page)).toBeVisible();

  await app.press('all 3 rules');
  await page.getByRole('menuitemcheckbox', { name: 'TakeRight' }).click();
  await page.keyboard.press('Escape');
  await app.menu('Find', 'TwoEat');
  await expect(searchOf(page)).toContainText('There is no way: of the 8 states');
});

test('a clicker steps the walk, which runs as rules do, and Escape leads back', async ({ app, page }) => {
  await page.setViewportSize({ width: 1000, height: 768 });
  await app.menu('Examples', 'Dining philosophers');
  await app.press('1 dead end');
  await expect(app.items('Walk')).toHaveCount(6);
  const [start, current] = [app.items('Walk').first(), app.items('Walk').locator('[aria-current="step"]')];
  await expect(current).toBeInViewport({ ratio: 0.99 });
  await expect(start).not.toBeInViewport();
  expect((await current.boundingBox()).x).toBeLessThan((await start.boundingBox()).x);

  await page.getByRole('combobox').first().press('PageUp');
  await expect(current).toHaveAccessibleName(/^Step 4/);
  await app.button('States').press('PageDown');
  await expect(deadEndOf(page)).toBeVisible();

  await app.press('TakeLeft?');
  const why = page.getByRole('status', { name: 'Why no match' });
  await expect(why).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(why).toBeHidden();
  await expect(searchOf(page)).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(searchOf(page)).toBeHidden();
});

test('an endless space waits to be chosen and is then cut off, and a click on a state walks there', async ({
  app,
  page,
}) => {
  await app.load({ graphs: { One: 'a' }, rules: { Add: '+a' } });
  await app.tab('Explore');
  await expect(spaceOf(page)).toContainText('perhaps no end of them');
  await expect(pictureOf(page)).toBeHidden();
  await app.press('Explore anyway');
  await expect(spaceOf(page)).toContainText('Cut off at 301 states');
  await app.menu('Find', 'A dead end');
  await expect(searchOf(page)).toContainText('a later one may');
  await pictureOf(page)
    .getByRole('button', { name: /^3 vertices/ })
    .click();
  await expect(app.items('Walk')).toHaveText(['One', 'Add', 'Add']);
});
