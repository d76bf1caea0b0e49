import { resolve } from 'node:path';
import Ajv from 'ajv/dist/2020';
import { expect, test } from 'vitest';
import { sumJsonSchema } from './jsonSchema';

const isValid = new Ajv().compile(sumJsonSchema());
const overlap = (fields) => ({
  terms: [{ coefficient: '1', rule: {}, overlaps: [{ count: '1', ...fields }] }],
});

test('public/sum.schema.json is what `npm run generate` writes', () =>
  expect(`${JSON.stringify(sumJsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    resolve('public/sum.schema.json'),
  ));

test.each([
  [{}, true],
  [overlap({ vertices: [['a', 'b']], tracing: [{ ends: ['a', null], original: 0 }] }), true],
  [overlap({ vertices: [['a']] }), false],
  [{ format: 'sqpo-playground' }, false],
  [{ semantics: undefined }, false],
  [{ terms: [{ rule: {} }] }, false],
  [{ terms: [{ coefficient: '1', graph: {} }] }, false],
  [{ kind: 'graphs', terms: [{ coefficient: '1', graph: {} }] }, true],
])('the schema of sums finds %j valid: %s', (fields, expected) => {
  const head = {
    format: 'sqpo-playground-sum',
    version: 1,
    expression: 'A',
    directed: true,
    semantics: 'dpo',
  };
  expect(isValid({ ...head, kind: 'rules', terms: [], ...fields })).toBe(expected);
});
