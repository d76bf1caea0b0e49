import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Refusal } from '@engine/refusal';
import { gxl, inFolder, WALK, zipOf } from '@testing/grammarFiles';
import { saved } from '@testing/importedGrammars';
import { read, readFolder, ruleShapeOfText, ruleShapes, shape, shapeOfText } from '@testing/importing';
import { often, runs } from '@testing/properties';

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
    ['a nested negation', 'a b/not: a>b/x b>a/!y', 'a !b !a>b:x !?b>a:y'],
    ['a wildcard', 'a>b/del:? b>a/?[x,y]', '-a>b:* b>a:x|y'],
    ['a choice and an inverse', 'a>b/x|y a>b/-z', 'a>b:x|y b>a:z'],
    ['a forbidden edge at a conditional node', 'a b/cnew: a>b/not:x', 'a +b !c !a>c:x'],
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
    ['rhsIsNAC', '+a>b:x +c +a>c:y !a>b:x !!d !!a>d:y'],
  ])('under %s', async (setting, expected) =>
    expect(ruleShapes(await withRule('a>b/new:x c/new: a>c/y', `${setting}=true`))).toEqual(
      ruleShapeOfText(expected),
    ),
  );

  test.each([
    ['a/let:n=1', 'attributes'],
    ['a/del: a>v/n v/int:', 'attributes'],
    ['q/forall: a/del: a>q/at', 'a quantifier that changes something'],
    ['a/del=q:x', 'a quantifier that is not there'],
    ['a/del: q/forall: r/exists: q>r/in r>q/in', 'inside itself'],
    ['a/del: a>b/x*', 'paths of any length'],
    ['a/del: a>b/(x|y', 'a malformed regular expression'],
    ['a>b/new:x|y', 'an edge that it creates or deletes'],
    ['a>b/new:?x', 'no label of the left side'],
    ['a/new: a>b/new:=', 'a merger of nodes that are not kept'],
    ['a/del: b c d e f g h i b>c/!=', 'too many cases'],
    ['a/parin:0', 'control'],
    ['a/del: a/foo:x', 'an unknown prefix'],
    ['a/new: b/del: a>b/x', 'does not fit'],
    ['a/new: a/del:', 'two roles'],
    [gxl('a/del:', { matchFilter: 'f' }), 'a match filter'],
    [gxl('a').replace('</graph>', '<rel/></graph>'), 'unknown element "rel"'],
  ])('%# is left out by name, with the reason', async (rule, reason) => {
    const reading = await withRule(rule);
    expect(ruleShapes(reading)).toEqual([]);
    expect(reading.leftOut).toEqual([
      expect.stringMatching(`^the rule "p" cannot be expressed here: it .*${reason}`),
    ]);
    expect(reading.warnings).toEqual(reading.leftOut);
  });

  test('keeps a label in double quotes or angle brackets whole', async () => {
    const { workspace } = await withRule('a/del:"x.y" a/new:<a|b>');
    expect(workspace.items[1].figure.edges.map(({ type }) => type)).toEqual(['"x.y"', '<a|b>']);
  });

  test('falls into cases where a match may identify some of its nodes but not others', async () => {
    const { workspace, warnings } = await withRule('a/del: a>b/!= c');
    expect(workspace.items.slice(1).map(({ name, description }) => [name, description])).toEqual([
      ['p_1', 'Case 1 of 3 of "p": no two elements are one.'],
      ['p_2', 'Case 2 of 3 of "p": a and c are one vertex.'],
      ['p_3', 'Case 3 of 3 of "p": b and c are one vertex.'],
    ]);
    expect(warnings).toEqual([expect.stringContaining('p (3)')]);
  });

  test('has no case for labels that never meet in its grammar, and says so', async () => {
    const { workspace } = await withRule('a/del: a/bank b/bank a>b/!= c/boat');
    expect(workspace.items.slice(1)).toMatchObject([
      { name: 'p', description: expect.stringContaining('granted') },
    ]);
  });

  test.each([
    ['t/type:A t>t/out=10:x', 'a bound above 9'],
    ['t/type:A t>t/part:x', 'no cycle'],
    ['t/type:A t>t/sub:', 'cannot extend itself'],
    ['t/type:B', '"A", which the type graph lacks'],
  ])('is not whole under the type graph %s', async (types, reason) =>
    expect((await withRule('a/type:A a/del:', 'typeGraph=t', { 't.gty': gxl(types) })).leftOut).toEqual([
      expect.stringContaining(reason),
    ]),
  );

  test.each([
    ['a/x', '', /only test.*: p\.$/],
    ['a/del:x a/not:x', 'matchInjective=true', /"p" was left out: it can never match/],
    ['a/del:', 'controlProgram=main', /control program "main"/],
    ['a/del:', 'actionPolicy=p\\:off', /switched off.*: p\.$/],
    ['a/del:', 'ruleEnabling=-q', /not there: "q"/],
    ['a/del:', 'typeGraph=zoo', /lacks its file "zoo.gty"/],
    ['a/del:', 'startGraph=gone', /"gone" is missing, so start takes its place/],
  ])('%# gets the one warning that it needs', async (rule, settings, warning) =>
    expect((await withRule(rule, settings)).warnings).toEqual([expect.stringMatching(warning)]),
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
    await expect(read(gxl('q/forall: a/del: a>q/@'), 'p.gpr')).rejects.toThrow(
      '"p" cannot be expressed here: it uses a quantifier',
    );
  });

  test('is either left out, or survives being saved, whatever its labels', () => {
    const label = fc.constantFrom(
      ...'del: new: not: cnew: x !x del:x new:x not:x cnew:x != = new:= or: ?v new:?v x.-x type:A type:B !type:B type:?t forall: exists: @ in'.split(
        ' ',
      ),
    );
    const node = fc.constantFrom('a', 'b', 'c');
    const word = fc.oneof(
      fc.tuple(node, label).map(([a, l]) => `${a}/${l}`),
      fc.tuple(node, node, label).map(([a, b, l]) => `${a}>${b}/${l}`),
    );
    const settings = fc.constantFrom(
      '',
      'rhsIsNAC=true',
      'checkCreatorEdges=true',
      'typeGraph=t',
      'typeGraph=t',
    );
    const types = { 't.gty': gxl('a/type:A b/type:B b>a/sub: a>a/x') };
    return fc.assert(
      fc.asyncProperty(fc.array(word, { maxLength: 5 }), settings, async (words, setting) => {
        const { workspace } = await withRule(words.join(' '), setting, types);
        often(0.1, 'a rule of several words that is read', words.length > 1 && workspace.items.length > 1);
        saved(workspace);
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
      [expect.stringMatching(/attributes of the start graph/)],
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
    [{ ...WALK, 'p.gpr': gxl('a/del:', { priority: 'high' }) }, /^p\.gpr: .*priority must be a whole number/],
    [{ ...WALK, 'system.properties': 'actionPolicy=p' }, 'pairs such as'],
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
