import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { aggGraph, aggRule, ggx, gxl, inFolder, WALK, zipOf } from '@testing/grammarFiles';
import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/playground';

function folderOf(files, folderName = 'Walk.gps') {
  const folder = test.info().outputPath(folderName);
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

async function pick(app, item, files) {
  const [picker] = await Promise.all([app.page.waitForEvent('filechooser'), app.menu('File', item)]);
  await picker.setFiles(files);
}

async function drop(page, folder) {
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await browser.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
}

test('grammars come in by picker, as a file, several files or a folder, and by drop', async ({
  app,
  page,
}) => {
  const files = {
    ...WALK,
    'all.gpr': gxl('q/forall: a/del: a>q/at'),
    'mark.gpr': gxl('a/token a/new:seen', { enabled: 'false' }),
  };
  const folder = folderOf(files);
  const dialog = page.getByRole('dialog');

  await pick(app, 'Open a GROOVE folder…', folder);
  await expect(dialog).toContainText('Read as a GROOVE grammar: 2 rules and 1 graph');
  await expect(app.items('Left out')).toHaveText([/"all" cannot be expressed here: it uses a quantifier/]);
  await expect(app.items('Warnings')).toHaveText([/switched off.*mark/]);
  await expectAccessible(page);
  await expect(app.button('Cancel')).toBeFocused();
  await app.press('Open without them');
  await app.expectTitle('Walk');
  await expect(page.getByText('its figures are not those of its source')).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Explore' })).toHaveAttribute('aria-selected', 'true');
  const { grammar, loopsAsLabels } = JSON.parse(await app.exported());
  expect([grammar, loopsAsLabels]).toEqual([{ start: 'path', rules: ['step_on'] }, true]);

  await pick(
    app,
    'Open…',
    Object.keys(WALK).map((name) => join(folder, name)),
  );
  await expect(dialog).toContainText('Read as a GROOVE grammar: 1 rule and 1 graph');
  await page.keyboard.press('Escape');

  await drop(page, folder);
  await expect(dialog).toContainText('Read as a GROOVE grammar: 2 rules and 1 graph');
  await page.keyboard.press('Escape');

  await app.upload(await zipOf(WALK), 'Walk.zip');
  await expect(dialog).toContainText('Read as a GROOVE grammar: 1 rule and 1 graph');
  await page.keyboard.press('Escape');

  await app.upload(
    ggx(aggGraph('Board', 'a:A b:A') + aggRule('Eat', 'a:A', '', ''), { options: ['dangling'] }),
    'meal.ggx',
  );
  await expect(dialog).toContainText('Read as an AGG grammar: 1 rule and 1 graph, directed, in DPO');
  await app.press('Open as a new workspace');
  await app.expectTitle('meal');
});

test('a grammar brings its semantics and priorities, which are played, explained and changed', async ({
  app,
  page,
}) => {
  await app.load({});
  const files = {
    'system.properties': 'typeGraph=types',
    'types.gty': gxl('l/type:Lamp l/flag:on l/flag:off'),
    'start.gst': gxl('a/type:Lamp a/flag:off b/type:Lamp b/flag:off c/type:Lamp c/flag:off'),
    'light.gpr': gxl('a/type:Lamp a/del:flag:off a/new:flag:on'),
    'smash.gpr': gxl('a/type:Lamp a/del:flag:on', { priority: '2' }),
    'two.gpr': gxl('a/type:Lamp a/flag:on b/type:Lamp b/flag:on a>b/!=', { actionRole: 'forbidden' }),
  };
  await app.upload(await zipOf(files), 'Lamps.zip');
  await expect(page.getByRole('dialog')).toContainText(/type graph.*priorities for 1 rule.*stops a state/);
  await app.press('Add to this workspace');
  await app.tab('Explore');
  const space = page.getByRole('status', { name: 'State space' });
  await expect(space).toHaveAttribute('data-states', '7');
  const take = (name) => app.items('Steps').getByRole('button', { name, disabled: false }).first().click();
  await take('light');
  await expect(app.items('Steps')).toHaveText([/smash/]);
  await page.getByRole('group', { name: 'Rules that are held back' }).getByRole('button').click();
  await expect(page.getByRole('status', { name: 'Why no match' })).toContainText('higher: 2 against 0');
  await take('smash');
  await expect(app.items('Steps')).toHaveText([/light/, /light/]);

  await app.menu('all 3 rules, by priority', 'Priorities…');
  const priority = page.getByRole('textbox', { name: 'Priority of light' });
  await priority.fill('3');
  await priority.press('Enter');
  await expectAccessible(page);
  await app.press('Close');
  await expect(page.getByText(/Step 2, by smash, no longer holds.*priority is higher/)).toBeVisible();
  await expect(space).toHaveAttribute('data-states', '3');
  await take('light');
  await expect(page.getByRole('heading', { name: 'Dead end: two stops this state' })).toBeVisible();

  await app.press('Conflicts');
  await expect(page.getByRole('status', { name: 'Confluence' })).toContainText('Nothing is proved');
  expect(JSON.parse(await app.exported())).toMatchObject({
    semantics: 'spo',
    grammar: { priorities: { light: 3, smash: 2 }, stops: ['two'] },
  });
});

test('a dropped folder of two tables is one typed graph, whose choices hold when it is added', async ({
  app,
  page,
}) => {
  await app.upload(JSON.stringify({ format: 'sqpo-playground', version: 1, title: 'Empty' }), 'empty.json');
  await app.expectTitle('Empty');
  await app.upload('digraph {', 'broken.dot');
  await expect(page.getByText('broken.dot was not opened')).toBeVisible();

  await drop(
    page,
    folderOf({ 'nodes.csv': 'id,type\na,S\nb,I', 'edges.csv': 'source,target\na,b\nb,a' }, 'Class'),
  );
  await expect(page.getByRole('dialog')).toContainText('Read as tables of vertices and edges');
  await expect(page.getByText('broken.dot was not opened')).toBeHidden();
  await app.press('Undirected');
  await expect(app.items('Warnings')).toHaveText([/listed both ways/]);
  await app.press('Yes, merge them');
  await app.press('Add to this workspace');
  expect(JSON.parse(await app.exported())).toMatchObject({
    directed: false,
    graphs: [{ name: 'Class', vertices: [{ type: 'S' }, { type: 'I' }], edges: [{ source: 'a' }] }],
  });
});

test('the command explores a GROOVE folder and its zip', async () => {
  const zip = test.info().outputPath('Walk.zip');
  writeFileSync(zip, await zipOf(inFolder('Walk.gps', WALK)));
  for (const path of [folderOf(WALK), zip]) {
    const { stdout, stderr } = spawnSync(process.execPath, ['dist/cli/sqpo.js', 'explore', path, '--json'], {
      encoding: 'utf8',
      env: {},
    });
    expect([JSON.parse(stdout), stderr]).toEqual([
      { states: 3, transitions: 2, final: 1, complete: true, cyclic: false },
      '',
    ]);
  }
});

test('the command refuses a grammar that is not whole, and what --partial takes of it says so', () => {
  const sqpo = (...words) =>
    spawnSync(process.execPath, ['dist/cli/sqpo.js', ...words], { encoding: 'utf8' });
  const folder = folderOf({ ...WALK, 'all.gpr': gxl('q/forall: a/del: a>q/@') });
  const refusal = expect.stringMatching(/"all".*quantifier[^]*use --partial/);
  expect(sqpo('explore', folder)).toMatchObject({ status: 1, stdout: '', stderr: refusal });
  const file = test.info().outputPath('partial.json');
  writeFileSync(file, sqpo('convert', folder, '--partial').stdout);
  expect(sqpo('explore', file)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^3 states[^]*not those of its source/),
    stderr: expect.stringContaining('"all"'),
  });
});
