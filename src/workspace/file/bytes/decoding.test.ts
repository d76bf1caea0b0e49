import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { range } from '@engine/arrays';
import { gunzip } from './gzip';
import { decodeText } from './text';

const decode = (bytes) => decodeText(Buffer.from(bytes, 'latin1'));

test.each([
  ['digraph { charset="latin1"; "caf\xe9" }', 'café'],
  ['// \xe9\nstrict graph { graph [charset = "Latin-1"]; "caf\xe9" }', 'café'],
  ['graph { charset=big5; "\xa4\xa4" }', '中'],
  ['<?xml version="1.0" encoding="ISO-8859-2"?><a id="\xa3\xf3d\xbc"/>', 'Łódź'],
  ["<?xml version='1.0' encoding = 'Shift_JIS'?><a id='\x93\xfa'/>", '日'],
  ['<?xml version="1.0" encoding="windows-1252"?><a id="\x80\x96"/>', '€–'],
  ['<?xml version="1.0" encoding="ISO-8859-1"?><pasted id="caf\xc3\xa9"/>', 'café'],
  ['<?xml version="1.0" encoding="UTF-16"?><pasted id="caf\xc3\xa9"/>', 'café'],
])('a declared encoding is honoured: %#', (bytes, word) => expect(decode(bytes)).toContain(word));

test.each([
  ['digraph { /* charset=latin1 */ a [label="charset=latin1 \xe9"] }', 'legacy code page'],
  ['charset=latin1,caf\xe9', 'legacy code page'],
  ['<?xml version="1.0" encoding="runes"?><a id="\xe9"/>', '"runes" is unknown'],
])('an encoding is never guessed: %#', (bytes, message) => expect(() => decode(bytes)).toThrow(message));

const members = ['a,b\n', '', 'b,c\n'].map((text) => gzipSync(text));
const packed = Buffer.concat(members);

test('all members of a gzip file are unpacked, and padding is passed over', () =>
  expect(decodeText(gunzip(Buffer.concat([packed, Buffer.alloc(9)]), 1, 'it'))).toBe('a,b\nb,c\n'));

test('gzip that is cut short, damaged or followed by more is refused', () => {
  const cuts = range(members[2].length - 1).map((n) => packed.subarray(0, -1 - n));
  const wrongChecksum = packed.map((byte, n) => (n === packed.length - 6 ? ~byte : byte));
  for (const bytes of [...cuts, wrongChecksum, Buffer.concat([packed, Buffer.alloc(1), packed])])
    expect(() => gunzip(bytes, 1, 'it')).toThrow('damaged or cut short');
});

test('the limit counts all members together', () => {
  const member = gzipSync(Buffer.alloc(6e5));
  expect(() => gunzip(Buffer.concat([member, member]), 1, 'it')).toThrow('limit of 1 MB');
});
