import { expect, test } from 'vitest';
import { gxl } from '@testing/grammarFiles';
import { read } from '@testing/importing';

const GRAPH = gxl('n/id:Ada n/color:red n>m/x m/let:age=3 note/rem: note>m/rem:why');

test.each([
  ['by its extension', GRAPH, 'start.gst'],
  ['by its role', GRAPH.replace(/<graph[^>]*>/, '<graph role="graph">'), 'pasted'],
])('a graph on its own, known %s, has no edges for remarks, names and colours', async (_, text, name) => {
  const { workspace, warnings } = await read(text, name);
  expect(workspace.items[0].figure).toMatchObject({
    vertices: [{ id: 'Ada' }, { id: 'm' }],
    edges: [{ source: 'Ada', target: 'm', type: 'x' }],
  });
  expect(warnings).toEqual([expect.stringContaining('attributes were left out')]);
});

test('a label that no graph may have is refused', () =>
  expect(read(gxl('n/del:x'), 'start.gst')).rejects.toThrow('it uses a role'));
