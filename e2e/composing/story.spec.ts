import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/sharedPage';

const RULES = {
  Split: 'a@0,0 b@2,0 +m@1,1 -a>b +a>m +m>b',
  Smooth: 'x@0,0 -y@1,1 z@2,0 -x>y -y>z +x>z',
};

const story = (page) => page.getByRole('group', { name: 'Composition story' });
const panel = (page, id) => page.locator(`[data-panel="${id}"]`);
const middleOf = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
};

async function openProduct(app, more) {
  await app.load({ rules: RULES, ...more });
  await app.choose('Second rule', 'Smooth');
  await app.choose('First rule', 'Split');
  await expect(app.counts).toContainText('43 overlaps');
}

test.describe('without motion', () => {
  test.use({ reducedMotion: 'reduce' });

  test('a clicker goes through a story, in which each step marks what it names', async ({ app, page }) => {
    await openProduct(app);
    await app.page
      .getByTitle(/^a is deleted, taking 1 new edge along; an edge into a and an edge out of a/)
      .click();
    const steps = [
      ['uses the vertex a', 'between', 'match', 1],
      ['Gluing y onto a', 'between', 'match', 1],
      ['takes away the vertex m and the edges a → m and m → b', 'before', 'create', 3],
      ['comes back: the edge a → b', 'before', 'delete', 1],
      ['deletes the vertex a and the edges x → a and a → z', 'after', 'delete', 3],
      ['The edge a → m has lost an end, and goes silently', 'after', 'silent', 1],
      ['creates the edge x → z', 'after', 'create', 1],
    ];
    for (const [words, id, highlight, count] of steps) {
      await expect(app.caption).toContainText(words);
      await expect(panel(page, id).locator('[data-highlight]')).toHaveCount(count);
      await expect(panel(page, id).locator(`[data-highlight=${highlight}]`)).toHaveCount(count);
      for (const rule of ['first input', 'second output'])
        await expect(panel(page, rule)).toBeInViewport({ ratio: 1 });
      await page.keyboard.press('PageDown');
    }
    await page.keyboard.press('PageDown');
    await expect(app.caption).toContainText('Step 9 of 9 · Into the sum. It alone makes term 9');
    await page.keyboard.press('PageUp');
    await expect(app.caption).toContainText('Step 8 of 9');
    await expectAccessible(page);

    await app.press('Diagram');
    await expect(page.getByRole('group', { name: 'Composition diagram' })).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(app.caption).toBeHidden();
    await app.terms().getByRole('button').and(page.locator(':focus')).press('Enter');
    await expect(story(page)).toBeVisible();
  });

  test('a clicker goes through a count, whose piles are the coefficients', async ({ app, page }) => {
    await app.openFirstSteps();
    await app.press('Count the overlaps');
    const cards = app.items('Overlaps');
    await expect(cards).toHaveCount(15);
    const terms = await cards.evaluateAll((all) => all.map(({ dataset }) => dataset.term).sort());
    expect(terms).toEqual(['1', '2', '3', '4', '4', ...Array(10).fill('rejected')]);
    const reason = page.getByRole('button', { name: /^a\s↦\su; rejected: u\s→\sb is older than u$/ });
    await expect(reason).toHaveCount(0);
    await page.keyboard.press('PageDown');
    await expect(reason).toBeVisible();
    for (const title of ['Compose', 'Gather', 'Isomorphism', 'Count']) {
      await page.keyboard.press('PageDown');
      await expect(app.caption).toContainText(`· ${title}.`);
    }
    await expect(app.items('Piles')).toHaveText([/^1/, /^1/, /^1/, /^2.*a symmetry of Fork exchanges them/]);
    const pile = cards.and(page.locator('[data-term="4"]'));
    const [one, other] = [await middleOf(pile.first()), await middleOf(pile.last())];
    expect([one[0] === other[0], one[1] === other[1]]).toEqual([true, false]);
    await expectAccessible(page);

    await pile.last().getByRole('button').press('Enter');
    await expect(app.caption).toContainText('uses the vertices c and v');
    await page.keyboard.press('Escape');
    await expect(app.caption).toContainText('Step 6 of 6 · Count');
    await page.keyboard.press('Escape');
    await expect(cards).toHaveCount(0);
  });

  test('a rejected story ends at what is at fault', async ({ app, page }) => {
    await openProduct(app, { semantics: 'dpo' });
    await app.press('Count the overlaps');
    await page.getByRole('button', { name: /^y\s↦\sa$/ }).click();
    await expect(story(page)).toBeVisible();
    await page.getByRole('slider').press('End');
    await expect(app.caption).toContainText('Rejected. The edge a → m would lose an end');
    await expect(panel(page, 'after').locator('[data-highlight=silent]')).toHaveCount(1);
  });

  test('a glued vertex has one name, and shows the other on hover and on focus', async ({ app, page }) => {
    await app.openFirstSteps();
    await app.terms().last().click();
    await app.press('Next step');
    const vertex = story(page).getByRole('img', { name: 'vertex u, also b' });
    const names = vertex.getByText('u, also b');
    await expect(names).toBeHidden();
    await vertex.locator('circle').hover();
    await expect(names).toBeVisible();
    await app.caption.hover();
    await expect(names).toBeHidden();
    await vertex.focus();
    await expect(names).toBeVisible();
  });

  test('a story exports as a strip with all its captions', async ({ app }) => {
    await app.openFirstSteps();
    await app.terms().last().click();
    await expect(app.caption).toContainText('Step 1 of 6');
    const svg = await app.exported('The story', 'SVG');
    expect(svg.match(/>\d\. [\w ]+</g)).toEqual(
      ['1. Overlap', '2. Glue', '3. Rewind', '4. Delete', '5. Composite', '6. Into the sum'].map(
        (title) => `>${title}<`,
      ),
    );
    expect(await app.exported('The story', 'TikZ')).toContain('Run backwards, Fork takes away');
  });

  test('a stored lesson that opens a term opens its diagram, unless it asks for the story', async ({
    app,
    page,
  }) => {
    const show = { tab: 'Compose', second: 'Smooth', first: 'Split', term: 2, step: 3 };
    const steps = [show, { ...show, picture: 'story' }].map((shown, n) => ({
      text: `Page ${n}: [[between]]`,
      show: shown,
    }));
    await app.load({ rules: RULES, lessons: [{ title: 'Stored', steps }] });
    await expect(app.caption).toContainText('Step 3 of 7 · Pushout complement');
    await expect(page.getByText('Page 0: N21')).toBeVisible();
    await app.press('Next');
    await expect(story(page)).toBeVisible();
    await expect(app.caption).toContainText('Step 3 of 8 · Rewind');
  });
});

test('what is shared slides onto its partner, and the term to its card', async ({ app, page }) => {
  await app.terms().last().click();
  const slider = page.getByRole('slider');
  const apart = async (time) => {
    await slider.fill(String(time));
    const [one, other] = ['needed', 'between'].map((id) =>
      story(page).locator(`[data-panel="${id} to between"] [data-element^="v:c"]`),
    );
    return Math.abs((await middleOf(one))[0] - (await middleOf(other))[0]);
  };
  const distances = [await apart(1.1), await apart(1.35), await apart(1.65)];
  expect(distances[0]).toBeGreaterThan(distances[1] + 50);
  expect(distances[2]).toBeLessThan(1);

  await slider.fill('5.99');
  const [copy, card] = [page.locator('[class*=flight]'), app.terms().last().getByRole('img')];
  const [[x, y], [cardX, cardY]] = [await middleOf(copy), await middleOf(card)];
  expect(Math.hypot(x - cardX, y - cardY)).toBeLessThan(3);
});

test('a vertex is glued by dragging it onto another, and the story goes on from there', async ({
  app,
  page,
}) => {
  await openProduct(app);
  await app.menu('More', 'Glue by hand');
  const verdict = page.getByRole('status', { name: 'Verdict' });
  const drag = async (name, [x, y]) => {
    await page.mouse.move(...(await middleOf(app.button(name))));
    await page.mouse.down();
    await page.mouse.move(x + 9, y - 7, { steps: 4 });
    await page.mouse.up();
  };
  await drag('vertex y', await middleOf(app.button('vertex m')));
  await expect(verdict).toContainText('would be older than the vertex m');
  // Pulling at m takes y off it again.
  await drag('vertex m', await middleOf(app.button('vertex a')));
  await expect(verdict).toContainText(/An overlap\. y\s↦\sa.*It gives term 9/);
  await app.press('Go on from here');
  await expect(app.caption).toContainText('Step 2 of 9 · Glue. Gluing y onto a');
  await page.keyboard.press('Escape');
  await expect(verdict).toContainText('It gives term 9');
});

test('nothing plays until it is asked to, and then a caption stays to be read', async ({ app, page }) => {
  await app.openFirstSteps();
  await page.clock.install();
  await app.terms().last().click();
  await expect(app.caption).toContainText('Step 1 of');
  await page.clock.pauseAt(Date.now() + 60_000);
  await expect(app.caption).toContainText('Step 1 of');
  await app.press('Play');
  await page.clock.runFor(1300);
  await expect(page.getByRole('slider')).toHaveValue('2');
  await page.clock.runFor(3500);
  await expect(page.getByRole('slider')).toHaveValue('2');
  await page.clock.resume();
  await expect(app.caption).toContainText('Step 3 of');
});
