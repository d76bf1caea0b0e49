import { expect, test as base } from './playground';

/**
 * The tests of one file, or of one `describe`, take turns in one page, because starting the page and warming up its
 * script cost as much as a short test. Each opens a workspace of its own, which starts every view afresh, so it also
 * runs alone. Settings, sizes of panes and the editor's tool stay as they are, and only the first test is a first visit.
 */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
  shared: [async ({}, use) => use({}), { scope: 'worker' }],

  context: async ({ browser, shared }, use, { titlePath }) => {
    const group = titlePath.slice(0, -1).join();
    if (shared.group !== group) {
      await shared.context?.close();
      Object.assign(shared, { group, context: await browser.newContext() });
    }
    await use(shared.context);
  },

  page: async ({ context, viewport, reducedMotion }, use) => {
    const page = context.pages()[0] ?? (await context.newPage());
    await page.setViewportSize(viewport);
    await page.emulateMedia({ reducedMotion });
    while (await page.locator('[role=dialog], [role=menu]').count()) await page.keyboard.press('Escape');
    await use(page);
  },
});

export { expect };
