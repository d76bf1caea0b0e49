import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { expect, test } from 'vitest';
import { meter, workspace } from '@testing/notation';
import { markClass } from '../marking/classMarks';
import { SheetMarker } from '../marking/sheetMarker';
import { holdAnswers } from './gather';
import { originsOf } from './origins';

const lessons = [{ title: 'W', exercises: [{ kind: 'count', text: '', expression: '3' }] }];
const marker = new SheetMarker(workspace({ lessons }), meter);
const ANSWERS = JSON.stringify({
  format: 'sqpo-playground-answers',
  version: 1,
  answers: [{ lesson: 'W', exercise: 1, value: '3' }],
});

async function zipOf(files, options) {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
  for (const [path, content] of Object.entries(files))
    await zip.add(path, new Uint8ArrayReader(new Uint8Array(Buffer.from(content))));
  return zip.close();
}
const named = (path, content) => ({ path, size: content.length, read: async () => Buffer.from(content) });

test('a class is marked as a course platform packs it', async () => {
  const files = [
    named(
      'class.zip',
      await zipOf({
        'Ann_1_file_/W.zip': await zipOf({ 'W.json': ANSWERS, '__MACOSX/._W.json': '' }),
        'Bob_2_file_/W.json': ANSWERS,
        'Bob_2_file_/notes.pdf': Buffer.from('%PDF-1.7\n%\xe2\xe3\xcf\xd3', 'latin1'),
        'Bob_2_file_/notes.docx': await zipOf({ 'word/document.xml': '' }),
        'Cy_3_file_/W.json': ANSWERS,
        'Cy_3_file_/again/W.json': ANSWERS,
        'Di_4_file_/W.zip': 'PK',
      }),
    ),
  ];
  const { marked, unread } = await markClass(marker, files);
  const twice = [expect.stringContaining('2 files are from the folder "Cy_3_file_"')];
  expect(marked).toMatchObject([
    { student: 'Ann_1', right: 1, warnings: [] },
    { student: 'Bob_2', right: 1, warnings: [] },
    { student: 'Cy_3/W.json', warnings: twice },
    { student: 'Cy_3/again/W.json', warnings: twice },
  ]);
  expect(unread.map(({ fault }) => fault)).toEqual([
    expect.stringContaining('a PDF document, and not a file of answers'),
    expect.stringContaining('this is not a file of answers'),
    expect.stringContaining('damaged'),
  ]);
});

test('zips within zips are opened to a limit', async () => {
  let zip = await zipOf({ 'W.json': ANSWERS });
  const outcomes = [];
  for (let depth = 1; depth < 6; depth++, zip = await zipOf({ 'in.zip': zip }))
    outcomes.push(await holdAnswers([named('class.zip', zip)]));
  expect(outcomes).toEqual([true, true, true, true, false]);
});

test('a name with accents is the same from Windows, from macOS and from a folder', async () => {
  const encodedAs = (bytes) =>
    zipOf(
      { name: ANSWERS },
      { useUnicodeFileNames: false, encodeText: (text) => (text ? bytes : undefined) },
    );
  const decomposed = 'Zoé.json'.normalize('NFD');
  const { marked } = await markClass(marker, [
    named('a.zip', await encodedAs(new Uint8Array(Buffer.from('Zo\x82.json', 'latin1')))),
    named('a.zip', await encodedAs(new TextEncoder().encode(decomposed))),
    named(`a.zip/${decomposed}`, ANSWERS),
  ]);
  const same = { fileName: 'a.zip/Zoé.json', warnings: [expect.stringContaining('3 files')] };
  expect(marked).toMatchObject([same, same, same]);
});

test.each([
  [['/home/me/class/a.json'], ['a.json'], []],
  [
    ['c.zip/Ann Lee/W.json', 'c.zip/Ann Wu/W.json'],
    ['Ann Lee', 'Ann Wu'],
    ['c.zip/Ann Lee/', 'c.zip/Ann Wu/'],
  ],
  [['c/Week 1_ab12_attempt_W.json', 'c/Week 1_cd34_attempt_W.json'], ['ab12', 'cd34'], []],
  [['c/1', 'c/2', 'c/3', 'c/4', 'late.json'], ['1', '2', '3', '4', 'late.json'], []],
  [['c/1', 'c/2', 'c/3', 'c/4', 'd/5', 'd/6', 'd/7', 'd/8'], [...'12345678'], []],
])('a path names its student: %j', (paths, names, folders) => {
  const origins = originsOf(paths);
  expect(paths.map((path) => origins.get(path).name)).toEqual(names);
  expect(paths.flatMap((path) => origins.get(path).folder ?? [])).toEqual(folders);
});
