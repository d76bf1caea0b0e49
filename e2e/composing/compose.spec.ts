import { expect, test } from '../support/sharedPage';

const diagram = (page) => page.getByRole('group', { name: 'Composition diagram' });
const object = (page, name) => diagram(page).getByRole('button', { name: new RegExp(`^${name}:`) });

test.describe('the composition diagram', () => {
  test.use({ reducedMotion: 'reduce' });

  test('is built in seven steps, with captions from the case', async ({ app, page }) => {
    await app.openLastTerm();
    await page.getByRole('slider').fill('1');
    await page.getByRole('slider').blur();
    const steps = [
      ['M₂₁', undefined, 'share: the vertices c and u, and the edge c → u.'],
      ['N₂₁', 'PO', 'adds nothing'],
      ['K̄₁', 'POC', 'takes away the vertices u and v, and the edges c → u and c → v'],
      ['I₂₁', 'PO', 'Input'],
      ['K̄₂', 'FPC', 'deletes the edge c → u'],
      ['O₂₁', 'PO', 'Output'],
      ['K₂₁', 'PB', 'survives both steps: the vertex c'],
    ];
    for (const [index, [name, square, words]] of steps.entries()) {
      if (index > 0) {
        await expect(object(page, name)).toHaveAccessibleName(/not built yet/);
        await page.keyboard.press('ArrowRight');
        await expect(diagram(page).locator('[data-square][data-state=lit]')).toHaveAttribute(
          'data-square',
          square,
        );
      }
      await expect(app.caption).toContainText(words);
      await expect(object(page, name).locator('svg')).toBeInViewport({ ratio: 1 });
    }
    await expect(diagram(page).getByRole('button', { disabled: false })).toHaveCount(13);
    await expect(page.getByRole('group', { name: 'Player' })).toBeInViewport({ ratio: 1 });
  });

  test('does not move between steps when motion is reduced', async ({ app, page }) => {
    await app.openFirstSteps();
    await app.openLastTerm();
    await app.press('Previous step');
    await page.getByRole('slider').evaluate((slider) => {
      window.positions = new Set();
      const note = () => window.positions.add(slider.value) && requestAnimationFrame(note);
      note();
    });
    await app.press('Next step');
    await expect(app.button('Next step')).toBeDisabled();
    expect(await page.evaluate(() => window.positions.size)).toBeLessThanOrEqual(3);
  });

  test('lights an element everywhere, enlarges an object, and takes the textbook’s notation', async ({
    app,
    page,
  }) => {
    await app.openFirstSteps();
    await app.openLastTerm();
    await object(page, 'O₁').locator('[data-element="v:u"]').hover();
    // As b, as u or as both: O₂, K₂, I₂, M₂₁, O₁, N₂₁, K̄₂ and O₂₁.
    await expect(diagram(page).locator('[data-pointed]')).toHaveCount(8);

    await object(page, 'N₂₁').click();
    await expect(page.getByRole('dialog').getByRole('img')).toHaveAccessibleName(/^3 vertices and 2 edges/);
    await page.keyboard.press('Escape');

    const isLeftOf = async (one, other) =>
      (await object(page, one).boundingBox()).x < (await object(page, other).boundingBox()).x;
    expect(await isLeftOf('O₂₁', 'I₂₁')).toBe(true);
    await app.menu('Settings', 'Left to right');
    expect(await isLeftOf('L₂₁', 'R₂₁')).toBe(true);
  });
});

test('a rejected overlap stops at the missing pushout complement, and marks the edge', async ({
  app,
  page,
}) => {
  await app.press('10 rejected overlaps');
  await expect(app.items('Rejected overlaps').first()).toHaveAttribute('aria-setsize', '10');
  await app.press('Diagram');
  await app.page.getByRole('button', { name: /^b\s↦\su\./ }).click();
  await expect(app.caption).toContainText(
    /No pushout complement.*The edge a\s→\su would be older than the vertex u/,
  );
  await expect(object(page, 'K̄₁')).toHaveAccessibleName('K̄₁: does not exist');
  await expect(object(page, 'N₂₁').locator('[data-highlight=silent]')).toHaveCount(1);
  await expect(app.button('Next step')).toBeDisabled();
  await expect(app.button('Save as rule')).toBeDisabled();
});

test('a term lists all its matches, and is saved as a rule', async ({ app }) => {
  await app.load({ rules: { Make: '+u +v +w', Cut: '-a -b' } });
  await app.tab('Compose');
  await app.expectCoefficients([1, 6, 6]);
  await app.terms().last().click();
  await expect(app.items('Matches')).toHaveText(['6 like this'].map((words) => new RegExp(words)));
  await app.press('One by one');
  await expect(app.items('Matches').first()).toHaveAttribute('aria-setsize', '6');
  await app.press('a ↦ u, b ↦ w');
  await expect(app.caption).toContainText('uses the vertices u and w');
  await app.press('Save as rule');
  await app.press('Edit it');
  await expect(app.words).toHaveText('creates 1 vertex');
});

test('gluing by hand is judged after each pair', async ({ app, page }) => {
  await app.openFirstSteps();
  await app.menu('More', 'Glue by hand');
  const verdict = page.getByRole('status', { name: 'Verdict' });
  const glue = async (...names) => {
    for (const name of names) {
      // The box of a level edge has no height, which Playwright takes for hidden.
      const { x, y, width, height } = await app.button(name).boundingBox();
      await page.mouse.click(x + width / 2, y + height / 2);
    }
  };
  await expect(verdict).toContainText('It gives term 1');
  await glue('vertex a', 'vertex c', 'vertex c', 'vertex b');
  await expect(verdict).toContainText('Not an overlap. The vertex c has two partners');
  await glue('vertex b', 'vertex u');
  await expect(verdict).toContainText('Not admissible');
  await glue('edge a → b', 'edge c → v');
  await expect(verdict).toContainText('only if their ends are glued');
  await glue('edge a → b', 'edge c → u');
  await expect(verdict).toContainText('It gives term 4, whose coefficient is 2');
  await expect(app.terms().last().getByRole('button')).toHaveAttribute('aria-pressed', 'true');
  await app.menu('Actions for Fork', 'Delete');
  await expect(app.button('Actions for Fork')).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(verdict).toContainText('It gives term 4');
  await app.press('Go on from here');
  await expect(app.caption).toContainText('a onto c and b onto u');
});
