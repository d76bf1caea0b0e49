import { workspace } from '@testing/notation';
import { workspaceJson } from '@workspace/file/write';
import { expectAccessible } from '../support/axe';
import { expect, Playground, test } from '../support/playground';

const LIBRARY = {
  rules: { Sprout: 'a@0,0 +b@1,0 +a>b' },
  graphs: { Chain: '1@0,0 2@1,0 3@2,0 1>2 2>3' },
};

const TEXT = String.raw`Mind *this* and [that](https://example.org/notes):

- $Sprout^2$ has \(\binom{n}{2}\)
- $\alpha \le 1$

| State | Total |
|---|---|
| $|Chain>$ | 3 |

It is drawn here.`;

const fileOf = (version, lesson, more) =>
  JSON.stringify({
    ...workspaceJson(workspace(LIBRARY)),
    version,
    lessons: [{ title: 'L', ...lesson }],
    ...more,
  });

async function expectText(within, name) {
  await expect(within.locator('em')).toHaveText('this');
  await expect(within.getByRole('link', { name: 'that' })).toHaveAttribute(
    'href',
    'https://example.org/notes',
  );
  await expect(within.locator('li var').first()).toHaveText(name);
  await expect(within.locator('li .katex math')).toHaveCount(2);
  await expect(within.getByRole('cell')).toHaveText(['|Chain⟩', '3']);
  await expect(within.getByRole('figure', { name }).getByRole('img', { name: /^A rule that/ })).toBeVisible();
}

test('a text is typed with Markdown, LaTeX and a figure, follows a renaming, and is printed and shared', async ({
  app,
  page,
  browser,
}) => {
  const [field, preview] = [
    page.getByRole('textbox', { name: 'Text', exact: true }),
    page.getByRole('region', { name: 'The student sees' }),
  ];
  await app.load(LIBRARY);
  await app.press('Learn');
  await app.press('Write a sheet');
  await app.press('Add a step');
  await page.keyboard.type(TEXT);
  await app.menu('Insert a figure', 'Sprout');
  await expect(field).toBeFocused();
  await expectText(preview, 'Sprout');
  await app.press('How to write');
  await expect(page.getByText('LaTeX in any case')).toBeVisible();
  await expectAccessible(page);

  await app.press('Show the library');
  await app.menu('Actions for Sprout', 'Rename');
  await expect(page.getByLabel('Name of the rule')).toBeFocused();
  await page.keyboard.type('Bud\n');
  await expect(field).toHaveValue(`${TEXT.replace('Sprout', 'Bud')}\n\n![](Bud)`);

  await app.press('Print');
  const printed = page.getByRole('region', { name: 'Preview' });
  await expectText(printed, 'Bud');
  await expect(printed.getByRole('img', { name: /^A rule that/ })).toHaveCount(1);
  await expect(app.button('Print or save as PDF')).toBeEnabled();
  await app.press('Close');

  const student = new Playground(await browser.newPage());
  await student.page.goto(await app.link());
  await expectText(student.page.locator('[aria-live]').filter({ hasText: 'Step 1' }), 'Bud');
  await student.page.close();

  await field.press('ControlOrMeta+End');
  await page.keyboard.type(' $\\fraq12$ ![](Gone)');
  await expect(page.getByText('Undefined control sequence: \\fraq')).toBeVisible();
  await app.press('Share');
  await expect(page.getByRole('status', { name: 'Check of the sheet' })).toContainText(
    /figure of Gone.*cannot be typeset/,
  );
});

test('a hint is typeset, and a text brings no HTML, script or picture in', async ({ app, page }) => {
  const text = String.raw`<img src="/a.png"> [one](javascript:alert(1)) ![two](/b.png) $\includegraphics{/c.png}$`;
  const hint = '1. Count $\\binom{3}{1}$.\n\n![A path](Chain)';
  const fetched = [];
  page.on('request', (request) => request.url().endsWith('.png') && fetched.push(request.url()));
  await app.upload(
    fileOf(3, { exercises: [{ kind: 'count', expression: '3', text, hint }] }, { forStudents: true }),
  );
  const question = page.getByText('<img src="/a.png"> [one](javascript:alert(1)) two');
  await expect(question.getByTitle('\\includegraphics is not available')).toBeVisible();
  await expect(question.locator('a, img')).toHaveCount(0);

  await page.getByRole('textbox', { name: 'Your answer' }).click();
  await page.keyboard.type('2\n');
  const marking = page.getByRole('status', { name: 'Marking' });
  await expect(marking.locator('ol .katex')).toBeVisible();
  await expect(marking.getByRole('figure', { name: 'A path' })).toBeVisible();
  expect(fetched).toEqual([]);
});

test('an older sheet looks as it did, is saved as it was, and fetches no KaTeX', async ({ app, page }) => {
  const text = '1. Take *a* and $\\mu$, ** then **[b](https://example.org)\n- for 5$.';
  const fetched = [];
  page.on('request', (request) => /\/(typeset|KaTeX)/.test(request.url()) && fetched.push(request.url()));
  await app.upload(fileOf(1, { steps: [{ text }] }));
  const paragraph = page.locator('p', {
    hasText: '1. Take *a* and \\mu, then [b](https://example.org) - for 5$.',
  });
  await expect(paragraph.locator('> *')).toHaveText(['\\mu', 'then']);
  expect(JSON.parse(await app.exported())).toMatchObject({ version: 1, lessons: [{ steps: [{ text }] }] });
  expect(fetched).toEqual([]);
});
