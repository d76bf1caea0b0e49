import { expect, test } from 'vitest';
import { foreignText } from './foreignText';
import { readSettings } from './grammar/groove/settings';

const decode = (bytes) => foreignText(Buffer.from(bytes, 'latin1'));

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

test.each(['latin1', 'utf8', 'utf16le'])("Java's properties are read from %s", (encoding) => {
  const text = '# a=b\r\nstartGraph = caf\xe9 \r\ntypeGraph:a \\\r\n  \\u00e9\\:\r\n';
  const settings = readSettings(Buffer.from(encoding === 'utf16le' ? `\ufeff${text}` : text, encoding));
  expect([settings.text('startGraph'), settings.list('typeGraph')]).toEqual(['café', ['a', 'é:']]);
  expect(settings.others([])).toEqual([]);
});
