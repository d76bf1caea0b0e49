import { expect, test } from '../support/sharedPage';

async function step(app, rule, match) {
  await app.choose('Rule', rule);
  await app.press(match);
  await expect(app.caption).toContainText(match);
  await app.press('Take this step');
}

test('synthesis fuses two steps of a trace, and folds the whole of it into a rule', async ({ app, page }) => {
  await app.tab('Apply');
  await app.choose('Graph', 'Path');
  await step(app, 'Fork', 'c ↦ 3');
  await step(app, 'Unlink', 'a ↦ 3, b ↦ v');
  await step(app, 'Delete', 'a ↦ 3');

  await app.menu('Fuse steps', 'The whole trace');
  await expect(page.getByRole('group', { name: 'In one step' })).toHaveText('q at c ↦ 3');
  await app.press('Save as rule');
  await expect(app.items('Rules').last().getByRole('img')).toHaveAccessibleName(
    /deletes 1 vertex, and every edge at it; creates 2 vertices\./,
  );

  await app.menu('Fuse steps', 'Steps 1 and 2');
  await expect(page.getByRole('group', { name: 'The composite' })).toContainText(
    'Overlap: a ↦ c, b ↦ v, edge shared',
  );
  await page.getByRole('slider').press('End');
  await expect(app.caption).toContainText('The new graph has 5 vertices and 3 edges');
  await app.press('Open its term in Compose');
  await expect(app.button('a ↦ c, b ↦ v, edge shared')).toHaveAttribute('aria-pressed', 'true');
});

test('analysis splits a match of a composite into its two steps', async ({ app, page }) => {
  await app.openFirstSteps();
  await app
    .terms()
    .filter({ has: page.getByRole('img', { name: /From 2 vertices and 1 edge: c.→.b/ }) })
    .click();
  await app.press('Try on a graph');
  await app.choose('Graph', 'Path');
  await app.press('c ↦ 2, b ↦ 3');
  const steps = page.getByRole('group', { name: 'Step by step' }).getByRole('button');
  await expect(steps).toHaveText(['Fork at c ↦ 2', 'Unlink at a ↦ 2, b ↦ 3']);
  await steps.last().click();
  await app.press('Next step');
  await expect(app.caption).toContainText('deletes the edge 2 → 3');
});

test('both bracketings give one sum, in one layout, and bracket one gluing', async ({ app, page }) => {
  await app.load({ rules: { XX: '+u +v', D: '-a' } });
  await app.tab('Compose');
  await app.menu('More', 'Add a third rule');
  const [left, right] = ['left', 'right'].map((side) =>
    page.getByRole('region', { name: `Brackets on the ${side}` }),
  );
  for (const side of [left, right]) await app.expectCoefficients([1, 4, 2], side);
  await expect(page.getByRole('status', { name: 'Comparison' })).toContainText('the two sums are equal');

  const drawn = (side) =>
    app
      .terms(side)
      .getByRole('img')
      .evaluateAll((all) => all.map((picture) => picture.innerHTML));
  expect(await drawn(right)).toEqual(await drawn(left));

  await app.terms(right).last().click();
  await app.press('Next gluing');
  for (const words of [
    'glued at the vertices v and u',
    'The first two rules share the vertex v',
    'That rule shares the vertex u with the third, which gives the term',
    'The brackets come off',
    'The last two rules share nothing',
    'shares the vertices v and u with the first, which gives the same term again',
  ]) {
    await expect(app.caption).toContainText(words);
    await page.keyboard.press('PageDown');
  }
  await page.keyboard.press('Escape');
  await expect(app.button('More')).toBeVisible();
});
