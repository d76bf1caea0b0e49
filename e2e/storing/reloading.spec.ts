import { expect, Playground, test } from '../support/playground';

const field = (page, name) => page.getByRole('textbox', { name, exact: true });

/** Keeps the store busy for as long as the page lives, so that no save of it gets an answer. */
async function stallStorage(app) {
  await app.expectSaved();
  await app.page.evaluate(async () => {
    const request = indexedDB.open('sqpo-playground');
    await new Promise((resolve) => (request.onsuccess = resolve));
    const store = request.result.transaction('workspaces', 'readwrite').objectStore('workspaces');
    const read = () => (store.get('nothing').onsuccess = read);
    read();
  });
}

async function close({ page }) {
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
}

async function storedTitles(app) {
  await app.menu('File', 'All workspaces…');
  return app.page.getByRole('dialog').getByTitle('Change the title');
}

test('a title typed without Enter survives a reload, and the closing of its tab', async ({ app }) => {
  await app.typeTitle('Week 1');
  await app.reload();
  await app.typeTitle('Week 2');
  await close(app);
  const next = await app.newTab();
  await next.expectTitle('Week 2');
  await expect(await storedTitles(next)).toHaveText(['Week 2']);
});

test('a name, a number, a line and the unfinished last line survive a reload', async ({ app, page }) => {
  await app.menu('Examples', 'Birth and death');
  await field(page, 'Value of β').fill('7');
  await app.reload();
  await expect(field(page, 'Value of β')).toHaveValue('7');

  await app.menu('Actions for D', 'Rename');
  await field(page, 'Name of the rule').fill('Death');
  await app.reload();
  await expect(app.button('Death', app.items('Rules'))).toBeVisible();

  await app.tab('Algebra');
  await app.calculate('X');
  await field(page, 'Line 1').fill('X * X');
  await app.reload();
  await app.expression.fill('[Death, ');
  await app.reload();
  await expect(field(page, 'Line 1')).toHaveValue('X * X');
  await expect(app.expression).toHaveValue('[Death, ');
});

test('an unfinished line stays with its workspace, even an example', async ({ app }) => {
  await app.tab('Algebra');
  await app.expression.fill('2 * ');
  await app.menu('Examples', 'Birth and death');
  await app.tab('Algebra');
  await expect(app.expression).toHaveValue('');
  await app.menu('File', 'First steps');
  await expect(app.expression).toHaveValue('2 * ');
});

test('an answer to an exercise survives a reload', async ({ app, page }) => {
  await app.press('Learn');
  await page.getByRole('complementary', { name: 'Learn' }).getByRole('listitem').first().click();
  await app.press('Exercise 1');
  await field(page, 'Your answer').fill('12');
  await app.reload();
  await expect(field(page, 'Your answer')).toHaveValue('12');
});

test('a title typed in the list of workspaces survives a reload', async ({ app, page }) => {
  await app.menu('File', 'All workspaces…');
  await app.press('Duplicate First steps');
  await app.press('First steps (copy)');
  await page.keyboard.type('Week 1');
  await app.reload();
  await expect(await storedTitles(app)).toHaveText(['First steps', 'Week 1']);
});

test('text that a field refuses makes the browser ask before leaving', async ({ app, page }) => {
  await app.menu('Examples', 'Birth and death');
  await field(page, 'Value of β').click();
  await page.keyboard.type('seven');
  const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  await dialog.dismiss();
  await expect(app.alert).toContainText('Give a number');
  await expect(field(page, 'Value of β')).toHaveValue('seven');
});

test('edits that storage has not answered survive, also in a workspace that was left', async ({ app }) => {
  await stallStorage(app);
  await app.press('New rule');
  await app.menu('File', 'New workspace');
  await app.typeTitle('Second\n');
  await app.reload();
  await app.expectTitle('Second');
  await app.menu('File', 'First steps');
  await expect(app.items('Rules')).toHaveCount(4);
});

test('an edit too large for localStorage makes the browser ask, and survives', async ({ app, page }) => {
  await app.load({ cells: [`# ${'x'.repeat(3_000_000)}`] });
  await stallStorage(app);
  await app.typeTitle('Large');
  const dialogs = [];
  page.on('dialog', (dialog) => dialogs.push(dialog.type()) && dialog.accept());
  await app.reload();
  await app.expectTitle('Large');
  expect(dialogs).toEqual(['beforeunload']);
});

test('a stale tab that reloads in mid-edit goes on as a copy', async ({ app, page }) => {
  await app.expectSaved();
  const other = await app.newTab();
  await other.typeTitle('Newer\n');
  await other.expectSaved();
  await app.typeTitle('Stale');
  await app.reload();
  await app.expectTitle('Stale (copy)');
  await expect(await storedTitles(app)).toHaveText(['Stale (copy)', 'Newer']);
  await other.reload();
  await other.expectTitle('Newer');
  expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain('journal');
});

test('renaming from a stale list keeps newer work', async ({ app, page }) => {
  await app.press('New rule');
  const other = await app.newTab();
  await other.expectSaved();
  await app.menu('File', 'New workspace');
  await app.menu('File', 'All workspaces…');
  await app.press('First steps');
  await other.press('New rule');
  await other.expectSaved();
  await page.keyboard.type('Week 1\n');
  await app.press('Open Week 1');
  await expect(app.items('Rules')).toHaveCount(5);
});

test('a download and a duplicate from a stale list hold the newer work', async ({ app }) => {
  await app.press('New rule');
  const other = await app.newTab();
  await other.expectSaved();
  await app.menu('File', 'New workspace');
  await app.menu('File', 'All workspaces…');
  await expect(app.button('Download First steps')).toBeVisible();
  await other.press('New rule');
  await other.expectSaved();
  const file = await app.downloaded(() => app.press('Download First steps'));
  expect(JSON.parse(file).rules).toHaveLength(5);
  await other.press('New rule');
  await other.expectSaved();
  await app.press('Duplicate First steps');
  await app.page.getByRole('button', { name: /^Open .*copy/i }).click();
  await expect(app.items('Rules')).toHaveCount(6);
});

test('each tab reloads into its own workspace, and a new tab opens the last saved', async ({ app, page }) => {
  await app.expectSaved();
  const [popup] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open('/'))]);
  const duplicate = new Playground(popup);
  await duplicate.menu('Examples', 'Birth and death');
  await duplicate.expectSaved();
  await app.reload();
  await app.expectTitle('First steps');
  await app.typeTitle('Mine\n');
  await app.expectSaved();
  await (await app.newTab()).expectTitle('Mine');
  await duplicate.reload();
  await duplicate.expectTitle('Birth and death');
});

test('the browser is asked once a visit to keep its storage, and only for real work', async ({
  app,
  page,
}) => {
  let requests = 0;
  await page.exposeFunction('countRequest', () => ++requests);
  await page.addInitScript(() => (StorageManager.prototype.persist = () => window.countRequest()));
  await app.reload();
  await app.openFromGallery('Loops and parallel edges');
  await app.tab('Edit');
  await app.expectSaved();
  expect(requests).toBe(0);
  await app.press('New rule');
  await app.press('New rule');
  await app.reload();
  await app.tab('Algebra');
  await app.expectSaved();
  expect(requests).toBe(1);
  await app.expression.fill('2 * ');
  await expect.poll(() => requests).toBe(2);
});

test('a browser that cannot be asked to keep its storage saves all the same', async ({ app, page }) => {
  await page.addInitScript(() => delete Navigator.prototype.storage);
  await app.reload();
  await app.typeTitle('Mine');
  await page.keyboard.press('Enter');
  await app.expectSaved();
  await app.reload();
  await app.expectTitle('Mine');
});
