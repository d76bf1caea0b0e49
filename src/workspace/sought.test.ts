import { expect, test } from 'vitest';
import { workspace } from '@testing/notation';
import { isSought } from './sought';

test('a graph that is counted or has an abstract type is no state, unless something starts from it', () => {
  const soughtIn = (contents) => {
    const whole = workspace({
      typeGraph: {
        vertices: [
          { type: 'Pet', abstract: true },
          { type: 'Cat', extends: ['Pet'] },
        ],
        edges: [],
      },
      graphs: { Yard: 'a:Cat', Pets: 'a:Pet', Cats: 'a:Cat' },
      ...contents,
    });
    return whole.items.filter((item) => isSought(item, whole)).map(({ name }) => name);
  };
  const model = { initial: 'Yard', transitions: [], observables: ['Yard', 'Cats'] };
  expect(soughtIn({})).toEqual(['Pets']);
  expect(soughtIn({ model })).toEqual(['Pets', 'Cats']);
  expect(soughtIn({ grammar: { start: 'Pets' } })).toEqual([]);
});
