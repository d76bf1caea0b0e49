import { expect, test } from '../support/sharedPage';

const diagram = (page) => page.getByRole('group', { name: 'Composition diagram' });
const objects = (page) => diagram(page).getByRole('button', { name: /^\S+: / });
const object = (page, name) => diagram(page).getByRole('button', { name: new RegExp(`^${name}:`) });
const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];
const vertexSize = async (page, name) =>
  (await object(page, name).locator('circle[data-element]').first().boundingBox()).width;
const FOLLOW = 'Follow the square up close';

/** Opens the last term of a subdivision after itself, at rest on its first step. */
async function openSubdivision(app) {
  await app.load({ rules: { Subdivide: 'a@0,0 b@2,0 +m@1,1 -a>b +a>m +m>b' } });
  await expect(app.counts).toContainText('7 terms');
  await app.terms().last().click();
  await app.press('Diagram');
  await app.page.getByRole('slider', { name: 'Position' }).fill('1');
}

async function goToStep(app, step) {
  await app.page.getByRole('slider', { name: 'Position' }).fill(String(step));
  await expect(app.caption).toContainText(`Step ${step} of`);
}

test.describe('without motion', () => {
  test.use({ reducedMotion: 'reduce' });

  test('graphs are centred in their boxes, fill them, and grow with the window', async ({ app, page }) => {
    await openSubdivision(app);
    await goToStep(app, 7);
    await expect(objects(page)).toHaveCount(13);
    for (const each of await objects(page).all()) {
      const [box, graph] = [await each.boundingBox(), await each.getByRole('img').boundingBox()];
      for (const axis of [0, 1]) expect(Math.abs(middle(box)[axis] - middle(graph)[axis])).toBeLessThan(2);
      expect(Math.max(graph.width / box.width, graph.height / box.height)).toBeGreaterThan(0.55);
    }
    const before = await vertexSize(page, 'N₂₁');
    await page.setViewportSize({ width: 1920, height: 1080 });
    await expect.poll(() => vertexSize(page, 'N₂₁')).toBeGreaterThan(1.3 * before);
  });

  test('an element keeps its name, and a glued one has the first rule’s, in exports too', async ({
    app,
    page,
  }) => {
    await openSubdivision(app);
    await expect(app.caption).toContainText('the vertices a₁ and m₁');
    await goToStep(app, 7);
    const names = async (name) => (await object(page, name).locator('text:visible').allTextContents()).sort();
    expect(await names('O₁')).toEqual(['a₁', 'b₁', 'm₁']);
    expect(await names('O₂')).toEqual(['a₂', 'b₂', 'm₂']);
    expect(await names('O₂₁')).toEqual(['a₁', 'b₁', 'm₁', 'm₂']);
    // In O₂ and O₂₁, and as the name of the second match.
    expect((await app.exported('The diagram', 'SVG')).match(/>m₂</g)).toHaveLength(3);
  });

  test('a talk follows the square up close, in larger type, until it is told not to', async ({
    app,
    page,
  }) => {
    await openSubdivision(app);
    await goToStep(app, 5);
    const [vertex, title] = [await vertexSize(page, 'N₂₁'), await app.caption.locator('b').boundingBox()];
    await app.press('Next step');
    await app.press('Previous step');
    await page.keyboard.press('Shift+P');
    await expect(objects(page)).toHaveText([/^K2/, /^I2/, /^K2/, /^N21/]);
    expect(await vertexSize(page, 'N₂₁')).toBeGreaterThan(1.5 * vertex);
    expect((await app.caption.locator('b').boundingBox()).height).toBeGreaterThan(1.25 * title.height);
    await expect(page.getByRole('combobox', { name: 'Speed' })).toBeHidden();
    await app.press(FOLLOW);
    await expect(objects(page)).toHaveCount(13);
    await page.keyboard.press('Shift+P');
  });

  test('a phone shows each square whole, and all of the diagram with no label on another', async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await openSubdivision(app);
    const player = page.getByRole('group', { name: 'Player' });
    const expectWhole = async (count) => {
      await expect(objects(page)).toHaveCount(count);
      await expect(player).toBeInViewport({ ratio: 0.99 });
      for (const each of await objects(page).all()) {
        await expect(each).toBeInViewport({ ratio: 0.99 });
        const { y, height } = await each.boundingBox();
        expect(y + height).toBeLessThan((await player.boundingBox()).y);
      }
    };
    for (const count of [4, 4, 4, 4, 4, 6]) {
      await app.press('Next step');
      await expectWhole(count);
    }
    await app.press(FOLLOW);
    await expectWhole(13);
    const labels = await diagram(page)
      .locator('var, > span')
      .evaluateAll((all) => all.map((label) => label.getBoundingClientRect().toJSON()));
    expect(labels).toHaveLength(13 + 6);
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(labels.filter((a, n) => labels.slice(0, n).some((b) => meet(a, b)))).toEqual([]);
  });
});

test('scrubbing moves the close-up from one square to the next', async ({ app, page }) => {
  await openSubdivision(app);
  await app.press(FOLLOW);
  const placeAt = async (time, count) => {
    await page.getByRole('slider', { name: 'Position' }).fill(String(time));
    await expect(objects(page)).toHaveCount(count);
    await object(page, 'K̄₁').hover({ trial: true });
    return (await object(page, 'K̄₁').boundingBox()).x;
  };
  const [before, halfway, after] = [await placeAt(3, 4), await placeAt(3.3, 6), await placeAt(4, 4)];
  expect(halfway).toBeLessThan(before - 20);
  expect(halfway).toBeGreaterThan(after + 20);
});
