import { expect, test } from 'vitest';
import { encodeLink } from './link';
import { decodeLink } from './decodeLink';

test('the largest content that is made into a link opens again, and one byte more is refused', async () => {
  const content = 'a'.repeat(10e6 - '""'.length);
  expect(decodeLink(await encodeLink(content, 1, '')) === content).toBe(true);
  await expect(encodeLink(`${content}a`, 1, '')).rejects.toThrow('larger than the 10 MB that a link holds');
});

test('the address counts towards the length of a link', async () => {
  const address = 'a'.repeat(1e6 - (await encodeLink({}, 1, '')).length);
  expect(await encodeLink({}, 1, address)).toHaveLength(1e6);
  await expect(encodeLink({}, 1, `${address}a`)).rejects.toThrow('would have 1,000,001 characters');
});

test('a link says its version, and a later one is refused', async () => {
  const link = await encodeLink('content', 2, '');
  expect(link).toMatch(/^#link=2\./);
  expect(decodeLink(link)).toBe('content');
  expect(() => decodeLink(link.replace('=2', '=4'))).toThrow('reads links up to version 3, not 4');
});
