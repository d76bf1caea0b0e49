import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { expect, test } from '@playwright/test';
import { workspace } from '@testing/notation';
import { writeWorkspace } from '@workspace/file/write';

const FILE = 'src/workspace/file/fixtures/version-1.json';
const sqpo = (...words) =>
  spawnSync(process.execPath, ['dist/cli/sqpo.js', ...words], { encoding: 'utf8', env: {} });
const lines = (...words) =>
  sqpo('eval', FILE, '--json', ...words)
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('convert warns where it drops constraints', () => {
  const warningsOf = (...words) =>
    sqpo('convert', 'src/workspace/file/fixtures/version-2.json', ...words).stderr;
  expect(warningsOf()).toBe('');
  expect(warningsOf('--to', 'dot')).toContain('nothing in it says that Double and TwoPorts must never occur');
  expect(warningsOf('--name', 'Build')).toContain('the constraints (Double and TwoPorts) were left out');
});

test('square lists the complements, for people and as JSON', () => {
  const file = 'examples/a-rule-with-two-pushout-complements.sqpo.json';
  expect(sqpo('square', file).stdout).toContain('Complements has 2 pushout complements');
  const { solutions } = JSON.parse(sqpo('square', file, '--json').stdout);
  expect(solutions.map(({ C }) => C.vertices.length).sort()).toEqual([1, 2]);
  const { status, stderr } = sqpo('square', file, '--name', 'Other');
  expect([status, stderr]).toEqual([1, expect.stringContaining('Other')]);
});

test('--json prints one value a line', () => {
  const [scalar, rules, graphs] = lines('<| H |Town>', '-v_minus / 3', 'v_minus |Town>');
  expect(scalar).toEqual({ kind: 'scalar', value: '2*beta + 1' });
  expect(rules).toEqual({
    kind: 'rules',
    terms: [
      {
        coefficient: '-1/3',
        rule: {
          input: { vertices: [{ id: 'a', type: 'I' }], edges: [] },
          output: { vertices: [], edges: [] },
        },
      },
    ],
  });
  expect(graphs).toMatchObject({
    kind: 'graphs',
    terms: [{ coefficient: '1', graph: { vertices: [{}, {}], edges: [{}] } }],
  });
});

test('--count prints the number of terms and their total', () => {
  expect(lines('--count', 'H |Town>', '7')).toEqual([
    { kind: 'graphs', count: 2, sum: '2*beta + 1' },
    { kind: 'scalar', value: '7' },
  ]);
});

test('without --json a sum is written for people', () => {
  expect(sqpo('eval', FILE, 'H').stdout).toBe(
    'H: 2 terms, coefficients adding up to beta + 1\n  beta × keep a:S⇒I b:I a–b:knows  (Infect)\n     1 × delete a:I  (v_minus)\n',
  );
});

test('convert writes a graph that it reads again, and names what a format cannot hold', () => {
  const { stdout, stderr } = sqpo('convert', FILE, '--to', 'graphml');
  const written = test.info().outputPath('graphs.xml');
  writeFileSync(written, stdout);
  expect(stderr).toContain('Infect and v_minus were left out');
  expect(JSON.parse(sqpo('convert', written, '--to', 'json').stdout).graphs).toEqual(
    JSON.parse(readFileSync(FILE)).graphs,
  );
  expect(sqpo('convert', FILE, '--to', 'tikz', '--name', 'Infect').stdout).toContain('\\end{tikzpicture}');
  expect(sqpo('convert', FILE, '--to', 'svg', '--name', 'Infekt').stderr).toContain('Did you mean Infect?');
});

test('explore and conflicts report on a grammar, and claim nothing unseen', () => {
  expect(sqpo('explore', FILE, '--rules', 'v_minus').stdout).toBe(
    '2 states, 1 transition, 1 dead end. These are all.\nThe nearest dead end is 1 step away: v_minus\nAll runs end, and in the same graph.\n',
  );
  const cutOff = sqpo('explore', FILE, '--max-states', '1', '--json');
  expect(JSON.parse(cutOff.stdout)).toMatchObject({ states: 1, final: 0, complete: false });
  expect(cutOff.stderr).toContain('cut off at the limit of 1 state ');
  expect(sqpo('explore', FILE, '--rules', 'Infekt').stderr).toContain('Did you mean Infect?');
  expect(sqpo('conflicts', FILE).stdout).toMatch(/^v_minus +Infect +delete-use +1$/m);
  const { conflicts, confluence } = JSON.parse(
    sqpo('conflicts', FILE, '--rules', 'v_minus', '--join', '1', '--json').stdout,
  );
  expect([conflicts, confluence]).toMatchObject([[{ count: 1, joinable: 1, strict: 1 }], 'local']);
});

test('a space that is large enough for threads holds the 9,608 digraphs on five vertices (OEIS A000273)', () => {
  const file = test.info().outputPath('digraphs.json');
  writeFileSync(
    file,
    writeWorkspace(workspace({ graphs: { G: 'a b c d e' }, rules: { Link: 'a b +a>b !a>b' } })),
  );
  expect(sqpo('explore', file).stdout).toBe(
    '9,608 states, 96,080 transitions, 1 dead end. These are all.\nThe nearest dead end is 20 steps away: Link 20 times\nAll runs end, and in the same graph.\n',
  );
});

test('the three commands on a model agree with each other', () => {
  const on = (command, ...more) =>
    JSON.parse(sqpo(command, FILE, '--json', '--until', '1', '--points', '3', ...more).stdout);
  const [moments, states, runs] = [
    on('moments'),
    on('states'),
    on('simulate', '--runs', '500', '--workers', '3'),
  ];
  expect(moments).toMatchObject({
    closed: false,
    times: [0, 0.5, 1],
    observables: { Town: { mean: [null, null, null] } },
  });
  expect(states.complete).toBe(true);
  expect(runs.observables.Town.mean[1]).toBeCloseTo(states.observables.Town.mean[1], 1);
  expect(on('simulate', '--runs', '500', '--workers', '1')).toEqual(runs);
});

for (const [words, message] of [
  [['eval', 'missing.json', '1'], 'missing.json: there is no such file'],
  [['eval', 'package.json', '1'], 'package.json: this is not a workspace file'],
  [
    ['eval', FILE, '1', 'Infekt'],
    `${FILE}: "Infekt", column 1: Nothing is named Infekt. Did you mean Infect?`,
  ],
  [['eval', FILE, 'H^3', '--max-terms', '2'], 'limit of 2. Raise it with --max-terms.'],
  [['eval', FILE, '1', '--jsno'], 'There is no option --jsno'],
  [['simulate', FILE, '--until', '-1'], 'Give a time after 0'],
  [['simulate', FILE, '--max-events', '1'], 'the limit of 1 events'],
  [['convert', FILE, '--header'], 'this is a workspace, so leave out the options for tables'],
  [['convert', FILE, '--columns', 'source,goal'], 'Say for each column one of source, target'],
  [['convert', FILE, '--layout', 'grid'], 'Allowed choices are edges'],
  [['convert', FILE, '--directed', '--undirected'], 'cannot be used with'],
  [['serve', '--port', 'http'], 'Give a whole number'],
]) {
  test(`sqpo ${words.join(' ')} fails with one message`, () => {
    const { status, stdout, stderr } = sqpo(...words);
    expect([status, stdout, stderr.trim().split('\n')]).toEqual([1, '', [expect.stringContaining(message)]]);
  });
}

test('an expression may start like an option', () => {
  const file = test.info().outputPath('parameters.json');
  writeFileSync(file, '{"format": "sqpo-playground", "version": 1, "parameters": {"V": 1, "X": 2, "h": 3}}');
  const values = (...words) => sqpo('eval', file, '--json', ...words).stdout.match(/(?<="value":")[^"]*/g);
  expect(values('-V + X', '-V', '-h + X')).toEqual(['-V + X', '-V', 'X - h']);
  expect(values('--', '-h')).toEqual(['-h']);
  const { version } = JSON.parse(readFileSync('package.json'));
  for (const flag of ['-V', '--version']) expect(sqpo(flag).stdout).toBe(`${version}\n`);
});

test('the server answers a request for a range that cannot be', async ({ request }) => {
  const whole = await (await request.get('/')).text();
  for (const range of ['bytes=9-3', 'bytes=-', 'bytes=99999999-', 'lines=1-2'])
    expect(await (await request.get('/', { headers: { range } })).text()).toBe(whole);
});

test('a port in use is named', ({ baseURL }) => {
  const { port } = new URL(baseURL);
  expect(sqpo('serve', '--port', port).stderr).toContain(`Port ${port} is in use`);
});

test("the README's commands run as they stand", () => {
  const commands = readFileSync('README.md', 'utf8').match(/^node .*sqpo\.js .*/gm);
  const results = commands.map((command) => spawnSync(command, { shell: true, encoding: 'utf8' }));
  expect(results).toMatchObject(
    ['4 terms', '84 states', 'd⟨V⟩/dt = nu_plus - nu_minus ⟨V⟩', '\\end{tikzpicture}'].map((text) => ({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining(text),
    })),
  );
});

test('eval reads the graph of another tool', () => {
  expect(sqpo('eval', 'examples/food-web.dot', '<| obs(FoodWeb) |FoodWeb>').stdout).toMatch(/ = 1\n$/);
});

for (const [flags, table, expected] of [
  ['--columns -,target,type,source', '1,a,likes,b\n2,b,knows,c', 'b>a:likes c>b:knows'],
  ['--layout neighbours', 'a,b,c\nb,c,d', 'a>b a>c b>c b>d'],
  ['--layout matrix --no-header --directed', '0,1\n1,0', '1>2 2>1'],
  ['--header', 'a,b\nb,c\nc,a', 'b>c c>a'],
  ['--no-header', 'source,target\nb,c', 'source>target b>c'],
  ['--undirected', 'source,target\na,b', 'a-b'],
]) {
  test(`convert ${flags} says how to read a table`, () => {
    const file = test.info().outputPath('table.csv');
    writeFileSync(file, table);
    const { directed, graphs } = JSON.parse(sqpo('convert', file, ...flags.split(' ')).stdout);
    const edgeText = ({ source, target, type }) =>
      source + (directed ? '>' : '-') + target + (type ? `:${type}` : '');
    expect(graphs[0].edges.map(edgeText).join(' ')).toBe(expected);
  });
}

test('the library returns what the command prints', async () => {
  const { openWorkspace } = await import('sqpo-playground');
  const workspace = await openWorkspace(readFileSync(FILE));
  const printed = (command, ...flags) => JSON.parse(sqpo(command, FILE, '--json', ...flags).stdout);
  const sources = ['H^2', 'H |Town>', '<| H |Town>', 'H - H'];
  expect(sources.map((source) => workspace.evaluate(source))).toStrictEqual(lines(...sources));
  expect(workspace.evaluate('H', { count: true })).toStrictEqual(printed('eval', 'H', '--count'));
  expect(workspace.moments({ maxPatterns: 20 })).toStrictEqual(printed('moments', '--max-patterns', '20'));
  expect(workspace.states({ maxStates: 2 })).toStrictEqual(printed('states', '--max-states', '2'));
  expect(workspace.simulate({ points: 600 })).toStrictEqual(printed('simulate', '--points', '600'));
});

test('mark names a bad file, and marks the rest', () => {
  const write = (name, json) => {
    writeFileSync(test.info().outputPath(name), JSON.stringify(json));
    return test.info().outputPath(name);
  };
  const exercises = ['2', '3', '4'].map((expression) => ({ kind: 'count', text: '', expression }));
  const sheet = write('sheet.json', {
    format: 'sqpo-playground',
    version: 1,
    lessons: [{ title: 'W', exercises }],
  });
  const answers = [1, 2].map((exercise) => ({ lesson: 'W', exercise, value: '2' }));
  const good = write('a.json', { format: 'sqpo-playground-answers', version: 1, student: '=A', answers });

  expect(sqpo('mark', sheet, write('bad.json', []), 'absent.json', good, '--json')).toMatchObject({
    status: 1,
    stdout: '{"student":"=A","right":1,"total":3,"exercises":[true,false,null]}\n',
    stderr: expect.stringMatching(
      /bad.json: this is not a file of answers.*\n.*absent.json: there is no such file/,
    ),
  });
  expect(sqpo('mark', sheet, good, '--csv').stdout).toContain("\n'=A,1,3,1,0,,");
  expect(sqpo('mark', sheet, good)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/=A +right +wrong +- +1\/3/),
  });

  const folder = test.info().outputPath('class');
  mkdirSync(folder);
  for (const [name, target] of Object.entries({ a: good, gone: 'absent', self: '.', up: '..', loop: 'loop' }))
    symlinkSync(target, `${folder}/${name}`);
  expect(sqpo('mark', sheet, folder, '--json')).toMatchObject({
    status: 1,
    stdout: '{"student":"=A","right":1,"total":3,"exercises":[true,false,null]}\n',
    stderr: expect.stringMatching(
      /^.*gone: there is no such file.*\n.*loop: this link leads in a circle.\n$/,
    ),
  });

  const other = { format: 'sqpo-playground-answers', version: 1, answers: [{ ...answers[0], lesson: 'V' }] };
  expect(sqpo('mark', sheet, write('b.json', other), '--json')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('"unmarked":3'),
  });
});
