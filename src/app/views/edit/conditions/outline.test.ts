import { expect, test } from 'vitest';
import { figure } from '@testing/notation';
import { outlineOf } from './outline';

test("a constraint's outline begins with what must never occur", () => {
  const rule = figure('o:Order !c:Customer !c>o');
  expect(outlineOf(rule, true).words).toBe('the input, where');
  expect(outlineOf(rule, true, true)).toMatchObject({
    words: 'never an Order o where',
    inner: [{ words: 'there is no Customer c of o' }],
  });
});
