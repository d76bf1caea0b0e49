import { expect, test } from 'vitest';
import { figure, translator } from '@testing/notation';

test('a name that the translator does not know is an error', () => {
  expect(() => translator().graph(figure('a:Road'))).toThrow('no type "Road"');
  expect(() => translator().graph({ ...figure('a>b'), vertices: figure('a').vertices })).toThrow(
    'no vertex "b"',
  );
  expect(() => translator().rule(figure('a b~c'))).toThrow('no element "c"');
});
