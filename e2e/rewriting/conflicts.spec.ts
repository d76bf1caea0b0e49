import { range } from '@engine/arrays';
import { ENDLESS_TYPES } from '@testing/languageWorlds';
import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/sharedPage';

const cellOf = (page, first, second) => page.locator(`[data-first="${first}"][data-second="${second}"]`);
const status = (within, name) => within.getByRole('status', { name });

test('a conflict opens with its common successor, and a dependency with its term', async ({ app, page }) => {
  // Too narrow for both steps, which then open in a dialog.
  await page.setViewportSize({ width: 760, height: 768 });
  const rules = { Infect: 'a:I@0,0 b:S=I@1,0 a>b', Vaccinate: 'b:S=R@0,0', Recover: 'c:I=R@0,0' };
  await app.load({ rules, graphs: { Pair: '1:I@0,0 2:S@1,0 1>2' } });
  await app.tab('Explore');
  await app.press('Conflicts');
  await expect(status(page, 'State space')).toHaveAttribute('data-states', '6');
  await expect(cellOf(page, 'Infect', 'Vaccinate')).toHaveAttribute('data-count', '1');
  await cellOf(page, 'Infect', 'Recover').click();
  await expect(status(page, 'Why no case')).toContainText('No match of Recover can use that');
  await page.keyboard.press('ArrowLeft');
  await expect(status(page, 'What happens')).toHaveText(
    'Infect retypes b from S to I, and Vaccinate needs the old type.',
  );
  await expectAccessible(page);

  await app.press('Open both steps');
  const dialog = page.getByRole('dialog');
  await expect(status(dialog, 'Common successor')).toContainText('one reaches it in 1 step');
  const graphs = dialog.getByRole('group', { name: 'The case' }).getByRole('button');
  const names = [
    /^The first graph:.*Vaccinate can act/,
    /^After Infect:.*has lost this match/,
    /^After Infect, then Recover:/,
    /^After Vaccinate:/,
  ];
  await expect(graphs).toHaveCount(names.length);
  for (const [n, name] of names.entries()) await expect(graphs.nth(n)).toHaveAccessibleName(name);
  await expectAccessible(page);
  const picture = await app.downloaded(async () => {
    await app.press('Export', dialog);
    await page.getByRole('menuitem', { name: 'SVG' }).click();
  });
  expect(picture).toContain('>Recover</text>');
  await dialog.getByRole('textbox', { name: 'Steps to search' }).fill('0');
  await page.keyboard.press('Enter');
  await expect(status(dialog, 'Common successor')).toContainText('No common successor lies within 0 steps');
  await app.press('Close', dialog);

  await app.press('Dependencies');
  await cellOf(page, 'Infect', 'Recover').click();
  await expect(status(page, 'What happens')).toContainText('Recover needs the new type');
  await app.press('Open its term in Compose');
  await expect(app.caption).toContainText('uses the vertex b');
  await app.tab('Explore');
  await expect(page.getByRole('grid', { name: 'Dependencies' })).toBeVisible();
  await expect(cellOf(page, 'Infect', 'Recover')).toHaveAttribute('aria-selected', 'true');
});

test('a case runs as rules do, keeps each element in its place, and shows all names', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 760, height: 768 });
  await app.load({ rules: { Cut: '-a@0,0 b@1,0 -a>b', Mark: 'x:=M@0,0' }, graphs: { G: '1@0,0' } });
  await app.tab('Explore');
  await app.press('Conflicts');
  await cellOf(page, 'Cut', 'Mark').click();
  await app.press('Open both steps');
  const dialog = page.getByRole('dialog');
  const [start, cut] = [/^The first graph:/, /^After Cut:/].map((name) =>
    dialog.getByRole('button', { name }),
  );
  await expect(status(dialog, 'Common successor')).toContainText('have no common successor');
  await expect(start.locator('[data-highlight="change"]')).toHaveAttribute('data-element', 'v:a');
  const placeIn = async (graph) => {
    const [box, vertex] = [
      await graph.boundingBox(),
      await graph.locator('[data-element="v:b"]').boundingBox(),
    ];
    return [vertex.x - box.x, vertex.y - box.y, vertex.width];
  };
  expect(await placeIn(cut)).toEqual((await placeIn(start)).map((length) => expect.closeTo(length, 0)));
  expect((await cut.boundingBox()).x).toBeLessThan((await start.boundingBox()).x);

  const names = start.getByText('a, also x');
  await expect(names).toBeHidden();
  await start.locator('[data-names] circle').hover();
  await expect(names).toBeVisible();
  await page.mouse.move(0, 0);
  await cut.focus();
  await page.keyboard.press('Shift+Tab');
  await expect(names).toBeVisible();

  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'The first graph' }).getByRole('img')).toBeVisible();
  // The dialog below gives up Escape and the pointer a moment after it is covered.
  await expect(page.locator('[role="dialog"]').first()).toHaveCSS('pointer-events', 'none');
  await page.keyboard.press('Escape');
  await expect(cut).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(dialog).toHaveCount(0);
});

const deleted = (count) => range(count).map((n) => `-v${n}@${n % 5},${Math.floor(n / 5)}`);

test('symmetric cases are counted exactly, and one stands for many', async ({ app, page }) => {
  await app.load({ rules: { Cut: deleted(20).join(' ') } });
  await app.tab('Explore');
  await app.press('Conflicts');
  await expect(cellOf(page, 'Cut', 'Cut')).toHaveAttribute('data-count', '1727194482044146637520');
  await expect(page.getByText(/^1 of \d\d listed$/)).toBeVisible();
  await expect(status(page, 'Confluence')).toContainText('joinable, but not strictly');
});

test('a long analysis can be cancelled, and the rows that it has counted stay', async ({ app, page }) => {
  // A path has no symmetry that would spare any overlap.
  const Clear = [...deleted(14), ...range(13).map((n) => `-v${n}>v${n + 1}`)].join(' ');
  await app.load({ rules: { Wane: 'a:R=S@0,0', Clear }, graphs: { One: '1:R@0,0' } });
  await app.tab('Explore');
  await app.press('Conflicts');
  await app.press('Cancel', page.getByText('Comparing rule 2 of 2…').locator('..'));
  await expect(app.button('Start again')).toBeVisible();
  await cellOf(page, 'Wane', 'Wane').click();
  await expect(status(page, 'What happens')).toContainText('Wane retypes a from R to S');
});

test('a required pattern has conflicts of its own, and a count that is only a bound says so', async ({
  app,
  page,
}) => {
  const Ship = 'o:Order=Sent@0,0 !i:Item@1,0 !o>i !?p:Payment@2,0 !?p>i';
  await app.load({ rules: { Refund: '-p:Payment@0,0', Ship } });
  await app.tab('Explore');
  await app.press('Conflicts');
  await cellOf(page, 'Refund', 'Ship').click();
  await expect(status(page, 'What happens')).toContainText(
    'for every Item i of o, there is a Payment p of i',
  );
  await expect(page.getByText('delete-require')).toBeVisible();

  await app.load({ typeGraph: ENDLESS_TYPES, rules: { Use: 'a:A@0,0 -f:F@1,0' } });
  await app.tab('Explore');
  await app.press('Conflicts');
  await expect(cellOf(page, 'Use', 'Use')).toHaveText('≤2');
  await expect(status(page, 'What happens')).toContainText('the count is an upper bound');
  await expectAccessible(page);
});
