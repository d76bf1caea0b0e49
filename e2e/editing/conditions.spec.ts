import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/playground';

const SHOP =
  '1:Order@0,0 2:Order@0,2 3:Item@1,0 4:Item@1,1 5:Item@1,2 6:Payment@2,0 7:Payment@2,2 1>3 1>4 2>5 6>3 7>5';

test('"for every item there is a payment" is drawn with the pointer, and blocks a match', async ({
  app,
  page,
}) => {
  await app.load({ rules: { Ship: 'o:Order=Shipped@0,0' }, graphs: { Shop: SHOP } });
  await app.tab('Edit');
  const [tree, input] = [page.getByRole('tree', { name: 'Conditions' }), app.canvas('Input')];
  const sentence = page.getByRole('status', { name: 'What the condition says' });
  await expect(tree).toHaveCount(0);

  await app.menu('Add a condition', 'For every');
  await input.drag('v:o', [0, -90]);
  await app.press('Select');
  await input.click('v:a');
  await page.getByRole('button', { name: 'Item', exact: true }).click();
  await expect(sentence).toContainText('not in force');
  expect(await app.exported()).not.toContain('forbid');

  await tree.getByText('there is …').click();
  await app.press('Vertex');
  await input.click([70, 0]);
  await page.getByRole('button', { name: 'Payment', exact: true }).click();
  await app.press('Edge');
  await input.drag('v:b', 'v:a');
  await expect(sentence).toHaveText(
    'Ship applies to an Order o if, for every Item a of o, there is a Payment b of a.',
  );
  await input.expect({ 'v:a': { opacity: 0.45 }, 'v:b': { look: 'some', opacity: 1 } });
  await expectAccessible(page);

  await app.tab('Apply');
  await expect(app.items('Matches')).toHaveCount(2);
  await expect(app.items('Matches').filter({ hasText: 'Blocked' })).toHaveText([/o.↦.1.*4/]);

  // By keyboard. Without its payment the line says nothing, rather than "there is no item".
  await app.tab('Edit');
  await tree.getByRole('treeitem', { selected: true }).press('End');
  await page.keyboard.press('Delete');
  await expect(tree.getByRole('treeitem', { name: 'there is …' })).toBeFocused();
  await expect(app.words).not.toContainText(/condition|forbidden/);
  await page.keyboard.press('Control+z');
  await expect(app.words).toContainText('has 1 condition');
});

test('guards that take long can be cancelled, and the editor goes on', async ({ app, page }) => {
  const typeGraph = {
    vertices: [{ type: 'A' }],
    edges: [{ type: '', source: 'A', target: 'A', out: [9, 9] }],
  };
  await app.load({ typeGraph, rules: { Swap: 'a:A@0,0 b:A@1,0 c:A@1,1 d:A@0,1 -a>b +a>c -d>c +d>b' } });
  await app.tab('Edit');
  const guards = page.getByRole('region', { name: 'Guards' });
  await app.press('Cancel', guards);
  await expect(guards).toContainText('Stopped.');
  await app.menu('Add a condition', 'There is no');
  await app.canvas('Input').drag('v:b', 'v:a');
  await expect(app.words).toContainText('has 1 forbidden pattern');
});
