import { readFileSync } from 'node:fs';
import { expect, test } from './support/playground';

const frozenFile = readFileSync('src/workspace/file/fixtures/version-1.json', 'utf8');
const frozenRecord = JSON.parse(readFileSync('e2e/fixtures/stored-record-1.json', 'utf8'));

/** Writes to the page's storage from outside the page, which would otherwise save over it. */
async function store(page, record) {
  await expect(page.getByText('saved', { exact: true })).toBeVisible();
  await page.goto('/icon.svg');
  await page.evaluate(async (value) => {
    const request = indexedDB.open('sqpo-playground');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const transaction = request.result.transaction('workspaces', 'readwrite');
    transaction.objectStore('workspaces').put(value, 'frozen');
    transaction.objectStore('workspaces').put('frozen', 'last-saved');
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, record);
  await page.goto('/');
}

test('a version 1 record opens whole, in the view where it was left', async ({ app, page }) => {
  await store(page, frozenRecord);
  await expect(page.getByRole('combobox', { name: 'Rule' })).toHaveValue('v_minus');
  expect(await app.exported()).toBe(frozenFile);
});

test('a record that cannot be read does not blank the page', async ({ app, page }) => {
  await store(page, { ...frozenRecord, file: '{ "format"' });
  await expect(app.alert).toContainText('A saved workspace could not be opened');
  await app.expectCoefficients([1, 1, 1, 2]);
});

test('a dropped file opens, and its text stays text', async ({ app, page }) => {
  await app.expectTitle('First steps');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.json'));
    return transfer;
  }, frozenFile);
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(app.button('Épidémie <b>1</b>')).toBeVisible();
});

test('a bad file is refused by its place, and the open work is untouched', async ({ app }) => {
  const before = await app.exported();
  await app.upload(frozenFile.replace('"target": "b"', '"target": "z"'), 'bad.json');
  await expect(app.alert).toContainText('bad.json');
  await expect(app.alert).toContainText('rules[0] "Infect", input edge "e1": its target "z" is not a vertex');
  expect(await app.exported()).toBe(before);
});

test('one rule is exported as a workspace of its own', async ({ app }) => {
  const { graphs, rules } = JSON.parse(await app.exported('The rule Fork as JSON'));
  expect([graphs, rules.map(({ name }) => name)]).toEqual([[], ['Fork']]);
});

test('opening an example keeps edited work in the File menu', async ({ app }) => {
  await app.press('Save as rule');
  await app.menu('Examples', 'Loops and parallel edges');
  await app.expectTitle('Loops and parallel edges');
  await app.reload();
  await app.menu('File', 'First steps');
  await expect(app.items('Rules')).toHaveCount(6);
});

test('a graph too large to draw is summarised, and still rewritten', async ({ app, page }) => {
  const path = Array.from({ length: 2000 }, (_, n) => `v${n}>v${n + 1}`).join(' ');
  await app.load({ rules: { Unloop: '-a>a' }, graphs: { Long: `${path} v7>v7` } });
  await app.tab('Apply');
  await expect(page.getByRole('heading', { name: '2,001 vertices and 2,001 edges' })).toBeVisible();
  await expect(app.terms()).toHaveText(/2,001 vertices and 2,000 edges/);
});
