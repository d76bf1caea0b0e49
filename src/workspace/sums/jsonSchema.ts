import { jsonSchemaOf, type JsonSchema } from '../file/jsonSchema';
import { SUM_FORMAT, SUM_VERSION } from './format';
import { overlapSchema, sumSchema, termSchema } from './schema';

// The published JSON Schema of a sum's file, which `npm run generate` writes.

const termsHave = (kind: string, key: string): JsonSchema => ({
  properties: {
    kind: { const: kind },
    terms: { type: 'array', items: { type: 'object', required: [key] } },
  },
});

export function sumJsonSchema(): JsonSchema {
  const { format, version, expression } = sumSchema.shape;
  const schema = jsonSchemaOf(sumSchema, [
    [sumSchema, { title: 'SqPO Playground sum' }],
    [format, { const: SUM_FORMAT }],
    [version, { const: SUM_VERSION }],
    [expression, { description: 'What the terms are the value of, over the names in this file.' }],
    [termSchema, { id: 'term', description: 'Its coefficient is a polynomial in the parameters.' }],
    [
      overlapSchema,
      {
        id: 'overlap',
        description:
          'Pairs ids in the second rule’s input with ids in the first rule’s output. It stands for `count` symmetric ones.',
      },
    ],
  ]);
  return {
    ...schema,
    required: ['format', 'version', 'expression', 'directed', 'semantics', 'kind', 'terms'],
    oneOf: [termsHave('rules', 'rule'), termsHave('graphs', 'graph')],
  };
}
