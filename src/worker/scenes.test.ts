import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distance } from '@drawing/geometry';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { ruleKey } from '@engine/ruleKeys/ruleKey';
import { graphFigures, rulesWithPatterns, nonlinearRules, ruleFigures } from '@testing/arbitraries';
import { meter, translator } from '@testing/notation';
import { often } from '@testing/properties';
import { Application } from './apply/application';
import { fold } from './compose/concurrency';
import { productOf } from '@testing/products';

const all = (listing) => listing.rows(0, listing.count);
const graphKey = (drawn, directed) => canonicalKey(translator(directed).graph(drawn));
const figureKey = (drawn, directed) => ruleKey(translator(directed).rule(drawn));
const isSpread = ({ vertices }) =>
  vertices.every((a, n) => vertices.slice(0, n).every((b) => distance(a.at, b.at) > 20));

const pairQuestions = fc.record({
  directed: fc.boolean(),
  semantics: fc.constantFrom('sqpo', 'dpo'),
  constraints: fc.constant([]),
  second: fc.oneof(ruleFigures(), rulesWithPatterns(2, 2)),
  first: ruleFigures(),
});

test('each term of a product is drawn as the rule that it is, with no vertex on another', () => {
  fc.assert(
    fc.property(pairQuestions, (question) => {
      const terms = all(productOf(question).terms());
      often(0.15, 'several terms', terms.length > 1);
      return terms.every(
        (term) => figureKey(term.figure, question.directed) === term.key && isSpread(term.figure),
      );
    }),
  );
});

test('the matches of the terms and the rejected overlaps are all the overlaps, each with words of its own', () => {
  fc.assert(
    fc.property(pairQuestions, (question) => {
      const pair = productOf(question);
      const product = pair.terms();
      const { overlaps } = product.summary;
      const rejected = all(pair.rejected(product.summary.rejected));
      often(0.08, 'a rejected overlap', rejected.length > 0);
      const accepted = all(product).flatMap(({ key }) => all(pair.matchesOfTerm(key, false)));
      expect(new Set([...accepted, ...rejected].map(({ text }) => text)).size).toBe(Number(overlaps));
      expect(rejected.every(({ mapping }) => pair.scene(mapping).term === undefined)).toBe(true);
    }),
  );
});

test('each term of ρ(p)|X⟩ is drawn as the graph that it is', () => {
  fc.assert(
    fc.property(
      fc.record({
        directed: fc.boolean(),
        semantics: fc.constant('sqpo'),
        constraints: fc.constant([]),
        rule: fc.oneof(ruleFigures(), rulesWithPatterns(), nonlinearRules()),
        host: graphFigures(),
      }),
      (question) => {
        const terms = all(new Application(question, meter).results());
        often(0.025, 'several results', terms.length > 1);
        return terms.every(
          (term) => graphKey(term.figure, question.directed) === term.key && isSpread(term.figure),
        );
      },
    ),
  );
});

test('a folded trace takes its first graph to its last in one step', () => {
  const choices = fc.array(fc.tuple(ruleFigures(3, 2), fc.nat()), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(graphFigures(), choices, fc.boolean(), (start, wishes, directed) => {
      let host = start;
      const steps = wishes.flatMap(([rule, pick]) => {
        const application = new Application(
          { directed, semantics: 'sqpo', constraints: [], rule, host },
          meter,
        );
        const matches = all(application.matches());
        if (matches.length === 0) return [];
        const match = matches[pick % matches.length].mapping;
        host = application.scene(match).result;
        return [{ rule, match }];
      });
      fc.pre(steps.length > 1);
      often(0.3, 'three steps or more', steps.length > 2);
      expect(
        graphKey(
          fold({ directed, semantics: 'sqpo', constraints: [], start, steps }, meter).whole.result,
          directed,
        ),
      ).toBe(graphKey(host, directed));
    }),
  );
});
