import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/sharedPage';

test('axe finds no violation in any tab, in either theme', async ({ app, page }) => {
  test.slow();
  const audit = async (ready) => {
    await expect(ready.first()).toBeVisible();
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme });
      await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await test.step(`in the ${colorScheme} theme`, () => expectAccessible(page));
    }
  };
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await audit(app.terms());
  await app.openLastTerm();
  await audit(app.caption);
  await app.tab('Edit');
  await app.canvas('Context').click('v:c');
  await audit(app.terms());
  await app.tab('Apply');
  await app.press('Compare');
  await audit(page.getByRole('status', { name: 'Comparison' }));
  await app.openFromGallery('Jump closure');
  await app.press('Learn');
  await audit(app.terms());
  await page.getByRole('button', { name: /13 The random graph model/ }).click();
  await audit(page.getByRole('table', { name: 'Propensities' }));
  await app.press('Exercise 1');
  await app.press('Equations');
  await audit(app.items('Equations for the means'));
});

test('a term explains itself on hover and on focus', async ({ app, page }) => {
  await app.openFirstSteps();
  await app.openLastTerm();
  await page.getByText('FPC', { exact: true }).hover();
  await expect(page.getByRole('tooltip')).toContainText('Final pullback complement');
  await page.keyboard.press('Escape');
  await app.caption.getByRole('term').first().focus();
  await expect(page.getByRole('tooltip')).toContainText('Pullback:');
});

test('? lists the keys, and presentation mode enlarges the view and keeps drawing true', async ({
  app,
  page,
}) => {
  await app.openFirstSteps();
  const height = async () => (await app.terms().first().boundingBox()).height;
  await app.expectCoefficients([1, 1, 1, 2]);
  const usual = await height();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Presentation mode');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Shift+P');
  await expect.poll(height).toBeGreaterThan(usual * 1.1);
  await app.tab('Edit');
  await app.canvas('Output').click('v:v');
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('v');
  await page.keyboard.press('Shift+P');
});

test('the main job by keyboard alone', async ({ app, page }) => {
  const keys = async (...chords) => {
    for (const chord of chords) await page.keyboard.press(chord);
  };
  const tabTo = async (target, key = 'Tab') => {
    await expect(target).toBeVisible();
    for (
      let presses = 0;
      presses < 90 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await keys(key);
    await expect(target).toBeFocused();
  };
  const choose = async (menu, item) => {
    await tabTo(app.button(menu));
    await keys('Enter');
    await tabTo(page.getByRole('menuitem', { name: item }), 'ArrowDown');
    await keys('Enter');
  };
  const draw = async (button, canvas, ...chords) => {
    await tabTo(app.button(button));
    await keys('Enter');
    await tabTo(app.canvas(canvas).frame);
    await keys(...chords);
  };

  await choose('File', 'New workspace');
  await draw('Draw a rule', 'Output', 'n', 'n');
  await draw('New rule', 'Input', 'n');
  await app.expectCoefficients([1, 2]);
  await draw('New graph', 'Graph', 'n', 'n', 'e', 'Enter', 'ArrowLeft', 'Enter');
  await expect(app.words).toHaveText('has 2 vertices and 1 edge');

  await tabTo(page.getByRole('tab', { name: 'Edit' }));
  await keys('ArrowRight');
  await tabTo(page.getByRole('combobox', { name: 'Rule' }));
  await keys('ArrowDown');
  await expect(app.caption).toContainText('is found at a ↦ 1');
  await keys('Tab', 'Tab', 'ArrowRight', 'ArrowRight');
  await expect(app.caption).toContainText('has lost an end');
  expect(JSON.parse(await app.downloaded(() => choose('Export', 'Workspace JSON'))).rules).toHaveLength(2);
});

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, viewport: { width: 820, height: 1100 } });

  test('the main job by touch', async ({ app, page }) => {
    const tap = async (canvas, ...places) => {
      for (const place of places) await page.touchscreen.tap(...(await app.canvas(canvas).pointAt(place)));
    };
    await app.button('New rule').tap();
    await tap('Context', [-60, 0], [60, 0]);
    await app.button('Edge').tap();
    await tap('Input', 'v:a', 'v:b');
    await expect(app.words).toHaveText('keeps 2 vertices; deletes 1 edge');
    await app.button('Open in Compose').tap();
    await app.expectCoefficients([1, 1, 1, 2]);
    await page.getByRole('tab', { name: 'Apply' }).tap();
    await app.button('p₁').tap();
    await app.button('a ↦ 2, b ↦ 3').tap();
    await expect(app.caption).toContainText('found at a ↦ 2, b ↦ 3');
    await app.button('Next step').tap();
    await expect(app.caption).toContainText('deletes the edge 2 → 3');
  });
});
