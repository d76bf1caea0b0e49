import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { range } from '@engine/arrays';
import { compile } from '@engine/compile/compile';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { asHost, forEachMatch } from '@engine/graph/matching';
import { derive, resultOf } from '@engine/rewriting/derivation';
import { inputOf } from '@engine/rewriting/rule';
import { generalWorlds, graphFigures } from '@testing/arbitraries';
import { figure, meter, workspace } from '@testing/notation';
import { often } from '@testing/properties';
import { Translator } from '../figure/translation';
import { itemNamed, theoryOf } from '../workspace';
import { markerFor } from './mark';
import { RuleSearch } from './ruleSearch';

const path = (length, name = '') =>
  range(length - 1)
    .map((n) => `${name}${n + 1}>${name}${n + 2}`)
    .join(' ');
const TWO_EDGES = 'a b c d +a>b +c>d';

test.each([
  [path(12), `${path(12)} 12>10 11>8`, TWO_EDGES, true],
  [path(12), `${path(12, 'x')} x12>x10 x11>x8`, TWO_EDGES, true],
  [path(40), `${path(40, 'x')} x40>x30 x35>x18`, TWO_EDGES, true],
  [path(60), `${path(60)} 60>50 55>41 33>38 20>9`, `${TWO_EDGES} e f g h +e>f +g>h`, true],
  [path(20), `${path(20)} 20>15 17>11`, `${TWO_EDGES} e f g h i j k l !a>b`, true],
  [path(30), `${path(29)} 28>20 25>11`, `${TWO_EDGES} -e`, true],
  [path(12), `${path(12)} 12>10 10>8`, TWO_EDGES, false],
  [path(40), `${path(40)} 40>30`, TWO_EDGES, false],
  [path(40), path(36), '-a -b -c -d -e', false],
])('a rule with very many matches is marked: %#', (From, To, rule, isRight) => {
  const exercise = { kind: 'rule', text: '', semantics: 'sqpo', from: 'From', to: 'To', answer: 'Mine' };
  const mark = markerFor(exercise, workspace({ graphs: { From, To } }), meter);
  expect(mark({ rule: figure(rule) }).isRight).toBe(isRight);
});

test('with or without the search forwards, what is settled is what trying every match gives', () => {
  fc.assert(
    fc.property(generalWorlds, graphFigures(3, 3), fc.nat(20), fc.boolean(), (world, other, n, skips) => {
      const sheet = workspace(world);
      const [drawn, from] = ['A', 'X'].map((name) => itemNamed(sheet, name).figure);
      const translator = new Translator(theoryOf(sheet), [drawn, from, other]);
      const [rule, host] = [translator.rule(drawn), asHost(translator.graph(from))];
      const admissibility = compile(rule, sheet, meter);
      const resultAt = (match) => resultOf(derive(rule, { from: inputOf(rule), to: host, ...match }));
      const [all, admitted] = [[], new Set()];
      forEachMatch(inputOf(rule), host, meter, (match) => {
        all.push(resultAt(match));
        if (admissibility.admits(host, match)) admitted.add(canonicalKey(all.at(-1)));
      });
      const goal = [...all, translator.graph(other)][n % (all.length + 1)];

      const search = new RuleSearch(
        rule,
        { rule: drawn, from, to: translator.graphFigure(goal) },
        translator,
      );
      if (skips) vi.spyOn(search, 'forwards').mockReturnValue(false);
      const found = search.run();
      const isRight = admitted.has(canonicalKey(goal));
      often(0.2, 'a goal that the rule gives', isRight);
      often(0.25, 'a goal that it does not give', !isRight);
      if (!skips || (isRight && search.isReversible)) expect(found).toBeDefined();
      if (found) expect(found.hit !== undefined).toBe(isRight);
      if (!found?.hit) return;
      expect(admissibility.admits(host, found.hit)).toBe(true);
      expect(canonicalKey(resultAt(found.hit))).toBe(canonicalKey(goal));
    }),
  );
});
