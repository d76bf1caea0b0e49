import { COURSE } from '@content/course/course';
import { expect, test } from '../support/playground';

const LESSONS = COURSE.map(({ lessons }) => lessons[0]);

const typing = (slip, reason, answer) => [(app) => fill(app, slip), reason, (app) => fill(app, answer)];
const fill = (app, text) => app.page.getByRole('textbox', { name: 'Your answer' }).fill(text);

async function remove(app, key) {
  await app.canvas('Graph').click(key);
  await app.page.keyboard.press('Delete');
}

async function drawEdges(app, canvas, ...edges) {
  await app.press('Edge');
  for (const edge of edges) await app.canvas(canvas).drag(...edge);
}

async function keep(app, ...places) {
  await app.press('Vertex');
  for (const place of places) await app.canvas('Context').click(place);
}

async function glue(app, vertex, partner) {
  await app.press(`vertex ${vertex}`);
  await app.press(`vertex ${partner}`);
  await expect(app.page.getByRole('status', { name: 'Verdict' })).toContainText(`${vertex} ↦ ${partner}`);
}

async function walk(app, ...rules) {
  for (const rule of rules) {
    const kept = app.page.getByRole('complementary', { name: 'Learn' }).locator('form');
    const before = await kept.textContent();
    await app.items('Steps').filter({ hasText: rule }).first().click();
    await expect(kept).not.toHaveText(before);
  }
}

/**
 * For each exercise: a wrong attempt, the reason that it gets, and what puts it right. These lessons have each way to
 * answer between them; `course.test.ts` marks all the course's exercises.
 */
const ATTEMPTS = {
  'Rules and pushouts': [
    [
      (app) => remove(app, 'e:e1'),
      '1 vertex too few',
      (app) => drawEdges(app, 'Graph', ['v:1', [0, 130]], ['v:3', 'v:2']),
    ],
    [
      (app) => keep(app, [-50, 0], [50, 0]),
      '1 edge too few',
      (app) => drawEdges(app, 'Output', ['v:a', 'v:b']),
    ],
  ],
  'Overlaps and admissibility': [
    typing('7', 'One is missing', '8'),
    [(app) => glue(app, 'a', 'c'), 'is admissible', (app) => glue(app, 'b', 'u')],
  ],
  'Grammars and their states': [
    typing('15', 'one state', '3'),
    typing('1', 'too low', '3'),
    [(app) => walk(app, 'Jump', 'Jump'), 'does not hold Won', (app) => walk(app, 'Slide', 'Jump')],
  ],
};

for (const [title, attempts] of Object.entries(ATTEMPTS)) {
  test(`the lesson “${title}” is completed`, async ({ app, page }) => {
    const { exercises } = LESSONS.find((lesson) => lesson.title === title);
    const panel = page.getByRole('complementary', { name: 'Learn' });
    const marking = page.getByRole('status', { name: 'Marking' });
    expect(attempts).toHaveLength(exercises.length);
    await app.press('Learn');
    const entry = panel.getByRole('button', { name: new RegExp(title) });
    await entry.click();
    for (const [index, [slip, reason, mend]] of attempts.entries()) {
      await app.press(`Exercise ${index + 1}`);
      await slip(app);
      await app.press('Check');
      await expect(marking).toContainText(reason);
      await mend(app);
      await app.press('Check');
      await expect(marking).toContainText('Right.');
    }
    await app.reload();
    await app.press('All lessons');
    await expect(entry).toContainText('done');
  });
}

test('each control that the course rings is on its page', async ({ app, page }) => {
  test.slow();
  const panel = page.getByRole('complementary', { name: 'Learn' });
  await app.press('Learn');
  for (const { title, steps } of LESSONS.filter(({ steps }) => steps.some(({ point }) => point))) {
    await panel.getByRole('button', { name: new RegExp(title) }).click();
    for (const index of [...steps.keys()].filter((index) => steps[index].point)) {
      await app.press(`Step ${index + 1}`);
      await expect(panel.getByRole('heading', { name: `Step ${index + 1}` })).toBeVisible();
      await expect(page.locator('[data-pointed-at]')).toBeVisible();
    }
    await app.press('All lessons');
  }
});

test('a page hides what is not taught yet, and opens the step that it describes', async ({ app, page }) => {
  const diagram = page.getByLabel('Derivation diagram');
  await app.press('Learn');
  await page.getByRole('button', { name: 'Deletion in unknown context' }).click();
  await expect(app.caption).toContainText('found at a ↦ 2');
  await expect(diagram.or(page.getByLabel('All results')).or(app.button('DPO'))).toHaveCount(0);
  await app.press('Step 2');
  await app.reload();
  await expect(app.caption).toContainText('The edges 1 → 2 and 2 → 3 have lost an end');
  await expect(diagram).toBeVisible();
  await app.press('Next');
  await expect(page.getByRole('heading', { name: 'Step 3' })).toBeVisible();
  await app.press('Close Learn');
  await expect(page.getByLabel('All results')).toBeVisible();
});

test('a lesson leaves the user’s work as it is', async ({ app, page }) => {
  await app.press('New rule');
  const before = await app.exported();
  await app.press('Learn');
  await page.getByRole('button', { name: /Cloning/ }).click();
  await app.expectTitle('Lesson: Cloning');
  await app.press('All lessons');
  await app.press('Back to my work');
  await app.expectTitle('First steps');
  expect(await app.exported()).toBe(before);
});

test('a lecturer’s sheet travels as a link, and its text stays text', async ({ app, page, browser }) => {
  const exercises = [{ kind: 'terms', text: 'Count <b>the</b> terms.', expression: 'D * X' }];
  await app.load({ rules: { D: '-a', X: '+a' }, lessons: [{ title: 'Sheet 1', exercises }] });
  await expect(page.getByText('Count <b>the</b> terms.')).toBeVisible();
  const student = await browser.newPage();
  await student.goto(await app.link());
  await student.getByRole('textbox', { name: 'Your answer' }).fill('2');
  await student.keyboard.press('Enter');
  await expect(student.getByRole('status', { name: 'Marking' })).toContainText('Right.');
  await student.close();
});

test('the ring opens the way to a control that has moved into a menu', async ({ app, page }) => {
  const steps = ['Left to right', 'Add a third rule'].map((point) => ({
    text: 'Look.',
    show: { tab: 'Compose' },
    point,
  }));
  await app.load({ rules: { Make: '+a' }, lessons: [{ title: 'Moved', steps }] });
  const ringed = page.getByRole('menu').locator('[data-pointed-at]');
  await expect(ringed).toContainText('Right to left');
  await app.press('Next');
  await ringed.getByText('Add a third rule').click();
  await expect(page.getByRole('combobox', { name: 'Third rule' })).toBeVisible();
});
