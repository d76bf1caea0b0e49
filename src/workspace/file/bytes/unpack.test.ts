import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { range } from '@engine/arrays';
import { decodeText } from './text';
import { unpack } from './unpack';

const members = ['a,b\n', '', 'b,c\n'].map((text) => gzipSync(text));
const packed = Buffer.concat(members);

test('all members of a gzip file are unpacked, and padding is passed over', () =>
  expect(decodeText(unpack(Buffer.concat([packed, Buffer.alloc(9)]), 1, 'it'))).toBe('a,b\nb,c\n'));

test('gzip that is cut short, damaged or followed by more is refused', () => {
  const cuts = range(members[2].length - 1).map((n) => packed.subarray(0, -1 - n));
  const wrongChecksum = packed.map((byte, n) => (n === packed.length - 6 ? ~byte : byte));
  for (const bytes of [...cuts, wrongChecksum, Buffer.concat([packed, Buffer.alloc(1), packed])])
    expect(() => unpack(bytes, 1, 'it')).toThrow('damaged or cut short');
});

test('the limit counts all members together', () => {
  const member = gzipSync(Buffer.alloc(6e5));
  expect(() => unpack(Buffer.concat([member, member]), 1, 'it')).toThrow('limit of 1 MB');
});
