import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { Playground } from '../support/playground';

const FOLDER = '/courses/graphs';

/**
 * Serves the build under a sub-path, and again in its folder `old`, and notes what is asked for. `remove` takes scripts
 * away, as an update does, and `release` puts another page in the place of ours.
 */
async function host() {
  const files = sirv('dist/web', { dev: true });
  const asked = new Set();
  let removed, replaced;
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${FOLDER}/`) || removed?.test(request.url))
      return response.writeHead(404).end();
    request.url = request.url.slice(FOLDER.length).replace(/^\/old/, '');
    asked.add(request.url);
    const [type, text] = replaced?.[request.url.split('?')[0]] ?? [];
    if (text) response.writeHead(200, { 'content-type': type }).end(text);
    else files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return {
    url: `http://127.0.0.1:${server.address().port}${FOLDER}/`,
    asked,
    close,
    remove: (paths) => (removed = paths),
    release: (page) => {
      const worker = readFileSync('dist/web/sw.js', 'utf8').replace(/(index\.html",revision:")/, '$1next');
      replaced = { '/index.html': ['text/html', page], '/sw.js': ['text/javascript', worker] };
    },
  };
}

test('the first sum needs at most 300 kB of gzipped script', async ({ page }) => {
  const { url, asked, close } = await host();
  await page.goto(url);
  await new Playground(page).expectCoefficients([1, 1, 1, 2]);
  close();
  const sizes = [...asked]
    .filter((path) => path.endsWith('.js'))
    .map((path) => gzipSync(readFileSync(`dist/web${path}`)).length);
  const total = sizes.reduce((a, b) => a + b);
  console.log(`Script before the first sum: ${Math.round(total / 1000)} kB gzipped`);
  expect(total).toBeLessThan(300_000);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  async function install(page, url) {
    await page.goto(url);
    await page.waitForFunction(() => {
      const { controller } = navigator.serviceWorker;
      return controller?.state === 'activated' && controller.scriptURL === `${location.href}sw.js`;
    });
  }

  test('a link from a later release stays in the address, and starts that release', async ({ page }) => {
    const { url, close, release } = await host();
    await install(page, url);
    release('<title>The next release</title>');
    await page.goto(`${url}#link=99.4.abcd`);
    await expect(page).toHaveTitle('The next release');
    expect(page.url()).toBe(`${url}#link=99.4.abcd`);
    close();
  });

  test('after one visit, every part works with the server gone, with a query and beside another copy', async ({
    page,
  }) => {
    const { url, close } = await host();
    const app = new Playground(page);
    await install(page, `${url}old/`);
    await install(page, url);
    close();

    await page.goto(`${url}old/?course=7`);
    await app.expectCoefficients([1, 1, 1, 2]);
    await app.tab('Edit');
    await app.canvas('Context').expectKeys('v:c');
    await app.press('Learn');
    await expect(app.items('The course')).toHaveCount(20);
    await app.upload('graph { a -- b }');
    await expect(page.getByRole('dialog')).toContainText('Read as DOT');
    await page.keyboard.press('Escape');

    await app.load({ lessons: [{ title: 'L', steps: [{ text: '$\\mathcal{G} \\cong \\sum x$' }] }] });
    await expect(page.locator('.katex')).toBeVisible();
    const fonts = await page.evaluate(async () =>
      [...(await document.fonts.ready)].map(({ family, status }) => `${family} ${status}`),
    );
    expect(fonts).toContain('KaTeX_Caligraphic loaded');
  });
});

test('after an update, each missing script offers Reload, and the work is kept', async ({ page }) => {
  const { url, close, remove } = await host();
  const app = new Playground(page);
  const reloadAfter = async (words) => {
    await expect(app.alert).toContainText(words);
    remove(undefined);
    await Promise.all([page.waitForEvent('load'), app.press('Reload')]);
  };
  remove(/index-.*js/);
  await page.goto(url);
  await reloadAfter('could not start: it has been updated');
  await app.expectCoefficients([1, 1, 1, 2]);

  remove(/main-/);
  await page.goto(`${url}icon.svg`);
  await page.goto(url + readFileSync('e2e/fixtures/link-1.txt', 'utf8').trim());
  await reloadAfter('could not be fetched: it has been updated');
  await expect(app.items('Trace')).toHaveCount(2);

  await app.menu('Examples', 'First steps');
  await app.expectCoefficients([1, 1, 1, 2]);
  remove(/EditView-/);
  await app.press('New rule');
  await reloadAfter('could not be fetched: it has been updated');
  await expect(app.items('Rules')).toHaveCount(4);

  remove(/Keys-.*js/);
  await page.keyboard.press('?');
  await reloadAfter('The dialog was not opened');

  remove(/matchCount-/);
  await app.tab('Apply');
  await reloadAfter('The matches were not counted');

  remove(/importFile-/);
  await app.upload('graph { a -- b }');
  await reloadAfter('could not be fetched: it has been updated');
  await expect(app.items('Rules')).toHaveCount(4);

  remove(/main-/);
  await page.reload();
  await reloadAfter('could not be fetched: it has been updated');
  await expect(app.items('Rules')).toHaveCount(4);
  close();
});
