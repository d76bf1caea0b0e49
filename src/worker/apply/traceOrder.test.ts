import fc from 'fast-check';
import { expect, test } from 'vitest';
import { approachWorlds, generalWorlds, whereDefined } from '@testing/arbitraries';
import { meter, workspace } from '@testing/notation';
import { allRows } from '@testing/products';
import { often, runs } from '@testing/properties';
import { asStart } from '@workspace/figure/start';
import { identityOf } from '@workspace/notebook/identity';
import { plainText } from '@workspace/text/sentence';
import { itemNamed, theoryOf } from '@workspace/workspace';
import { Application } from './application';
import { diamondOf } from './diamond';
import { swapped, traceOrder } from './traceOrder';

/** Takes each rule at the admissible match with that place, as far as there is one. */
function traceIn(contents, moves) {
  const whole = workspace(contents);
  const [theory, start] = [theoryOf(whole), asStart(itemNamed(whole, 'X').figure, whole)];
  const [steps, graphs] = [[], [start]];
  for (const [name, place] of moves) {
    const rule = itemNamed(whole, name).figure;
    const application = new Application({ ...theory, rule, host: graphs.at(-1) }, meter);
    const matches = allRows(application.matches()).filter(({ isBlocked }) => !isBlocked);
    if (matches.length === 0) continue;
    const match = matches[place % matches.length].mapping;
    steps.push({ name, rule, match });
    graphs.push(application.scene(match).result);
  }
  return { theory, trace: { ...theory, start, steps }, graphs };
}

const RULES = { Make: '+a', Loop: 'a +a>a', Drop: '-a', Unloop: '-a>a' };

test.each([
  [['Make', 'Loop'], '', 'sqpo', ['Step 1 creates the vertex a, which step 2 needs.']],
  [['Loop', 'Drop'], 'x', 'sqpo', ['Step 2 deletes the vertex x, which step 1 needs.']],
  [['Unloop', 'Drop'], 'x>x', 'dpo', ['Step 2 is blocked until step 1 has been taken.']],
  [['Make', 'Make'], '', 'sqpo', []],
])('the dependencies of %o from "%s" in %s', (names, X, semantics, expected) => {
  const { trace } = traceIn(
    { rules: RULES, graphs: { X }, semantics },
    names.map((name) => [name, 0]),
  );
  const { dependencies, canSwap } = traceOrder(trace, meter);
  expect(dependencies.map(({ words }) => words)).toEqual(expected);
  expect(canSwap).toEqual([expected.length === 0]);
});

const worlds = fc
  .oneof(generalWorlds, approachWorlds)
  .map((world) => ({ ...world, rules: { ...world.rules, C: 'a +a>a' } }));
const moves = fc.array(fc.tuple(fc.constantFrom('A', 'B', 'C'), fc.nat()), { minLength: 4, maxLength: 4 });

test('a swap keeps every later graph, and is offered unless the two steps depend on each other', () => {
  const check = (world, wanted) => {
    const { trace, graphs } = traceIn(world, wanted);
    if (trace.steps.length < 2) return;
    const identities = (figures) => figures.map((figure) => identityOf('graph', figure, world.directed));
    const { canSwap, dependencies } = traceOrder(trace, meter);
    canSwap.forEach((can, index) => {
      expect(dependencies.some(({ earlier, later }) => earlier === index && later === index + 1)).toBe(!can);
      often(0.1, 'a dependency', !can);
      often(0.1, 'a swap before further steps', can && index < canSwap.length - 1);
      if (!can) return expect(() => swapped(trace, index, meter)).toThrow('depend on each other');
      const again = swapped(trace, index, meter);
      expect(again.filter(({ match }) => match.isBlocked)).toEqual([]);
      expect(identities(again.slice(1).map(({ result }) => result))).toEqual(
        identities(graphs.slice(index + 2)),
      );
    });
  };
  fc.assert(
    fc.property(worlds, moves, (...values) => whereDefined(() => check(...values))),
    { numRuns: runs(80) },
  );
});

function diamondIn(contents, moves) {
  const traces = moves.map((move) => traceIn(contents, [move]));
  const [{ theory, graphs }] = traces;
  const choices = traces.flatMap(({ trace }) => trace.steps);
  return choices.length === 2 ? diamondOf({ ...theory, host: graphs[0], choices }, meter) : undefined;
}

test.each([
  [
    ['Loop', 'Drop'],
    'sqpo',
    'Drop at the chosen match deletes the vertex x, which Loop at the held match needs.',
  ],
  [
    ['Loop', 'Drop'],
    'dpo',
    'After Loop at the held match, Drop at the chosen match is blocked: the edge x\u00a0→\u00a0x would dangle.',
  ],
  [
    ['Loop', 'Make'],
    'dpo',
    "Each step leaves the other's match as it is, so both orders give the same graph.",
  ],
])('the diamond of %o in %s', (names, semantics, words) => {
  const scene = diamondIn(
    { rules: RULES, graphs: { X: 'x' }, semantics },
    names.map((name) => [name, 0]),
  );
  expect(plainText(scene.words)).toBe(words);
});

test('a diamond that a condition breaks says what the rule needs', () => {
  const rules = { Cut: 'a -a>a', Mark: 'b +c !?b>b' };
  const scene = diamondIn({ rules, graphs: { X: 'x>x' } }, [
    ['Cut', 0],
    ['Mark', 0],
  ]);
  expect(plainText(scene.words)).toMatch(
    /is blocked: the rule needs that there is an edge b.→.b, which is not so here/,
  );
});

test('a diamond closes in the same graph from either side', () => {
  const check = (world, [one, other]) => {
    const ends = [
      [one, other],
      [other, one],
    ].map((pair) => diamondIn(world, pair)?.end);
    const [here, there] = ends.map((end) => end && identityOf('graph', end, world.directed));
    expect(here).toBe(there);
    often(0.1, 'a diamond that closes', here !== undefined);
  };
  fc.assert(
    fc.property(worlds, moves, (...values) => whereDefined(() => check(...values))),
    { numRuns: runs(80) },
  );
});
