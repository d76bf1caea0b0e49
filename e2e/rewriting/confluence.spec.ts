import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/sharedPage';

const EPIDEMIC = {
  rules: { Infect: 'a:I@0,0 b:S=I@1.2,0 a>b', Vaccinate: 'b:S=R@0,0', Recover: 'c:I=R@0,0' },
  graphs: { Village: '1:I@1,0 2:S@0,0.8 3:S@2,0.8 1>2 1>3' },
};
const status = (page, name) => page.getByRole('status', { name, exact: true });
const match = (page, name) => page.getByRole('list', { name: 'Matches' }).getByRole('button', { name });

test('two matches give a diamond, or the element that breaks it', async ({ app, page }) => {
  await app.load(EPIDEMIC);
  await app.tab('Apply');
  await app.press('Pair with another');
  await match(page, 'b ↦ 3').click();
  await expect(status(page, 'Independence')).toContainText('Independent.');
  const diamond = page.getByRole('group', { name: 'The diamond' });
  await expect(diamond.getByRole('button')).toHaveCount(4);
  await expectAccessible(page);
  await app.choose('Rule', 'Vaccinate');
  await expect(status(page, 'Independence')).toContainText('Infect at the held match retypes 2 from S to I');
  await expect(diamond.locator('[data-highlight="forbid"]')).toHaveAttribute('data-element', 'v:2');
  await page.keyboard.press('Escape');
  await expect(diamond).toBeHidden();
});

test('two independent steps of a trace are swapped, which lasts and can be undone', async ({ app, page }) => {
  await app.load(EPIDEMIC);
  await app.tab('Apply');
  const trace = page.getByRole('list', { name: 'Trace' });
  for (const [n, [rule, at]] of [
    ['Vaccinate', 'b ↦ 3'],
    ['Infect', 'b ↦ 2'],
    ['Recover', 'c ↦ 2'],
  ].entries()) {
    await app.choose('Rule', rule);
    await match(page, at).click();
    await expect(match(page, at)).toHaveAttribute('aria-pressed', 'true');
    await app.press('Take this step');
    await expect(trace.getByRole('listitem')).toHaveCount(n + 2);
  }
  await app.press('Reorder');
  const order = page.getByRole('group', { name: 'Order of the steps' });
  await expect(order).toContainText('3 must follow 2');
  await app.press('Swap 1 and 2');
  await expect(trace).toContainText(/Infect.*Vaccinate.*Recover/);
  await order.getByRole('button', { name: 'Step 3 depends on step 1' }).click();
  await expect(status(page, 'Dependency')).toHaveText('Step 1 retypes 2 from S to I, which step 3 needs.');
  await expectAccessible(page);
  await page.keyboard.press('Control+z');
  await expect(trace).toContainText(/Vaccinate.*Infect.*Recover/);
  await app.press('Swap 1 and 2');
  await expect(trace).toContainText(/Infect.*Vaccinate.*Recover/);
  await page.reload();
  await expect(trace).toContainText(/Infect.*Vaccinate.*Recover/);
});

test("the table proves local confluence, but not from Plump's pair", async ({ app, page }) => {
  await app.load(EPIDEMIC);
  await app.tab('Explore');
  await expect(status(page, 'Runs')).toContainText('All runs end, and in the same graph.');
  await app.press('Conflicts');
  await expect(status(page, 'Confluence')).toContainText('Locally confluent.');

  const rules = { Back: 'a@0,0 b@1,0 -a>b +a>a', Forth: 'a@0,0 b@1,0 -a>b +b>b' };
  await app.load({ rules, graphs: { Edge: '1@0,0 2@1,0 1>2' } });
  await app.tab('Explore');
  await app.press('Conflicts');
  await expect(status(page, 'Confluence')).toHaveAttribute('data-confluence', 'unknown');
  await app.press('Show that case');
  await expect(status(page, 'Common successor')).toContainText('Joinable, but not strictly.');
  await expect(page.locator('[data-highlight="tracked"]')).toHaveCount(4);
});

test('a run that can go on for ever is played round its cycle', async ({ app, page }) => {
  await app.load({ rules: { On: 'a:Off=On@0,0', Off: 'a:On=Off@0,0' }, graphs: { Lamp: '1:Off@0,0' } });
  await app.tab('Explore');
  await app.press('Play a cycle');
  await expect(status(page, 'Runs')).toContainText('The start is back 2 steps later.');
});
