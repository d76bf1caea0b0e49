import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphFigures, ruleFigures } from '@testing/arbitraries';
import { meter } from '@testing/notation';
import { Translator } from '@workspace/figure/translation';
import { countAdmissible } from '../algebra/representation';
import { danglingPatterns } from './danglingPatterns';
import { ruleOf } from './rule';

test('with its dangling patterns, a rule has in SqPO the matches that it has in DPO', () => {
  let partlyBlocked = 0;
  fc.assert(
    fc.property(ruleFigures(2, 1), graphFigures(5, 4), fc.boolean(), (drawn, host, directed) => {
      const translator = new Translator({ directed, semantics: 'dpo', constraints: [] }, [drawn, host]);
      const [rule, graph] = [translator.rule(drawn), translator.graph(host)];
      const forbidden = danglingPatterns(rule, translator.theory);
      const inDpo = countAdmissible(rule, graph, 'dpo', meter);
      expect(countAdmissible(ruleOf(rule, forbidden), graph, 'sqpo', meter)).toBe(inDpo);
      if (inDpo > 0n && inDpo < countAdmissible(rule, graph, 'sqpo', meter)) partlyBlocked++;
    }),
    { numRuns: 2000 },
  );
  expect(partlyBlocked).toBeGreaterThan(20);
});
