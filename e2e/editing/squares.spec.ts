import { square } from '@content/examples/square';
import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/sharedPage';

const corner = (page, name) => page.locator(`svg[data-corner=${name}]`);
const vertex = (page, name, id) => corner(page, name).locator(`[data-element="v:${id}"]`);
const described = (page, name) => page.getByRole('group', { name: new RegExp(`^${name}: `) });
const status = (page, name) => page.getByRole('status', { name });

async function drag(page, from, to) {
  await from.hover();
  await page.mouse.down();
  await to.hover();
  await page.mouse.up();
}

test('a pushout is drawn with the pointer, follows a map that identifies, and lasts', async ({
  app,
  page,
}) => {
  await app.load({});
  await app.menu('Other items', 'Square');
  for (const name of ['A', 'B', 'C'])
    for (const x of [150, 300]) await corner(page, name).click({ position: { x, y: 100 } });
  await app.press('Edge');
  await drag(page, vertex(page, 'B', 'a'), vertex(page, 'B', 'b'));
  await expect(status(page, 'Solutions')).toHaveAttribute('data-count', '1');
  await expect(described(page, 'D')).toHaveAccessibleName(/a.→.b/);

  await drag(page, vertex(page, 'A', 'b'), vertex(page, 'C', 'a'));
  await expect(described(page, 'D')).toHaveAccessibleName(/a=b.→.a=b/);
  await expectAccessible(page);
  const [{ find, AC }] = JSON.parse(await app.exported()).squares;
  expect([find, AC.vertices]).toEqual(['pushout', { b: 'a' }]);
  expect(await app.exported('The square', 'TikZ')).toContain('tikzpicture');

  // The next question starts from the answer to this one.
  await app.choose('Question', 'Find all pushout complements');
  await expect(described(page, 'D')).toHaveAccessibleName(/a=b.→.a=b/);
  await expect(status(page, 'Solutions')).toContainText('pushout complement');
  await page.keyboard.press('Control+z');
  await expect(status(page, 'Solutions')).toContainText('One pushout.');

  await app.press('Draw it in');
  await expect(app.items('Kinds').nth(1)).toHaveText('A pushout');
  await app.press('Vertex');
  await corner(page, 'D').click({ position: { x: 40, y: 150 } });
  await app.press('Not a pushout');
  await expect(status(page, 'Witness')).toContainText('neither');
});

test('a map is chosen by the keyboard, and a complement says why there is none', async ({ app, page }) => {
  const corners = { A: 'a@0,0', B: 'a@0,0 b@1,0', D: 'a@0,0 x@1,0 y@2,0 a>x' };
  await app.load({ squares: [square('Cut', { find: 'pushoutComplement', ...corners })] });
  await page.getByRole('button', { name: /^Cut/ }).first().click();
  await expect(status(page, 'Faults')).toContainText('The vertex b of B has no image in D');
  await app.button('vertex b of B').press('Enter');
  await app.choose('Image in D', 'x');
  await expect(status(page, 'Solutions')).toContainText(/No pushout complement.*a.→.x of D would dangle/);
  await app.choose('Image in D', 'y');
  await expect(status(page, 'Solutions')).toHaveAttribute('data-count', '1');
});

test('the square of a derivation opens as an item', async ({ app }) => {
  await app.load({ rules: { Cut: '-a@0,0' }, graphs: { G: '1@0,0 2@1,0 1>2' } });
  await app.tab('Apply');
  await app.press('Squares');
  await app.menu('Open a square', 'FPC');
  await expect(app.items('Kinds')).toHaveText([
    'It commutes',
    'Not a pushout',
    'A pullback',
    'A final pullback complement',
  ]);
});
