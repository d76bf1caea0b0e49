import { expect, test } from 'vitest';
import { aggGraph, aggRule, aggTag, ggx, gxl } from '@testing/grammarFiles';
import { read, readFolder } from '@testing/importing';
import { addWorkspace } from '../../edits/addWorkspace';
import { readWorkspace } from '../../file/read';
import { workspaceJson } from '../../file/write';
import { EMPTY_WORKSPACE } from '../../workspace';

const groove = (files) =>
  readFolder({ 'start.gst': gxl('n'), 'p.gpr': gxl('a/del:'), 'system.properties': '', ...files });
const agg = (body, options) => read(ggx(aggGraph('G', 'a:A') + body, { options }), 'game.ggx');
const layered = (name, layer) => aggRule(name, '', '', '', aggTag('layer', layer));

test.each([
  ['a rule', () => groove({ 'q.gpr': gxl('q/forall: a/del: a>q/@') }), /"q".*quantifier/],
  ['its program', () => groove({ 'system.properties': 'controlProgram=main' }), /program "main"/],
  ['a setting', () => groove({ 'system.properties': 'grammarVersion=3.12\nspeed=2' }), /"speed"/],
  ['its start graph', () => groove({ 'start.gst': gxl('n/del:') }), /graph "start"/],
  ['its attributes', () => groove({ 'start.gst': gxl('n/let:age=3') }), /attributes of the start graph/],
  ['layers', () => agg(layered('p', '0') + layered('q', '1'), ['layered']), /layer by layer/],
  ['a rule scheme', () => agg('<RuleScheme name="all"/>'), /"all".*rule scheme/],
])('a grammar that loses %s remembers it, in a file and when it is added', async (_, open, sentence) => {
  const { workspace } = await open();
  const json = workspaceJson(addWorkspace(EMPTY_WORKSPACE, workspace));
  expect(json.version).toBe(3);
  expect(readWorkspace(json).workspace.leftOut).toEqual([expect.stringMatching(sentence)]);
});

test.each([
  ['a rule that is switched off', () => groove({ 'q.gpr': gxl('a/let:n=1', { enabled: 'false' }) })],
  ['a rule that only tests', () => groove({ 'q.gpr': gxl('a>b/x*') })],
  ['a setting that GROOVE ignores', () => groove({ 'system.properties': 'grammarVersion=3.9\nspeed=2' })],
  ['a second-order rule', () => agg(aggRule('2rule_left_p', '', '', ''))],
  ['a further graph', () => groove({ 'other.gst': gxl('n/del:') })],
  ['a rule scheme that is switched off', () => agg('<RuleScheme name="all" enabled="false"/>')],
])('a grammar is whole without %s', async (_, open) =>
  expect((await open()).workspace.leftOut).toBeUndefined(),
);
