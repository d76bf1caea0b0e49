import { EXAMPLES } from '@content/examples/examples';
import { encodeLink } from '@workspace/file/link';
import { workspaceJson } from '@workspace/file/write';
import { labelFaults } from '../support/labels';
import { expect, test } from '../support/sharedPage';

test.use({ reducedMotion: 'reduce' });

/** These compute little, whatever the workspace. */
const CHEAP_TABS = ['Edit', 'Apply', 'Compose'];

for (const [group, examples] of Object.entries(EXAMPLES))
  test(`no label overlaps another or leaves its pane: ${group}`, async ({ app, page }) => {
    const faults = [];
    for (const { workspace, view } of examples) {
      // A link opens the same view as the gallery, which takes far longer to draw.
      const file = workspaceJson(workspace);
      await page.goto(await encodeLink({ workspace: file, view, focus: {} }, file.version, '/'));
      await app.expectTitle(workspace.title);
      for (const tab of new Set([view.tab, ...CHEAP_TABS])) {
        await app.tab(tab);
        faults.push(...(await labelFaults(page)).map((fault) => `${workspace.title}, ${tab}: ${fault}`));
      }
    }
    expect(faults).toEqual([]);
  });

test('Fit shows long types whole on each side of a rule', async ({ app, page }) => {
  await app.load({
    rules: {
      Ship: 'o:Order=ShippedAndMarkedAsDelivered@0,0 w:WarehouseManagerOnDuty@1.5,0 -w>o:isResponsibleForShipping',
    },
  });
  await app.tab('Edit');
  await app.canvas('Output').expect({ 'type:o': {} });
  expect(await labelFaults(page)).toEqual([]);
});
