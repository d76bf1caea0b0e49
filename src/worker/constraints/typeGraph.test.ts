import { expect, test } from 'vitest';
import { figure, meter } from '@testing/notation';
import { EMPTY_WORKSPACE, theoryOf } from '@workspace/workspace';
import { breachesIn, brokenConstraints } from './breaches';
import { guardingOf } from './guards';

const theory = theoryOf({
  ...EMPTY_WORKSPACE,
  typeGraph: {
    vertices: [{ type: 'Order' }, { type: 'Item' }],
    edges: [{ type: 'has', source: 'Order', target: 'Item', out: [1, null] }],
  },
});

test('a lower bound marks just the vertices of a graph that miss it', () => {
  const graph = figure('1:Order 2:Order 3:Item 1>3:has');
  expect(breachesIn(theory, graph, meter)).toMatchObject({ first: [], marked: new Set(['v:2']) });
  expect(brokenConstraints(theory, [graph], meter)).toMatchObject([{ isTyping: true }]);
});

test('a rule’s input need not meet a lower bound, but its step must keep it', () => {
  const guarding = (rule) => guardingOf(theory, figure(rule), meter);
  expect(guarding('o:Order')).toEqual({ kind: 'guards', guards: [] });
  expect(guarding('o:Order i:Item -o>i:has')).toMatchObject({ kind: 'guards', guards: [{ isTyping: true }] });
  expect(guarding('+o:Order')).toMatchObject({ kind: 'always breaks', isTyping: true });
});
