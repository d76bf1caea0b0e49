import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { linksOf } from '@drawing/pictures/states/stateGraph';
import { positioned } from '@drawing/layout/layout';
import { graphFigures, rulesWithPatterns, settings } from '@testing/arbitraries';
import { workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { positionsOf } from '@workspace/figure/figure';
import { Explorer } from './explorer';

function exploring(contents) {
  const grammar = workspace(contents);
  return { explorer: new Explorer(grammar), start: positioned(grammar.items[0].figure) };
}

const MOVE = 'p:A@0,0 a@0,1 b@1,1 a>b -p>a +p>b';
const TRACK = { graphs: { Track: 'p:A@0,0 1@0,1 2@1,1 3@2,1 1>2 2>3 p>1' }, rules: { Move: MOVE } };
const GROWING = { graphs: { One: 'a@0,0', Edge: 'a>b' }, rules: { Add: '+a', Remove: '-a' } };

test('the listed steps are the jumps of the drawn state, and each leads where it says', () => {
  fc.assert(
    fc.property(
      graphFigures(),
      rulesWithPatterns(2, 2),
      rulesWithPatterns(2, 2),
      settings,
      (G, p, q, theory) => {
        const { directed, semantics } = theory;
        const { explorer, start } = exploring({ graphs: { G }, rules: { p, q }, directed, semantics });
        const { count, rows } = explorer.stepper.possibleSteps(start);
        often(0.05, 'several steps', count > 1);
        const { states } = explorer.surroundings([start]);
        expect(states[0].jumps.reduce((sum, { matches }) => sum + matches, 0)).toBe(count);
        for (const { key, figure } of states) expect(explorer.stepper.keyOf(figure)).toBe(key);
        for (const { rule, match, key } of rows(0, 3))
          expect(explorer.stepper.keyOf(explorer.stepper.take(start, rule, match.mapping).result)).toBe(key);
      },
    ),
    { numRuns: runs(30) },
  );
});

test('a board keeps its places in every state, and a piece moves along', () => {
  const { explorer, start } = exploring(TRACK);
  const places = explorer.wholeSpace(start).map(({ figure }) => positionsOf(figure));
  expect(places.map((place) => place.get('2'))).toEqual(Array(3).fill({ x: 100, y: 100 }));
  const { x, y } = places[2].get('p');
  expect(Math.hypot(x - 200, y - 100)).toBeLessThanOrEqual(100);
});

test('symmetric steps share an arrow, and steps that undo each other with one rule share its two heads', () => {
  const { explorer, start } = exploring({ graphs: { G: 'a>b b>c' }, rules: { Turn: '-a>b +b>a' } });
  expect(linksOf(explorer.wholeSpace(start)).map(({ label, isTwoWay }) => [label, isTwoWay])).toEqual([
    ['Turn', false],
    ['Turn', false],
    ['Turn ×2', false],
    ['Turn ×2', false],
  ]);
  const single = exploring({ graphs: { G: 'a>b a>a' }, rules: { Turn: '-a>b +b>a' } });
  expect(linksOf(single.explorer.wholeSpace(single.start))).toEqual([
    { from: 0, to: 1, label: 'Turn', isTwoWay: true },
  ]);
});

describe('an endless space', () => {
  const { explorer, start } = exploring(GROWING);

  test('is cut off, and never drawn as a whole', () => {
    expect(explorer.count(10)).toMatchObject({ states: 10, cutOffBy: 'states' });
    expect(explorer.wholeSpace(start)).toBeUndefined();
  });

  test('is not claimed to lack what the search has not met', () => {
    expect(explorer.find(start, 'Edge', 10)).toMatchObject({ searched: { states: 10, cutOffBy: 'states' } });
  });

  test('is drawn around the end of a walk, whose cycles are no part of the way', () => {
    const walk = [start];
    for (const rule of [0, 0, 1, 0, 0]) {
      const { count, rows } = explorer.stepper.possibleSteps(walk.at(-1));
      const { match } = rows(0, count).find((step) => step.rule === rule);
      walk.push(explorer.stepper.take(walk.at(-1), rule, match.mapping).result);
    }
    const { states, way } = explorer.surroundings(walk);
    const sizeOf = (key) => states.find((state) => state.key === key).figure.vertices.length;
    expect(way.map(sizeOf)).toEqual([1, 2, 3, 4]);
    expect(states.at(-1).jumps.map(({ rule, to }) => [rule, to !== undefined])).toEqual([
      ['Add', false],
      ['Remove', true],
    ]);
  });
});

test('a search gives a shortest way and the place of the pattern, or says that it has seen all', () => {
  const graphs = { ...TRACK.graphs, Far: 'q:A a>b b>c q>c', Two: 'q:A r:A' };
  const { explorer, start } = exploring({ ...TRACK, graphs });
  const { way, image } = explorer.find(start, 'Far', 100);
  expect(way.map(({ match }) => match.image.has('v:3'))).toEqual([false, true]);
  expect([...image]).toEqual(expect.arrayContaining(['v:p', 'v:3']));
  expect(explorer.find(way[0].result, undefined, 100).way).toHaveLength(1);
  expect(explorer.count(100).toDeadEnd).toHaveLength(2);
  expect(explorer.find(start, 'Two', 100)).toMatchObject({ searched: { states: 3, cutOffBy: undefined } });
});

test('a search for a rule passes the matches that are blocked', () => {
  const { explorer, start } = exploring({ ...TRACK, rules: { Move: MOVE, Stuck: 'p:A p>a !b !a>b' } });
  const { way, image } = explorer.find(start, 'Stuck', 100);
  expect(way).toHaveLength(2);
  expect([...image]).toEqual(expect.arrayContaining(['v:p', 'v:3']));
});

test('a further count goes on to what a single one gives', () => {
  const { explorer } = exploring(GROWING);
  explorer.count(10);
  expect(explorer.count(30)).toEqual(exploring(GROWING).explorer.count(30));
});
