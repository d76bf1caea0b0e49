import { expect, test } from '../support/sharedPage';

const file = (fields) => JSON.stringify({ format: 'sqpo-playground', version: 1, title: 'Typed', ...fields });
const ab = { vertices: [{ id: 'a' }, { id: 'b' }], edges: [{ source: 'a', target: 'b' }] };

test('an edge that is deleted and created again is kept with one click, in the rule that is chosen', async ({
  app,
  page,
}) => {
  await app.upload(file({ rules: ['Look', 'Renew'].map((name) => ({ name, input: ab, output: ab })) }));
  await expect(app.items('Deleted and created again')).toHaveCount(2);
  await page.getByRole('checkbox', { name: 'Keep it in Look' }).check();
  await app.press('Open as a new workspace');
  await app.expectTitle('Typed');
  const { rules } = JSON.parse(await app.exported());
  expect(rules.map(({ input, output }) => input.edges[0].id === output.edges[0].id)).toEqual([true, false]);
});

test('adding a DPO file says what becomes of its rules, and offers first to open it', async ({
  app,
  page,
}) => {
  const chooser = page.waitForEvent('filechooser');
  await app.menu('File', 'Add from a file');
  const buffer = Buffer.from(file({ semantics: 'dpo', rules: [{ name: 'Cut', input: ab }] }));
  await (await chooser).setFiles({ name: 'dpo.json', mimeType: 'application/json', buffer });
  await expect(page.getByRole('dialog')).toContainText(/written for DPO.*follow SqPO/);
  await expect(app.button('Open as a new workspace')).toBeFocused();
});

test('a description is typed, stays text, and outlasts a copy, a reload and a link', async ({
  app,
  page,
}) => {
  const text = '<b>Cuts</b> $a$';
  await app.load({ rules: { Cut: '-a' } });
  await app.tab('Edit');
  await app.press('Add a description');
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
  await expect(app.button(text)).toBeFocused();
  await page.keyboard.press('Enter');
  await page.keyboard.type(' and more');
  await page.keyboard.press('Escape');
  await app.menu('Actions for Cut', 'Duplicate');
  await app.expectSaved();
  await app.reload();
  await expect(app.button(text)).toBeVisible();

  const link = await app.link();
  await app.load({ rules: { Other: '+a' } });
  await page.goto(link);
  await expect(app.button(text)).toBeVisible();
  expect(JSON.parse(await app.exported()).rules.map(({ description }) => description)).toEqual([text, text]);
});

test('a student hears of an answer that cannot be read before handing it in', async ({ app, page }) => {
  const exercises = [{ kind: 'count', text: 'How many?', expression: '1500' }];
  await app.upload(file({ lessons: [{ title: 'Week 1', exercises }] }));
  await page.getByRole('textbox', { name: 'Your answer' }).fill('1,500');
  await app.press('Hand in');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('"1,500" cannot be read');
});
