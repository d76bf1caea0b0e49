import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Refusal } from '@engine/refusal';
import { gxl, inFolder, WALK, zipOf } from '@testing/grammarFiles';
import { read, readFolder, ruleShapeOfText, ruleShapes, shape, shapeOfText } from '@testing/importing';
import { often, runs } from '@testing/properties';
import { readWorkspaceFile } from '@workspace/file/read';
import { writeWorkspace } from '@workspace/file/write';

const withRule = (rule, settings = '', more = {}) =>
  readFolder({
    'start.gst': gxl('n'),
    'p.gpr': rule.startsWith('<') ? rule : gxl(rule),
    'system.properties': settings,
    ...more,
  });

describe('a rule', () => {
  test.each([
    ['roles', 'a>b/use:x a>b/del:y b>a/new:y a/not:z', 'a>b:x -a>b:y +b>a:y !a>a:z'],
    ["a node's role on its edges", 'a/del: a/A a>b/x c/new: c>b/x', '-a -a>a:A -a>b:x +c +c>b:x'],
    [
      'a pattern for each forbidden part',
      'a c/not: a>c/x c/A d/not: a>d/y a/!z',
      '!c !a>c:x !c>c:A !!d !!a>d:y !!!a>a:z',
    ],
    ['!= joining two parts', 'a/not: b/not: a>b/!=', '!a !b'],
    ['not:= joining two parts', 'a/not: b/not: a>b/not:=', '!a !b'],
    ['or: joining two parts', 'a/not: b/not: a>b/or:', '!a !b'],
    ['!= through a kept node', 'a/not: b/not: a>c/!= b>c/!=', '!a !!b c'],
    ['a forbidden edge at a deleted node', 'a/del: a>b/!x c/not: a>c/y', '-a !a>b:x !!c !!a>c:y'],
    ['a conditional edge', 'a>b/cnew:x', '+a>b:x !a>b:x'],
    ['a conditional node', 'a b/cnew: a>b/x b/new:y', '+b +a>b:x +b>b:y !c !a>c:x'],
    ['a merger', 'a>b/new:= b>c/new:=', 'a b&a c&a'],
    ['remarks, colours and parameters', 'a/color:red a/par:0 r/rem: r/let:x r>a/see a/rem:note', 'a'],
    ['literal labels', "a>b/:x a>b/'y' a>b/x", 'a>b:x a>b:y'],
  ])('with %s', async (_, rule, expected) =>
    expect(ruleShapes(await withRule(rule))).toEqual(ruleShapeOfText(expected)),
  );

  test.each([
    ['checkCreatorEdges', '+a>b:x !a>b:x +c +a>c:y'],
    ['rhsIsNAC', '+a>b:x +c +a>c:y !a>b:x !d !a>d:y'],
  ])('under %s', async (setting, expected) =>
    expect(ruleShapes(await withRule('a>b/new:x c/new: a>c/y', `${setting}=true`))).toEqual(
      ruleShapeOfText(expected),
    ),
  );

  test.each([
    ['a/let:n=1', 'attributes'],
    ['a>v/n v/int:', 'attributes'],
    ['q/forall: a>q/at', 'a quantifier'],
    ['a/del=q:x', 'a quantifier'],
    ['a/not: a>b/!x', 'a nested negation'],
    ['a>b/not:!x', 'a nested negation'],
    ['a>b/{x.y}', 'a regular expression'],
    ['a>b/x*', 'a regular expression'],
    ['a>b/-x', 'a regular expression'],
    ['a/type:?t', 'a wildcard'],
    ['a>b/=', 'not injective'],
    ['a/del: a>b/new:=', 'a merger of nodes that are not kept'],
    ['a/parin:0', 'control'],
    ['a/foo:x', 'an unknown prefix'],
    ['a/new: b/del: a>b/x', 'does not fit'],
    ['a/new: a/del:', 'two roles'],
    ['a>b/x a>b/not:x', 'exclude each other'],
    [gxl('a', { matchFilter: 'f' }), 'a match filter'],
    [gxl('a', { speed: '2' }), 'unknown setting "speed"'],
    [gxl('a').replace('</graph>', '<rel/></graph>'), 'unknown element "rel"'],
  ])('%# is left out by name, with the reason', async (rule, reason) => {
    const reading = await withRule(rule);
    expect(ruleShapes(reading)).toEqual([]);
    expect(reading.leftOut).toEqual([
      expect.stringMatching(`^the rule "p" cannot be expressed here: it .*${reason}`),
    ]);
    expect(reading.warnings).toEqual(reading.leftOut);
  });

  test('is left out if it matches a type that has subtypes, unless it asks for that type alone', async () => {
    const types = { 'zoo.gty': gxl('c/type:Cat a/type:Animal c>a/sub:') };
    const counts = ['a/type:Animal', 'a/type:#Animal', 'a/type:Cat', 'a/new: a/type:Animal'].map(
      async (rule) => ruleShapes(await withRule(rule, 'typeGraph=zoo', types)).length,
    );
    expect(await Promise.all(counts)).toEqual([0, 1, 1, 1]);
  });

  test.each([
    ['a>b/del:x', '', /need not be injective.* concerns p\.$/],
    ['a/new:x', '', /edges are sets.* concerns p \("x"\)\.$/],
    ['a>b/new:=', 'matchInjective=true', /edges are sets.* concerns p \(by merging\)\.$/],
    ['a/x', '', /no dead end.* concerns p\.$/],
    ['a/del:x a>b/y', 'matchInjective=true', /one transition.* concerns p\.$/],
    ['a/del:', 'controlProgram=main', /control program "main"/],
    ['a/del:', 'checkIsomorphism=false', /isomorphic states/],
    ['a/del:', 'actionPolicy=p\\:off', /no effect here: "actionPolicy"/],
    ['a/del:', 'typeGraph=zoo', /type graph "zoo" is missing/],
    ['a/del:', 'startGraph=gone', /"gone" is missing, so start takes its place/],
  ])('%# gets the one warning that it needs', async (rule, settings, warning) =>
    expect((await withRule(rule, settings)).warnings).toEqual([expect.stringMatching(warning)]),
  );

  test.each([
    ['a>b/del:x a>b/!=', ''],
    ['a>b/del:x a/type:A b/type:B', ''],
    [gxl('a>b/del:x', { injective: 'true', priority: '0' }), ''],
    ['a/new:x a/not:x', ''],
    ['a/new:x', 'parallelEdges=true'],
    ['a/del:', 'controlProgram=main\nenableControl=false'],
  ])('%# means the same here, and gets no warning', async (rule, settings) =>
    expect((await withRule(rule, settings)).warnings).toEqual([]),
  );

  test('is a rule on its own too, by its extension or its role', async () => {
    const text = gxl('a/del:');
    for (const [content, name] of [
      [text, 'p.gpr'],
      [text.replace('id="g"', 'role="rule" id="p"'), 'Pasted'],
    ]) {
      const reading = await read(content, name);
      expect([ruleShapes(reading), reading.workspace.items[0].name]).toEqual([ruleShapeOfText('-a'), 'p']);
    }
    await expect(read(gxl('q/forall:'), 'p.gpr')).rejects.toThrow(
      '"p" cannot be expressed here: it uses a quantifier',
    );
  });

  test('is either left out, or survives being saved', () => {
    const label = fc.constantFrom(
      ...'del: new: not: cnew: x !x del:x new:x not:x cnew:x != new:= or:'.split(' '),
    );
    const node = fc.constantFrom('a', 'b', 'c');
    const word = fc.oneof(
      fc.tuple(node, label).map(([a, l]) => `${a}/${l}`),
      fc.tuple(node, node, label).map(([a, b, l]) => `${a}>${b}/${l}`),
    );
    const settings = fc.constantFrom('', 'rhsIsNAC=true', 'checkCreatorEdges=true');
    return fc.assert(
      fc.asyncProperty(fc.array(word, { maxLength: 5 }), settings, async (words, setting) => {
        const reading = await withRule(words.join(' '), setting);
        often(0.1, 'a rule of several words that is read', words.length > 1 && reading.leftOut.length === 0);
        expect(ruleShapes(reading).length + reading.leftOut.length).toBe(1);
        expect(ruleShapes(readWorkspaceFile(Buffer.from(writeWorkspace(reading.workspace))))).toEqual(
          ruleShapes(reading),
        );
      }),
      { numRuns: runs(400) },
    );
  });
});

describe('a grammar', () => {
  test('keeps its names, layout, start graph and semantics', async () => {
    const { workspace } = await readFolder(
      inFolder('course/Walk.gps', {
        ...WALK,
        'system.properties': 'startGraph = pa\\\n  th\r\ncheckDangling: true\r\n',
        'other.gst': gxl('n/id:Ada m'),
        'moves/back.gpr': gxl('a/del:', { enabled: 'false' }),
      }),
    );
    expect(workspace).toMatchObject({
      title: 'Walk',
      semantics: 'dpo',
      loopsAsLabels: true,
      grammar: { start: 'path', rules: ['step_on'] },
    });
    expect(workspace.items.map(({ name }) => name)).toEqual(['path', 'other', 'moves_back', 'step_on']);
    expect(workspace.items[1].figure.vertices).toMatchObject([
      { id: 'Ada', at: { x: 10, y: 5 } },
      { id: '1', at: { x: 110, y: 85 } },
    ]);
  });

  test('starts from the union of several graphs, in which a name is one node', async () => {
    const reading = await readFolder({
      'a.gst': gxl('n/id:hub n>m/x'),
      'b.gst': gxl('k/id:hub k>m/y'),
      'system.properties': 'startGraph=a b',
    });
    expect([reading.workspace.grammar.start, shape(reading)[0]]).toEqual([
      'a_and_b',
      ...shapeOfText('h>p:x h>q:y'),
    ]);
  });

  test("says that a graph's attributes are left out", async () => {
    const reading = await readFolder({
      'start.gst': gxl('n/A n/let:age=3 n>v/size v/int:4'),
      'system.properties': '',
    });
    expect([shape(reading), reading.warnings]).toEqual([
      shapeOfText('n>n:A'),
      [expect.stringMatching(/attributes.* concerns start/)],
    ]);
  });

  test.each([
    [{ 'a.dot': '', 'b.dot': '' }, 'Open one file at a time'],
    [
      { ...inFolder('a.gps', WALK), ...inFolder('b.gps', WALK) },
      'several grammars here: "a.gps" and "b.gps"',
    ],
    [{ ...inFolder('a.gps', WALK), 'p.gpr': gxl('a') }, 'p.gpr: this is outside'],
    [{ ...WALK, 'p.gpr': gxl('a').slice(0, -9) }, /^p\.gpr: line \d+, column \d+: this is not well-formed/],
    [
      { ...WALK, 'p.gpr': gxl('a/x').replace('to="a"', 'to="z"') },
      /^p\.gpr: line 4.*"z", which is not a node/,
    ],
    [{ ...WALK, 'system.properties': 'checkDangling=yes' }, 'checkDangling must be true or false'],
  ])('%# is refused with cause and place', (files, message) =>
    expect(readFolder(files)).rejects.toThrow(message),
  );
});

describe('a zip', () => {
  test.each([
    ['its folder', inFolder('Walk.gps', WALK)],
    ['its files', WALK],
    [
      "macOS's additions",
      { ...inFolder('Walk.gps', WALK), '__MACOSX/Walk.gps/._path.gst': '\0', 'Walk.gps/.DS_Store': '\0' },
    ],
    ["Dropbox's entry for the root", { '/': '', ...inFolder('Walk.gps', WALK) }],
    [
      "Windows' separators",
      Object.fromEntries(Object.entries(WALK).map(([path, text]) => [`Walk.gps\\${path}`, text])),
    ],
  ])('with %s reads as the folder does', async (_, files) =>
    expect(await read(await zipOf(files), 'Walk.gps.zip')).toEqual(
      await readFolder(inFolder('Walk.gps', WALK)),
    ),
  );

  test('is refused if a byte has changed, or it is cut short', async () => {
    const zip = Buffer.from(await zipOf(WALK, { level: 0 }));
    await expect(read(zip.subarray(0, -30))).rejects.toThrow('damaged or cut short');
    zip.write('T', zip.indexOf('token'));
    await expect(read(zip)).rejects.toThrow(/^path\.gst: .* damaged/);
  });

  test.each([
    [10, 'damaged'],
    [3e8, 'limit of 200 MB'],
  ])('is refused if it states the size %d for a file', async (size, message) => {
    const zip = Buffer.from(await zipOf(WALK));
    zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
    await expect(read(zip)).rejects.toThrow(message);
  });

  test('is refused for its number of entries before the last is read', async () => {
    const zip = Buffer.from(await zipOf({ a: '' }));
    const [start, end] = [zip.indexOf('PK\x01\x02'), zip.indexOf('PK\x05\x06')];
    const entries = Buffer.alloc((end - start) * 20_000, zip.subarray(start, end)).fill(
      0,
      (end - start) * 19_999,
    );
    zip.writeUInt16LE(20_000, end + 8);
    zip.writeUInt16LE(20_000, end + 10);
    zip.writeUInt32LE(entries.length, end + 12);
    await expect(read(Buffer.concat([zip.subarray(0, start), entries, zip.subarray(end)]))).rejects.toThrow(
      'limit of 10,000 files',
    );
  });

  test('is refused if it has a password, or no grammar', async () => {
    await expect(read(await zipOf(WALK, { password: 'p', zipCrypto: true }))).rejects.toThrow('password');
    await expect(read(await zipOf({ 'a.csv': 'a,b' }))).rejects.toThrow('can only be a GROOVE grammar');
  });

  test('gives a result or a clear error however it is damaged', async () => {
    const zip = await zipOf(WALK);
    await fc.assert(
      fc.asyncProperty(fc.nat(zip.length - 1), fc.nat(255), (at, byte) =>
        read(zip.with(at, byte)).then(
          () => undefined,
          (error) => {
            often(0.3, 'damage that is noticed', true);
            expect(error).toBeInstanceOf(Refusal);
          },
        ),
      ),
    );
  });
});

test('a graph on its own shows its loops as labels', async () =>
  expect((await read(WALK['path.gst'], 'path.gst')).workspace.loopsAsLabels).toBe(true));
