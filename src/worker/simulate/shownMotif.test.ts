import { expect, test } from 'vitest';
import { observableKey } from '@engine/ruleKeys/observableKey';
import { elementsIn } from '@workspace/figure/figure';
import { figure } from '@workspace/figure/shorthand';
import { Translator } from '@workspace/figure/translation';
import { shownMotif } from './shownMotif';

test('the dangling condition is shown as a mark on its vertex, beside the other forbidden patterns', () => {
  const rule = figure('-a:A b:B c:B -a>b !b>c');
  const translator = new Translator({ directed: true, semantics: 'dpo', constraints: [] }, [rule]);
  const shown = shownMotif(observableKey(translator.rule(rule), translator.theory), translator);
  const deleted = shown.figure.vertices.find(({ type }) => type === 'A');
  expect(shown.saturated).toEqual([`v:${deleted.id}`]);
  expect(elementsIn(shown.figure, 'edges').map(({ fate }) => fate)).toEqual(['keep', 'forbid']);
});
