import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  graphFigures,
  rulesWithPatterns,
  nonlinearRules,
  ruleFigures,
  settings,
  symmetricRules,
} from '@testing/arbitraries';
import { choices, collect } from '@testing/bruteForce';
import { figure, calculator, meter, translator } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { allKept } from '@workspace/figure/sides';
import { represent } from '../../algebra/representation';
import { singleTerm, SumBuilder, sumOfCoefficients } from '../../algebra/sum';
import { range } from '../../arrays';
import { compile } from '../../compile/compile';
import { Composites } from '../../fast/composites';
import { Meter } from '../../meter';
import { compose } from '../../rewriting/composition';
import { derive, resultOf } from '../../rewriting/derivation';
import { forEachOverlap } from '../../rewriting/overlaps';
import { inputOf, outputOf } from '../../rewriting/rule';
import { fullKey } from '../../ruleKeys/compactGraph';
import { ruleKey } from '../../ruleKeys/ruleKey';
import { plainTheory } from '../../theory';
import { canonicalKey } from '../canonical/canonicalForm';
import { keyAsNumbered } from '../canonical/key';
import { vertexCount } from '../graph';
import { asHost, forEachMatch } from '../matching';
import { orbitsOf } from './automorphisms';
import { ClassSearch } from './classSearch';
import { byItself } from './gluingProblem';

/** Lets no plain attempt finish, so that small cases take the route of large ones. */
class ZeroBudgetMeter extends Meter {
  finishesWithin = () => false;
}

const rules = (size) =>
  fc.oneof({ arbitrary: symmetricRules(size), weight: 3 }, ruleFigures(4, 4), rulesWithPatterns(3, 1));
const pairs = fc
  .tuple(rules(4), rules(4), settings)
  .map(([second, first, theory]) => [
    ...[second, first].map((drawn) => translator(theory.directed).rule(drawn)),
    theory,
  ]);

function tallied(enumerate) {
  const sum = new SumBuilder(meter);
  enumerate((key, size) => void (key !== undefined && sum.addTerm(key, size)));
  return sum.sum;
}

test('classes of overlaps add up to the sum that the literal route gives', () => {
  fc.assert(
    fc.property(pairs, ([second, first, theory]) => {
      const composites = new Composites(second, first, theory, meter);
      const literal = tallied((add) =>
        forEachOverlap(second, first, meter, (overlap) => {
          const composition = compose(second, overlap, first, theory);
          add(composition && ruleKey(composition.composite), 1n);
        }),
      );
      often(
        0.2,
        'a term of several overlaps',
        [...literal.values()].some((count) => count > 1n),
      );
      expect(
        tallied((add) =>
          new ClassSearch(composites.problem(), meter).run((overlap, size) =>
            add(composites.keyGraphAt(overlap) && canonicalKey(composites.keyGraphAt(overlap)), size),
          ),
        ),
      ).toEqual(literal);
    }),
  );
});

test('the listed symmetries of two rules change no sum, and keep each overlap with its own term', () => {
  const squares = fc.tuple(rules(4).map(allKept), settings, fc.boolean()).map(([drawn, theory, isSame]) => {
    const other = isSame ? drawn : { ...drawn, edges: drawn.edges.toReversed() };
    return [...[drawn, other].map((figure) => translator(theory.directed).rule(figure)), theory];
  });
  const mixed = fc
    .tuple(symmetricRules(3), nonlinearRules(), fc.boolean())
    .map(([a, b, isSwapped]) => [
      ...(isSwapped ? [a, b] : [b, a]).map((drawn) => translator(true).rule(drawn)),
      plainTheory(true),
    ]);
  fc.assert(
    fc.property(fc.oneof(pairs, squares, mixed), ([second, first, theory]) => {
      const composites = new Composites(second, first, theory, new ZeroBudgetMeter());
      const plain = tallied((add) => composites.forEach((key) => add(key, 1n)));
      const inClasses = tallied((add) =>
        composites.forEachClass((key, match, size) => {
          expect(canonicalKey(composites.keyGraphAt(match))).toBe(key);
          often(0.05, 'a class of several overlaps', size > 1n);
          add(key, size);
        }),
      );
      expect(inClasses).toEqual(plain);
      expect(
        tallied((add) =>
          composites.forEachCompactGraph((graph, size = 1n) =>
            add(fullKey(canonicalKey(graph), theory.directed), size),
          ),
        ),
      ).toEqual(plain);
    }),
    { numRuns: runs(250) },
  );
});

test('forgetting what is finished still counts every overlap', () => {
  fc.assert(
    fc.property(pairs, ([second, first]) => {
      const problem = {
        from: byItself(inputOf(second)),
        to: byItself(outputOf(first)),
        isTotal: false,
        countsOnly: true,
      };
      const count = tallied((add) => new ClassSearch(problem, meter).run((_, size) => add('', size))).get('');
      often(0.15, 'more than ten overlaps', count > 10n);
      expect(count).toBe(BigInt(collect((visit) => forEachOverlap(second, first, meter, visit)).length));
    }),
  );
});

test('classes of matches add up to the sum that literal derivations give', () => {
  const hosts = symmetricRules(7).map(allKept);
  // Chance alone seldom retypes an edge that has a match.
  const retyping = fc.constantFrom(...['a>b:=A', 'a:=A a>b:=B', 'a>b:=A -a>b'].map((text) => figure(text)));
  fc.assert(
    fc.property(
      fc.oneof(rules(4), nonlinearRules(), retyping),
      hosts,
      fc.boolean(),
      (drawn, host, directed) => {
        const [rule, to] = [translator(directed).rule(drawn), translator(directed).graph(host)];
        const literal = tallied((add) =>
          forEachMatch(inputOf(rule), to, meter, (match) => {
            if (!compile(rule, plainTheory(directed), meter).obstacleAt(asHost(to), match))
              add(canonicalKey(resultOf(derive(rule, { from: inputOf(rule), to, ...match }))), 1n);
          }),
        );
        often(
          0.1,
          'a result of several matches',
          [...literal.values()].some((count) => count > 1n),
        );
        expect(
          represent(rule, singleTerm(keyAsNumbered(to)), plainTheory(directed), new ZeroBudgetMeter()),
        ).toEqual(literal);
      },
    ),
    { numRuns: runs(300) },
  );
});

test('an orbit holds only vertices that automorphisms exchange, and in a directed graph all of them', () => {
  fc.assert(
    fc.property(
      fc.oneof(symmetricRules(5).map(allKept), graphFigures(5, 4)),
      fc.boolean(),
      (drawn, directed) => {
        const whole = translator(directed).graph(drawn);
        const automorphisms = collect((visit) => forEachMatch(whole, whole, meter, visit));
        const orbits = orbitsOf(whole);
        often(0.3, 'a symmetry', automorphisms.length > 1);
        for (const [a, b] of choices([0, 1].map(() => range(vertexCount(whole))))) {
          const areExchanged = automorphisms.some(({ vertices }) => vertices[a] === b);
          if (directed || !areExchanged) expect(orbits[a] === orbits[b]).toBe(areExchanged);
        }
      },
    ),
  );
});

const each = (count, word) => range(count).map(word).join(' ');
const factorial = (n) => range(n).reduce((product, k) => product * BigInt(k + 1), 1n);
const pairings = (n, k) => factorial(n) ** 2n / (factorial(k) * factorial(n - k) ** 2n);
const sorted = (value) => [...value.sum.values()].sort((a, b) => Number(a - b));

test.each([
  ['forty vertices', 40, (sign, n) => `${sign}v${n}`],
  ['ten disjoint edges', 10, (sign, n) => `${sign}a${n} ${sign}b${n} ${sign}a${n}>b${n}`],
])('deleting %s after creating as many has the coefficients k! C(n, k)²', (_, count, word) => {
  const value = calculator({
    rules: { D: each(count, (n) => word('-', n)), X: each(count, (n) => word('+', n)) },
  });
  expect(sorted(value('D * X'))).toEqual(
    range(count + 1)
      .map((k) => pairings(count, k))
      .sort((a, b) => Number(a - b)),
  );
});

test('a dozen parallel edges, a star and a complete bipartite graph are counted by symmetry', () => {
  const value = calculator({
    graphs: {
      Bundle: each(12, () => 'a>b'),
      Star: each(12, (n) => `c>v${n}`),
      K: each(49, (n) => `a${n % 7}>b${Math.floor(n / 7)}`),
    },
  });
  const sharings = range(13).reduce((sum, k) => sum + pairings(12, k), 0n);
  expect(sumOfCoefficients(value('obs(Bundle)^2').sum)).toBe(6n + sharings);
  expect(value('<| obs(Star) |Star>').value).toBe(factorial(12));
  expect(sorted(value('obs(K) |K>'))).toEqual([factorial(7) ** 2n]);
});
