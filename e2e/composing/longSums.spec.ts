import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/sharedPage';

const RULES = {
  Subdivide: 'a@0,0 b@2,0 -a>b +c@1,0.6 +a>c +c>b',
  Smooth: 'a@0,0 -b@1,0.6 c@2,0 -a>b -b>c +a>c',
};
const numbers = (app) =>
  app
    .terms()
    .locator('[data-number]')
    .evaluateAll((cards) => cards.map((card) => card.dataset.number));

async function openChain(app, page) {
  await app.load({ rules: RULES });
  await app.tab('Compose');
  await app.menu('More', 'Make a chain');
  await app.press('Add a step');
  await app.press('Add a step');
  for (const step of [1, 2, 3, 4])
    await page
      .getByRole('combobox', { name: `Rule of step ${step}` })
      .selectOption(step === 4 ? 'Smooth' : 'Subdivide');
}

test('the largest coefficient of a long chain is found by sorting, and opens to its tracelets', async ({
  app,
  page,
}) => {
  await openChain(app, page);
  await expect(app.counts).toHaveText('1,695 terms');
  await app.choose('Order of the terms', 'Coefficient, most first');
  await expect.poll(async () => (await numbers(app))[0]).toBe('1569');
  const coefficient = await app.terms().first().getAttribute('data-coefficient');
  await app.terms().first().click();
  await expect(page.getByRole('heading', { name: `Term 1569: ${coefficient} from` })).toBeVisible();
  const tracelet = page.getByRole('group', { name: 'Tracelet', exact: true });
  await expect(tracelet.getByRole('img')).toHaveCount(5);
  await tracelet
    .getByRole('button', { name: /^Step 4 depends on step/ })
    .first()
    .focus();
  await expect(tracelet.getByRole('status')).toContainText('which step 4 needs');
  expect(await app.exported('Tracelet', 'SVG')).toContain('>Smooth</text>');
  await expectAccessible(page);

  await page.getByRole('checkbox', { name: /last step depends on all/ }).check();
  await expect(tracelet).toBeHidden();
  await expect(app.counts).not.toHaveText('1,695 terms');
  await page.reload();
  await expect(app.counts).toHaveText('1,695 terms');
});

test('one term among a thousand is found by a drawn graph, named, and taken as a factor', async ({
  app,
  page,
}) => {
  await openChain(app, page);
  await expect(app.counts).toHaveText('1,695 terms');
  await app.press('Filter');
  await page.getByRole('menuitem', { name: 'Contains a graph' }).click();
  await page.getByRole('menuitem', { name: 'Draw one' }).click();
  const canvas = app.canvas('Graph');
  for (const x of [-150, 0, 150]) await canvas.doubleClick([x, 0]);
  await app.press('Edge');
  for (const from of ['v:1', 'v:1', 'v:1', 'v:1', 'v:2'])
    await canvas.drag(from, from === 'v:1' ? 'v:2' : 'v:3');
  await app.tab('Compose');
  await app.choose('Where to look', 'Input contains');
  await expect(page.getByRole('status', { name: 'Hidden terms' })).toContainText(
    '1,694 hidden, adding up to',
  );
  // Only one chain has all three subdivisions beside the first edge that is smoothed.
  await app.expectCoefficients([1]);
  await expectAccessible(page);
  const { terms, expression } = JSON.parse(await app.exported('The filtered sum', 'JSON'));
  expect(expression).toBe('needing(Smooth * Subdivide * Subdivide * Subdivide, Sought)');
  expect(terms).toMatchObject([{ coefficient: '1' }]);

  await app.press('Name it');
  await app.press('Back to two rules');
  await app.choose('First rule', 'S_1');
  await expect(page.getByRole('combobox', { name: 'Rule of step 1' })).toHaveValue('S_1');
  await expect(app.terms().first()).toBeVisible();

  await app.tab('Algebra');
  await app.expectCoefficients([1]);
  await app.terms().first().click();
  await app.press('Open its tracelet in Smooth ⊙ Subdivide ⊙ Subdivide ⊙ Subdivide');
  await expect(page.getByRole('heading', { name: /^Term \d+: 1 from/ })).toBeVisible();
});

test('a rule is reversed from the library', async ({ app, page }) => {
  await app.load({ rules: { Subdivide: RULES.Subdivide } });
  await page.getByRole('button', { name: 'Subdivide', exact: true }).hover();
  await app.menu('Actions for Subdivide', 'Reverse');
  await app.canvas('Input').expectKeys('v:a', 'v:b', 'v:c', 'e:e2', 'e:e3');
  await app.canvas('Output').expectKeys('v:a', 'v:b', 'e:e1');
});
