import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/sharedPage';

/** Works the type graph's canvas with the real pointer. A place is a type, or an offset from the centre. */
function typeCanvas(page) {
  const frame = page.getByRole('application', { name: 'Type graph canvas' });
  const pointAt = async (place) => {
    const isType = typeof place === 'string';
    const { x, y, width, height } = await (
      isType ? frame.locator(`[data-type="${place}"]`) : frame
    ).boundingBox();
    return [x + width / 2 + (isType ? 0 : place[0]), y + height / 2 + (isType ? 0 : place[1])];
  };
  return {
    frame,
    click: async (place) => page.mouse.click(...(await pointAt(place))),
    async drag(from, to) {
      await page.mouse.move(...(await pointAt(from)));
      await page.mouse.down();
      await page.mouse.move(...(await pointAt(to)), { steps: 5 });
      await page.mouse.up();
    },
  };
}

async function enter(page, text) {
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

test('a type graph is drawn with the pointer, and lets any animal eat, but only once', async ({
  app,
  page,
}) => {
  await app.load({
    rules: { Eat: 'a:Cat@0,0 f:Food@1.5,0 +a>f:eats' },
    graphs: { Yard: '1:Cat@0,0 2:Dog@1,0 3:Food@0,1 4:Food@1,1 1>3:eats' },
  });
  await app.menu('Other items', 'Type graph');
  const types = typeCanvas(page);
  await expect(app.words).toContainText('Yard and Eat do not fit it');
  const places = { Animal: [-120, -80], Cat: [-220, 60], Dog: [-60, 60], Food: [200, -80] };
  for (const [name, place] of Object.entries(places)) {
    await types.click(place);
    await enter(page, name);
    if (name === 'Animal') await app.press('Abstract');
  }
  await app.press('Extends');
  await types.drag('Cat', 'Animal');
  await types.click('Dog');
  await types.click('Animal');
  await types.drag('Animal', 'Cat');
  await expect(app.alert).toContainText(/Animal cannot extend Cat.*circle/);
  await app.press('Edge');
  await types.drag('Animal', 'Food');
  await enter(page, 'eats');
  await page.getByRole('textbox', { name: 'Out of each Animal' }).click();
  await enter(page, '0..1');
  await expect(app.words).toHaveText('has 4 types of vertices and 1 of edges');
  await expectAccessible(page);
  expect(await app.exported('The type graph', 'SVG')).toMatch(/italic">Animal</);
  await app.menu('Settings', /^Undirected$/);
  await expect(app.alert).toContainText('The type graph has bounds');

  await app.press('Eat');
  const context = app.canvas('Context');
  await context.click('v:a');
  await app.press('Animal', page.getByRole('group', { name: 'Vertex type' }));
  await app.tab('Apply');
  await expect(page.getByText('Blocked by the type graph')).toHaveCount(2);
  await expect(app.button('Eat')).toContainText('2 matches');

  // An edge gets the type that fits, and one too many is marked.
  await app.tab('Edit');
  await app.press('Yard');
  await app.press('Edge');
  await app.canvas('Graph').drag('v:1', 'v:4');
  const validity = page.getByRole('status', { name: 'Validity' });
  await expect(validity).toHaveText('The vertex 1 has 2 edges of type eats to Food, and may have at most 1.');
  await app.tab('Apply');
  await app.press('Edit the type graph');
  await types.click('Food');
  await page.keyboard.press('F2');
  await expect(page.getByRole('textbox', { name: 'Name' })).toBeFocused();
  await enter(page, 'Fish');
  expect(await app.exported()).not.toContain('Food');
  await app.expectSaved();
  await app.reload();
  await expect(types.frame.locator('[data-part]')).toHaveCount(7);
});

test('a matched vertex takes several types, all but some or any, and a type graph is inferred', async ({
  app,
  page,
}) => {
  await app.load({ rules: { Look: 'a:Cat@0,0' }, graphs: { G: '1:Cat@0,0 2:Dog@1,0 3:Rock@2,0 1>2:likes' } });
  await app.tab('Edit');
  await app.press('Select');
  const context = app.canvas('Context');
  const palette = page.getByRole('group', { name: 'Vertex type' });
  const expectCaption = (label) => context.expect({ 'type:a': { label } });
  await context.click('v:a');
  await app.choose('Types that the vertex matches', 'all but');
  await expectCaption('any');
  await app.press('Rock', palette);
  await expectCaption('any but Rock');
  await app.choose('Types that the vertex matches', 'several');
  await app.press('Dog', palette);
  await expectCaption('Cat | Dog');
  await app.press('Create');
  await app.canvas('Output').expect({ 'type:a': { label: 'Cat' } });
  await app.press('Keep');
  await expectCaption('Cat | Dog');

  await app.menu('Other items', 'Type graph');
  await app.press('Infer from my graphs and rules');
  await expect(app.words).toHaveText('has 3 types of vertices and 1 of edges');
  await typeCanvas(page).frame.focus();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Delete');
  await expect(app.words).toContainText('G does not fit it');

  await app.press('G');
  await app.canvas('Graph').click('v:3');
  await app.choose('Types that the vertex matches', 'any');
  await app.tab('Apply');
  await expect(app.alert).toContainText('G has an element with several types');
});
