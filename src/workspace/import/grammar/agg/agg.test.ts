import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '@engine/refusal';
import { aggCondition, aggGraph, aggRule, aggTag, ggx } from '@testing/grammarFiles';
import { saved } from '@testing/importedGrammars';
import { read, ruleShapeOfText, ruleShapes } from '@testing/importing';
import { often, runs } from '@testing/properties';

const START = aggGraph('Board', 'a:A@10,20');
const grammar = (body, options) => read(ggx(START + body, options), 'game.ggx');
const keeping = (more, attributes) => aggRule('p', 'a:A', 'a:A', 'a', more, attributes);
const LINK = aggRule('p', 'a:A b:A', 'a:A b:A e:a>b:x', 'a b');

test.each([
  [
    'deletes, keeps and creates',
    aggRule('p', 'a:A b:B e:a>b:x', 'a:A c:B e:c>a:x', 'a'),
    'a:A -b:B -a>b:x +c:B +c>a:x',
  ],
  ['merges', aggRule('p', 'a:A b:A', 'a:A e:a>a:x', 'a b=a'), 'a:A b&a:A +a>a:x'],
  [
    'has two NACs',
    keeping(aggCondition('N', 'a:A e:a>a:x', 'a') + aggCondition('M', 'b:B', '')),
    'a:A !a>a:x !!b:B',
  ],
  ['has a NAC that is switched off', keeping(aggCondition('N', 'b:B', '', 'enabled="false"')), 'a:A'],
  [
    'has a NAC against identifying',
    aggRule('p', 'a:A b:A', '', '', aggCondition('N', 'a:A', 'a b=a')),
    '-a:A -b:A',
  ],
])('a rule that %s', async (_, rule, expected) => {
  const reading = await grammar(rule);
  expect([ruleShapes(reading), reading.warnings]).toEqual([ruleShapeOfText(expected), []]);
});

test('a grammar keeps its names, start graph and semantics', async () => {
  const body =
    aggGraph('Other', 'a:B').replace('<Node', '<Node name="Ada"') +
    keeping() +
    aggRule('Board', '', '', '', '', 'enabled="false"');
  const { workspace, warnings } = await grammar(body, {
    options: ['dangling'],
    attributes: 'directed="false"',
  });
  expect(workspace).toMatchObject({
    title: 'game',
    semantics: 'dpo',
    directed: false,
    grammar: { start: 'Board', rules: ['p'] },
  });
  expect(workspace.items.slice(0, 2).map(({ figure }) => figure.vertices)).toMatchObject([
    [{ id: '1', at: { x: 10, y: 20 } }],
    [{ id: 'Ada' }],
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/switched off.*Board2/),
    expect.stringMatching(/"Board" is called Board2/),
  ]);
});

test('a created vertex keeps its place among the kept ones, unless it would cover another', async () => {
  const { workspace } = await grammar(
    aggRule('p', 'a:A@0,0 b:B@0,100', 'a:A@500,500 c:A@600,500 d:A@500,600', 'a'),
  );
  expect(workspace.items[1].figure.vertices.map(({ at }) => at)).toEqual([
    { x: 0, y: 0 },
    { x: 0, y: 100 },
    { x: 100, y: 0 },
    undefined,
  ]);
});

test('types go by id, so those with one name or none stay apart', async () => {
  const types = ['A', 'A2', '', '']
    .map((name, n) => `<NodeType ID="T${n}" name="${name}%:RECT:[NODE]:"/>`)
    .join('');
  const { workspace, warnings } = await grammar(aggGraph('G', 'a:A b:T0 c:T1 d:T2 e:T3'), { types });
  expect(workspace.items[1].figure.vertices.map(({ type }) => type)).toEqual([
    'A',
    'A3',
    'A2',
    '',
    'unnamed',
  ]);
  expect(warnings).toHaveLength(2);
});

test.each([
  [keeping('<Parameter name="n" type="int"/>'), 'attributes'],
  [keeping().replace('</Node>', '<Attribute type="n"/></Node>'), 'attributes'],
  [keeping('<ApplCondition><AttrCondition/></ApplCondition>'), 'attributes'],
  [keeping(aggCondition('N', 'b:B', '', '', 'NestedAC'), 'formula="1 | 2"'), 'cannot be read'],
  [keeping('<Novelty/>'), 'unknown element "novelty"'],
  [aggRule('p', 'b:B', 'b:C', 'b'), 'another type'],
  ['<RuleScheme name="p"/>', 'rule scheme'],
])('%# is left out by name, with the reason', async (rule, reason) => {
  const reading = await grammar(rule, {
    options: ['GACs'],
    types: '<NodeType ID="C" name="C"><Parent pID="B"/></NodeType>',
  });
  expect(ruleShapes(reading)).toEqual([]);
  expect(reading.warnings).toEqual([
    expect.stringMatching(`^the rule "p" cannot be expressed here: it .*${reason}`),
  ]);
});

const ranked = (tag) => keeping(aggTag(tag, '0')) + aggRule('q', '', '', '', aggTag(tag, '1'));
const MULTIPLICITY = '<Graph kind="TG"><Node ID="t" type="A" sourcemax="10"/></Graph>';

test.each([
  [keeping(aggCondition('N', 'a:A', 'a')), undefined, /can never match/],
  [ranked('layer'), { options: ['layered'] }, /layer by layer.* p \(0\) and q \(1\)/],
  ['<RuleSequences/>', { options: ['ruleSequence'] }, /rule sequence/],
  [aggTag('TypeGraphLevel', 'ENABLED_MAX'), { types: MULTIPLICITY }, /multiplicity of "A".*above 9/],
  ['<Constraints><Graphconstraint_Atomic name="One"/></Constraints>', undefined, /no formula.*"One"/],
  [aggRule('2rule_left_p', '', '', ''), undefined, /second-order.*"2rule_left_p"/],
  [aggGraph('G', 'a:A', '<Attribute type="n"/>'), undefined, /attributes of the graph G/],
])('%# gets the one warning that it needs', async (body, options, warning) =>
  expect((await grammar(body, options)).warnings).toEqual([expect.stringMatching(warning)]),
);

test.each([
  [ranked('layer'), undefined],
  [LINK, { options: [] }],
  ['<Matches><MatchOf Rule="I1"/></Matches>', undefined],
  [aggRule('p', 'a:A b:A', 'a:A', 'a'), { options: ['identification'] }],
])('%# means the same here, and gets no warning', async (body, options) =>
  expect((await grammar(body, options)).warnings).toEqual([]),
);

test.each([
  [aggGraph('G', 'a:Z'), 'the type "Z" is not declared'],
  [aggGraph('G', 'a:A e:a>z:x'), 'its target "Gz" is not a vertex'],
  [aggRule('p', 'a:A', '', 'a'), 'not in its graph'],
  [aggRule('p', 'a:A', 'a:B', 'a'), 'does not keep the type'],
  [aggRule('p', 'a:A b:A e:a>b:x', 'a:A b:A e:b>a:x', 'a b e'), "does not keep the edge's ends"],
])('%# is refused with cause and place', (body, message) =>
  expect(grammar(body)).rejects.toThrow(new RegExp(`line \\d+, column \\d+.*${message}`)),
);

test('a file gives a result or a clear error whichever attribute is changed', () => {
  const text = ggx(
    START +
      aggRule('p', 'a:A b:A e:a>b:x', 'a:A b:A c:B e:a>b:x', 'a b e', aggCondition('N', 'a:A f:a>a:x', 'a')),
  );
  const values = [...text.matchAll(/(?<==")[^"]*/g)];
  return fc.assert(
    fc.asyncProperty(fc.constantFrom(...values), fc.constantFrom(...values), (old, [other]) =>
      read(text.slice(0, old.index) + other + text.slice(old.index + old[0].length)).then(
        ({ workspace }) => {
          often(0.15, 'a changed file that opens', other !== old[0]);
          saved(workspace);
        },
        (error) => void expect(error).toBeInstanceOf(Refusal),
      ),
    ),
    { numRuns: runs(500) },
  );
});
