import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { Playground } from './support/playground';

const FOLDER = '/courses/graphs';

/** Serves the build under a sub-path, and notes what is asked for. */
async function host() {
  const files = sirv('dist/web', { dev: true });
  const asked = new Set();
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${FOLDER}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(FOLDER.length);
    asked.add(request.url);
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${FOLDER}/`, asked, close };
}

test('the first sum needs at most 400 kB of gzipped script', async ({ page }) => {
  const { url, asked, close } = await host();
  await page.goto(url);
  await new Playground(page).expectCoefficients([1, 1, 1, 2]);
  close();
  const sizes = [...asked]
    .filter((path) => path.endsWith('.js'))
    .map((path) => gzipSync(readFileSync(`dist/web${path}`)).length);
  const total = sizes.reduce((a, b) => a + b);
  console.log(`Script before the first sum: ${Math.round(total / 1000)} kB gzipped`);
  expect(total).toBeLessThan(400_000);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit under a sub-path, every part works with the server gone', async ({ page }) => {
    const { url, close } = await host();
    const app = new Playground(page);
    await page.goto(url);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    close();

    await page.goto(url);
    await app.expectCoefficients([1, 1, 1, 2]);
    await app.tab('Edit');
    await app.canvas('Context').expectKeys('v:c');
    await app.press('Learn');
    await expect(app.items('The course')).toHaveCount(10);
    await app.upload('graph { a -- b }');
    await expect(page.getByRole('dialog')).toContainText('Read as DOT');
  });
});
