import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { workspace } from '@testing/notation';
import { writeWorkspace } from '@workspace/file/write';
import { Canvas } from './canvas';

/** The page as a user meets it: by roles and names. */
export class Playground {
  constructor(page) {
    this.page = page;
    this.caption = page.getByRole('status', { name: 'Caption' });
    this.counts = page.getByRole('status', { name: 'Counts' });
    this.words = page.getByRole('status', { name: 'In words' });
    this.expression = page.getByRole('textbox', { name: 'Expression' });
    this.alert = page.getByRole('alert');
  }

  button = (name, within = this.page) => within.getByRole('button', { name, exact: true });
  press = (name, within) => this.button(name, within).click();
  tab = (name) => this.page.getByRole('tab', { name }).click();
  choose = (name, option) => this.page.getByRole('combobox', { name, exact: true }).selectOption(option);
  canvas = (label) => new Canvas(this.page, `${label} canvas`);
  items = (name, within = this.page) => within.getByRole('list', { name, exact: true }).getByRole('listitem');
  terms = (within) => this.items('Terms', within);

  line = (number) =>
    this.page
      .getByRole('list', { name: 'Lines' })
      .locator('> li')
      .nth(number - 1);

  async calculate(line) {
    await this.expression.pressSequentially(line);
    await this.expression.press('Enter');
  }

  async menu(name, item) {
    await this.press(name);
    await this.page.getByRole('menu').getByText(item).click();
    await expect(this.page.getByRole('menu')).toBeHidden();
  }

  /** Makes choices in the popover of the semantics. */
  async rewriteBy(...choices) {
    await this.page.getByRole('button', { name: /^(DPO|SPO|SqPO)$/ }).click();
    for (const name of choices) await this.page.getByRole('radio', { name, exact: true }).click();
    await this.page.keyboard.press('Escape');
    await expect(this.page.getByRole('radio')).toHaveCount(0);
  }

  /** The example of a first visit, for a page that has gone on to other work. */
  openFirstSteps = () => this.menu('Examples', 'First steps');

  async openFromGallery(title) {
    await this.press('Examples');
    await this.page.getByRole('menuitem', { name: 'All examples' }).click();
    await this.page.getByRole('searchbox').fill(title);
    await this.page.getByRole('dialog').getByText(title, { exact: true }).click();
    await this.expectTitle(title);
  }

  async expectCoefficients(expected, within) {
    const read = () =>
      this.terms(within).evaluateAll((items) => items.map((item) => item.dataset.coefficient));
    await expect.poll(read).toEqual(expected.map(String));
  }

  /** Opens the last term of a product, with its diagram complete. */
  async openLastTerm() {
    await this.terms().last().click();
    await this.press('Diagram');
    await expect(this.caption).toContainText('Step 7 of 7');
  }

  async expectTitle(title) {
    await expect(this.page).toHaveTitle(`${title} · SqPO Playground`);
  }

  async upload(text, name = 'work.json') {
    await this.page
      .getByLabel('Open file')
      .setInputFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
  }

  /** Opens a workspace that is given in the tests' notation. Its title tells it from the one that it replaces. */
  async load(contents) {
    const title = (await this.page.title()).startsWith('Test ·') ? 'Next test' : 'Test';
    await this.upload(writeWorkspace(workspace({ title, ...contents })));
    await this.expectTitle(title);
  }

  async downloaded(action) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return readFile(await download.path(), 'utf8');
  }

  /** The workspace, or something in the view in one of its formats. */
  exported(what = 'Workspace JSON', format) {
    return this.downloaded(async () => {
      await this.press('Export');
      for (const name of [what, format ?? []].flat())
        await this.page.getByRole('menuitem', { name, exact: true }).click();
      await expect(this.page.getByRole('menu')).toHaveCount(0);
    });
  }

  async link() {
    await this.press('Share');
    const link = await this.page.getByRole('textbox', { name: 'Link' }).inputValue();
    await this.press('Close');
    return link;
  }

  /** Types a new title, and leaves the field as it is. */
  async typeTitle(title) {
    await this.page.getByTitle('Change the workspace title').click();
    await this.page.keyboard.type(title);
  }

  /** Opens the page in another tab of the same browser. */
  async newTab() {
    const other = new Playground(await this.page.context().newPage());
    await other.page.goto('/');
    return other;
  }

  expectSaved = () => expect(this.page.getByRole('banner').getByText('saved', { exact: true })).toBeVisible();

  reload = () => this.page.reload();
}

/** Every test also fails on an error in the page, or on a request to another host. */
export const test = base.extend({
  app: async ({ page, baseURL }, use) => {
    const faults = [];
    const onError = (error) => faults.push(error.message);
    const onRequest = (request) =>
      /^(data|blob):/.test(request.url()) || request.url().startsWith(baseURL) || faults.push(request.url());
    page.on('pageerror', onError).on('request', onRequest);
    if (page.url() === 'about:blank') await page.goto('/');
    await use(new Playground(page));
    page.off('pageerror', onError).off('request', onRequest);
    expect(faults).toEqual([]);
  },
});

export { expect };
