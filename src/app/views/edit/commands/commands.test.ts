import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ruleFigures } from '@testing/arbitraries';
import { figure, workspace } from '@testing/notation';
import { often } from '@testing/properties';
import { elementsOf, keyOf } from '@workspace/figure/figure';
import { repaired } from '@workspace/figure/repair';
import { redo, undo } from '@state/history';
import { useWorkspaceStore } from '@state/workspace';
import { useNotices } from '@ui/notices';
import { editedFigure, select } from '../editing';
import { COMMANDS } from './commands';

vi.mock('@state/address', () => ({ isEmbedded: false }));

function open(rule, ...keys) {
  const empty = workspace({ rules: { p: '' } });
  useWorkspaceStore.setState({ workspace: { ...empty, items: [{ ...empty.items[0], figure: rule }] } });
  select(keys);
}
const run = (...names) => names.forEach((name) => COMMANDS[name].run());
const news = () => useNotices.getState().notices.map(({ text }) => text);

test('any changes of fate and back give the same rule', () => {
  const written = ['a:A=B b +a>b !b>a !!c !!a>c'].map((text) => figure(text));
  const rules = fc.oneof(ruleFigures(4, 6), fc.constantFrom(...written)).map(repaired);
  const fates = fc.array(fc.constantFrom('keep', 'delete', 'create', 'forbid'), { maxLength: 3 });
  fc.assert(
    fc.property(rules, fc.nat(), fates, (rule, n, detour) => {
      const elements = elementsOf(rule);
      fc.pre(elements.length > 0);
      const element = elements[n % elements.length];
      often(
        0.3,
        'a detour by another fate',
        detour.some((fate) => fate !== element.fate),
      );
      open(rule, keyOf(element));
      run(...detour, element.fate);
      expect(editedFigure()).toEqual(rule);
    }),
  );
});

test('a created edge does not become a deleted one, and a change of fate says what went', () => {
  open(figure('a:A=B b a>b +b>a'), 'v:a');
  run('delete');
  expect(editedFigure().edges).toMatchObject([{ source: 'a', fate: 'delete' }]);
  expect(news()).toEqual([
    'That also removed 1 edge that no longer fits, changed the fate of 1 edge and dropped 1 retyping.',
  ]);
  run('keep');
  expect(news()).toEqual([]);
});

test('a command that changes nothing leaves Redo its step', () => {
  open(figure('a>a'), 'v:a', 'e:e1');
  run('delete');
  undo();
  run('keep', 'reverse');
  redo();
  expect(editedFigure().vertices[0].fate).toBe('delete');
});
