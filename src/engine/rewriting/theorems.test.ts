import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  generalWorlds,
  graphFigures,
  overlaid,
  ruleFigures,
  rulesWithPatterns,
  settings,
  whereDefined,
} from '@testing/arbitraries';
import { collect, isMorphism, sameMapping } from '@testing/bruteForce';
import { figure, meter, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { sideOf } from '@workspace/figure/sides';
import { Calculator } from '@workspace/notebook/calculator';
import { compile } from '../compile/compile';
import { Composites } from '../fast/composites';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { asHost, forEachMatch } from '../graph/matching';
import { follow, isInjective } from '../graph/morphism';
import { rebracketed } from './associativity';
import { compose } from './composition';
import { analyse, synthesise } from './concurrency';
import { derive, resultOf } from './derivation';
import { inputOf, isLinear } from './rule';
import { forEachPair } from '../fast/overlapPairs';

function matches(rule, to, theory) {
  const from = inputOf(rule);
  return collect((visit) => forEachMatch(from, to, meter, visit))
    .filter((match) => !compile(rule, theory, meter).obstacleAt(asHost(to), match))
    .map((match) => ({ from, to, ...match }));
}

const linearWorlds = (vertices, edges) => {
  const rule = fc.oneof({ arbitrary: ruleFigures(vertices, edges), weight: 3 }, rulesWithPatterns(2, 2));
  const having = (side) => rule.filter((drawn) => sideOf(drawn, side).vertices.length > 0);
  return fc
    .tuple(settings, fc.record({ A: having('output'), B: having('input'), C: rule }), graphFigures(3, 2))
    .map(([theory, rules, random]) => {
      const X = overlaid([sideOf(rules.A, 'input'), sideOf(rules.B, 'input'), random]);
      return { ...theory, rules, graphs: { X } };
    });
};

/** Chance alone seldom has the second step meet an undirected edge at a merged vertex the other way round. */
const TURNED = {
  directed: false,
  rules: { A: figure('a b&a'), B: figure('-x>y'), C: figure('z') },
  graphs: { X: figure('a>c c>b') },
};

/** Checks a property for linear rules of this size, and for rules that clone and merge under constraints. */
function holds(name, [vertices, edges], numRuns, check) {
  const translated = (contents) => {
    const { translator } = new Calculator(workspace(contents), meter);
    const [first, second, third] = Object.values(contents.rules).map((drawn) => translator.rule(drawn));
    return { first, second, third, theory: translator.theory, host: translator.graph(contents.graphs.X) };
  };
  test.each([
    ['linear rules', linearWorlds(vertices, edges), []],
    ['any rules', generalWorlds, [[TURNED]]],
  ])(`${name}: %s`, (_, worlds, examples) =>
    fc.assert(
      fc.property(worlds, (contents) => whereDefined(() => check(translated(contents)))),
      { numRuns: runs(numRuns), examples },
    ),
  );
}

function twoSteps({ first, second, host, theory }) {
  return matches(first, host, theory).flatMap((match) => {
    const one = derive(first, match);
    return matches(second, resultOf(one), theory).map((next) => [one, derive(second, next)]);
  });
}

holds(
  'synthesis gives one step with the same result, and analysis gives the two back',
  [3, 3],
  70,
  (world) => {
    for (const [one, two] of twoSteps(world)) {
      const { composition, derivation } = synthesise(one, two, world.theory);
      const { rule, match, contextMatch, comatch, toHost, toResult } = derivation;
      often(0.05, 'a second step that uses the first', composition.overlapInInput.vertices.length > 0);
      expect([match, contextMatch, comatch, toHost, toResult].every(isMorphism)).toBe(true);
      expect(
        [match, contextMatch, comatch, ...(isLinear(rule) ? [toHost, toResult] : [])].every(isInjective),
      ).toBe(true);
      expect(sameMapping(follow(rule.toInput, match), follow(contextMatch, toHost))).toBe(true);
      expect(sameMapping(follow(rule.toOutput, comatch), follow(contextMatch, toResult))).toBe(true);
      expect(matches(rule, world.host, world.theory)).toContainEqual(match);
      expect(canonicalKey(resultOf(derive(rule, match)))).toBe(canonicalKey(resultOf(two)));
      expect(analyse(composition, match)).toEqual([one, two]);
    }
  },
);

holds('analysis gives two steps, and synthesis gives both matches back', [3, 3], 70, (world) => {
  const { first, second, host, theory } = world;
  new Composites(second, first, theory, meter).forEach((_, ruleMatch) => {
    const composition = compose(second, ruleMatch, first, theory);
    for (const match of matches(composition.composite, host, theory)) {
      const back = synthesise(...analyse(composition, match), theory);
      often(
        0.05,
        'a match of a composite whose rules overlap',
        composition.overlapInInput.vertices.length > 0,
      );
      expect([back.ruleMatch, back.derivation.match]).toEqual([ruleMatch, match]);
    }
  });
});

holds('the associativity correspondence is a bijection that keeps the composite', [3, 2], 40, (world) => {
  const { theory } = world;
  const [left, right] = ['left', 'right'].map((bracketing) => {
    const pairs = new Map();
    forEachPair(
      world,
      bracketing,
      theory,
      meter,
      (key, pair) => void pairs.set(JSON.stringify(pair), { key, pair }),
    );
    return pairs;
  });
  expect(left.size).toBe(right.size);
  often(0.25, 'several gluings', left.size > 1);
  for (const { key, pair } of left.values()) {
    const partner = rebracketed(world, 'left', pair, theory);
    expect(right.get(JSON.stringify(partner)).key).toBe(key);
    expect(rebracketed(world, 'right', partner, theory)).toEqual(pair);
  }
});
