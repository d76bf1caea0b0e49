import { expect, test } from '../support/sharedPage';

const RULES = {
  Clone: 'a@0,0 b~a@0,1',
  Unlink: 'x@0,0 y@1,0 -x>y',
  Merge: 'u@0,0 v&u@0,1',
};

async function compose(app, second, first) {
  await app.tab('Compose');
  await app.choose('Second rule', second);
  await app.choose('First rule', first);
}

test('a term of Unlink ⊙ Clone opens down to its diagram, and is tried on a graph', async ({ app, page }) => {
  await app.load({ rules: RULES, graphs: { G: '1@0,0 2@1,0 1>2 1>1' } });
  await compose(app, 'Unlink', 'Clone');
  await app.expectCoefficients([2, 2, 2, 1]);
  await app.terms().filter({ hasText: 'an edge out of a or out of b is deleted' }).click();
  await app.press('Diagram');
  await page.getByRole('slider').press('Home');
  const between = page.getByRole('button', { name: /^N₂₁/ });
  for (let step = 1; step < 3; step++) await app.press('Next step');
  await expect(between).toHaveAccessibleName(/3 vertices and 1 edge/);
  await app.press('Next step');
  await expect(app.caption).toContainText('joins the copies among the vertices a and b, and the edge a → y');
  await expect(app.caption).toContainText('finds as a further copy the edge b → y');
  await expect(between).toHaveAccessibleName(/3 vertices and 2 edges/);

  await app.press('Try on a graph');
  await expect(
    page.getByRole('group', { name: 'Step by step' }).getByRole('img').last(),
  ).toHaveAccessibleName(/^3 vertices and 5 edges/);
  await app.press('All terms');
  await app.menu('More', 'Compare');
  await expect(page.getByRole('region', { name: 'Under DPO' })).toContainText('DPO does not define cloning');
});

test('gluing by hand offers each end that an edge can have had before a merge, and a link keeps the choice', async ({
  app,
  page,
}) => {
  await app.load({ rules: RULES });
  await compose(app, 'Unlink', 'Merge');
  await expect(app.counts).toHaveText('3 overlaps · 5 matches · 3 terms');
  await app.menu('More', 'Glue by hand');
  await app.press('vertex x');
  await app.press('vertex u');
  await app.press('x → y was v → y');
  await expect(app.button('x → y was v → y')).toHaveAttribute('aria-pressed', 'true');
  await app.press('Story');
  await expect(app.items('Matches').getByRole('button', { pressed: true })).toContainText('x → y was v → y');

  await page.goto(await app.link());
  for (let step = 1; step < 3; step++) await app.press('Next step');
  await expect(app.caption).toContainText('comes apart into the vertices u and v, and leaves the edge v → y');
});

test('an undirected clone of a merged vertex is refused with its reason', async ({ app, page }) => {
  await app.load({ rules: RULES, directed: false });
  await compose(app, 'Clone', 'Merge');
  await expect(page.getByText('would need three copies, and get four')).toBeVisible();
});

test('an overlap that a constraint rules out is rejected, with the constraint lit', async ({ app, page }) => {
  await app.load({
    rules: { Link: 'p@0,0 q@1,0 +p>q' },
    graphs: { Double: 'a>b a>b' },
    constraints: ['Double'],
  });
  await app.tab('Compose');
  await app.press('1 rejected overlap');
  await expect(app.items('Rejected overlaps')).toContainText('breaks Double');
  await app.press('Diagram');
  await expect(app.caption).toContainText('Double must never occur, but is there with the 2 edges');
  await expect(page.getByRole('button', { name: /^O₂₁/ }).locator('path[data-highlight=forbid]')).toHaveCount(
    2,
  );
});
