import { expect, test } from 'vitest';
import { workspace } from '@testing/notation';
import { withNewModel } from '../edits/modelEdits';
import { itemsOf } from '../workspace';
import { countables } from './countables';

/** The model that is suggested for the first graph. */
function suggested(contents) {
  const before = workspace(contents);
  const [[start], rules] = [itemsOf(before, 'graph'), itemsOf(before, 'rule')];
  const offered = countables(
    before,
    start.figure,
    rules.map(({ figure }) => figure),
  );
  const { model, items } = withNewModel(
    before,
    start,
    rules,
    offered.filter(({ isSuggested }) => isSuggested),
  );
  return { counted: model.observables, added: items.slice(before.items.length).map(({ name }) => name) };
}

test('a typed network counts the types that it has or gets, and none from elsewhere in the library', () => {
  expect(
    suggested({
      graphs: { Town: '1:S 2:I 1>2:Road', Sick: 'x:I', Other: '1 2:Q 1>2' },
      rules: { Infect: 'a:I b:S=I a>b:Road', Recover: 'a:I=R', Never: '-a:Z' },
    }),
  ).toEqual({ counted: ['S', 'Sick', 'R'], added: ['S', 'R'] });
});

test('edges are counted where vertices are all alike, or where a rule changes them', () => {
  expect(suggested({ graphs: { G: '1>2' }, rules: { Cut: '-a' } }).counted).toEqual(['V', 'Edge']);
  expect(suggested({ graphs: { G: '' }, rules: { Add: '+a', Link: 'a b +a>b' } }).counted).toEqual([
    'V',
    'Edge',
  ]);
  const avoiding = { graphs: { G: '1:S 2:I 3:S 1>2 2>3 1>3' }, rules: { Avoid: 'a:I b:S -a>b' } };
  expect(suggested({ ...avoiding, directed: false }).counted).toEqual(['S', 'I', 'Edge_IS']);
});

test('nothing is counted that only a rule which can never fire would make', () => {
  const rules = { Subdivide: 'a b -a>b +c +a>c +c>b', Wane: 'a:R=W', Recover: 'a:I=R !a>a:Ill' };
  expect(suggested({ graphs: { G: '1:S 2:I 1>2' }, rules }).counted).toEqual(['S', 'I', 'W', 'R']);
});

test('a rule with a set may fire, and the set is offered but not suggested', () => {
  const contents = { graphs: { G: '1:Cat 2:Dog' }, rules: { Age: 'a:Cat|Dog=Old|' } };
  expect(suggested(contents).counted).toEqual(['Cat', 'Dog', 'Old']);
  const sheet = workspace(contents);
  const [start, rule] = sheet.items.map(({ figure }) => figure);
  expect(countables(sheet, start, [rule]).at(-1).words).toBe('Vertices of type Cat or Dog');
});
