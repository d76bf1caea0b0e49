import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/sharedPage';

const sizeOf = (page) => page.getByRole('status', { name: 'Size' });
const field = (page, name) => page.getByRole('dialog').getByLabel(name, { exact: true });
const saved = async (app) => JSON.parse(await app.exported());

test('every family has a preview, and a bad or huge size is explained', async ({ app, page }) => {
  await app.menu('File', 'New workspace');
  await app.press('Generate a graph');
  for (const [family, size] of [
    ['Path', '5 vertices, 4 edges'],
    ['Cycle', '6 vertices, 6 edges'],
    ['Star', '7 vertices, 6 edges'],
    ['Complete', '5 vertices, 10 edges'],
    ['Tree', '15 vertices, 14 edges'],
    ['Random', '20 vertices, 30 edges'],
    ['Preferential attachment', '30 vertices, 29 edges'],
    ['Grid', '25 vertices, 40 edges'],
  ]) {
    await app.choose('Family', family);
    await expect(sizeOf(page)).toHaveText(size);
    await expect(page.getByRole('dialog').getByRole('img')).toBeVisible();
  }
  await field(page, 'Rows').fill('0');
  await expect(app.alert).toContainText('Rows: give a whole number from 1');
  await field(page, 'Rows').fill('100000');
  await expect(app.alert).toContainText('At most 200,000 can be generated');
  await expect(app.button('Add')).toBeDisabled();
  await field(page, 'Rows').fill('2000');
  await page.keyboard.press('Enter');
  await expect(app.words).toContainText('10,000 vertices and 17,995 edges');
});

test('beside directed rules a grid gets edges both ways, and the types in use by shares', async ({
  app,
  page,
}) => {
  await app.load({ rules: { Infect: 'a:I b:S=I a>b:Road' } });
  await app.press('Generate a graph');
  await app.press('Use the type S');
  await page.keyboard.type('99%');
  await app.press('Use the type I');
  await page.keyboard.type('1%');
  await field(page, 'Edge type').fill('Road');
  await expect(sizeOf(page)).toHaveText('25 vertices, 80 edges');
  await expect(app.button('Undirected')).toHaveCount(0);
  await expectAccessible(page);
  await app.press('Add');
  await expect(app.words).toContainText('25 vertices and 80 edges');
  const [{ vertices, edges }] = (await saved(app)).graphs;
  expect(
    vertices
      .map(({ type }) => type)
      .sort()
      .join(''),
  ).toBe(`I${'S'.repeat(24)}`);
  expect(edges.every(({ type }) => type === 'Road')).toBe(true);
});

test('a fresh workspace becomes undirected for a grid, and one Undo takes back both', async ({ app }) => {
  await app.menu('File', 'New workspace');
  await app.press('Generate a graph');
  await app.press('Add');
  await expect(app.items('Graphs')).toHaveCount(1);
  expect(await saved(app)).toMatchObject({ directed: false });
  await app.press('Undo');
  await expect(app.items('Graphs')).toHaveCount(0);
  expect(await saved(app)).toMatchObject({ directed: true });
});

test('a graph too large to draw is given types by shares', async ({ app, page }) => {
  await app.upload(Array.from({ length: 1999 }, (_, n) => `v${n},v${n + 1}`).join('\n'), 'long.csv');
  await app.press('Open as a new workspace');
  await app.press('Give types…');
  await app.press('New type');
  await page.getByLabel('Type 1', { exact: true }).fill('I');
  await page.getByLabel('Amount of type 1').fill('10%');
  await app.press('Give types');
  const [{ vertices }] = JSON.parse(await app.exported()).graphs;
  expect(vertices.filter(({ type }) => type === 'I')).toHaveLength(200);
});
