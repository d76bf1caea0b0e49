import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, Playground, test } from '../support/playground';

const FROZEN_LINK = readFileSync('e2e/fixtures/link-1.txt', 'utf8').trim();

const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());

/** A workspace whose ids do not compress. */
function noisyWorkspace(vertices) {
  const idOf = (n) => createHash('sha512').update(String(n)).digest('base64url');
  const graph = {
    name: 'G',
    vertices: Array.from({ length: vertices }, (_, n) => ({ id: idOf(n), x: n, y: 0 })),
    edges: [],
  };
  return JSON.stringify({ format: 'sqpo-playground', version: 1, title: 'Noise', graphs: [graph] });
}

test('a link that a browser would not open is not made, and the file is offered', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('mine'));
  await app.upload(noisyWorkspace(12_000));
  await app.expectTitle('Noise');
  await app.press('Share');
  await expect(app.alert).toContainText('not every browser opens more than 1,000,000');
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveCount(0);
  const file = JSON.parse(await app.downloaded(() => app.press('Download the file')));
  expect(file.graphs[0].vertices).toHaveLength(12_000);
  expect(await clipboardOf(page)).toBe('mine');
});

test('without the clipboard of HTTPS, Copy copies, or says that it has not', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read']);
  await page.evaluate(() => {
    window.clipboard = navigator.clipboard;
    delete Navigator.prototype.clipboard;
    delete window.ClipboardItem;
  });
  const copied = () => page.evaluate(() => window.clipboard.readText());
  const [link, embed] = ['Link', 'Embed'].map((name) => page.getByRole('textbox', { name }));
  await app.press('Share');
  await expect(app.button('Copied')).toBeVisible();
  expect(await copied()).toBe(await link.inputValue());
  await app.press('Copy');
  await expect(app.button('Copied')).toBeFocused();
  expect(await copied()).toBe(await embed.inputValue());

  await page.evaluate(() => (document.execCommand = () => false));
  await app.press('Copy');
  await expect(app.alert).toContainText('The browser refused to copy');
  await expect(link).toBeFocused();
});

test('a copy starts within the click, as Safari demands', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => {
    document.execCommand = () => false;
    for (const name of ['write', 'writeText']) {
      const write = navigator.clipboard[name].bind(navigator.clipboard);
      navigator.clipboard[name] = (content) =>
        window.event?.type === 'click' ? write(content) : Promise.reject(new Error('Not allowed'));
    }
  });
  await app.press('Share');
  await expect(app.button('Copied')).toBeVisible();
  expect(await clipboardOf(page)).toContain('#link=');
  await app.press('Copy');
  await expect.poll(() => clipboardOf(page)).toContain('<iframe');
});

test('a slow link, and then a slow workspace, say what is being opened and can be cancelled', async ({
  app,
  page,
}) => {
  await app.load({ graphs: { G: 'a' } });
  await app.press('New rule');
  await app.expectSaved();
  await page.goto('/icon.svg');
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (!message.path?.[0]?.startsWith('open')) postMessage.call(this, message, ...rest);
    };
  });
  await page.goto(`/${FROZEN_LINK}`);
  await expect(page.getByRole('status')).toHaveText('Opening the link…');
  await app.press('Cancel');
  await expect(page.getByRole('status')).toHaveText('Opening Test…');
  await app.press('Cancel');
  await app.expectCoefficients([1, 1, 1, 2]);
  await app.press('File');
  await expect(page.getByRole('menu')).toContainText('Test');
});

test('a file that is cancelled while it opens leaves no notice, and the work as it was', async ({
  app,
  page,
}) => {
  await app.load({ graphs: { G: 'a' } });
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] !== 'openBlob') postMessage.call(this, message, ...rest);
    };
  });
  await app.upload('a b', 'slow.txt');
  const notice = page.getByRole('status').filter({ hasText: 'Opening slow.txt…' });
  await app.press('Cancel', notice);
  await expect(notice).toHaveCount(0);
  await expect(app.alert).toHaveCount(0);
  await app.expectTitle('Test');
});

test('the page is not blank before its script has run', async ({ page }) => {
  await page.route('**/*.js', () => undefined);
  await page.goto('/', { waitUntil: 'commit' });
  await expect(page.getByRole('status')).toHaveText('Starting…');
  await expect(new Playground(page).alert).toHaveCount(0);
});

test('a PNG fits the canvas of iOS, and a browser that draws nothing is reported', async ({ app, page }) => {
  const vertices = [0, 60, 2000].map((at) => ({ id: `v${at}`, x: at, y: at }));
  await app.upload(
    JSON.stringify({
      format: 'sqpo-playground',
      version: 1,
      title: 'Wide',
      graphs: [{ name: 'G', vertices, edges: [] }],
    }),
  );
  await app.expectTitle('Wide');
  const exportPng = async () => {
    await app.press('Export');
    for (const name of ['The graph G', 'PNG']) await page.getByRole('menuitem', { name }).click();
  };
  const [download] = await Promise.all([page.waitForEvent('download'), exportPng()]);
  const png = readFileSync(await download.path());
  const area = png.readUInt32BE(16) * png.readUInt32BE(20);
  expect(area).toBeLessThanOrEqual(16_777_216);
  expect(area).toBeGreaterThan(16_000_000);

  await page.evaluate(() => (OffscreenCanvasRenderingContext2D.prototype.drawImage = () => undefined));
  await exportPng();
  await expect(app.alert).toContainText('Export it as SVG');
});
