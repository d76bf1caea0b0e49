import { expect, test } from 'vitest';
import { figure } from '../figure/shorthand';
import { canGrow } from './growth';

test.each([
  ['+a', true],
  ['a b +a>b !a>b', true],
  ['a b +m -a>b +a>m +m>b', true],
  ['p a b -p>a +p>b !b>a', false],
  ['a:S=I', false],
  ['-a', false],
])('%s can grow a graph: %s', (rule, expected) => expect(canGrow(figure(rule))).toBe(expected));
