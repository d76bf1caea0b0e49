import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/sharedPage';

const Link = 'a@0,0 b@1,0 +a>b';
const graphs = { Pair: '1@0,0 2@1,0 1>2', Parallel: '1@0,0 2@1,0 1>2 1>2' };

test('a constraint shrinks a sum, guards a rule, and blocks a match', async ({ app, page }) => {
  await app.load({ rules: { Link }, graphs: { Pair: graphs.Pair } });
  await app.tab('Compose');
  await expect(app.terms()).toHaveCount(6);
  await app.press('Constraints');
  await app.press('No parallel edges');
  await expect(app.items('Constraints')).toHaveText(['Parallel']);
  await expect(app.terms()).toHaveCount(5);

  await app.press('Link');
  await expect(app.items('Guards')).toHaveCount(1);
  await expect(app.items('Guards')).toContainText('from Parallel');
  await expect(app.items('Guards').getByRole('img')).toHaveAccessibleName(/forbidding the edge a.→.b/);
  await expectAccessible(page);
  expect(JSON.parse(await app.exported()).rules[0]).not.toHaveProperty('forbid');

  await app.tab('Apply');
  await app.expectCoefficients([1]);
  await page.getByRole('button', { name: 'Blocked: would make Parallel' }).click();
  await expect(app.caption).toContainText('The result would hold Parallel');
  await app
    .canvas('Derivation')
    .expect({ 'e:e1': { look: 'forbid' }, 'e:e2': { look: 'forbid', opacity: 1 }, 'v:1': { glow: 0 } });
  await expect(app.button('Take this step')).toBeDisabled();
});

test('the editor marks a breach and draws on, and Apply refuses the graph', async ({ app, page }) => {
  await app.load({ rules: { Link }, graphs });
  await app.tab('Edit');
  await app.press('Parallel');
  await page.getByRole('checkbox', { name: 'Must never occur' }).check();
  await app.press('Pair');
  const canvas = app.canvas('Graph');
  await page.keyboard.press('e');
  await canvas.drag('v:1', 'v:2');
  await expect(page.getByRole('status', { name: 'Validity' })).toContainText('Pair holds Parallel');
  await canvas.drag('v:2', 'v:1');
  await canvas.expect({ 'e:e1': { look: 'forbid' }, 'e:e2': { look: 'forbid' }, 'e:e3': { look: 'keep' } });
  await expect(app.button('Pair', app.items('Graphs'))).toHaveAccessibleDescription('holds Parallel');

  await app.tab('Apply');
  await expect(page.getByRole('combobox', { name: 'Graph' }).getByRole('option')).toHaveText(['Pair']);
  await expect(app.alert).toContainText('Pair holds Parallel');
  await expectAccessible(page);
  await app.press('Lift the constraint Parallel');
  await app.expectCoefficients([1, 1]);
});

test('a constraint is duplicated as one, and a term is saved once, without its guards', async ({
  app,
  page,
}) => {
  await app.load({ rules: { Link }, graphs, constraints: ['Parallel'] });
  await app.tab('Compose');
  await app.terms().first().click();
  await app.button('Save as rule').dblclick();
  await expect(page.getByText('It is in the library as the rule')).toBeVisible();
  await expect(app.items('Rules')).toHaveCount(2);
  await app.press('Edit it');
  await expect(app.words).not.toContainText('forbidden');
  await expect(app.items('Guards')).toHaveCount(2);
  await app.menu('Actions for Parallel', 'Duplicate');
  await expect(app.items('Constraints')).toHaveText(['Parallel', 'Parallel2']);
});
