import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphFigures } from '@testing/arbitraries';
import { allMorphisms, sameMapping } from '@testing/bruteForce';
import { graph, meter, translator } from '@testing/notation';
import { often } from '@testing/properties';
import { finalPullbackComplementIfAny } from '../category/finalPullbackComplement';
import { pullback } from '../category/pullback';
import { pushout } from '../category/pushout';
import { pushoutComplements } from '../category/pushoutComplement';
import { chain, follow, isInjective } from '../graph/morphism';
import { allPushoutComplements, whyNoFinalComplement, whyNoPushoutComplement } from './complements';
import { pulledBack } from './cube';
import { witnessesOf } from './kinds';
import { fromPushout, intoPullback } from './mediating';

const graphs = (vertices, edges) => graphFigures(vertices, edges).map((drawn) => translator().graph(drawn));
const TARGETS = ['a>a', 'a>a a>b b>b b>a', 'a>a a>a a>b', 'a>a b:A a>b b>b a>a:A'].map((text) => graph(text));
const targets = fc.oneof(graphs(3, 3), fc.constantFrom(...TARGETS));

const among = (...texts) => fc.constantFrom(...texts.map((text) => graph(text)));
const seams = fc.oneof(graphs(2, 1), among('a b', 'a>b', 'a>b a>b'), among('a b'));
const sides = fc.oneof(graphs(2, 2), among('a>a', 'a>a a>b', 'a>b a>b', 'a>b b>a'), among('a>b', 'a>a b'));

/** Gives a morphism between two graphs at random, and skips the run if there is none. */
const pickerFrom = (choices) => (from, to) => {
  const all = allMorphisms(from, to);
  fc.pre(all.length > 0);
  return all[choices.next().value % all.length];
};
const pickers = fc.infiniteStream(fc.nat()).map(pickerFrom);

/** A square that commutes: a pushout or a pullback, with its new corner moved on along a random morphism. */
const squares = fc.tuple(seams, sides, sides, targets, pickers, fc.nat(3));
function squareOf([small, b, c, large, pick, way]) {
  if (way < 2) {
    const [AB, AC] = [pick(small, b), pick(small, c)];
    const { fromLeft, fromRight } = pushout(AB, AC);
    const onward = way === 0 ? undefined : pick(fromLeft.to, large);
    return {
      AB,
      AC,
      BD: onward ? follow(fromLeft, onward) : fromLeft,
      CD: onward ? follow(fromRight, onward) : fromRight,
    };
  }
  const [BD, CD] = [pick(b, large), pick(c, large)];
  const { toLeft, toRight } = pullback(BD, CD);
  const before = way === 2 ? undefined : pick(small, toLeft.from);
  return {
    BD,
    CD,
    AB: before ? follow(before, toLeft) : toLeft,
    AC: before ? follow(before, toRight) : toRight,
  };
}

test('a rival gets just the mediating arrows that there are, and one from a pushout', () => {
  fc.assert(
    fc.property(squares, fc.constantFrom(...TARGETS), (seed, x) => {
      const square = squareOf(seed);
      const { AB, AC, BD, CD } = square;
      const [BX, CX] = [seed[4](BD.from, x), seed[4](CD.from, x)];
      const all = allMorphisms(BD.to, x).filter(
        (u) => sameMapping(chain(BD, u), BX) && sameMapping(chain(CD, u), CX),
      );
      const { arrows } = fromPushout(square, BX, CX, meter);
      expect(arrows).toHaveLength(Math.min(2, all.length));
      for (const arrow of arrows) expect(all.some((u) => sameMapping(u, arrow))).toBe(true);
      const isPushout = !witnessesOf(square).pushout;
      if (isPushout) expect(all).toHaveLength(Number(sameMapping(chain(AB, BX), chain(AC, CX))));
      often(0.03, 'a pushout that identifies', isPushout && !isInjective(BD));
      often(0.03, 'no pushout, and no unique arrow', !isPushout && all.length !== 1);
    }),
  );
});

test('a rival gets just the mediating arrows that there are, and one into a pullback', () => {
  fc.assert(
    fc.property(squares, graphs(2, 1), (seed, x) => {
      const square = squareOf(seed);
      const { AB, AC, BD, CD } = square;
      const [XB, XC] = [seed[4](x, BD.from), seed[4](x, CD.from)];
      const all = allMorphisms(x, AB.from).filter(
        (u) => sameMapping(chain(u, AB), XB) && sameMapping(chain(u, AC), XC),
      );
      expect(intoPullback(square, XB, XC, meter).arrows).toHaveLength(Math.min(2, all.length));
      const isPullback = !witnessesOf(square).pullback;
      if (isPullback) expect(all).toHaveLength(Number(sameMapping(chain(XB, BD), chain(XC, CD))));
      often(0.03, 'a pullback that identifies', isPullback && !isInjective(BD));
    }),
  );
});

test('a complement is of its kind, and there is a reason just where there is none', () => {
  fc.assert(
    fc.property(graphs(3, 1), graphs(2, 2), targets, pickers, (a, b, d, pick) => {
      const [AB, BD] = [pick(a, b), pick(b, d)];
      const verdictOn = ({ into, onward }) => witnessesOf({ AB, BD, AC: into, CD: onward });
      const complements = [...pushoutComplements(AB, BD)];
      expect(whyNoPushoutComplement(AB, BD) === undefined).toBe(complements.length > 0);
      const final = finalPullbackComplementIfAny(AB, BD);
      expect(whyNoFinalComplement(AB, BD) === undefined).toBe(final !== undefined);
      if (final) expect(verdictOn(final).finalPullbackComplement).toBeUndefined();
      for (const complement of complements.slice(0, 5)) expect(verdictOn(complement).pushout).toBeUndefined();
      often(0.04, 'no final complement', !final);
      often(0.02, 'several pushout complements', complements.length > 1);
    }),
  );
});

test('a pushout pulls back to a pushout', () => {
  fc.assert(
    fc.property(squares, graphs(3, 2), (seed, x) => {
      const square = squareOf(seed.with(5, 0));
      const top = pulledBack(square, seed[4](x, square.BD.to));
      expect(witnessesOf(top).pushout).toBeUndefined();
      often(0.03, 'a seam', top.AB.vertices.length > 0);
    }),
  );
});

test('too many pushout complements are refused before they are listed', () => {
  const all = (count) => {
    const [a, one] = [graph(Array.from({ length: count }, (_, n) => `v${n}`).join(' ')), graph('x')];
    return allPushoutComplements(...allMorphisms(a, one), ...allMorphisms(one, one), meter);
  };
  expect([2, 3, 4, 7].map((count) => all(count).length)).toEqual([2, 5, 15, 877]);
  for (const count of [8, 40]) expect(() => all(count)).toThrow('The limit is 1,000 pushout complements');
});
