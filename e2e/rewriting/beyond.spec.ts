import { expect, test } from '../support/sharedPage';

const under = (page, semantics) => page.getByRole('region', { name: `Under ${semantics}` });

test('a drawn deletion is applied under DPO, and the switch holds in the other tabs', async ({
  app,
  page,
}) => {
  await app.load({ rules: { Cut: '' }, graphs: { G: '1@0,0 2@1,0 3@2,0 1>2' }, cells: ['<| Cut |G>'] });
  await app.tab('Edit');
  await app.canvas('Input').click([0, 0]);
  await app.tab('Apply');
  await app.rewriteBy('DPO');
  await expect(app.items('Matches')).toHaveText([
    'a ↦ 3',
    'a ↦ 1Blocked: 1 → 2 would dangle',
    'a ↦ 2Blocked: 1 → 2 would dangle',
  ]);
  await app.items('Matches').last().click();
  await expect(app.caption).toContainText(/1.→.2 would be left without an end, so DPO takes no step/);
  await app.press('Squares');
  await expect(page.getByRole('group', { name: 'Derivation diagram' })).toContainText('no POC');
  await app.press('Graph');
  await expect(app.button('Take this step')).toBeDisabled();
  await app.tab('Algebra');
  await expect(app.line(1).getByRole('status')).toHaveText('=1');
  await app.rewriteBy('SqPO');
  await expect(app.line(1).getByRole('status')).toHaveText('=3');
  await page.keyboard.press('Control+z');
  expect(JSON.parse(await app.exported()).semantics).toBe('dpo');
});

test('a comparison marks what DPO lacks, with the edge that explains it', async ({ app, page }) => {
  await app.menu('Examples', 'One deletion, SqPO and DPO');
  await expect(app.items('Matches').first()).toContainText(/Not in DPO: 1.→.2 would dangle/);
  await app.expectCoefficients([1], under(page, 'DPO'));
  await expect(under(page, 'SqPO').getByRole('heading')).toHaveText('SqPO and SPO');
  await app.tab('Compose');
  await app.expectCoefficients([1, 2], under(page, 'SqPO'));
  await app.expectCoefficients([1], under(page, 'DPO'));
  await app.terms(under(page, 'SqPO')).filter({ hasText: 'Not in DPO' }).click();
  for (let step = 1; step < 5; step++) await app.press('Next step');
  await expect(app.caption).toContainText(
    'The edge a₁ → b has lost an end, and goes silently, which DPO does not allow',
  );
  await app.rewriteBy('DPO');
  await app.press('2 rejected overlaps');
  await app.press('Diagram');
  await expect(app.caption).toContainText('Step 5 of 5 · No pushout complement');
});

test('the three semantics are compared on a match that identifies', async ({ app, page }) => {
  await app.load({ rules: { Eat: 'a@0,0 -b@1,0 -a>b' }, graphs: { G: '1@0,0 2@1,0 1>2 2>2' } });
  await app.tab('Apply');
  await app.rewriteBy('Any');
  await expect(page.getByText('with any matches')).toBeVisible();
  await app.items('Matches').filter({ hasText: 'Blocked: identification of a and b' }).click();
  await app.press('Compare');
  const outcome = (name) => page.getByRole('group', { name, exact: true });
  for (const name of ['DPO', 'SqPO']) await expect(outcome(name)).toContainText('Blocked: identification');
  await expect(outcome('SPO').getByRole('img')).toHaveAccessibleName('1 vertex');
  await expect(page.getByRole('status', { name: 'Comparison' })).toContainText('deleting wins');
  await app.expectCoefficients([1], under(page, 'SqPO'));
  await app.expectCoefficients([2], under(page, 'SPO'));
  await expect(app.terms(under(page, 'DPO'))).toHaveCount(0);
  const [inDpo, inSpo] = ['DPO', 'SPO'].map((name) => outcome(name).getByRole('img'));
  await expect(inSpo).toHaveAttribute('viewBox', await inDpo.getAttribute('viewBox'));

  await app.items('Matches').first().click();
  await expect(outcome('DPO')).toContainText('Blocked: dangling');
  await expect(page.getByRole('status', { name: 'Comparison' })).toContainText(
    'SPO and SqPO take the same step',
  );

  // A term that only SPO has is explained under SPO.
  await app.tab('Compose');
  await app.terms(under(page, 'SPO')).filter({ hasText: 'a₂=b₂' }).first().click();
  await expect(app.caption).toContainText('Step 1 of');
  await expect(app.button('SPO')).toBeVisible();
});

test('forbidden patterns are drawn on the input, block matches, and pass to composites', async ({ app }) => {
  await app.load({ rules: { Link: 'a@0,0 b@1,0 +a>b' }, graphs: { G: '1@0,0 2@1,0 3@2,0 1>2 3>3' } });
  await app.tab('Edit');
  await app.press('Edge');
  await app.menu('Add a condition', 'There is no');
  await app.canvas('Input').drag('v:a', 'v:b');
  await app.menu('Add a condition', 'There is no');
  await app.canvas('Input').drag('v:a', [0, -90], 'v:a');
  await expect(app.words).toContainText('has 2 forbidden patterns');
  await expect(app.items('Rules').getByRole('img')).toHaveAccessibleName(
    /forbidding the edge a.→.b and the edge a.→.a/,
  );

  await app.tab('Apply');
  await expect(app.items('Matches').filter({ hasText: 'Blocked' })).toHaveText([
    /pattern 1: 1.→.2/,
    /pattern 2: 3.→.3/,
    /pattern 2/,
  ]);
  await app.items('Matches').filter({ hasText: 'pattern 1' }).click();
  await app.canvas('Derivation').expect({ 'e:e1': { look: 'forbid', highlight: 'forbid' } });
  await app.press('Squares');
  const diagram = app.page.getByRole('group', { name: 'Derivation diagram' });
  await expect(diagram.locator('[data-highlight]')).toHaveAttribute('data-highlight', 'forbid');
  await diagram.getByRole('button', { name: /^I:/ }).click();
  await expect(app.items('Forbidden patterns')).toHaveText([/no¹/, /no²/]);
  await app.press('Close');
  expect(await app.exported('The diagram', 'TikZ')).toContain('no$^{2}$');
  await app.press('Graph');
  await app.tab('Compose');
  await expect(app.counts).toContainText('7 overlaps · 6 admissible');
  await app.press('1 rejected overlap');
  await app.press('Diagram');
  await expect(app.caption).toContainText('can never act here');
});

test('a vertex is cloned, one copy gives up a matched edge, and the step is played', async ({
  app,
  page,
}) => {
  await app.load({ rules: { p: 'a@0,0 b@1.2,0 a>b' }, graphs: { G: '1@0,0 2@1.5,0 1>2 1>1' } });
  await app.tab('Edit');
  await app.press('Select');
  await app.canvas('Context').click('v:a');
  await app.press('Clone');
  await app.canvas('Context').expect({ 'e:e1′': { source: 'v:a′', target: 'v:b' } });
  await app.canvas('Input').expectKeys('v:a', 'v:b', 'e:e1');
  await app.press('Edges');
  await page.getByRole('menuitemcheckbox').click();
  await page.keyboard.press('Escape');
  await app.canvas('Output').expectKeys('v:a', 'v:a′', 'v:b', 'e:e1');

  await app.tab('Apply');
  await expect(app.terms().getByRole('img')).toHaveAccessibleName(/^3 vertices and 5 edges/);
  await app.press('Next step');
  await expect(app.caption).toContainText(
    /makes the vertex 1′ and the edges 1′?.→.1′?, 1′?.→.1′? and 1′?.→.1′? by cloning/,
  );
  await app.rewriteBy('DPO');
  await expect(page.getByText('Switch the workspace to SqPO')).toBeVisible();
  await app.tab('Compose');
  await expect(page.getByText('p clones, which DPO does not define')).toBeVisible();
});

test('two vertices are merged, and flow together on the canvas', async ({ app, page }) => {
  await app.load({ rules: { p: 'a@0,0 b@1,0 -a>b' }, graphs: { G: '1@0,0 2@1.5,0 3@0.7,1 1>2 1>3 2>3' } });
  await app.tab('Edit');
  await app.press('Select');
  await app.canvas('Context').click('v:a');
  await page.keyboard.press('Control+a');
  await app.press('Merge');
  await app.canvas('Output').expectKeys('v:a');
  await app.tab('Apply');
  for (let step = 1; step < 3; step++) await app.press('Next step');
  await expect(app.caption).toContainText('merges the vertices 1 and 2');
  await app.canvas('Derivation').expectKeys('v:1', 'v:3', 'e:e2', 'e:e3');
});

test('a model that clones has exact curves, and under DPO is refused', async ({ app, page }) => {
  await app.openFromGallery('Growth by duplication');
  await expect(page.getByRole('status', { name: 'Ensemble' })).toHaveText('200 runs');
  await expect(page.getByRole('status', { name: 'Exact curves' })).toHaveText('exact solution');
  await app.rewriteBy('DPO');
  await expect(app.alert).toContainText('Duplicate clones, which DPO does not define');
});

test('symmetric matches are listed as classes with their sizes', async ({ app }) => {
  const discrete = (sign) => Array.from({ length: 4 }, (_, n) => `${sign}v${n}`).join(' ');
  await app.load({ rules: { X: discrete('+'), D: discrete('-') } });
  await app.tab('Compose');
  await app.expectCoefficients([1, 16, 72, 96, 24]);
  await app.terms().last().click();
  await expect(app.items('Matches')).toHaveText([/24 like this/]);
  await app.press('One by one');
  await expect(app.items('Matches').first()).toHaveAttribute('aria-setsize', '24');
});
