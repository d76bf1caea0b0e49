import released from '@content/course/fixtures/stored-work-2.json' with { type: 'json' };
import { workspace } from '@testing/notation';
import { writeWorkspace } from '@workspace/file/write';
import { expectAccessible } from '../support/axe';
import { expect, Playground, test } from '../support/playground';

const CHAIN = '1@0,0 2@1,0 3@2,0 1>2 2>3';
const EXERCISES = [
  { kind: 'count', text: 'How many ways?', expression: 'Drop |Chain>' },
  { kind: 'count', text: 'And here?', expression: 'Drop |Pair>' },
  { kind: 'result', text: 'Drop the last.', rule: 'Drop', graph: 'Chain', match: { a: '3' }, answer: 'Mine' },
];
const sheetFile = ({ pair = '1@0,0 2@1,0', exercises = EXERCISES, ...more } = {}) =>
  writeWorkspace(
    workspace({
      title: 'Sheet A',
      rules: { Drop: '-a@0,0' },
      graphs: { Chain: CHAIN, Pair: pair, Mine: CHAIN },
      cells: ['Drop |Chain> # the solution'],
      lessons: [{ title: 'Week 1', exercises }],
      ...more,
    }),
  );

const typed = ({ page }) => page.getByRole('textbox', { name: 'Your answer' });
const marking = ({ page }) => page.getByRole('status', { name: 'Marking' });

async function open(app, file, title = 'Sheet A') {
  await app.menu('File', 'New');
  await app.upload(file);
  await app.expectTitle(title);
}

async function solve(app, answer) {
  if (answer) await typed(app).fill(answer);
  await app.press('Check');
  await expect(marking(app)).toContainText('Right.');
}

async function edit(app, name) {
  await app.press('Show the library');
  await app.page.getByRole('button', { name: new RegExp(`^${name}`) }).click();
}

async function remove(app, key) {
  await app.canvas('Graph').click(key);
  await app.page.keyboard.press('Delete');
}

async function handIn(app) {
  await app.press('Hand in');
  return app.downloaded(() => app.page.getByRole('textbox', { name: 'Your name' }).press('Enter'));
}

async function expectMarks(app, file, marks) {
  await app.upload(file, 'A.answers.json');
  const cells = app.page.getByRole('table', { name: 'Marks' }).getByRole('button', { name: /exercise \d/ });
  const names = () => cells.evaluateAll((all) => all.map((cell) => cell.ariaLabel.split(': ').at(-1)));
  await expect.poll(names).toEqual(marks);
}

test('a sheet is corrected after it is shared, and no answer goes astray', async ({ app, page, browser }) => {
  test.slow();
  const student = new Playground(await browser.newPage());
  const follow = async (link) => {
    await student.page.goto('about:blank');
    await student.page.goto(link);
  };

  await test.step('the link has nothing of the lecturer’s trying, nor any solution', async () => {
    await open(app, sheetFile());
    await app.press('Exercise 3');
    await remove(app, 'v:3');
    await solve(app);
    expect(JSON.parse(await app.exported()).graphs[2].vertices).toHaveLength(3);
    await follow(await app.link());
    await expect(student.page.getByRole('heading', { name: 'Exercise 1' })).toBeVisible();
    const copy = JSON.parse(await student.exported());
    expect([copy.cells, copy.graphs[2].vertices.length]).toEqual([undefined, 3]);
    await student.menu('Export', 'The sheet, for print');
    await expect(student.page.getByRole('region', { name: 'Preview' })).toContainText('Drop the last.');
    await expect(student.page.getByText(/solution/i)).toHaveCount(0);
    await student.press('Close');
    await student.tab('Apply');
    await expect(student.page.getByText('This view shows the answer to exercise 1')).toBeVisible();
    await expectAccessible(student.page);
  });

  await test.step('the lecturer’s graph decides, and a changed answer is unchecked', async () => {
    await student.tab('Edit');
    await edit(student, 'Chain');
    await remove(student, 'v:1');
    await solve(student, '3');
    await student.press('Restore');
    await student.canvas('Graph').expectKeys('v:1', 'v:2', 'v:3', 'e:e1', 'e:e2');
    await typed(student).fill('4');
    await expect(marking(student)).toBeEmpty();
    await expect(student.button('Exercise 1')).toHaveText('?');
    await typed(student).fill('3');
    await student.press('Next');
    await solve(student, '2');
    await student.press('Next');
    await remove(student, 'v:3');
    await student.expectSaved();
  });
  const file = await handIn(student);

  await test.step('the exercises are reordered, and the marks stay', async () => {
    await app.press('All lessons');
    await app.press('Write a sheet');
    await page.getByRole('button', { name: /^Exercise 1/ }).click();
    await app.press('Move down');
    await edit(app, 'Pair');
    await expectMarks(app, file, ['right', 'right', 'right']);
    await app.press('Close');
  });

  await test.step('a graph is corrected, and the student goes on with the new sheet', async () => {
    await remove(app, 'v:2');
    await follow(await app.link());
    await student.press('Go on from there');
    await student.canvas('Graph').expectKeys('v:1', 'v:2', 'e:e1');
    await student.press('Exercise 2');
    await expect(marking(student)).toHaveText('You have solved this one.');
    await student.press('Exercise 1');
    await expect(typed(student)).toHaveValue('');
    await solve(student, '1');
    await student.menu('File', 'All workspaces');
    await expect(student.items('Workspaces').filter({ hasText: 'Sheet A' })).toHaveCount(1);
  });

  await test.step('a download brings the answers back once they are erased', async () => {
    const download = await student.downloaded(() => student.press('Download Sheet A'));
    await student.press('Close');
    await student.press('Start this lesson afresh');
    await student.press('Erase');
    await expect(typed(student)).toHaveValue('');
    await student.upload(download);
    await expect(typed(student)).toHaveValue('1');
    await student.press('All lessons');
    await expect(student.page.getByRole('button', { name: /Week 1/ })).toContainText('2 of 3');
    await expect(student.button('Write a sheet')).toHaveCount(0);
  });
  await student.page.close();
});

test('another sheet with the same words has neither the ticks nor the marks of the first', async ({
  app,
  page,
}) => {
  await open(app, sheetFile({ exercises: [EXERCISES[1]] }));
  await solve(app, '2');
  const file = await handIn(app);
  await open(app, sheetFile({ title: 'Sheet B', pair: '1@0,0', exercises: [EXERCISES[1]] }), 'Sheet B');
  await expect(typed(app)).toHaveValue('');
  await expect(marking(app)).toBeEmpty();
  await expectMarks(app, file, ['unmarked']);
  await expect(page.getByRole('dialog')).toContainText('answers to another sheet, "Sheet A"');
});

test('an embedded sheet keeps its answers, and takes them along to the playground', async ({ app, page }) => {
  await open(app, sheetFile());
  const link = await app.link();
  await app.press('Settings');
  await page.getByText('Presentation mode').click();
  await page.goto('about:blank');
  await page.goto(`${link}&embed`);
  await solve(app, '3');
  await app.reload();
  await expect(marking(app)).toHaveText('You have solved this one.');
  const whole = page.getByRole('link', { name: 'Open in SqPO Playground' });
  await expect(whole).not.toHaveAttribute('href', link);
  const address = await whole.getAttribute('href');
  await page.goto('about:blank');
  await page.goto(address);
  await expect(typed(app)).toHaveValue('3');
  await expect(app.button('Hand in')).toBeVisible();
});

test('answers and ticks that were stored without ids are there after a reload', async ({ app, page }) => {
  await app.expectSaved();
  await page.goto('/workspace.schema.json');
  await page.evaluate(async ({ progress, records }) => {
    localStorage.setItem('sqpo-playground/progress', JSON.stringify(progress));
    const opening = indexedDB.open('sqpo-playground');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('workspaces', 'readwrite');
    for (const [id, record] of Object.entries({ ...records, 'last-saved': 'lesson-1' }))
      transaction.objectStore('workspaces').put(record, id);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, released);
  await page.goto('/');
  await expect(typed(app)).toHaveValue('5');
  await expect(marking(app)).toHaveText('You have solved this one.');
  await app.press('All lessons');
  await expect(app.items('The course').first()).toContainText('1 of 2');
});
