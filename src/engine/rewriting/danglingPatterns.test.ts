import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphFigures, ruleFigures } from '@testing/arbitraries';
import { meter } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { Translator } from '@workspace/figure/translation';
import { compile } from '../compile/compile';
import { danglingPatterns } from './danglingPatterns';
import { ruleOf } from './rule';

test('with its dangling patterns, a rule has in SqPO the matches that it has in DPO', () => {
  fc.assert(
    fc.property(ruleFigures(2, 1), graphFigures(5, 4), fc.boolean(), (drawn, host, directed) => {
      const translator = new Translator({ directed, semantics: 'dpo', constraints: [] }, [drawn, host]);
      const [rule, graph] = [translator.rule(drawn), translator.graph(host)];
      const forbidden = danglingPatterns(rule, translator.theory);
      const count = (counted, semantics) =>
        compile(counted, { ...translator.theory, semantics }, meter).count(graph);
      const inDpo = count(rule, 'dpo');
      expect(count(ruleOf(rule, forbidden), 'sqpo')).toBe(inDpo);
      often(0.01, 'only some matches blocked', inDpo > 0n && inDpo < count(rule, 'sqpo'));
    }),
    { numRuns: runs(2000) },
  );
});
