import { expect, test } from '../support/sharedPage';

test.beforeEach(async ({ app }) => {
  await app.load({
    rules: { Cut: '-a', Link: 'a b +a>b', Thin: '-a>b', Unloop: '-a>a' },
    graphs: { G: '1@0,0 2@1,0 3@2,0 1>2 1>2 2>3' },
  });
  await app.tab('Apply');
});

test('matches tell parallel edges apart, and light up under the pointer', async ({ app }) => {
  await app.choose('Rule', 'Thin');
  await expect(app.items('Matches')).toHaveText([
    'a ↦ 1, b ↦ 2, a → b ↦ e1',
    'a ↦ 1, b ↦ 2, a → b ↦ e2',
    'a ↦ 2, b ↦ 3',
  ]);
  await app.items('Matches').last().hover();
  const lit = async () =>
    Object.values(await app.canvas('Derivation').elements())
      .filter(({ glow }) => glow > 0)
      .map(({ id }) => id);
  await expect.poll(lit).toEqual(['v:2', 'v:3', 'e:e3']);
});

test('the player plays to the end, steps by arrow keys, and scrubs', async ({ app, page }) => {
  await app.choose('Speed', '4');
  await app.press('Play');
  await expect(app.caption).toContainText('Step 4 of 4');
  await expect(app.button('Play')).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await expect(app.caption).toContainText('Step 3 of 4 · Silent deletion');
  const slider = page.getByRole('slider');
  await slider.click({ position: { x: (await slider.boundingBox()).width * 0.3, y: 15 } });
  await expect(app.caption).toContainText('Step 2 of 4');
});

test('a term opens the matches behind its coefficient', async ({ app, page }) => {
  await app.choose('Rule', 'Thin');
  await expect(app.terms()).toHaveCount(2);
  await app.terms().and(page.locator('[data-coefficient="2"]')).click();
  await expect(app.items('Matches')).toHaveCount(2);
  await app.press('Show all matches');
  await expect(app.items('Matches')).toHaveCount(3);
  await app.terms().first().click();
  await expect(app.button('Show all matches')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(app.items('Matches')).toHaveCount(3);
});

test('a chosen match waits, and a clicker steps it while a list has the focus', async ({ app, page }) => {
  const rules = page.getByRole('combobox', { name: 'Rule', exact: true });
  await app.choose('Rule', 'Thin');
  await app.press('a ↦ 2, b ↦ 3');
  await expect(app.caption).toHaveText(/^Step 1 of 3 · Match.*a.↦.2, b.↦.3/);
  await expect(app.button('Play')).toBeVisible();
  await rules.press('PageDown');
  await expect(app.caption).toHaveText(/^Step 2 of 3 · Delete. Thin deletes the edge 2.→.3/);
  await app.canvas('Derivation').expect({ 'e:e3': { highlight: 'delete' }, 'v:2': { glow: 0 } });
  await rules.press('PageUp');
  await expect(app.caption).toContainText('Step 1 of 3');
});

test('the trace and fused steps run as rules do, on screen and on paper', async ({ app, page }) => {
  await app.press('Take this step');
  await expect(app.items('Trace')).toHaveCount(2);
  await app.choose('Rule', 'Link');
  await expect(app.caption).toContainText('Link');
  await app.press('Take this step');
  await expect(app.items('Trace')).toHaveCount(3);
  await app.menu('Fuse steps', 'The whole trace');
  const fused = page.getByRole('group', { name: 'Step by step' }).getByRole('button');
  const directions = async () => {
    const onScreen = async (all) => (await all.last().boundingBox()).x - (await all.first().boundingBox()).x;
    const picture = await app.exported('The trace', 'SVG');
    const onPaper = (name) => Number(picture.match(new RegExp(`x="([^"]+)"[^>]*>${name}<`))[1]);
    return [await onScreen(app.items('Trace')), await onScreen(fused), onPaper('Link') - onPaper('Cut')].map(
      Math.sign,
    );
  };
  await expect(fused).toHaveText([/Cut/, /Link/]);
  expect(await directions()).toEqual([-1, -1, -1]);
  await app.menu('Settings', 'Left to right');
  expect(await directions()).toEqual([1, 1, 1]);
  await page.keyboard.press('Escape');
  await expect(app.button('Take this step')).toBeVisible();
});

test('rewriting results builds a trace to walk along', async ({ app }) => {
  await app.press('Take this step');
  await expect(app.items('Matches')).toHaveText(['a ↦ 2', 'a ↦ 3']);
  await app.choose('Rule', 'Link');
  await app.press('a ↦ 3, b ↦ 2');
  await expect(app.caption).toContainText('a ↦ 3, b ↦ 2');
  await app.press('Take this step');
  await expect(app.items('Trace')).toHaveCount(3);

  await app.press('The first graph');
  await expect(app.items('Matches')).toHaveText(['a ↦ 1', 'a ↦ 2', 'a ↦ 3']);
  await app.press('The graph after step 1');
  await expect(app.button('a ↦ 3, b ↦ 2')).toHaveAttribute('aria-pressed', 'true');
  await app.press('The graph after step 2');
  await expect(app.items('Matches')).toHaveCount(2);
  await app.canvas('Derivation').expect({ 'e:e1': { source: 'v:3', target: 'v:2' } });
  await app.menu('More for this graph', 'Save this graph');
  await expect(app.items('Graphs').last().getByRole('img')).toHaveAccessibleName(/2.→.3 and 3.→.2/);
});

test('a trace lasts through a reload, ends where a step fails, and returns after Clear', async ({
  app,
  page,
}) => {
  await app.choose('Rule', 'Thin');
  await app.press('Take this step');
  await expect(app.items('Trace')).toHaveCount(2);
  await app.choose('Rule', 'Cut');
  await expect(app.caption).toContainText('Cut');
  await app.press('Take this step');
  await expect(app.items('Trace')).toHaveCount(3);
  await app.reload();
  await expect(app.button('The graph after step 2')).toHaveAttribute('aria-current', 'step');
  await app.rewriteBy('DPO');
  await expect(page.getByRole('status', { name: 'Why it ends' })).toHaveText(
    /^Step 2, by Cut, .* would dangle/,
  );
  await app.rewriteBy('SqPO');
  await app.press('Clear the trace');
  await expect(app.items('Trace')).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await expect(app.items('Trace')).toHaveCount(3);

  await app.press('Next step');
  await app.menu('Actions for Cut', 'Rename');
  await page.getByLabel('Name of the rule').fill('Chop');
  await page.keyboard.press('Enter');
  await expect(app.caption).toHaveText(/^Step 2 .*Chop/);
});

test('each click takes a step, though it comes before that step is derived', async ({ app }) => {
  await app.choose('Rule', 'Link');
  await app.button('Take this step').evaluate(async (button) => {
    for (let clicks = 0; clicks < 3; clicks++) await button.click();
  });
  await expect(app.items('Trace')).toHaveCount(4);
});

test('a rule that does not apply says so, and its sum is zero', async ({ app, page }) => {
  await app.choose('Rule', 'Unloop');
  await expect(page.getByRole('heading', { name: 'No match' })).toBeVisible();
  await expect(page.getByText('= 0')).toBeVisible();
});

test('an example that is opened again starts without its trace', async ({ app }) => {
  await app.openFromGallery('Loops and parallel edges');
  await app.press('Take this step');
  await expect(app.items('Trace')).toHaveCount(2);
  await app.openFromGallery('Loops and parallel edges');
  await expect(app.button('Take this step')).toBeVisible();
  await expect(app.button('The graph after step 1')).toHaveCount(0);
});

test('no match gives its reason, and marks the nearest miss on the graph', async ({ app, page }) => {
  await app.load({
    rules: { Drive: 'a>b', Park: 'a>a', Clear: '-a' },
    graphs: { Map: '1@0,0 2@1,0 1>2:Road' },
  });
  await app.tab('Apply');
  const why = page.getByRole('status', { name: 'Why no match' });
  const marked = async () =>
    Object.values(await app.canvas('Graph').elements())
      .filter(({ look }) => look === 'forbid')
      .map(({ id }) => id);
  await expect(why).toContainText('a → b needs an edge without a type, and 1 → 2 is of type Road.');
  await expect.poll(marked).toEqual(['e:e1']);

  await app.choose('Rule', { label: 'Park' });
  await expect(why).toContainText('a needs a loop, and there is none at 1.');
  await expect.poll(marked).toEqual(['e:e2']);
  await app.menu('More for this graph', 'Save this graph');
  await expect(app.items('Graphs').last().getByRole('img')).toHaveAccessibleName(/2 vertices and 1 edge/);

  await app.choose('Rule', 'Clear');
  await expect(why).toHaveCount(0);
  await app.rewriteBy('DPO');
  await expect(why).toContainText('the edge 1 → 2 would dangle');
});

test('lists of rules count their matches in the graph on screen', async ({ app, page }) => {
  const counts = app.items('Rules').locator('small');
  await expect(counts).toHaveText(['3 matches', '6 matches', '3 matches', 'no match']);
  await app.press('Take this step');
  await expect(counts).toHaveText(['2 matches', '2 matches', '1 match', 'no match']);
  await expect(page.locator('optgroup[label="2 matches"] option')).toHaveText(['Cut', 'Link']);
  await app.tab('Edit');
  await expect(counts).toHaveCount(0);
});

test('saving and exporting take the graph on screen, at each point of the step', async ({ app }) => {
  const expectSaved = async (size, edges) => {
    await app.menu('More for this graph', 'Save this graph');
    await expect(app.items('Graphs').last().getByRole('img')).toHaveAccessibleName(size);
    expect((await app.exported('The graph on screen', 'DOT')).match(/->/g)).toHaveLength(edges);
  };
  await expectSaved(/3 vertices/, 3);
  await app.press('Next step');
  await expect(app.page.getByText('In the middle of the step')).toBeVisible();
  await app.menu('More for this graph', 'Show the result');
  await expect(app.caption).toContainText('Step 4 of 4');
  await expectSaved(/2 vertices/, 1);
});

test('a rewritten graph is tidied, and the trace goes on from it', async ({ app }) => {
  await app.load({ rules: { Mark: 'a +a>a' }, graphs: { Bent: '1@0,0 2@3,2 3@0,1 1>2 2>3' } });
  await app.tab('Apply');
  const rows = async () => {
    const { graphs } = JSON.parse(await app.exported('The graph on screen', 'JSON'));
    return new Set(graphs[0].vertices.map(({ y }) => y)).size;
  };
  for (const step of [1, 2]) {
    await app.press('Take this step');
    await expect(app.items('Trace')).toHaveCount(step + 1);
  }
  await app.press('The graph after step 1');
  await app.menu('More for this graph', 'Tidy');
  await expect.poll(rows).toBe(1);
  await app.press('The graph after step 2');
  await expect.poll(rows).toBe(1);
  await app.press('The first graph');
  await expect.poll(rows).toBe(3);
});

test('a long trace and long matches are whole, and panes resize and maximise', async ({ app, page }) => {
  const towns = Array.from({ length: 15 }, (_, n) => `Llanfairpwllgwyngyll_${n}`);
  await app.load({
    rules: { Link: 'origin destination +origin>destination' },
    graphs: { Wales: towns.join(' ') },
  });
  await app.tab('Apply');
  for (let step = 1; step <= 15; step++) {
    await app.press('Take this step');
    await expect(app.items('Trace')).toHaveCount(step + 1);
  }
  for (const item of await app.items('Trace').all()) await expect(item).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByRole('heading', { name: '210 matches' })).toBeVisible();
  const faults = () =>
    app
      .items('Matches')
      .evaluateAll(
        (rows) =>
          rows.filter(
            (row, n) =>
              row.scrollHeight > row.clientHeight ||
              row.scrollWidth > row.clientWidth ||
              row.getBoundingClientRect().bottom > rows[n + 1]?.getBoundingClientRect().top + 1,
          ).length,
      );
  await expect.poll(faults).toBe(0);

  const canvas = page.getByRole('group', { name: 'Derivation canvas' });
  const width = async () => (await canvas.boundingBox()).width;
  const before = await width();
  await page.getByRole('separator', { name: 'Resize the step' }).press('ArrowLeft');
  await expect.poll(width).toBeGreaterThan(before);
  const { height } = await canvas.boundingBox();
  const fold = page.getByRole('button', { name: /^\d+ terms$/ });
  await fold.click();
  await expect(app.terms()).toHaveCount(0);
  await expect.poll(async () => (await canvas.boundingBox()).height).toBeGreaterThan(height);
  await page.keyboard.press('Enter');
  await expect(app.terms().first()).toBeVisible();
  await app.press('Maximise the graph');
  await expect.poll(width).toBeGreaterThan(1.2 * before);
  await app.press('Next step');
  await expect(app.caption).toContainText('Step 2');
});

test('on a phone the graph and its player are in view together', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.press('Take this step');
  await expect(app.items('Matches')).toHaveText(['a ↦ 2', 'a ↦ 3']);
  await expect(page.getByRole('group', { name: 'Derivation canvas' })).toBeInViewport({ ratio: 1 });
  await expect(app.button('Play')).toBeInViewport({ ratio: 1 });
  expect(await page.getByRole('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
});
