import { expect, test } from '../support/playground';
import { Camera } from './camera';

// `npm run pictures` writes the README's tour and the tutorial's pictures.

test.use({ viewport: { width: 1120, height: 700 } });

const LAST_STEP = /Step (\d+) of \1\b/;

test('the tour', async ({ app, page }) => {
  const camera = new Camera(page);
  const playToEnd = async (hold) => {
    await expect(app.caption).toContainText('Step 1 of');
    // A term that has the focus would show all its names.
    await app.caption.click();
    await page.mouse.move(0, 0);
    await camera.hold(hold);
    while (!LAST_STEP.test(await app.caption.textContent())) await camera.film('PageDown', hold);
  };
  await page.clock.install();
  await app.reload();
  await app.press('Dismiss the hint');
  await page.mouse.move(0, 0);
  await app.expectCoefficients([1, 1, 1, 2]);
  await camera.hold(3500);

  await app.terms().last().click();
  await playToEnd(1500);
  await page.keyboard.press('Escape');
  await app.press('Count the overlaps');
  await playToEnd(1200);
  await camera.hold(2000);
  camera.saveTour('docs/tour.gif');
});

test.describe(() => {
  test.use({ reducedMotion: 'reduce' });

  test('the tutorial', async ({ app, page }) => {
    const camera = new Camera(page);
    const rename = async (old, name) => {
      await app.menu(`Actions for ${old}`, 'Rename');
      await expect(page.getByLabel('Name of the rule')).toBeFocused();
      await page.keyboard.type(`${name}\n`);
    };
    const stepUntil = async (words) => {
      await expect(app.caption).toContainText('Step 1 of');
      while (!words.test(await app.caption.textContent())) await app.press('Next step');
    };

    await app.press('Draw my own');
    await app.press('Draw a rule');
    await app.canvas('Context').click([0, -40]);
    const output = app.canvas('Output');
    for (const x of [-60, 60]) await output.click([x, 40]);
    await app.press('Edge');
    for (const leaf of ['v:b', 'v:c']) await output.drag('v:a', leaf);
    await rename('p₁', 'Branch');
    await expect(app.words).toContainText('creates 2 vertices and 2 edges');
    await camera.picture('rule');

    await app.press('New rule');
    await app.canvas('Input').click([0, 0]);
    await rename('p₁', 'Prune');
    await app.tab('Compose');
    await app.choose('Second rule', 'Prune');
    await app.choose('First rule', 'Branch');
    await app.expectCoefficients([1, 2, 1]);
    await camera.picture('sum');

    await app.terms().nth(1).click();
    await stepUntil(/silently/);
    await camera.picture('story');

    await page.keyboard.press('Escape');
    await app.press('Count the overlaps');
    await stepUntil(LAST_STEP);
    await camera.picture('count');

    await app.press('New graph');
    const graph = app.canvas('Graph');
    for (const x of [-120, 0, 120]) await graph.click([x, 0]);
    await app.press('Edge');
    await graph.drag('v:1', 'v:2');
    await graph.drag('v:2', 'v:3');
    await app.tab('Apply');
    await app.choose('Rule', 'Prune');
    await app.press('a ↦ 2');
    await stepUntil(/lost an end/);
    await app.expectCoefficients([2, 1]);
    await camera.picture('apply');
  });
});
