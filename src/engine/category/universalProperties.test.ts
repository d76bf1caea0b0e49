import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generalWorlds } from '@testing/arbitraries';
import { allInjections, allMorphisms, choices, isMorphism, sameMapping } from '@testing/bruteForce';
import { graph, translator } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { range } from '../arrays';
import { edgeCount, GraphBuilder, sizeOfGraph, UNSET, vertexCount } from '../graph/graph';
import { chain, fibres, follow, identity, isInjective, subgraph } from '../graph/morphism';
import { derive } from '../rewriting/derivation';
import { isLinear } from '../rewriting/rule';
import { finalPullbackComplement, finalPullbackComplementIfAny } from './finalPullbackComplement';
import { paired, pullback } from './pullback';
import { mediate, pushout, pushoutIfAny } from './pushout';
import { obstructingEdges, pushoutComplements } from './pushoutComplement';

const TYPES = [0, 1];
const textOf = (...mappings) => mappings.map(({ vertices, edges }) => `${vertices}/${edges}`).join(' ');
const commutes = ([a, b], [c, d]) => sameMapping(chain(a, b), chain(c, d));
const areSame = (texts, others) => String(texts.sort()) === String(others.sort());

/** All pairs of one from each list that have the same text. */
function agreeing(ones, textOfOne, others, textOfOther) {
  const texts = others.map(textOfOther);
  return ones.flatMap((one) => {
    const text = textOfOne(one);
    return others.filter((_, n) => texts[n] === text).map((other) => textOf(one, other));
  });
}

/** A vertex and an edge of each type. Every graph is glued from these, so they decide what maps into a graph. */
const probes = (directed) =>
  [...TYPES, UNSET].flatMap((type) => [
    { ...graph('a', directed), vertexTypes: [type] },
    { ...graph('a>b', directed), vertexTypes: [UNSET, UNSET], edgeTypes: [type] },
  ]);

function complete(directed, vertexTypes, edgeTypes) {
  const whole = new GraphBuilder(directed);
  const vertices = vertexTypes.map((type) => whole.addVertex(type));
  for (const [from, to, type] of choices([vertices, vertices, edgeTypes]))
    if (directed || from <= to) whole.addEdge(from, to, type);
  return whole;
}

/** Graphs whose morphisms tell any two vertices or edges apart, and set from unset. They decide what maps out of a graph. */
const separators = (directed) => [
  complete(directed, [...TYPES, ...TYPES], TYPES),
  complete(directed, TYPES, [...TYPES, ...TYPES]),
  complete(directed, [...TYPES, UNSET], [...TYPES, UNSET]),
];

function isPullback({ toLeft, toRight }, left, right) {
  const mediatesOnce = (probe) =>
    areSame(
      allMorphisms(probe, toLeft.from).map((u) => textOf(chain(u, toLeft), chain(u, toRight))),
      agreeing(
        allMorphisms(probe, left.from),
        (b) => textOf(chain(b, left)),
        allMorphisms(probe, right.from),
        (c) => textOf(chain(c, right)),
      ),
    );
  return (
    [toLeft, toRight].every(isMorphism) &&
    commutes([toLeft, left], [toRight, right]) &&
    probes(left.to.directed).every(mediatesOnce)
  );
}

function isPushout({ fromLeft, fromRight }, left, right) {
  const mediatesOnce = (separator) =>
    areSame(
      allMorphisms(fromLeft.to, separator).map((u) => textOf(chain(fromLeft, u), chain(fromRight, u))),
      agreeing(
        allMorphisms(left.to, separator),
        (b) => textOf(chain(left, b)),
        allMorphisms(right.to, separator),
        (c) => textOf(chain(right, c)),
      ),
    );
  return (
    [fromLeft, fromRight].every(isMorphism) &&
    commutes([left, fromLeft], [right, fromRight]) &&
    separators(left.to.directed).every(mediatesOnce)
  );
}

/** The morphisms u with `along` after u equal to `morphism`. */
const lifts = (morphism, along) =>
  allMorphisms(morphism.from, along.from).filter((u) => sameMapping(chain(u, along), morphism));

const elementsOf = (whole) => probes(whole.directed).flatMap((probe) => allMorphisms(probe, whole));

/** Each way to map the part of B over an element of D into A comes from exactly one element of C. */
function isFinal({ into, onward }, first, second) {
  const mediatesOnce = (element) => {
    const { toLeft, toRight } = pullback(second, element);
    const mediators = lifts(element, onward);
    return lifts(toLeft, first).every(
      (choice) => mediators.filter((u) => commutes([choice, into], [toRight, u])).length === 1,
    );
  };
  return (
    isMorphism(onward) &&
    isPullback({ toLeft: first, toRight: into }, second, onward) &&
    elementsOf(second.to).every(mediatesOnce)
  );
}

/** Whether the graph of all such choices pulls back to A: each preimage in A of an element of B is in exactly one. */
const choicesPullBack = (first, second) =>
  elementsOf(second.from).every((element) => {
    const over = pullback(second, follow(element, second));
    const itself = paired(over, element.from, element, identity(element.from));
    return areSame(
      lifts(over.toLeft, first).map((choice) => textOf(chain(itself, choice))),
      lifts(element, first).map((u) => textOf(u)),
    );
  });

const areIsomorphic = (one, other) =>
  sizeOfGraph(one.onward.from) === sizeOfGraph(other.onward.from) &&
  lifts(one.onward, other.onward).some((u) => isInjective(u) && sameMapping(chain(one.into, u), other.into));

/** Draws small graphs and morphisms. A morphism is drawn from its codomain, so that there always is one. */
function drawing(generate) {
  const pick = (list) => list[generate(fc.nat, list.length - 1)];
  const directed = pick([true, false]);
  const types = pick([[0], [0], TYPES]);

  const base = new GraphBuilder(directed);
  const vertices = range(pick([1, 2, 2])).map(() => base.addVertex(pick(types)));
  range(pick([1, 2])).forEach(() => base.addEdge(pick(vertices), pick(vertices), pick(types)));

  /** A morphism that has each element of `to` as many times as it draws from `counts`, as far as there is room. */
  function onto(to, counts, { unsets = false } = {}) {
    const from = new GraphBuilder(directed);
    const images = (all) => all.flatMap((_, image) => range(pick(counts)).map(() => image)).slice(0, 4);
    const typed = (type) => (unsets ? pick([type, type, type, UNSET]) : type);
    const vertices = images(to.vertexTypes);
    for (const image of vertices) from.addVertex(typed(to.vertexTypes[image]));
    const over = fibres({ to, vertices, edges: [] }).vertices;
    const edges = images(to.edgeTypes).filter((image) => {
      const ends = [over[to.sources[image]], over[to.targets[image]]];
      if (ends.some((copies) => copies.length === 0)) return false;
      if (!directed && pick([true, false])) ends.reverse();
      return from.addEdge(pick(ends[0]), pick(ends[1]), typed(to.edgeTypes[image])) >= 0;
    });
    return { from, to, vertices, edges };
  }

  /** Any span lies over a cospan, such as its pushout. */
  function span(options) {
    const { toLeft, toRight } = pullback(onto(base, [1, 2, 2]), onto(base, [1, 2, 2]));
    const part = onto(toLeft.from, [0, 1, 1, 1, 2], options);
    return [follow(part, toLeft), follow(part, toRight)];
  }

  function pair() {
    const second = onto(
      base,
      pick([
        [1, 2],
        [0, 1, 1, 2],
      ]),
    );
    return [
      onto(second.from, pick([[1], [0, 1, 1, 1, 2], [1, 2]]), { unsets: pick([false, false, true]) }),
      second,
    ];
  }
  return { base, pick, onto, span, pair };
}

const holds = (name, numRuns, check) =>
  test(name, () =>
    fc.assert(
      fc.property(fc.noBias(fc.gen()), (generate) => check(drawing(generate))),
      { numRuns: runs(numRuns) },
    ),
  );

const mergesEdges = ({ edges }) => new Set(edges).size < edges.length;

holds('a pushout factors every cospan that commutes, in one way', 100, ({ span, pick }) => {
  const [left, right] = span({ unsets: pick([false, true]) }).map((leg) => {
    // What is unset in A may stay so on either side.
    const inA = fibres(leg).vertices;
    const mayStay = (vertex) => inA[vertex].every((part) => leg.from.vertexTypes[part] === UNSET);
    const vertexTypes = leg.to.vertexTypes.map((type, vertex) =>
      mayStay(vertex) ? pick([type, type, UNSET]) : type,
    );
    return { ...leg, to: { ...leg.to, vertexTypes } };
  });
  often(0.4, 'two legs that are not injective', !isInjective(left) && !isInjective(right));
  often(0.15, 'edges that the left leg merges', mergesEdges(left));
  const glued = pushout(left, right);
  expect(isPushout(glued, left, right)).toBe(true);
  expect(textOf(mediate(glued, glued.fromLeft, glued.fromRight))).toBe(textOf(identity(glued.fromLeft.to)));
});

test.each([
  ['vertex', { vertexTypes: [UNSET] }, 'a:A', 'a:B'],
  ['edge', { edgeTypes: [UNSET] }, 'a>a:A', 'a>a:B'],
])('there is no pushout that would give one %s two types', (_, unset, one, other) => {
  const leg = (text) => ({ ...identity(graph(text)), from: { ...graph(one), ...unset } });
  expect(pushoutIfAny(leg(one), leg(other))).toBeUndefined();
  expect(pushoutIfAny(leg(one), leg(one)).fromLeft.to).toEqual(graph(one));
});

holds('a pullback factors every span that commutes, in one way', 200, ({ base, onto }) => {
  const [left, right] = [0, 1].map(() => onto(base, [0, 1, 2, 2, 2], { unsets: true }));
  const found = pullback(left, right);
  const { toLeft, toRight } = found;
  const edgePairs = new Set(toLeft.edges.map((edge, n) => `${edge} ${toRight.edges[n]}`));
  often(0.1, 'two legs that merge edges', mergesEdges(left) && mergesEdges(right));
  often(0.01, 'two edges that meet twice', edgePairs.size < toLeft.edges.length);
  expect(isPullback(found, left, right)).toBe(true);
  expect(textOf(paired(found, toLeft.from, toLeft, toRight))).toBe(textOf(identity(toLeft.from)));
});

holds(
  'a final pullback complement is found exactly when one exists, and holds every other one',
  300,
  ({ pair }) => {
    const [first, second] = pair();
    const found = finalPullbackComplementIfAny(first, second);
    often(0.1, 'no complement', !found);
    often(0.05, 'a complement that shares edges', found && mergesEdges(found.into));
    often(0.05, 'a complement that has clones', found && !isInjective(found.onward));
    expect(found !== undefined).toBe(choicesPullBack(first, second));
    if (found) expect(isFinal(found, first, second)).toBe(true);
  },
);

test.each([
  ['both keep it', [0, 1], [1, 1], true],
  ['each keeps it at another copy', [0, 1], [0, 1], false],
  ['one keeps it twice', [0, 0], [0, 1], false],
])('where two edges at a cloned vertex have one image, and %s', (_, edges, sources, exists) => {
  const [b, d] = [graph('a>b a>b'), graph('a>b')];
  const from = { ...graph('a c b a>b a>b'), sources };
  const first = { from, to: b, vertices: [0, 0, 1], edges };
  const second = { from: b, to: d, vertices: [0, 1], edges: [0, 0] };
  expect(finalPullbackComplementIfAny(first, second) !== undefined).toBe(exists);
});

holds('each pushout complement makes a pushout, and no two are the same', 100, ({ pair }) => {
  const [first, second] = pair();
  const all = [...pushoutComplements(first, second)];
  often(0.1, 'no complement', all.length === 0);
  often(0.1, 'several complements', all.length > 1);
  for (const one of new Set([...all.slice(0, 1), ...all.slice(-1)])) {
    expect(isPushout({ fromLeft: second, fromRight: one.onward }, first, one.into)).toBe(true);
    expect(all.filter((other) => areIsomorphic(one, other))).toHaveLength(1);
  }
});

holds('the corner of any pushout is among its complements', 100, ({ span }) => {
  const [first, into] = span();
  const { fromLeft: second, fromRight: onward } = pushout(first, into);
  const all = [...pushoutComplements(first, second)];
  often(0.1, 'several complements', all.length > 1);
  often(0.3, 'a match that is not injective', !isInjective(second));
  expect(all.filter((found) => areIsomorphic({ into, onward }, found))).toHaveLength(1);
});

holds(
  'for injective morphisms, the final pullback complement is the pushout complement unless an edge dangles',
  100,
  ({ base, onto, pick }) => {
    const whole = onto(base, [1, 2]).from;
    const mostly = () => pick([true, true, true, false]);
    const second = subgraph(whole, mostly, mostly);
    const first = onto(second.from, [0, 1, 1], { unsets: true });
    const all = [...pushoutComplements(first, second)];
    const dangles = obstructingEdges(first, second).length > 0;
    often(0.08, 'an edge that dangles', dangles);
    often(
      0.1,
      'a vertex that is deleted with its edges',
      !dangles && vertexCount(first.from) < vertexCount(first.to),
    );
    expect(all).toHaveLength(dangles ? 0 : 1);
    if (dangles) return;
    const final = finalPullbackComplement(first, second);
    expect(areIsomorphic(all[0], final) && areIsomorphic(final, all[0])).toBe(true);
    expect(isPushout({ fromLeft: second, fromRight: final.onward }, first, final.into)).toBe(true);
  },
);

test('with cloning and merging too, a step is a final pullback complement and a pushout', () => {
  fc.assert(
    fc.property(generalWorlds, fc.nat(), ({ directed, rules, graphs }, pick) => {
      const rule = translator(directed).rule(rules.A);
      const matches = allInjections(rule.toInput.to, translator(directed).graph(graphs.X));
      fc.pre(matches.length > 0);
      const { match, contextMatch, comatch, toHost, toResult } = derive(rule, matches[pick % matches.length]);
      fc.pre(edgeCount(toHost.from) < 7);
      often(
        0.08,
        'a rule that is not linear, in a graph with edges',
        !isLinear(rule) && edgeCount(match.to) > 0,
      );
      expect(isFinal({ into: contextMatch, onward: toHost }, rule.toInput, match)).toBe(true);
      expect(isPushout({ fromLeft: toResult, fromRight: comatch }, contextMatch, rule.toOutput)).toBe(true);
    }),
    { numRuns: runs(60) },
  );
});
