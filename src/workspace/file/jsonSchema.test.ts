import { resolve } from 'node:path';
import Ajv from 'ajv/dist/2020';
import { expect, test } from 'vitest';
import { workspaceJsonSchema } from './jsonSchema';

const isValid = new Ajv().compile(workspaceJsonSchema());
const exercise = (fields) => ({ lessons: [{ title: 'T', exercises: [{ text: 'Q', ...fields }] }] });

test('public/workspace.schema.json is what `npm run generate` writes', () =>
  expect(`${JSON.stringify(workspaceJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    resolve('public/workspace.schema.json'),
  ));

test.each([
  [{}, true],
  [{ parameters: { β_1: 2 }, model: { initial: '1/2 |A> + 1/2 |B>' } }, true],
  [exercise({ kind: 'count', expression: 'A' }), true],
  [exercise({ kind: 'count', expression: 'A', term: 'B' }), true],
  [exercise({ kind: 'coefficient', expression: 'A' }), false],
  [exercise({ kind: 'count', expression: 'A', show: { rule: '2' } }), false],
  [{ format: undefined }, false],
  [{ version: 0 }, false],
  [{ title: null }, false],
  [{ titel: 'T' }, false],
  [{ parameters: { '2x': 2 } }, false],
  [{ graphs: [{ name: 'G', vertices: [{}] }] }, false],
  [{ rules: [{ input: {} }] }, false],
])('the published schema finds %j valid: %s', (fields, expected) => {
  expect(isValid({ format: 'sqpo-playground', version: 1, ...fields })).toBe(expected);
});

test('a bound may be open above, and not below', () => {
  const withBounds = (out) =>
    isValid({
      format: 'sqpo-playground',
      version: 3,
      typeGraph: { edges: [{ source: 'A', target: 'A', out }] },
    });
  expect([[0, 1], [1, null], [null, 1], [1]].map(withBounds)).toEqual([true, true, false, false]);
});
