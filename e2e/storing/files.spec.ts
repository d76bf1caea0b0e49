import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '../support/sharedPage';

const frozenFile = readFileSync('src/workspace/file/fixtures/version-1.json', 'utf8');

test('a bad file is refused by its place, and the open work is untouched', async ({ app }) => {
  const before = await app.exported();
  await app.upload(frozenFile.replace('"target": "b"', '"target": "z"'), 'bad.json');
  await expect(app.alert).toContainText('bad.json');
  await expect(app.alert).toContainText('rules[0] "Infect", input edge "e1": its target "z" is not a vertex');
  expect(await app.exported()).toBe(before);
});

test('one rule is exported as a workspace of its own', async ({ app }) => {
  const { graphs, rules } = JSON.parse(await app.exported('The rule Fork', 'JSON'));
  expect([graphs, rules.map(({ name }) => name)]).toEqual([[], ['Fork']]);
});

test('sums, diagrams, graphs and traces are exported from their views', async ({ app }) => {
  await app.expectCoefficients([1, 1, 1, 2]);
  await app.openLastTerm();
  expect(
    JSON.parse(await app.exported('The sum', 'JSON')).terms.map(({ coefficient }) => coefficient),
  ).toEqual(['1', '1', '1', '2']);
  expect((await app.exported('The sum', 'SVG')).replace(/<\/?tspan.*?>/g, '')).toContain(
    '>Unlink ⊙ Fork</text>',
  );
  expect(await app.exported('The diagram', 'TikZ')).toMatch(/\\begin\{tikzpicture\}[^]*\{FPC\}/);
  expect(await app.exported('The rule Fork', 'PNG')).toMatch(/^.PNG/);
  await app.tab('Apply');
  await app.press('Take this step');
  expect(await app.exported('The trace', 'SVG')).toContain('>Delete</text>');
  expect(await app.exported('The graph Tangle', 'DOT')).toContain('"2" -> "2"');
});

test('a dropped file opens, and its text stays text', async ({ app, page }) => {
  await app.openFirstSteps();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.json'));
    return transfer;
  }, frozenFile);
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(app.button('Épidémie <b>1</b>')).toBeVisible();
});

test('a graph too large to draw is summarised, and still rewritten', async ({ app, page }) => {
  const path = Array.from({ length: 2000 }, (_, n) => `v${n}>v${n + 1}`).join(' ');
  await app.load({ rules: { Unloop: '-a>a' }, graphs: { Long: `${path} v7>v7` } });
  await app.tab('Apply');
  await expect(page.getByRole('heading', { name: '2,001 vertices and 2,001 edges' })).toBeVisible();
  await expect(app.terms()).toHaveText(/2,001 vertices and 2,000 edges/);
});

test('a DOT file says what was left out, and is added to the open workspace without its types', async ({
  app,
  page,
}) => {
  await app.openFirstSteps();
  await app.upload('digraph Path { a -> b [label=x, weight=2] }', 'misnamed.csv');
  await expect(app.items('Warnings')).toHaveText(['The edge attribute "weight" was left out.']);
  await page.getByRole('checkbox', { name: 'Strip the types' }).check();
  await app.press('Add to this workspace');
  const { title, graphs } = JSON.parse(await app.exported());
  expect([title, graphs[2].name, graphs[2].edges]).toEqual([
    'First steps',
    'Path2',
    [{ id: 'e1', source: 'a', target: 'b' }],
  ]);
});

test('pasted rows open as a new workspace', async ({ app, page, context }) => {
  await app.openFirstSteps();
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('from\tto\na\tb\nb\tc'));
  await page.keyboard.press('Control+v');
  await app.press('Open as a new workspace');
  await expect(app.words).toHaveText('has 3 vertices and 2 edges');
});

test('a table of unknown columns is read as the user says, and added', async ({ app, page }) => {
  await app.openFirstSteps();
  await app.press('File');
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('menuitem', { name: 'Add from a file' }).click();
  const buffer = Buffer.from('year,teacher,course\n2024,Ada,Logic\n2025,Ada,Graphs\n');
  await (await chooser).setFiles({ name: 'staff.csv', mimeType: 'text/csv', buffer });

  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('alert')).toContainText('does not say which columns are the ends');
  await expect(app.button('Add to this workspace')).toBeDisabled();
  await dialog.getByLabel('Role of column 3').selectOption('Source');
  await dialog.getByLabel('Role of column 2').selectOption('Target');
  await dialog.getByLabel('Role of column 1').selectOption('Type');
  await app.press('Undirected');
  await expect(dialog.getByRole('img')).toHaveAccessibleName(/3 vertices and 2 edges: Logic\s–\sAda/);
  await expect(dialog.getByRole('button').last()).toHaveText('Add to this workspace');
  await app.press('Add to this workspace');
  expect(JSON.parse(await app.exported()).graphs[2].edges).toMatchObject([
    { source: 'Logic', target: 'Ada', type: '2024' },
    { source: 'Graphs', target: 'Ada', type: '2025' },
  ]);
});

test('gzip of several members is read whole, in the charset that it declares', async ({ app }) => {
  const parts = ['digraph { charset=latin1; "café" -> b;', ' b -> c }'];
  const packed = Buffer.concat(parts.map((part) => gzipSync(Buffer.from(part, 'latin1'))));
  await app.upload(packed.subarray(0, -3), 'cut.dot.gz');
  await expect(app.alert).toContainText('cut short');
  await app.upload(packed, 'path.dot.gz');
  await app.press('Open as a new workspace');
  await app.expectTitle('path');
  const [{ edges }] = JSON.parse(await app.exported()).graphs;
  expect(edges.map(({ source, target }) => `${source}>${target}`)).toEqual(['café>b', 'b>c']);
});
