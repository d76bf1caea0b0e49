import { labelFaults } from '../support/labels';
import { expect, test } from '../support/playground';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const clipboard = (page) => expect.poll(() => page.evaluate(() => navigator.clipboard.readText()));
const hasColour = (text) =>
  Array.from(text.matchAll(/(?:"#|\{HTML\}\{)(\w\w)(\w\w)(\w\w)/g)).some(([, r, g, b]) => r !== g || g !== b);

test('one choice makes all pictures monochrome, and lasts', async ({ app, page }) => {
  await app.openFromGallery('Access control, with cloning');
  await app.tab('Compose');
  await app.choose('Second rule', 'Copy');
  await app.choose('First rule', 'Spawn');
  await app.expectCoefficients([2, 1]);
  expect(await labelFaults(page)).toEqual([]);
  expect(hasColour(await app.exported('The sum', 'SVG'))).toBe(true);

  await app.press('Export');
  await page.getByRole('menuitemcheckbox', { name: 'Monochrome pictures' }).click();
  await page.keyboard.press('Escape');
  expect(hasColour(await app.exported('The sum', 'SVG'))).toBe(false);
  await app.expectSaved();
  await app.reload();
  await app.terms().first().click();
  await expect(app.caption).toBeVisible();
  const tikz = await app.exported('The sum', 'TikZ');
  expect(tikz).toMatch(/vertex Process\/\.style=\{.*rectangle/);
  expect(hasColour(tikz)).toBe(false);
  expect(hasColour(await app.exported('The story, all steps', 'Beamer frame'))).toBe(false);
  expect(hasColour(await app.exported('The story, all steps', 'Zip of SVGs'))).toBe(false);
});

test('the captions of crossing edges stand apart on a canvas', async ({ app, page }) => {
  await app.load({ graphs: { G: '1@0,0 2@2,0 3@0,2 4@2,2 1>4:owns 2>3:reads' } });
  await app.tab('Edit');
  await app.canvas('Graph').expect({ 'v:4': {} });
  expect(await labelFaults(page)).toEqual([]);
});

test('equations, closed forms and a generating function copy as LaTeX', async ({ app, page }) => {
  await app.openFromGallery('The random graph model');
  await app.press('Equations');
  await app.press('Copy the derivatives of the means as LaTeX');
  await clipboard(page).toContain(
    String.raw`\frac{\mathrm{d}}{\mathrm{d}t}\langle V\rangle & = \nu_{+} - \nu_{-}\,\langle V\rangle`,
  );
  await expect(page.getByText('The LaTeX is copied.')).toBeVisible();
  await app.press('Copy the formulas of V as LaTeX');
  await clipboard(page).toContain(
    String.raw`\lim_{t \to \infty} \langle V\rangle (t) & = \frac{\nu_{+}}{\nu_{-}}`,
  );
  await app.button('Generating function').first().click();
  await app.press('Copy these formulas as LaTeX');
  await clipboard(page).toContain(String.raw`M(t; \lambda) & =`);
});

test('a notebook line copies as LaTeX, with its pictures in TikZ', async ({ app, page }) => {
  await app.load({ rules: { Add: '+a', Drop: '-a' }, cells: ['S = Drop * Add', '1/2 + 1/3'] });
  await app.tab('Algebra');
  await app.expectCoefficients([1, 1], app.line(1));
  await app.menu('Actions for line 1', 'Copy as LaTeX');
  await clipboard(page).toMatch(
    /\\def\\termA\{\\begin\{tikzpicture\}[^]*S := \\mathit\{Drop\} \\odot \\mathit\{Add\} & = \\termA \+ \\termB/,
  );
  await app.menu('Actions for line 2', 'Copy as LaTeX');
  await clipboard(page).toContain(String.raw`\frac{1}{2} + \frac{1}{3} & = \frac{5}{6}`);
});
