import { expect, test } from 'vitest';
import { read } from '@testing/importing';

test.each([
  ['empty', ''],
  ['-3', '-3'],
  ['"a // b"', 'a // b'],
  ['1 : "a" : empty # red', '1:a#red'],
  ['empty#grey', '#grey'],
  ['"1"', '"1"'],
  ['"a:b"', '"a:b"'],
  ['""', '""'],
])('the label %s is the type %s', async (label, type) => {
  const { workspace } = await read(`[ (0, ${label}) | (7, 0, 0, ${label}) ]`);
  expect(workspace.items[0].figure).toMatchObject({
    vertices: [{ id: '0', type }],
    edges: [{ id: '7', type }],
  });
});

test('a root is named as lost', async () =>
  expect((await read('[ (0(R), empty) | ]')).warnings.join()).toContain('roots'));

test.each([
  ['[ (0, empty) |\n (0, 0, empty) ]', 'line 2, column 14: a GP 2 host graph needs ","'],
  ['[ (0, empty) | (0, 0, 0, 1)', 'cut short'],
  ['[ | ] [ | ]', 'the end of the file'],
  ['[ (0, empty) | (0, 0, 1, empty) ]', 'its target "1" is not a vertex'],
])('%s is refused', (text, message) => expect(read(text)).rejects.toThrow(message));
