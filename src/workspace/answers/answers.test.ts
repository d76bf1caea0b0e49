import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { expect, test } from 'vitest';
import { figure, meter, workspace } from '@testing/notation';
import { readWorkspaceFile } from '../file/read';
import { markClass } from '../marking/classMarks';
import { marksCsv } from '../marking/marksCsv';
import { SheetMarker } from '../marking/sheetMarker';
import { writeAnswers } from './answersFile';
import { holdAnswers } from './gather';

const exercises = [
  { kind: 'count', expression: '<| Cut |G>' },
  { kind: 'result', rule: 'Cut', graph: 'G', match: { a: '1' }, answer: 'Drawn' },
  { kind: 'rule', from: 'G', to: 'H', answer: 'Mine' },
  { kind: 'rejected', second: 'Arrow', first: 'Make' },
].map((exercise) => ({ text: '', ...exercise }));
const contents = {
  rules: { Cut: '-a', Arrow: 'a>b', Make: '+c', Mine: '' },
  graphs: { G: '1>2 2>3', H: '1>2 3', Drawn: '1>2 2>3' },
  parameters: { k: 3 },
  definitions: { Total: '<| Cut |G>' },
  lessons: [{ title: 'Week 1', exercises }],
};
const marker = new SheetMarker(workspace(contents), meter);

const header = { format: 'sqpo-playground-answers', version: 1 };
const fileOf = (answers, more = {}) =>
  JSON.stringify({ ...header, answers: answers.map((answer) => ({ lesson: 'Week 1', ...answer })), ...more });
const marked = (text, by = marker) => by.markFile(Buffer.from(text), 'a.json');
const verdicts = ({ marks }) => marks.map((mark) => mark?.isRight ?? null);
const named = (path, content) => ({ path, size: content.length, read: async () => Buffer.from(content) });
const written = (...answers) =>
  writeAnswers({
    student: 'A',
    answers: answers.flatMap((answer, n) => (answer ? { lesson: 'Week 1', number: n + 1, answer } : [])),
  });
const overlap = (...vertices) => ({ overlap: { vertices, edges: [] } });

test('every form of answer goes through a file, and is marked from the sheet', () => {
  const right = written(
    { value: '6/2' },
    { graph: figure('x>y') },
    { rule: figure('a b -a>b') },
    overlap(['a', 'c']),
  );
  expect(marked(right)).toMatchObject({ student: 'A', right: 4, warnings: [] });
  const wrong = written({ value: '2' }, { graph: figure('x y') }, { rule: figure('-a') }, overlap());
  expect(verdicts(marked(wrong))).toEqual([false, false, false, false]);
  expect(verdicts(marked(written({ value: ' ' })))).toEqual([null, null, null, null]);
});

test('a drawing does not take the place of the item that the exercise asks about', () => {
  const lessons = [
    { title: 'Week 1', exercises: [{ kind: 'rule', text: '', from: 'G', to: 'H', answer: 'H' }] },
  ];
  const own = new SheetMarker(workspace({ ...contents, lessons }), meter);
  expect(verdicts(marked(written({ rule: figure('a') }), own))).toEqual([false]);
});

test.each(['<| Cut |G>', 'Total', '3/0'])('the value %s is no number', (value) => {
  expect(marked(written({ value })).marks[0].reason).toContain('Give a number');
});

test.each(['(7^9999)^100 / (3^9999)^100', '3 + 0 * 1e999999', '9^9^9^9', `${'1/7^999 + '.repeat(1000)}3`])(
  'a value that would hold the marking up is unmarked: %#',
  (value) => {
    expect(marked(written({ value })).marks[0]).toMatchObject({
      isRight: null,
      reason: expect.stringContaining('too large'),
    });
  },
);

const valued = (expression, value) => {
  const lessons = [{ title: 'Week 1', exercises: [{ kind: 'count', text: '', expression }] }];
  return marked(written({ value }), new SheetMarker(workspace({ ...contents, lessons }), meter));
};

test.each([
  ['1,5', '1.5'],
  ['-0,500', '-0.5'],
  ['0,5 k + 1,25', 'k/2 + 5/4'],
  ['1 500', '1500'],
  ['1\u202f500,25', '1500.25'],
  ['1’500', '1500'],
  ['1,500,000', '1500000'],
  ['1.500.000', '1500000'],
  ['1,500.5', '1500.5'],
  ['1.500,5', '1500.5'],
  ['1.500', '1.5'],
])('the answer %s is %s', (value, expression) => {
  expect(valued(expression, value)).toMatchObject({ right: 1, warnings: [] });
});

test.each(['1,500', '1 1/2', '15 00', '1,2,3', 'three', '3 matches'])(
  'the answer %s is quoted in a warning',
  (value) => {
    const { marks, warnings } = valued('1.5', value);
    expect(marks[0]).toMatchObject({ isRight: false, reason: expect.stringContaining(`"${value}"`) });
    expect(warnings).toEqual([expect.stringContaining(`exercise 1 of "Week 1" counts as wrong. "${value}"`)]);
  },
);

test('a drawn rule is read with the doubts and refusals of a workspace’s', () => {
  const side = { vertices: [{ id: 'a' }], edges: [{ source: 'a', target: 'a' }] };
  const drawn = (rule) => marked(fileOf([{ exercise: 3, rule }]));
  expect(drawn({ input: side, output: side }).warnings).toEqual([expect.stringContaining('created again')]);
  expect(() => drawn({ input: side, outptu: side })).toThrow('Did you mean "output"?');
});

test('a value may use the parameters and powers', () => {
  expect(valued('k', 'k^(2*3+1) / k^6').right).toBe(1);
});

test.each([
  [['a', 'nowhere']],
  [['nowhere', 'c']],
  [
    ['a', 'c'],
    ['b', 'c'],
  ],
  [
    ['a', 'c'],
    ['a', 'c'],
  ],
])('a pairing that is no overlap is not a rejected one: %#', (...pairs) => {
  const { isRight, reason } = marked(written(null, null, null, overlap(...pairs))).marks[3];
  expect([isRight, reason]).toEqual([false, expect.stringContaining('not an overlap')]);
});

test('a rule with too many matches is unmarked, in every form of the marks', async () => {
  const path = (length) => Array.from({ length }, (_, n) => `${n}>${n + 1}`).join(' ');
  const graphs = { ...contents.graphs, G: path(30), H: `${path(25)} 0>9 3>20` };
  const own = new SheetMarker(workspace({ ...contents, graphs }), meter);
  const text = written({ value: '31' }, null, { rule: figure('-a -b -c -d -e f g +f>g') });
  const marks = await markClass(own, [named('a.json', text)]);
  expect(marks.marked[0].warnings).toEqual([
    expect.stringMatching(/exercise 3 .* unmarked.*too many matches/),
  ]);
  expect(marksCsv(marks)).toContain('A,1,4,1,,?,,');
});

test.each([
  { exercise: 9, value: 3 },
  { lesson: 'Week 2', exercise: 1, value: 3 },
  { exercise: 1, graph: {} },
])('a file none of whose answers fits has no mark: %#', async (answer) => {
  const marks = await markClass(marker, [named('a.json', fileOf([answer]))]);
  expect(marks.marked[0].warnings[0]).toContain('fits this sheet');
  expect(marksCsv(marks)).toContain('a.json,?,4,?,?,?,?,');
});

test.each([
  [[{ exercise: 9, value: 3 }], null, 'no exercise 9 of "Week 1"'],
  [[{ lesson: 'Week 2', exercise: 1, value: 3 }], null, 'no exercises under "Week 2"'],
  [
    [
      { exercise: 1, value: 3 },
      { exercise: 1, value: 4 },
    ],
    false,
    'answered 2 times',
  ],
  [[{ exercise: 1, graph: {} }], false, 'asks for a number, but the answer is a graph'],
  [[{ exercise: 1, value: 4, right: true }], false, 'unknown key "right"'],
  [[{ exercise: 1, valeu: 3 }], null, 'Did you mean "value"?'],
])('what does not count is said: %#', (answers, verdict, warning) => {
  const file = marked(fileOf([...answers, { exercise: 2, graph: {} }]));
  expect([verdicts(file)[0], file.warnings]).toEqual([verdict, [expect.stringContaining(warning)]]);
});

test('a faulty exercise is said, and the others are marked', () => {
  const own = new SheetMarker(workspace({ ...contents, rules: { Arrow: 'a>b', Make: '+c' } }), meter);
  const file = marked(written({ value: '3' }, null, null, overlap(['a', 'c'])), own);
  expect(verdicts(file)).toEqual([null, null, null, true]);
  expect(file.warnings).toEqual([expect.stringContaining('exercise 1 of "Week 1" cannot be marked')]);
});

test('lessons of one title are told apart', () => {
  const own = new SheetMarker(
    workspace({ ...contents, lessons: [...contents.lessons, ...contents.lessons] }),
    meter,
  );
  expect(verdicts(marked(fileOf([{ lesson: 'week 1 (2)', exercise: 1, value: 3 }]), own)).indexOf(true)).toBe(
    4,
  );
});

test.each([
  [fileOf([]).slice(0, -1), 'cut short'],
  [
    fileOf([{ exercise: 3, rule: { forbid: Array(201).fill({}) } }]),
    'answers[0], rule: this is past the limit',
  ],
  [fileOf([], { version: 3 }), 'Update SqPO Playground'],
  [fileOf([], { format: 'sqpo-playground' }), 'this is a workspace'],
  [JSON.stringify(header), '"answers" is missing'],
  [fileOf([{ value: 3 }]), 'answers[0]: "exercise" is missing'],
  [fileOf([{ exercise: 1, value: 3, graph: {} }]), 'answers[0]: an answer holds one thing'],
  [fileOf([{ exercise: 2, graph: { edges: [{ source: 'x', target: 'y' }] } }]), 'answers[0], graph edges[0]'],
])('a bad file is refused with its place: %#', (text, message) => {
  expect(() => marked(text)).toThrow(message);
});

test('answers that are opened as a workspace say what to do', () => {
  expect(() => readWorkspaceFile(Buffer.from(fileOf([])))).toThrow('open their sheet first');
});

test('a class keeps every file, whether it is bad, in a zip, or of the same name as another', async () => {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  for (const path of ['b/x.json', '__MACOSX/b/x.json'])
    await zip.add(path, new Uint8ArrayReader(new TextEncoder().encode(written({ value: '3' }))));
  const files = [named('bad.json', '{'), named('bad.zip', 'PK'), named('class.zip', await zip.close())];
  expect([await holdAnswers(files.slice(0, 2)), await holdAnswers(files)]).toEqual([false, true]);

  const { marked: rows, unread } = await markClass(marker, [
    ...files,
    named('y.json', written()),
    named('z.json', fileOf([])),
  ]);
  expect(unread.map(({ fileName }) => fileName)).toEqual(['bad.json', 'bad.zip']);
  const twice = [expect.stringContaining('2 files are from "A"')];
  expect(rows).toMatchObject([
    { fileName: 'class.zip/b/x.json', right: 1, warnings: twice },
    { fileName: 'y.json', right: 0, warnings: twice },
    { student: 'z.json', warnings: [] },
  ]);
});

test.each([
  ['=1+1', "'=1+1"],
  ['@A', "'@A"],
  ['-2', "'-2"],
  ['A;=1', `"A;'=1"`],
  ['B, "C"', '"B, ""C"""'],
  ['A-B', 'A-B'],
])('the name %s is text in a spreadsheet', async (student, cell) => {
  const answers = [
    { exercise: 1, value: 3 },
    { exercise: 2, graph: {} },
  ];
  const csv = marksCsv(await markClass(marker, [named('+a.json', fileOf(answers, { student }))]));
  expect(csv.split('\n')[1]).toBe(`${cell},1,4,1,0,,,'+a.json,`);
});
