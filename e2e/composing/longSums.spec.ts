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
  await app.load({ rules: RULES, graphs: { Edge: 'x@0,0 y@1,0 x>y' } });
  await app.tab('Compose');
  await app.menu('More', 'Make a chain');
  for (const _ of [3, 4]) await app.press('Add a step');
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
  await page.getByRole('combobox', { name: 'Order of the terms' }).selectOption('Coefficient, most first');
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
  DRAW;
  await app.tab('Compose');
  const hidden = page.getByRole('status', { name: 'Hidden terms' });
  await page.getByRole('combobox', { name: 'Where to look' }).selectOption('Input contains');
  await expect(hidden).toContainText('hidden');
});
