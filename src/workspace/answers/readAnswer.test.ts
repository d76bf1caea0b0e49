import { expect, test } from 'vitest';
import { readAnswer } from './readAnswer';

const pattern = { vertices: [{ id: 'a' }] };
const many = Array(201).fill(pattern);

test.each([
  { forbid: many },
  { require: many },
  { require: [many] },
  { forbid: [{ ...pattern, forbid: many }] },
])('the limit on a drawn rule counts all its patterns: %#', (rule) =>
  expect(() => readAnswer({ rule }, 'answers[0]', true)).toThrow('past the limit for an answer'),
);
