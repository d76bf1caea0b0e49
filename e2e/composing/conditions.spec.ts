import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/sharedPage';

test.use({ reducedMotion: 'reduce' });

const SHOP = {
  rules: {
    Ship: 'o:Order=Shipped@0,0 !i:Item@1.3,0 !o>i !?p:Payment@2.6,0 !?p>i',
    Pay: 'u:Order|Quote@0,0 j:Item@1.3,0 u>j +q:Payment@1.3,1 +q>j',
    Lock: 'a:Order@0,0 !l:Key@1,0 !a>l',
    Open: 'x:Order@0,0 !?k:Key@1,0 !?x>k',
  },
  graphs: { Shop: '1:Order@0,0 2:Order@0,1 3:Item@2,0 4:Item@2,1 5:Payment@4,0 1>3 2>4 5>3' },
};

test('Apply says line by line why a condition holds or fails, and shows where', async ({ app, page }) => {
  await app.load(SHOP);
  await app.tab('Apply');
  await app.choose('Rule', 'Ship');
  const condition = page.getByRole('region', { name: 'The condition at this match' });
  await expect(condition).toContainText('The condition holds');
  const witness = condition.getByRole('button', { name: /^holds: there is a Payment p of i There is p.↦.5/ });
  await witness.press('Enter');
  await expect(witness).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(page);

  await page.getByRole('button', { name: /Blocked: the condition fails for 4/ }).click();
  await expect(app.caption).toContainText('there is a Payment p of i, which fails for the vertex 4');
  await expect(condition.getByRole('button', { name: /^fails: / })).toHaveText([
    /Not for i.↦.4/,
    /none for i.↦.4/,
  ]);

  await app.choose('Rule', 'Open');
  await expect(page.getByRole('status', { name: 'Why no match' })).toContainText(
    'needs that there is a Key k',
  );
});

test('a story narrows a set, carries a condition back, and names a contradiction', async ({ app, page }) => {
  await app.load(SHOP);
  await app.tab('Compose');
  await app.choose('Second rule', 'Ship');
  await app.choose('First rule', 'Pay');
  await expect(app.counts).toContainText('2 overlaps');
  await app.terms().last().click();
  const story = page.getByRole('group', { name: 'Composition story' });
  for (const [words, pictured] of [
    ['Overlap'],
    ['Glue'],
    ['u is “Order | Quote” in Pay and “Order” in Ship, which leaves “Order”'],
    ['Rewind'],
    ['Retype'],
    ['Composite'],
    ['it overlaps the graph in between in 8 ways', 'i = j, p = q'],
    ['3 are impossible (no edge is older than a new vertex), and 2 are true after', 'now true'],
    ['the composite needs that, for every further Item i of u, there is a Payment p of i'],
  ]) {
    await expect(app.caption).toContainText(words);
    if (pictured) await expect(story).toContainText(pictured);
    await page.keyboard.press('PageDown');
  }

  await app.choose('Second rule', 'Open');
  await app.choose('First rule', 'Lock');
  await app.press('1 rejected overlap');
  await app.press('Diagram');
  await expect(app.caption).toContainText(
    /contradict each other: Lock needs that there is no Key.*; but Open needs/,
  );
});

test('two bracketings that put a condition differently are said to act alike', async ({ app, page }) => {
  const rules = { A: 'a@0,0 !b@1,0 !?b>b', B: '-a@0,0 !?b@1,0 !?!b>b', C: 'a@0,0 c@0,1 !b@1,0 !a>b' };
  await app.load({ rules });
  await app.tab('Compose');
  await app.menu('More', 'Add a third rule');
  for (const [place, name] of [
    ['Third', 'C'],
    ['Second', 'B'],
    ['First', 'A'],
  ])
    await app.choose(`${place} rule`, name);
  await expect(page.getByRole('status', { name: 'Comparison' })).toContainText(
    'act alike: for 3 gluings they differ only in how the condition is put; only the left has 1 gluing whose',
  );
  await expect(app.caption).toContainText('One gluing');
  for (const words of ['Brackets', 'The whole', 'Again', 'The other brackets', /acts alike|never acts/]) {
    await page.getByRole('button', { name: 'Next step' }).click();
    await expect(app.caption).toContainText(words);
  }
});
