import { expect, test } from '../support/sharedPage';

const path = (length) => Array.from({ length: length - 1 }, (_, n) => `v${n}>v${n + 1}`).join(' ');

/** It has no symmetry, and too many long paths to count. */
const Dense = Array.from({ length: 600 }, (_, n) => `v${n % 41}>v${(n * n + (n >> 3)) % 43}`).join(' ');

test.beforeEach(async ({ app }) => {
  await app.load({
    rules: { D: '-a', X: '+a', Link: 'a b +a>b' },
    graphs: { Edge: 'a>b', Path: path(3), Long: path(16), Dense },
    parameters: { nu_minus: 1 },
  });
  await app.tab('Algebra');
});

test('a typed line gives a labelled sum with typeset coefficients, and survives a reload', async ({
  app,
}) => {
  await app.calculate('H = nu_minus * D + Link / 2');
  await app.calculate('[obs(Edge), H]');
  await app.calculate('[D, X]');
  await app.reload();
  await expect(app.terms(app.line(2)).filter({ hasText: 'ν−' })).toHaveCount(2);
  await expect(app.terms(app.line(2)).filter({ hasText: 'Link' })).toHaveAttribute('data-coefficient', '1/2');
  await expect(app.terms(app.line(3))).toHaveText(['=unit']);
});

test('names complete, and the palette types the signs', async ({ app, page }) => {
  await app.press('Commutator');
  await app.press('Observable');
  await expect(page.getByRole('option')).toHaveCount(7);
  await page.keyboard.type('e');
  await page.keyboard.press('Tab');
  for (let n = 0; n < 3; n++) await page.keyboard.press('ArrowRight');
  await page.keyboard.type('li');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(app.expression).toHaveValue('[obs(Edge), Link]');
  await page.keyboard.press('Enter');
  await app.expectCoefficients([1], app.line(1));
});

test('an error marks its place and offers the remedy', async ({ app }) => {
  await app.calculate('N = D * Lnik');
  await expect(app.alert).toHaveText('Nothing is named Lnik. Did you mean Link?');
  await expect(app.line(1).locator('mark')).toHaveText('Lnik');
  await app.press('Use Link');
  await expect(app.terms(app.line(1))).toHaveCount(2);
  await app.calculate('<| kappa * D |Path>');
  await app.press('Make kappa a parameter');
  await expect(app.line(2).getByRole('status')).toHaveText(/=3\sκ/);

  for (const [line, message] of [
    ['A = 2 * A', 'A is defined in terms of itself'],
    ['D + |Path>', 'A state and a rule cannot be added'],
    ['obs(Long)^2 + 1/0', 'divides by zero'],
    ['(9^9999)^9999', 'too large to hold'],
    ['[D X]', 'Expected ","'],
    ['X = D', 'A rule is already named X'],
  ]) {
    await app.calculate(line);
    await expect(app.alert.last()).toContainText(message);
  }
});

test('a long line can be cancelled, and the others keep their results', async ({ app }) => {
  await app.calculate('(X * D)^4');
  await app.calculate('<| obs(Long) |Dense>');
  await app.calculate('D * X');
  await app.expectCoefficients([1, 1], app.line(3));
  await expect(app.line(2)).toContainText(/\d steps/);
  await app.press('Cancel');
  await app.tab('Edit');
  await app.tab('Algebra');
  await expect(app.line(2)).toContainText('Stopped.');
  await app.expectCoefficients([1, 6, 7, 1], app.line(1));
});

test('slow lines take turns, and are shown and cancelled from another tab', async ({ app, page }) => {
  await app.calculate('<| obs(Long) |Dense>');
  await app.calculate('2 <| obs(Long) |Dense>');
  const cancel = app.line(1).getByRole('button', { name: 'Cancel' });
  const left = (await cancel.boundingBox())?.x;
  await expect(app.line(2)).toContainText('Waiting for another line');
  await expect(app.line(1)).toContainText(/,\d{3},\d{3} steps/);
  expect((await cancel.boundingBox())?.x).toBe(left);
  await app.tab('Edit');
  await expect(page.getByText('Computing in Algebra…').first()).toBeVisible();
  await app.press('Cancel');
  await app.tab('Algebra');
  for (const line of [1, 2]) await expect(app.line(line)).toContainText('Stopped.');
});

test('lines follow an earlier line, a drawing and a renaming', async ({ app, page }) => {
  await app.calculate('n = 1');
  await app.calculate('<| D^n |Path>');
  const value = app.line(2).getByRole('status');
  await expect(value).toHaveText('=3');
  await page.getByRole('textbox', { name: 'Line 1' }).click();
  await page.keyboard.press('Control+A');
  await page.keyboard.type('k = 2\n');
  await expect(value).toHaveText('=6');

  await app.press('Path');
  await app.canvas('Graph').doubleClick([0, 90]);
  await app.menu('Actions for D', 'Rename');
  await page.getByRole('textbox', { name: 'Name of the rule' }).fill('Cut');
  await page.keyboard.press('Enter');
  await app.tab('Algebra');
  await expect(value).toHaveText('=12');
  await expect(page.getByRole('textbox', { name: 'Line 2' })).toHaveValue('<| Cut^k |Path>');
});

test('a term opens in Compose or in Apply, and can be saved', async ({ app, page }) => {
  await app.calculate('[obs(Edge), Link]');
  await app.terms(app.line(1)).click();
  await page.getByRole('button', { name: /Open obs.*Edge.*Link in Compose/ }).click();
  await expect(page.getByRole('combobox', { name: 'Second rule' })).toHaveValue('obs(Edge)');
  await expect(app.caption).toContainText('uses the vertices a₁ and b₁, and the edge a₁ → b₁');

  await app.tab('Algebra');
  await app.calculate('D * X |Edge>');
  await app.terms(app.line(2)).and(page.locator('[data-coefficient="2"]')).click();
  await app.press('Save as graph');
  await expect(app.items('Graphs')).toHaveCount(5);
  await page.getByRole('button', { name: 'Open 2 steps ending in D in Apply' }).click();
  await expect(app.items('Trace')).toHaveCount(3);
  await expect(app.items('Matches')).toHaveText(['a ↦ a', 'a ↦ b']);
});

test('one term is chosen at a time, and Export writes that one', async ({ app, page }) => {
  await app.calculate('X');
  await app.calculate('D');
  await app.terms(app.line(1)).click();
  await app.terms(app.line(2)).click();
  await expect(page.getByRole('group', { name: 'The chosen term' })).toHaveText([/^Deletes 1 vertex/]);
  const { rules } = JSON.parse(await app.exported('The chosen term', 'JSON'));
  expect(rules[0].input.vertices).toHaveLength(1);
});

test('a line with several new rates defines them all at once', async ({ app }) => {
  await app.calculate('k_a * X + k_b * D + k_c * X² + D^2 / 2 + k_d * k_a');
  await app.press('Make k_a, k_b, k_c and k_d parameters');
  await expect(app.terms(app.line(1))).toHaveCount(5);
});

test('a hint offers only a name that can stand there', async ({ app }) => {
  await app.calculate('D |Lin>');
  await expect(app.alert).toHaveText('Nothing is named Lin.');
  await app.calculate('Lin |3>');
  await app.press('Use Link');
  await app.expectCoefficients([6], app.line(2));
});

test('a rule that is named like a function is typeset as a factor', async ({ app }) => {
  await app.load({ rules: { connected: '-a', X: '+a' }, cells: ['connected(X)'] });
  await app.tab('Algebra');
  await expect(app.line(1)).toContainText(/connected ⊙ \(?X/);
});

test('a line that was just run stays in view, however tall its value', async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 620 });
  for (const line of ['Link^2', 'Link * obs(Edge)', 'Link^3']) await app.calculate(line);
  await expect(app.line(3)).toContainText('terms');
  await expect(app.line(3)).toBeInViewport({ ratio: 0.99 });
  const [line, field] = [await app.line(3).boundingBox(), await app.expression.boundingBox()];
  expect(line.y + line.height).toBeLessThanOrEqual(field.y);
});

test('a click straight after editing a line is not lost', async ({ app, page }) => {
  await app.calculate('X');
  await app.calculate('D');
  const retype = async (text) => {
    await page.getByRole('textbox', { name: 'Line 1' }).click();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type(text);
  };
  await retype('Link^3');
  // Long enough for the new value to arrive, and to push the next line away.
  await app.terms(app.line(2)).click({ delay: 600 });
  await expect(page.getByRole('group', { name: 'The chosen term' })).toContainText('Deletes 1 vertex');
  await expect(app.line(1)).toContainText('terms');

  await retype('D^2');
  await app.press('Actions for line 1');
  await page.getByRole('menuitem', { name: 'Move down' }).click();
  await expect(page.getByRole('textbox', { name: 'Line 2' })).toHaveValue('D^2');
});
