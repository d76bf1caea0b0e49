import { expect, test } from '../support/sharedPage';

test('a first visit shows a sum and says what to try', async ({ app, page }) => {
  await app.expectCoefficients([1, 1, 1, 2]);
  await expect(app.counts).toHaveText('15 overlaps · 5 admissible · 4 terms');
  await expect(page.getByText('Click a term to see why.')).toBeInViewport();
});

test('from an empty workspace, by mouse alone: draw, compose, apply, export and open again', async ({
  app,
}) => {
  await app.menu('File', 'New workspace');

  await app.press('Draw a rule');
  await app.canvas('Input').click([0, 0]);
  await expect(app.words).toHaveText('deletes 1 vertex, and every edge at it');

  await app.press('New rule');
  await app.canvas('Output').click([-50, 0]);
  await app.canvas('Output').click([50, 0]);
  await expect(app.words).toHaveText('creates 2 vertices');

  await app.tab('Compose');
  await app.press('Swap');
  await app.expectCoefficients([1, 2]);

  await app.press('New graph');
  const graph = app.canvas('Graph');
  for (const x of [-120, 0, 120]) await graph.click([x, 0]);
  await app.press('Edge');
  await graph.drag('v:1', 'v:2');
  await graph.drag('v:2', 'v:3');
  await expect(app.words).toHaveText('has 3 vertices and 2 edges');

  await app.tab('Apply');
  await app.choose('Rule', 'p_1');
  await app.press('a ↦ 2');
  const stage = app.canvas('Derivation');
  await expect(app.caption).toContainText('is found at a ↦ 2');
  await app.press('Next step');
  await stage.expect({
    'v:2': { look: 'delete' },
    'e:e1': { look: 'keep', opacity: 1 },
    'e:e2': { look: 'keep', opacity: 1 },
  });
  await app.press('Next step');
  await expect(app.caption).toContainText('The edges 1 → 2 and 2 → 3 have lost an end');
  await stage.expect({ 'e:e1': { look: 'silent' }, 'e:e2': { look: 'silent' } });
  await app.press('Next step');
  await stage.expect({
    'v:1': { opacity: 1 },
    'v:2': { opacity: 0 },
    'e:e1': { opacity: 0 },
    'e:e2': { opacity: 0 },
  });

  await app.expectCoefficients([2, 1]);
  await expect(app.terms().nth(0).getByRole('img')).toHaveAccessibleName(/^2 vertices and 1 edge/);
  await expect(app.terms().nth(1).getByRole('img')).toHaveAccessibleName('2 vertices');

  const exported = await app.exported();
  await app.reload();
  await app.expectCoefficients([2, 1]);
  expect(await app.exported()).toBe(exported);

  await app.menu('Examples', 'First steps');
  await app.expectTitle('First steps');
  await app.upload(exported);
  await app.expectTitle('Untitled');
  expect(await app.exported()).toBe(exported);
});

test("the paper's worked examples", async ({ app }) => {
  await app.openFromGallery('Create two vertices, delete one');
  await app.expectCoefficients([1, 2]);
  await app.openFromGallery('The derivative of a graph');
  await app.expectCoefficients([2, 1]);
});

const discrete = (sign, length) => Array.from({ length }, (_, n) => `${sign}v${n}`).join(' ');
const path = (length) => Array.from({ length: length - 1 }, (_, n) => `v${n}>v${n + 1}`).join(' ');

test('endless work shows progress, can be cancelled, and blocks nothing', async ({ app, page }) => {
  // A path has no symmetry, and cutting it up gives too few terms to meet the limit.
  const Many = `${discrete('+', 40)} ${path(40).replace(/v\d+>/g, '+$&')}`;
  await app.load({ rules: { Many, Few: discrete('-', 20), One: '-a' } });
  await app.tab('Compose');
  await expect(page.getByText(/^[\d,]+ steps$/)).toBeVisible();
  await app.press('Cancel');
  await app.press('Start again');
  await expect(app.button('Cancel')).toBeVisible();
  await app.choose('Second rule', 'One');
  await expect(app.counts).toHaveText('41 overlaps · 41 admissible · 21 terms');
});

test('a sum of thousands of terms holds only those in view, and scrolls to its end', async ({
  app,
  page,
}) => {
  await app.load({ rules: { Six: path(6), Seven: path(7) } });
  await app.tab('Compose');
  await expect(app.counts).toContainText(/\d\d,\d{3} terms/);
  await app.terms().first().hover();
  await page.mouse.wheel(0, 1e7);
  const count = await app.terms().first().getAttribute('aria-setsize');
  await expect(app.terms().last()).toHaveAttribute('aria-posinset', count);
  expect(await app.terms().count()).toBeLessThan(100);
});
