import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  approachWorlds,
  generalWorlds,
  graphFigures,
  nonlinearRules,
  ruleFigures,
  whereDefined,
} from '@testing/arbitraries';
import { languageWorlds } from '@testing/languageWorlds';
import { meter, translator, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { Translator } from '@workspace/figure/translation';
import { itemNamed, theoryOf } from '@workspace/workspace';
import { SumBuilder } from '../algebra/sum';
import { compile } from '../compile/compile';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { asHost } from '../graph/matching';
import { ClassSearch } from '../graph/symmetry/classSearch';
import { NO_CLONE_OF_MERGED_VERTEX } from '../notDefined';
import { compose } from '../rewriting/composition';
import { resultOf } from '../rewriting/derivation';
import { isLinear, ruleOf } from '../rewriting/rule';
import { candidatesAt, forEachCandidate } from '../rewriting/ruleMatches';
import { variantsOf } from '../rewriting/variants';
import { compactGraphOf, decodeCompact, fullKey } from '../ruleKeys/compactGraph';
import { decodeRule, ruleKey } from '../ruleKeys/ruleKey';
import { plainTheory } from '../theory';
import { Composites } from './composites';

/** Spans without conditions, most of which clone or merge. */
function spans(directed) {
  const spanOf = (drawn) => ruleOf(translator(directed).rule(drawn));
  const nonlinear = nonlinearRules(directed)
    .map(spanOf)
    .filter((span) => !isLinear(span));
  return fc.oneof({ arbitrary: nonlinear, weight: 3 }, ruleFigures(3, 2).map(spanOf));
}

const spanPairs = fc
  .boolean()
  .chain((directed) => fc.tuple(spans(directed), spans(directed), fc.constant(plainTheory(directed))));

/** Two variants of the rules of any world. */
const worldPairs = fc
  .oneof(
    fc.oneof(generalWorlds, approachWorlds).map(workspace),
    languageWorlds({ nesting: false }).map((world) => world.workspace),
  )
  .map((opened) => {
    const translating = new Translator(
      theoryOf(opened),
      opened.items.map(({ figure }) => figure),
    );
    return [
      ...['B', 'A'].map((name) => translating.rule(itemNamed(opened, name).figure)),
      translating.theory,
    ];
  });

function literalProduct(second, first, theory) {
  const sum = new SumBuilder(meter);
  forEachCandidate(second, first, meter, (match) => {
    const composition = compose(second, match, first, theory);
    if (composition) sum.addTerm(ruleKey(composition.composite, theory.constraints), 1n);
  });
  return sum.sum;
}

/** Two compact graphs of one rule would make two terms with one key. */
function collected(composites, directed) {
  const sum = new SumBuilder(meter);
  composites.forEachCompactGraph((graph, size = 1n) => sum.addTerm(canonicalKey(graph), size));
  return new Map([...sum.sum].map(([key, count]) => [fullKey(key, directed), count]));
}

function orRefusal(compute) {
  try {
    return compute();
  } catch (error) {
    if (error.message !== NO_CLONE_OF_MERGED_VERTEX) throw error;
    return 'refused';
  }
}

test('composites that are written into buffers are the literal ones, and are refused alike', () => {
  fc.assert(
    fc.property(spanPairs, ([second, first, theory]) => {
      const literal = orRefusal(() => literalProduct(second, first, theory));
      often(0.25, 'two rules that clone or merge', !isLinear(second) && !isLinear(first));
      often(0.01, 'a refusal', literal === 'refused');
      expect(
        orRefusal(() => collected(new Composites(second, first, theory, meter), theory.directed)),
      ).toEqual(literal);
    }),
    { numRuns: runs(150) },
  );
});

test('in every kind of workspace, compact graphs collect the terms that keys do', () => {
  fc.assert(
    fc.property(worldPairs, ([later, earlier, theory]) =>
      whereDefined(() => {
        const [second, first] = [later, earlier].map((rule) => variantsOf(rule, theory, meter).at(-1)?.rule);
        fc.pre(second !== undefined && first !== undefined);
        often(0.1, 'a rule that clones or merges', !isLinear(second) || !isLinear(first));
        expect(collected(new Composites(second, first, theory, meter), theory.directed)).toEqual(
          literalProduct(second, first, theory),
        );
      }),
    ),
    { numRuns: runs(150) },
  );
});

test('a compact graph gives its rule back', () => {
  fc.assert(
    fc.property(spanPairs, ([span, , { directed }]) => {
      const compactKey = canonicalKey(compactGraphOf(span));
      often(0.15, 'a rule that clones or merges', !isLinear(span));
      expect(ruleKey(decodeCompact(compactKey, directed))).toBe(ruleKey(span));
      expect(canonicalKey(compactGraphOf(decodeRule(ruleKey(span), directed)))).toBe(compactKey);
    }),
    { numRuns: runs(200) },
  );
});

test('the symmetries of rules that clone or merge change no sum', () => {
  fc.assert(
    fc.property(spanPairs, ([second, first, theory]) =>
      whereDefined(() => {
        const sum = new SumBuilder(meter);
        new ClassSearch(new Composites(second, first, theory, meter).problem(), meter).run(
          (overlap, size = 1n) => {
            often(0.03, 'a class of several overlaps', size > 1n && !isLinear(first));
            for (const match of candidatesAt(second, overlap, first, meter)) {
              const composition = compose(second, match, first, theory);
              if (composition) sum.addTerm(ruleKey(composition.composite), size);
            }
          },
        );
        expect(sum.sum).toEqual(literalProduct(second, first, theory));
      }),
    ),
  );
});

test('a step that is written into a buffer has the literal result', () => {
  const cases = fc
    .boolean()
    .chain((directed) => fc.tuple(spans(directed), graphFigures(4, 6), fc.constant(directed)));
  fc.assert(
    fc.property(cases, ([span, drawn, directed]) => {
      const [rule, host] = [compile(span, plainTheory(directed), meter), translator(directed).graph(drawn)];
      rule.forEachMatch(asHost(host), (match) => {
        often(0.08, 'a match of a rule that clones or merges', !isLinear(span));
        expect(canonicalKey(rule.resultAt(host, match))).toBe(canonicalKey(resultOf(rule.step(host, match))));
      });
    }),
    { numRuns: runs(200) },
  );
});
