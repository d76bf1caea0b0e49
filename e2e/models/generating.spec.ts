import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/playground';

test("a model's generating function is derived and solved, and a page opens its distribution", async ({
  app,
  page,
}) => {
  const rates = { Arrive: 'a', Divide: 'b', Die: 'd' };
  await app.load({
    rules: { Arrive: '+x:Cell', Divide: 'x:Cell +y:Cell', Die: '-x:Cell' },
    graphs: { Start: '1:Cell 2:Cell', Cells: 'x:Cell' },
    parameters: { a: 3, b: 1, d: 2 },
    model: {
      initial: 'Start',
      transitions: Object.entries(rates).map(([rule, rate]) => ({ rule, rate })),
      observables: ['Cells'],
    },
    lessons: [
      { title: 'Cells', steps: [{ text: 'Look.', show: { tab: 'Simulate', distribution: 'Cells' } }] },
    ],
  });
  await page.getByRole('slider', { name: 'Time' }).press('End');
  await expect(app.items('Distribution of Cells').first()).toHaveAccessibleName(
    /^0: 1[23]%, .* of the runs$/,
  );

  await app.press('Generating function');
  const region = page.getByRole('region', { name: 'Generating function' });
  await expect(region).toContainText(
    /negative binomial distribution, with size a.*b = 3 and ratio b.*d = 0\.5/,
  );
  await app.expectCoefficients([1, 1, -1], region.getByRole('table', { name: 'Commutators' }));
  await expectAccessible(page);
});

test('a counted rule shows each of its forbidden patterns on a plate of its own', async ({ app, page }) => {
  await app.load({
    rules: { Link: 'a@0,0 b@1,0 +a>b !a>b !!b>a' },
    graphs: { G: '1 2' },
    model: { initial: 'G', transitions: [{ rule: 'Link', rate: 1 }], observables: ['Link'] },
  });
  await app.tab('Simulate');
  const row = page.getByRole('listitem').filter({ has: app.button('Stop counting Link') });
  await expect(row.getByRole('img').locator('> g > rect')).toHaveCount(3);
});
