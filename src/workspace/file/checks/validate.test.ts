import { expect, test } from 'vitest';
import { list, object, text } from '../../schemaFields';
import { checkShape } from './validate';

test('a list of faults is read no further than its first, since noting each takes far more room than the file', () => {
  const unread = {
    get lesson() {
      throw new Error('The check has gone on.');
    },
  };
  const schema = object({ answers: list(object({ lesson: text })) });
  expect(() => checkShape(schema, { answers: [{ lesson: 'A', colour: 1 }, {}, unread] })).toThrow(
    '"lesson" is missing',
  );
});
