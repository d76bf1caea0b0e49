import { expect, test, vi } from 'vitest';
import { readWorkspace } from '@workspace/file/read';

test('a stored older sheet keeps its look when it gets an id', async () => {
  vi.stubGlobal('location', { hash: '' });
  const { duplicated } = await import('./records').finally(vi.unstubAllGlobals);
  const lessons = [{ title: 'L', steps: [{ text: '*a*' }] }];
  const file = JSON.stringify({ format: 'sqpo-playground', version: 1, lessons });
  const copy = duplicated({ version: 1, title: 'Old', file }, 'New');
  const [{ steps }] = readWorkspace(JSON.parse(copy.file)).workspace.lessons;
  expect([copy.version, steps]).toEqual([3, [{ text: '\\*a\\*' }]]);
});
