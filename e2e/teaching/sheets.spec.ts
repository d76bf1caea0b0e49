import { expectAccessible } from '../support/axe';
import { expect, Playground, test } from '../support/playground';

const LIBRARY = {
  rules: { Drop: '-a@0,0', Sprout: 'a@0,0 +b@1,0 +a>b' },
  graphs: { Chain: '1@0,0 2@1,0 3@2,0 1>2 2>3' },
};

const engineAnswer = (page) => page.getByRole('status', { name: 'The engine’s answer' });
const question = (page) => page.getByRole('textbox', { name: 'Question' });

/** Writes a step, a count whose answer is 4, and a drawing: Chain with a new edge out of vertex 3. */
async function writeByPointer(app) {
  const { page } = app;
  await app.load(LIBRARY);
  await app.press('Learn');
  await app.press('Write a sheet');
  await app.tab('Compose');
  await app.press('Add a step');
  await page.keyboard.type('Press <b>Swap</b>.');
  await app.menu('No control', 'Swap');

  await app.tab('Apply');
  await app.press('Add an exercise');
  await page.getByText('Hint, semantics and view').click();
  await app.choose('Marked in', 'DPO');
  await expect(engineAnswer(page)).toContainText('Drop has no admissible match in Chain');
  await app.press('Share');
  await expect(page.getByRole('status', { name: 'Check of the sheet' })).toContainText(
    /Lesson 1, exercise 1: .*no admissible match/,
  );
  await app.press('Close');
  await app.choose('Apply', 'Sprout');
  await app.choose('Place of a', '3');
  await expect(question(page)).toHaveValue(/^Draw what \$Sprout\$ makes of \$Chain\$ at a\s↦\s3\.$/);
  await expect(engineAnswer(page).getByRole('img')).toHaveCount(1);

  await app.press('Add an exercise');
  await app.choose('Task', 'Count matches, or give a value');
  await page.getByRole('textbox', { name: 'Value of' }).clear();
  await app.press('Bra');
  await page.keyboard.type('Drop * Spr');
  await page.getByRole('option', { name: 'Sprout rule' }).click();
  await page.keyboard.type(' |Chain> / 3');
  await question(page).fill('How many vertices has Chain once it has sprouted?');
  await expect(engineAnswer(page)).toHaveText('Answer: 4');
  await app.press('Move up');
}

/** Follows the link in a browser of their own, answers both exercises, and returns the file that is handed in. */
async function answerAs(name, { browser, link, count, from, checks }) {
  const page = await browser.newPage();
  const student = new Playground(page);
  await page.goto(link);
  await expect(page.getByText('Press <b>Swap</b>.')).toBeVisible();
  await expect(page.locator('[data-pointed-at]')).toHaveText('Swap');
  await student.press('Exercise 1');
  await page.getByRole('textbox', { name: 'Your answer' }).fill(count);
  await student.press('Next');
  await student.press('Edge');
  await student.canvas('Graph').drag(from, [0, 130]);
  if (checks) {
    await student.press('Check');
    await expect(page.getByRole('status', { name: 'Marking' })).toContainText('Right.');
    await student.reload();
  } else {
    await student.expectSaved();
    await page.goto(link);
    await student.press('Go on from there');
    await expect(page.getByRole('heading', { name: 'Exercise 2' })).toBeVisible();
  }
  await student.press('Hand in');
  await page.getByRole('textbox', { name: 'Your name' }).fill(name);
  if (checks) await expectAccessible(page);
  const text = await student.downloaded(() => student.press('Hand in', page.getByRole('dialog')));
  await page.close();
  return text;
}

test('a sheet is written by pointer, shared, answered, handed in and marked', async ({
  app,
  page,
  browser,
}) => {
  test.slow();
  await app.upload('{ "format": "sqpo-playground-answers" }');
  await expect(app.alert).toContainText('Open your own copy of the sheet first');
  await writeByPointer(app);
  await expectAccessible(page);

  const link = await app.link();
  const files = {
    'right.json': await answerAs('A', { browser, link, count: '4', from: 'v:3', checks: true }),
    'wrong.json': await answerAs('=<b>B</b>', { browser, link, count: '5', from: 'v:2' }),
    'cut.json': '{',
  };
  await page.getByLabel('Open file').setInputFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: 'application/json',
      buffer: Buffer.from(text),
    })),
  );
  await expect(page.getByRole('table', { name: 'Marks' }).locator('tbody tr')).toHaveText([
    '=<b>B</b>0 of 2',
    'A2 of 2',
  ]);
  await expect(app.alert).toContainText('cut.json');

  const answer = page.getByRole('region', { name: 'Answer' });
  await page.getByRole('button', { name: 'exercise 1: wrong' }).click();
  await expect(answer).toContainText('too high');
  await page.keyboard.press('ArrowRight');
  await expect(answer).toContainText('joins them differently');
  await expect(answer.getByRole('img', { name: /^4 vertices and 3 edges/ })).toBeVisible();
  await expectAccessible(page);
  const csv = await app.downloaded(() => app.press('Download CSV'));
  expect(csv.split('\n').slice(1)).toEqual(["'=<b>B</b>,0,2,0,0,wrong.json,", 'A,2,2,1,1,right.json,', '']);

  await app.reload();
  await page.getByLabel('Open file').setInputFiles({
    name: 'late.json',
    mimeType: 'application/json',
    buffer: Buffer.from(files['right.json'].replace('"A"', '"C"')),
  });
  await app.press('Clear');
  await app.press('Undo clearing');
  await expect(page.getByRole('table', { name: 'Marks' }).locator('tbody th')).toHaveText([
    '=<b>B</b>',
    'A',
    'C',
  ]);
});

test('a chosen overlap is kept, and a drawing that is untouched is not handed in', async ({ app, page }) => {
  const exercises = [
    { kind: 'rejected', text: 'Glue.', second: 'Arrow', first: 'Make', show: { panel: 'glue' } },
    { kind: 'rule', text: 'Draw.', from: 'Chain', to: 'Chain', answer: 'Mine' },
  ];
  await app.load({
    ...LIBRARY,
    rules: { Arrow: 'a>b', Make: '+c', Mine: '-a' },
    lessons: [{ title: 'Week 1', exercises }],
  });
  await app.press('vertex b');
  await app.press('vertex c');
  await expect(page.getByText(/^Your overlap: b\s↦\sc$/)).toBeVisible();
  await app.reload();
  await expect(page.getByRole('status', { name: 'Verdict' })).toContainText('nothing shared');
  await app.press('Next');
  await app.press('Hand in');
  const text = await app.downloaded(() => page.getByRole('textbox', { name: 'Your name' }).press('Enter'));
  expect(JSON.parse(text)).toMatchObject({
    format: 'sqpo-playground-answers',
    version: 2,
    answers: [{ lesson: 'Week 1', exercise: 1, overlap: { vertices: [['b', 'c']], edges: [] } }],
  });
});

test('a lesson of the course is copied, changed by keyboard, and printed', async ({ app, page }) => {
  const enter = (name) => page.getByRole('button', { name }).press('Enter');
  const pages = app.items('Pages').filter({ hasText: /^Exercise/ });
  await app.load(LIBRARY);
  await enter('Learn');
  await enter('Write a sheet');
  await enter('Copy a lesson of the course');
  await page.getByRole('menuitem', { name: 'Graphs and matches' }).press('Enter');
  await enter(/^Exercise 2/);
  await question(page).press('ControlOrMeta+A');
  await page.keyboard.type('Count <i>pairs</i>.');
  await enter('Move up');
  await expect(app.button('Move up')).toBeFocused();
  await enter('Delete this page');
  await expect(page.getByText('Count <i>pairs</i>.')).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(pages.first()).toContainText('Count <i>pairs</i>.');
  await page.keyboard.press('ControlOrMeta+Z');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(pages.nth(1)).toContainText('How many matches has Two in H?');
  await page.keyboard.press('ControlOrMeta+Y');

  await enter('Print');
  await expect(page.getByRole('region', { name: 'Preview' })).toContainText('Count <i>pairs</i>.');
  await expect(page.getByText('Solution:')).toHaveCount(0);
  await page.getByRole('checkbox', { name: 'With solutions' }).press('Space');
  await expectAccessible(page);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByText('Solution: 12').filter({ visible: true })).toHaveCount(1);
});

test('a view keeps its term through a renaming, and the editor says when it is gone', async ({
  app,
  page,
}) => {
  await app.load({ rules: { Bud: 'a@0,0 +b@1,0 +a>b' } });
  await app.press('Learn');
  await app.press('Write a sheet');
  await app.tab('Compose');
  await app.terms().nth(1).click();
  await expect(app.caption).toBeVisible();
  await app.press('Add a step');
  await page.keyboard.type('Look.');
  await expect(page.getByText(/the term with a\s↦\sb/)).toBeVisible();

  await app.tab('Edit');
  await app.canvas('Output').doubleClick('v:b');
  await page.keyboard.type('z\n');
  await expect(page.getByText(/the term with a\s↦\sz/)).toBeVisible();
  await app.press('Go to this view');
  await expect(app.terms().nth(1).getByRole('button')).toHaveAttribute('aria-pressed', 'true');

  await app.tab('Edit');
  await app.canvas('Output').click('v:z');
  await page.keyboard.press('Delete');
  await expect(page.getByText('The term that its view opens is no longer in the product.')).toBeVisible();
});
