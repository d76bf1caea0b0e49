import { expectAccessible } from '../support/axe';
import { readFile } from 'node:fs/promises';
import { expect, test } from '../support/sharedPage';

const plotOf = (page) => page.getByRole('img', { name: /^Plot/ });
const unspaced = async (locator) => (await locator.textContent()).replace(/\s/g, '');

async function type(page, name, text) {
  await page.getByRole('textbox', { name, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

test("the paper's model gives its equation and its limit", async ({ app, page }) => {
  await app.openFromGallery('The random graph model');
  await app.press('Equations');
  const equation = app.items('Equations for the means').nth(1);
  expect(await unspaced(equation)).toBe('d/dt⟨Edge⟩=ε+⟨V(V−1)⟩−(ε−+2ν−)⟨Edge⟩');
  expect(await unspaced(page.getByLabel('Closed forms of Edge'))).toContain('ε+ν+2/ν−2(ε−+2ν−)=4.16667');
  await app.press('Show the formula of the variance');
  expect(await unspaced(page.getByLabel('Closed forms of Edge'))).toContain('e−2(ε−+ν−)t');
  await equation.getByRole('button').click();
  await app.expectCoefficients([-1, -1, 1, -1], page.getByRole('table', { name: 'Derivation' }));
});

test('on simple graphs a rule is counted with its guard, and an invalid start is refused', async ({
  app,
  page,
}) => {
  await app.openFromGallery('Random graphs without parallel edges');
  const equation = app.items('Equations for the means').nth(1);
  await expect(equation).toContainText('Unlinked');
  await app.press('Stop counting Unlinked');
  await page.getByRole('button', { name: 'Add an observable' }).click();
  await page
    .getByRole('group', { name: 'The admissible matches of a rule' })
    .getByRole('menuitem')
    .nth(1)
    .click();
  await expect(page.getByLabel('Model', { exact: true }).getByRole('img').last()).toHaveAccessibleName(
    /2 vertices, forbidding the edge a.→.b/,
  );
  // Of the 25 ordered pairs, 6 in 7 are unlinked in the end.
  await expect(plotOf(page)).toHaveAccessibleName(/exact ends at 21\.4\d*$/);
  await expectAccessible(page);

  await app.choose('Initial state', 'A distribution…');
  await type(page, 'Initial distribution', '|Parallel>');
  await expect(app.alert).toContainText('Parallel is a constraint');
});

test('curves follow a slider, can be pinned and saved, and go with their model', async ({ app, page }) => {
  await app.menu('Examples', 'Birth and death');
  await type(page, 'Until', '30');
  await expect(plotOf(page)).toHaveAccessibleName(/simulated ends at.*exact ends at 3$/);
  await app.press('Pin');
  const slider = page.getByRole('slider', { name: 'β' });
  const { x, y, width } = await slider.boundingBox();
  await page.mouse.move(x + width / 2, y + 8);
  await page.mouse.down();
  await page.mouse.move(x + width, y + 8, { steps: 8 });
  await page.mouse.up();
  await expect(plotOf(page)).toHaveAccessibleName(/pin 1: β = 3 ends at 3;.*exact ends at 100$/);

  const [download] = await Promise.all([page.waitForEvent('download'), app.menu('Save the curves', 'CSV')]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(
    /^curve,time,value,band,runs,rates\n[^]*"mean of V, exact",30,99\.9999/,
  );
  await app.press('Undo');
  await expect(page.getByRole('textbox', { name: 'Value of β' })).toHaveValue('3');
  await app.press('Take X out of the model');
  await expect(plotOf(page)).toHaveAccessibleName(
    'Plot: mean of V, simulated ends at 0; mean of V, exact ends at 0',
  );
});

test('pins outlast a visit to another tab and a reload, but not their model or their workspace', async ({
  app,
  page,
}) => {
  const expectPins = async (count) => {
    await expect(plotOf(page)).toHaveAccessibleName(/exact ends/);
    await expect(app.button('Remove pin 1')).toHaveCount(count);
  };
  await app.menu('Examples', 'Birth and death');
  await app.press('Pin');
  await app.press('New graph');
  await expect(plotOf(page)).toBeHidden();
  await app.tab('Simulate');
  await app.reload();
  await expectPins(1);

  await app.menu('Examples', 'Birth and death');
  await expectPins(0);

  await app.press('Take X out of the model');
  await expectPins(0);
  await app.press('Pin');
  await app.tab('Algebra');
  await app.press('Undo');
  await app.tab('Simulate');
  await expectPins(0);
});

test('a model of drawn rules runs event by event to a dead state', async ({ app, page }) => {
  await app.load({ rules: { Cut: '-a' }, graphs: { Path: '1>2 2>3' } });
  await app.tab('Simulate');
  await app.press('Make a model of these rules');
  const row = page.getByRole('table', { name: 'Propensities' }).getByRole('row').last().getByRole('cell');
  await expect(row).toHaveText(['3', '3']);
  await app.press('One event');
  await expect(row).toHaveText(['2', '2']);
  await app.press('Play');
  await expect(page.getByRole('status', { name: 'Run', exact: true })).toContainText(
    'after 3 events. No rule can fire any more.',
  );
  await app.press('States');
  await expect(page.getByRole('status', { name: 'State space' })).toHaveText(
    'All 5 states, up to isomorphism.',
  );
  await page.getByRole('slider', { name: 'Time' }).press('Home');
  await expect(app.items('Distribution of V').last()).toHaveAccessibleName(/^3: 100%/);
});

test('a negative or missing rate is named, and no curve stays', async ({ app, page }) => {
  await app.menu('Examples', 'Birth and death');
  await expect(plotOf(page)).toBeVisible();
  await type(page, 'Value of δ', '-1');
  await expect(app.alert).toContainText('The rate of D is negative');
  await expect(plotOf(page)).toBeHidden();
  await page.getByTitle('Change the rate of D').click();
  await type(page, 'Rate of D', '');
  await expect(app.alert).toContainText('The rate of D is missing');
});

test('an exploding model says where it stopped, and what has left its states', async ({ app, page }) => {
  const model = { initial: 'Two', transitions: [{ rule: 'Breed', rate: 1 }], observables: ['V'] };
  await app.load({ rules: { Breed: 'a b +c' }, graphs: { Two: 'a b', V: 'a' }, model });
  await app.tab('Simulate');
  await expect(page.getByRole('status', { name: 'Ensemble' })).toHaveText('200 runs');
  await type(page, 'Until', '10');
  await expect(app.alert).toContainText('the graph passed the limit of 200,000 vertices and edges');
  await app.press('Equations');
  await expect(page.getByRole('note')).toContainText('do not close');
  await app.press('One more order');
  await expect(page.getByRole('list', { name: 'Equations for the means' }).getByRole('listitem')).toHaveCount(
    5,
  );
  await app.press('States');
  await type(page, 'Most states', '10');
  await expect(page.getByRole('status', { name: 'State space' })).toContainText(
    /Cut off at 10 states: 9[\d.]+% has left/,
  );
});

test('from an empty workspace to an epidemic on a generated grid', async ({ app, page }) => {
  await app.menu('File', 'New workspace');
  await app.press('Generate a graph');
  for (const type of ['S', 'I']) {
    await app.press('New type');
    await page.keyboard.type(type);
    await page.keyboard.press('Enter');
  }
  await app.press('Add');
  await app.press('New rule');
  await app.press('Spread a type');
  await app.press('New rule');
  await app.canvas('Context').doubleClick([0, 0]);
  await app.press('I', page.getByRole('group', { name: 'Vertex type', exact: true }));
  await page.getByLabel('Becomes, by name').fill('R');
  await page.keyboard.press('Enter');

  await app.tab('Simulate');
  await expect(page.getByRole('status', { name: 'New graphs' })).toHaveText(
    'This adds 3 small graphs to the library: S, I and R.',
  );
  await expectAccessible(page);
  await app.press('Make a model of these rules');
  await expect(plotOf(page)).toHaveAccessibleName(/mean of R, simulated ends at 1\d\./);
  await app.press('Another run');
  await app.choose('Speed', '1000');
  await app.press('Play');
  await expect(page.getByRole('status', { name: 'Run', exact: true })).toContainText(
    'No rule can fire any more.',
  );
  const labels = Object.values(await app.canvas('Live').elements()).map(({ label }) => label);
  expect(labels).toContain('R');
  expect(labels).not.toContain('I');
});

const TOWN = {
  rules: { Infect: 'a:I b:S=I a>b:Road', Fly: 'a:I b:S=I a>b', Visit: 'a:I +b:S +a>b:Road', Split: 'a +b' },
  graphs: { Blank: '', Town: 'Ann:I@0,0 Bob:S@1,0 Ann>Bob:Road', City: '1:S 2:S 3:S 4:S 5:I' },
};

test('a model starts from the chosen graph, keeps its names, and says which rule cannot fire', async ({
  app,
  page,
}) => {
  await app.load(TOWN);
  await app.tab('Apply');
  await app.choose('Graph', 'Town');
  await app.tab('Simulate');
  await expect(page.getByRole('checkbox', { name: 'Vertices of type S' })).toBeChecked();
  await expect(page.getByRole('checkbox', { name: 'Vertices without a type' })).toHaveCount(0);
  for (const name of ['Infect', 'Split', 'Vertices of type I', 'Edges of type Road'])
    await page.getByRole('checkbox', { name }).uncheck();
  await app.press('Make a model of these rules');
  await expect(app.items('Graphs')).toHaveCount(4);
  await expect(page.getByText('Cannot fire at the start')).toHaveText(
    /needs an edge without a type, and Ann.→.Bob is of type Road/,
  );
  await app.press('One event');
  await app.canvas('Live').expect({ 'v:Ann': {}, 'v:Bob': {}, 'v:1': { look: 'create' } });
  await expect(page.getByRole('status', { name: 'Exact curves' })).toHaveText('exact solution');
  await app.menu('Add an observable', 'Vertices of type I');
  await expect(plotOf(page)).toHaveAccessibleName(/mean of I, exact ends at 1$/);
});

test('the live graph can be resized and maximised, and has the width of a phone', async ({ app, page }) => {
  await app.menu('Examples', 'Birth and death');
  await app.press('Live run');
  const size = () => app.canvas('Live').frame.boundingBox();
  const { width, height } = await size();
  await page.getByRole('separator', { name: 'Resize the closer look' }).press('ArrowUp');
  await expect.poll(async () => (await size()).height).toBeGreaterThan(height);
  await app.press('Maximise the live run');
  await expect(plotOf(page)).toBeHidden();
  expect((await size()).width).toBeGreaterThan(width + 200);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Shift+P');
  await expect(page.getByRole('textbox', { name: 'Seed' })).toBeHidden();
  await expect(app.button('Play')).toBeVisible();
  await page.keyboard.press('Shift+P');
  await page.setViewportSize({ width: 390, height: 844 });
  await expect.poll(async () => (await size())?.width).toBeGreaterThan(350);
});

test('on a phone a new model shows the graph that it starts from', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.load(TOWN);
  await app.tab('Simulate');
  await expect(page.getByRole('group', { name: 'Start from' }).getByRole('img')).toBeInViewport({ ratio: 1 });
});

test('a run outlasts a change to the width of a phone and back', async ({ app, page }) => {
  await app.menu('Examples', 'Birth and death');
  await app.press('Live run');
  await app.press('One event');
  for (const width of [1300, 400, 1300]) {
    await page.setViewportSize({ width, height: 800 });
    await expect(page.getByRole('separator', { name: /^Resize the (results|closer look)/ })).toHaveCount(
      width > 400 ? 2 : 0,
    );
    await expect(page.getByRole('status', { name: 'Run', exact: true })).toContainText('after 1 event');
  }
});

test('a pattern drawn for Find starts no model, and an edge between two types has one match', async ({
  app,
  page,
}) => {
  await app.load({
    directed: false,
    rules: { Cut: '-a:S' },
    graphs: { Start: 'a:S b:I a>b' },
  });
  await app.tab('Explore');
  await app.menu('Find', 'Draw a pattern…');
  await app.tab('Simulate');
  await expect(page.getByRole('combobox', { name: 'Initial state' }).locator(':checked')).toHaveText('Start');
  await page.getByRole('checkbox', { name: /^Edges/ }).check();
  await app.press('Make a model of these rules');
  await expect(plotOf(page)).toBeVisible();
  await expect(page.getByText('each way round')).toBeHidden();
});

test('solving can be cancelled, and nothing is pinned meanwhile', async ({ app, page }) => {
  const model = {
    initial: 'G',
    transitions: [
      { rule: 'X', rate: 1 },
      { rule: 'D', rate: 1e9 },
    ],
    observables: ['G'],
  };
  await app.load({ semantics: 'dpo', rules: { X: '+a', D: '-a -b' }, graphs: { G: 'a' }, model });
  await app.tab('Simulate');
  await expect(app.button('Cancel solving')).toBeVisible();
  await expect(app.button('Pin')).toBeDisabled();
  await app.press('Cancel solving');
  await app.press('Pin');
  await expect(page.getByText('1: these rates, from 200 runs')).toBeVisible();

  await app.tab('Compose');
  await expect(page.getByRole('list', { name: 'Terms' })).toBeVisible();
  expect(await app.exported('The sum', 'SVG')).toContain('>DPO:<');
});
