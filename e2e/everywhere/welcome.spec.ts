import { readFileSync } from 'node:fs';
import { expectAccessible } from '../support/axe';
import { expect, Playground, test } from '../support/playground';

const welcomeOn = (page) => page.getByRole('region', { name: 'Welcome' });

test('a first visit says what this is, above a sum, and leads to lesson 1', async ({ app, page }) => {
  await expect(welcomeOn(page)).toContainText('Sesqui-Pushout graph rewriting');
  await app.expectCoefficients([1, 1, 1, 2]);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  const controls = page.locator('button, a, select, input, summary, dfn, [role=separator], [role=slider]');
  const inItems = page.locator('nav li *, [data-coefficient] *');
  const shown = controls.filter({ visible: true });
  expect((await shown.count()) - (await shown.and(inItems).count())).toBeLessThanOrEqual(30);
  await app.press('Start with lesson 1');
  await app.expectTitle('Lesson: Graphs and matches');
  await expect(page.getByRole('heading', { name: 'Step 1' })).toBeVisible();
  await expect(welcomeOn(page)).toBeHidden();
});

test('the welcome leads to an empty workspace, and does not greet a second visit', async ({ app, page }) => {
  await app.press('Draw my own');
  await expect(app.items('Rules')).toHaveCount(0);
  await app.press('New rule');
  await app.expectSaved();
  const later = await app.newTab();
  await later.menu('Examples', 'First steps');
  await later.expectCoefficients([1, 1, 1, 2]);
  await expect(welcomeOn(later.page)).toBeHidden();
  await expect(welcomeOn(page)).toBeHidden();
});

test('a dismissed welcome stays away', async ({ app, page }) => {
  await app.press('Dismiss the welcome');
  await expect(welcomeOn(page)).toBeHidden();
  await app.reload();
  await app.expectCoefficients([1, 1, 1, 2]);
  await expect(welcomeOn(page)).toBeHidden();
});

test('nobody is welcomed over a link or in an embed', async ({ app, browser }) => {
  const link = await app.link();
  for (const address of [link, `${link}&embed`]) {
    const page = await browser.newPage();
    await page.goto(address);
    await new Playground(page).expectCoefficients([1, 1, 1, 2]);
    await expect(welcomeOn(page)).toBeHidden();
    await page.close();
  }
});

test('About gives the version and cites the paper, from Settings and from a lesson', async ({
  app,
  page,
}) => {
  const about = page.getByRole('dialog', { name: 'About' });
  const readAndClose = async () => {
    await expect(about).toContainText('Nicolas Behr. Sesqui-Pushout Rewriting: Concurrency, Associativity');
    await page.keyboard.press('Escape');
    await expect(about).toBeHidden();
  };
  await app.menu('Settings', 'About');
  await expect(about).toContainText(`Version ${JSON.parse(readFileSync('package.json')).version},`);
  await expect(about.getByRole('link').first()).toHaveAttribute(
    'href',
    'https://doi.org/10.4204/EPTCS.309.2',
  );
  await expectAccessible(page);
  await readAndClose();

  await app.press('Learn');
  await page.getByRole('button', { name: 'Rules and pushouts' }).click();
  // One stands under the title, and one in the text.
  await expect(app.button('the paper')).toHaveCount(2);
  await app.button('the paper').last().click();
  await readAndClose();
});
