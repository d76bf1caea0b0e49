import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphFigures, nonlinearRules, ruleFigures } from '@testing/arbitraries';
import { allInjections, allMorphisms, isMorphism, sameMapping } from '@testing/bruteForce';
import { graph, translator } from '@testing/notation';
import { range } from '../arrays';
import { edgeCount, UNSET, vertexCount } from '../graph/graph';
import { chain, follow, inverse, NONE, subgraph } from '../graph/morphism';
import { finalPullbackComplement } from './finalPullbackComplement';
import { pullback } from './pullback';
import { pushout } from './pushout';
import { obstructingEdges } from './pushoutComplement';

const commutes = ([a, b], [c, d]) => sameMapping(follow(a, b), follow(c, d));

/** Graphs whose morphisms into a graph are its elements, by type: pullbacks are decided on these. */
const probes = (directed) => {
  const shapes = ['a', 'a:A', 'a>b', 'a>b:A', 'a>a', 'a>b b>a'].map((text) => graph(text, directed));
  const unset = (shape) => ({ ...shape, vertexTypes: shape.vertexTypes.map(() => UNSET) });
  return [
    ...shapes,
    ...shapes.map(unset),
    ...shapes.map((shape) => ({ ...unset(shape), edgeTypes: shape.edgeTypes.map(() => UNSET) })),
  ];
};

function isPullback({ toLeft, toRight }, left, right) {
  const mediatesOnce = (probe) =>
    allMorphisms(probe, left.from).every((b) =>
      allMorphisms(probe, right.from).every(
        (c) =>
          !commutes([b, left], [c, right]) ||
          allMorphisms(probe, toLeft.from).filter(
            (u) => sameMapping(follow(u, toLeft), b) && sameMapping(follow(u, toRight), c),
          ).length === 1,
      ),
    );
  return commutes([toLeft, left], [toRight, right]) && probes(left.to.directed).every(mediatesOnce);
}

function isPushout({ fromLeft, fromRight }, left, right, testObjects) {
  const mediatesOnce = (testObject) => {
    const mediators = allMorphisms(fromLeft.to, testObject).map((u) => [
      follow(fromLeft, u),
      follow(fromRight, u),
    ]);
    const fromC = allMorphisms(right.to, testObject);
    return allMorphisms(left.to, testObject).every((b) =>
      fromC.every(
        (c) =>
          !commutes([left, b], [right, c]) ||
          mediators.filter(([x, y]) => sameMapping(x, b) && sameMapping(y, c)).length === 1,
      ),
    );
  };
  return commutes([left, fromLeft], [right, fromRight]) && [fromLeft.to, ...testObjects].every(mediatesOnce);
}

function subgraphsOf(whole) {
  const has = (bits) => (index) => ((bits >> index) & 1) === 1;
  return range(2 ** vertexCount(whole)).flatMap((vertices) =>
    range(2 ** edgeCount(whole)).map((edges) => subgraph(whole, has(vertices), has(edges))),
  );
}

/** A rule with a match, into its input plus some context. */
const situations = fc
  .tuple(ruleFigures(2, 2), graphFigures(3, 3), graphFigures(2, 3), fc.boolean(), fc.nat())
  .map(([drawn, host, testObject, directed, pick]) => {
    const rule = translator(directed).rule(drawn);
    const matches = allInjections(rule.toInput.to, translator(directed).graph(host));
    return {
      rule,
      match: matches[pick % matches.length],
      testObjects: [translator(directed).graph(testObject)],
    };
  })
  .filter(({ match }) => match !== undefined);

const holds = (name, check) => test(name, () => fc.assert(fc.property(situations, check)));

/** The ways to complete K → I → X through a subgraph of X. */
function completions(first, second) {
  return subgraphsOf(second.to).flatMap((onward) => {
    const into = { from: first.from, to: onward.from, ...chain(follow(first, second), inverse(onward)) };
    return [...into.vertices, ...into.edges].includes(NONE) ? [] : [{ into, onward }];
  });
}

const retypes = ({ toInput: { from } }) => [...from.vertexTypes, ...from.edgeTypes].includes(UNSET);

holds('a pushout factors every cospan that commutes, in one way', ({ rule, match, testObjects }) => {
  const { into } = finalPullbackComplement(rule.toInput, match);
  expect(isPushout(pushout(into, rule.toOutput), into, rule.toOutput, testObjects)).toBe(true);
});

holds('a pullback factors every span that commutes, in one way', ({ rule, match }) => {
  for (const other of [
    finalPullbackComplement(rule.toInput, match).onward,
    ...subgraphsOf(match.to).slice(-3),
  ]) {
    expect(isPullback(pullback(match, other), match, other)).toBe(true);
  }
});

holds('a final pullback complement is a pullback, and holds every other one', ({ rule, match }) => {
  const makesPullback = ({ into, onward }) =>
    isPullback({ toLeft: rule.toInput, toRight: into }, match, onward);
  const final = finalPullbackComplement(rule.toInput, match);
  expect(makesPullback(final)).toBe(true);
  for (const { onward } of completions(rule.toInput, match).filter(makesPullback)) {
    expect(
      allMorphisms(onward.from, final.onward.from).filter((u) =>
        sameMapping(follow(u, final.onward), onward),
      ),
    ).toHaveLength(1);
  }
});

test('with cloning and merging, a step is still a pullback and a pushout', () => {
  fc.assert(
    fc.property(nonlinearRules(), graphFigures(2, 2), (drawn, host) => {
      const rule = translator().rule(drawn);
      for (const match of allInjections(rule.toInput.to, translator().graph(host)).slice(0, 1)) {
        const { into, onward } = finalPullbackComplement(rule.toInput, match);
        const glued = pushout(into, rule.toOutput);
        expect([into, onward, glued.fromLeft, glued.fromRight].every(isMorphism)).toBe(true);
        expect(isPullback({ toLeft: rule.toInput, toRight: into }, match, onward)).toBe(true);
        expect(commutes([into, glued.fromLeft], [rule.toOutput, glued.fromRight])).toBe(true);
      }
    }),
  );
});

holds('a pushout complement is found exactly when one exists', ({ rule, match, testObjects }) => {
  const makesPushout = ({ into, onward }) => {
    const glued = pushout(into, rule.toInput).fromLeft.to;
    return isPushout({ fromLeft: onward, fromRight: match }, into, rule.toInput, [glued, ...testObjects]);
  };
  if (obstructingEdges(rule.toInput, match).length === 0)
    expect(makesPushout(finalPullbackComplement(rule.toInput, match))).toBe(true);
  else if (!retypes(rule)) expect(completions(rule.toInput, match).some(makesPushout)).toBe(false);
});
