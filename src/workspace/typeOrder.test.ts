import fc from 'fast-check';
import { expect, test } from 'vitest';
import { workspace } from '@testing/notation';
import { often } from '@testing/properties';
import { readWorkspace } from './file/read';
import { writeWorkspace } from './file/write';
import { keepingTypeOrder, typeOrderOf } from './typeOrder';

const having = (types) => workspace({ graphs: { G: types.map((type, n) => `v${n}:${type}`).join(' ') } });

test('counted types come first, then those of vertices, then those of edges', () => {
  const graphs = { G: 'a:I b:R c:S a>b:Contact', Healthy: 'a:S' };
  const model = { transitions: [], observables: ['Healthy'] };
  expect(typeOrderOf(workspace({ graphs, model }))).toEqual(['S', 'I', 'R', 'Contact']);
});

test('a renamed type keeps its place, and the usual order is not noted', () => {
  expect(typeOrderOf(keepingTypeOrder(having(['A', 'B']), having(['Z', 'B'])))).toEqual(['Z', 'B']);
  expect(keepingTypeOrder(having(['A']), having(['A', 'B'])).typeOrder).toBeUndefined();
});

test('no edit moves a type, and neither does saving and opening', () => {
  fc.assert(
    fc.property(fc.array(fc.shuffledSubarray(['A', 'B', 'C', 'D', 'E'])), (edits) => {
      let before = having([]);
      for (const types of edits) {
        const after = keepingTypeOrder(before, having(types));
        const [old, order] = [before, after].map(typeOrderOf);
        often(
          0.3,
          'a type that stays while another goes',
          types.some((type) => old.includes(type)) && old.some((type) => type && !types.includes(type)),
        );
        expect(order.filter(Boolean).sort()).toEqual(types.toSorted());
        for (const type of types) if (old.includes(type)) expect(order.indexOf(type)).toBe(old.indexOf(type));
        before = readWorkspace(JSON.parse(writeWorkspace(after))).workspace;
        expect(typeOrderOf(before)).toEqual(order);
      }
    }),
  );
});
