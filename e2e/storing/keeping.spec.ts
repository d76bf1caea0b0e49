import { readFileSync } from 'node:fs';
import { expect, test } from '../support/playground';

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

const storedRecord = (page) =>
  page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('sqpo-playground'));
    return result(database.transaction('workspaces').objectStore('workspaces').get('frozen'));
  });

test('a version 1 record opens whole, in the view where it was left', async ({ app, page }) => {
  await store(page, frozenRecord);
  await expect(page.getByRole('combobox', { name: 'Rule' })).toHaveValue('v_minus');
  expect(await app.exported()).toBe(frozenFile);
});

test('a version 3 record opens whole', async ({ app, page }) => {
  await store(page, JSON.parse(readFileSync('e2e/fixtures/stored-record-3.json', 'utf8')));
  await app.expectTitle('Sprout and prune');
  expect(await app.exported()).toBe(readFileSync('src/workspace/file/fixtures/version-3.json', 'utf8'));
});

test('a record with every key of version 3 opens whole, with its answers', async ({ app, page }) => {
  await store(page, JSON.parse(readFileSync('e2e/fixtures/stored-record-3-full.json', 'utf8')));
  await app.expectTitle('The depot');
  expect(await app.exported()).toBe(readFileSync('src/workspace/file/fixtures/version-3-full.json', 'utf8'));
  await app.press('Exercise 1');
  await expect(page.getByRole('textbox', { name: 'Your answer' })).toHaveValue('1');
});

test('a version 2 record opens whole, and is saved as version 2 again', async ({ app, page }) => {
  const record = JSON.parse(readFileSync('e2e/fixtures/stored-record-2.json', 'utf8'));
  await store(page, record);
  await expect(app.items('Constraints')).toHaveCount(2);
  expect(await app.exported()).toBe(readFileSync('src/workspace/file/fixtures/version-2.json', 'utf8'));
  await app.expectSaved();
  const saved = await storedRecord(page);
  expect(saved.writer).not.toBe(record.writer);
  expect(saved.version).toBe(2);
});

for (const [kind, record, content] of [
  ['a cut file', { ...frozenRecord, file: '{ "format"' }, '{ "format"'],
  ['no shape at all', [1, 2], '[1,2]'],
]) {
  test(`a record with ${kind} does not blank the page, and stays downloadable`, async ({ app, page }) => {
    await store(page, record);
    await expect(app.alert).toContainText('A saved workspace could not be opened');
    await app.expectCoefficients([1, 1, 1, 2]);
    await app.menu('File', 'All workspaces…');
    expect(await app.downloaded(() => app.press(`Download ${record.title ?? 'A damaged record'}`))).toBe(
      content,
    );
  });
}

test('opening an example keeps edited work in the File menu', async ({ app }) => {
  await app.terms().last().click();
  await app.press('Save as rule');
  await app.openFromGallery('Loops and parallel edges');
  await app.expectTitle('Loops and parallel edges');
  await app.reload();
  await app.menu('File', 'First steps');
  await expect(app.items('Rules')).toHaveCount(4);
});

test('workspaces are renamed, duplicated and deleted, and a deletion is undone', async ({ app, page }) => {
  await app.menu('File', 'All workspaces…');
  await app.press('Duplicate First steps');
  await app.press('First steps (copy)');
  await page.keyboard.type('Week 1\n');
  await app.button('Delete Week 1').dblclick({ delay: 100 });
  await expect(page.getByRole('dialog').getByTitle('Change the title')).toHaveText(['First steps']);
  await app.press('Undo', page.getByRole('dialog'));
  await app.press('Open Week 1');
  await app.expectTitle('Week 1');
  await app.expectCoefficients([1, 1, 1, 2]);
});

test('a pasted workspace is kept, and each new one has a title of its own', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), frozenFile);
  await app.expectSaved();
  await page.keyboard.press('Control+V');
  await app.press('Open as a new workspace');
  await app.menu('File', 'New workspace');
  await app.press('New rule');
  await app.menu('File', 'New workspace');
  await app.expectTitle('Untitled 2');
  await app.menu('File', JSON.parse(frozenFile).title);
  await app.menu('File', 'All workspaces…');
  await expect(app.items('Workspaces')).toHaveCount(2);
});

test('a stale tab never overwrites newer work', async ({ app }) => {
  await app.expectSaved();
  const other = await app.newTab();
  await other.expectSaved();
  await app.press('New rule');
  await app.expectSaved();

  await other.press('New graph');
  await other.expectTitle('First steps (copy)');
  await expect(other.items('Graphs')).toHaveCount(3);
  await other.menu('File', /^First steps$/);
  await expect(other.items('Rules')).toHaveCount(4);

  await other.press('New rule');
  await other.expectSaved();
  await app.tab('Algebra');
  await expect(app.items('Rules')).toHaveCount(5);
});

test('a second tab changes nothing, however the stored file was written', async ({ app, page }) => {
  await store(page, { ...frozenRecord, file: frozenFile });
  await app.expectSaved();
  const stored = await storedRecord(page);
  expect(stored.writer).toBeDefined();
  expect(stored.file).toBe(frozenFile);
  await (await app.newTab()).expectSaved();
  await app.press('New rule');
  await app.expectSaved();
  await app.expectTitle(frozenRecord.title);
});

test('work is saved again when storage is cleared under it', async ({ app, page }) => {
  await app.typeTitle('Mine\n');
  await app.expectSaved();
  const browser = await page.context().newCDPSession(page);
  await browser.send('Storage.clearDataForOrigin', {
    origin: new URL(page.url()).origin,
    storageTypes: 'all',
  });
  await expect.poll(() => page.evaluate(() => indexedDB.databases())).not.toEqual([]);
  await app.reload();
  await app.expectTitle('Mine');
});

test('with a full storage, edits are offered as a download, outlast reloads, and are stored later', async ({
  app,
  page,
}) => {
  const fillStorage = () => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...entry) {
      if (localStorage.isFull) throw new DOMException('Full', 'QuotaExceededError');
      return put.apply(this, entry);
    };
  };
  await page.addInitScript(fillStorage);
  await page.evaluate(fillStorage);
  page.on('dialog', (dialog) => dialog.accept());
  await app.expectSaved();
  await page.evaluate(() => localStorage.setItem('isFull', 'true'));
  for (const count of [4, 5]) {
    await app.press('New rule');
    await app.reload();
    await expect(app.items('Rules')).toHaveCount(count);
    await expect(page.getByRole('banner')).toContainText('not saved');
  }
  expect(JSON.parse(await app.downloaded(() => app.press('Download'))).rules).toHaveLength(5);

  await app.menu('File', 'New workspace');
  await app.menu('File', 'First steps');
  await expect(app.items('Rules')).toHaveCount(5);
  await page.evaluate(() => localStorage.removeItem('isFull'));
  await app.press('New rule');
  await app.expectSaved();
  expect(await page.evaluate(() => Object.keys(localStorage).join())).not.toContain('journal');
  await app.menu('File', 'All workspaces…');
  await expect(page.getByRole('dialog').getByTitle('Change the title')).toHaveText(['First steps']);
});

test('the page works with storage blocked', async ({ app, page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
  });
  await page.reload();
  await app.expectCoefficients([1, 1, 1, 2]);
  await expect(page.getByText('storage is full or blocked')).toBeVisible();
});

test('a killed worker offers a retry and the user’s data', async ({ app, page }) => {
  await app.load({ rules: { Four: 'a>b b>c c>d' } });
  await expect(app.counts).toContainText('terms');
  for (const worker of page.workers()) await worker.evaluate(() => void setTimeout(close));
  await expect(app.alert).toContainText('stopped unexpectedly');
  expect(await app.downloaded(() => app.press('Download my work'))).toContain('"Four"');
  await app.press('Try again');
  await expect(app.terms().first()).toBeVisible();
});

test('a crash in a view leaves the rest of the page, and offers a retry', async ({ app, page }) => {
  await app.expectCoefficients([1, 1, 1, 2]);
  await page.evaluate(() => {
    window.getContext = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = () => {
      throw new Error('no canvas');
    };
  });
  await app.tab('Edit');
  await expect(app.alert).toContainText('no canvas');
  expect(await app.downloaded(() => app.press('Download my work'))).toContain('"Fork"');
  await page.evaluate(() => void (HTMLCanvasElement.prototype.getContext = window.getContext));
  await app.press('Try again');
  await app.canvas('Context').expectKeys('v:c');
});
