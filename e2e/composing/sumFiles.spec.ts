import { readFile } from 'node:fs/promises';
import { Playground } from '../support/playground';
import { expect, test } from '../support/sharedPage';

async function exportedSum(app, title = 'The sum') {
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.exported(title, 'JSON')]);
  const text = await readFile(await download.path(), 'utf8');
  return { name: download.suggestedFilename(), text, json: JSON.parse(text) };
}

test('an exported sum opens in another browser', async ({ app, browser, baseURL }) => {
  await app.expectTitle('First steps');
  await app.tab('Compose');
  await app.choose('Second rule', 'Unlink');
  await app.choose('First rule', 'Fork');
  await app.expectCoefficients([1, 1, 1, 2]);
  const { name, text, json } = await exportedSum(app);
  expect(name).toBe('Unlink-times-Fork-SqPO.json');
  expect(json).toMatchObject({ expression: 'Unlink * Fork', semantics: 'sqpo', directed: true });
  expect(json.terms[3].overlaps).toMatchObject([{ count: '2' }]);

  const context = await browser.newContext({ baseURL, serviceWorkers: 'block' });
  const other = new Playground(await context.newPage());
  await other.page.goto('/');
  await other.expectTitle('First steps');
  await other.upload(text, name);
  await expect(other.page.getByRole('dialog')).toContainText('Read as a sum');
  await other.press('Open as a new workspace');
  await other.expectTitle('Unlink * Fork in SqPO');
  await other.expectCoefficients([1, 1, 1, 2], other.line(1));
  await other.calculate('Sum - Unlink * Fork + 7');
  await other.expectCoefficients([7], other.line(2));
  await context.close();
});

test('the results of a rule are exported, whatever things are named', async ({ app }) => {
  await app.load({ rules: { X: '-a' }, graphs: { G: 'u v', p: 'a>a' }, constraints: ['p'] });
  await app.tab('Apply');
  await app.expectCoefficients([2]);
  const { name, json } = await exportedSum(app);
  expect(name).toBe('X-on-G-SqPO.json');
  expect(json).toMatchObject({ expression: 'X |G>', constraints: ['p'], terms: [{ coefficient: '2' }] });
  expect(json.terms[0].graph.vertices).toMatchObject([{ id: expect.stringMatching(/^[uv]$/) }]);
});

test('a line is exported with the values of its parameters', async ({ app }) => {
  await app.load({ rules: { D: '-a' }, parameters: { mu: 0.25, nu: 3 }, cells: ['mu * D'] });
  await app.tab('Algebra');
  await app.expectCoefficients(['mu'], app.line(1));
  expect((await exportedSum(app, 'Line 1')).json.parameters).toEqual({ mu: 0.25 });
});

test('a sum too long for the library offers its first terms', async ({ app, page }) => {
  await app.openFirstSteps();
  const terms = Array.from({ length: 250 }, (_, n) => ({
    coefficient: '1',
    rule: { output: { vertices: [{ id: 'a', type: `t${n}` }] } },
  }));
  await app.upload(JSON.stringify({ kind: 'rules', terms }), 'long.json');
  await expect(app.items('Left out')).toContainText(['250 terms, which is too long for the library']);
  await app.press('Open as a new workspace');
  await expect(app.items('Rules')).toHaveCount(200);
  await expect(page.getByRole('list', { name: 'Lines' })).toContainText('200 terms');
});
