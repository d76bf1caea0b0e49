import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { generalWorlds } from '@testing/arbitraries';
import { allInjections } from '@testing/bruteForce';
import { graph, meter, workspace } from '@testing/notation';
import { often, runs } from '@testing/properties';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import { compile } from '../compile/compile';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { decode } from '../graph/canonical/key';
import { asHost } from '../graph/matching';
import { NONE } from '../graph/morphism';
import { derive, resultOf } from '../rewriting/derivation';
import { inputOf } from '../rewriting/rule';
import { breachIn } from '../rewriting/validity';
import { commonSuccessor } from './commonSuccessor';
import { Exploration } from './exploration';
import { holding } from './goals';
import { successorsIn } from './grammar';

const successorsOf = (contents) =>
  successorsIn(new GrammarCompiler(workspace(contents), meter).grammar(), meter);
const keyOf = (text, directed = true) => canonicalKey(graph(text, directed));
const explorationOf = (start, contents, maxStates = 1000) =>
  new Exploration([keyOf(start, contents.directed)], successorsOf(contents), maxStates);

const SIMPLE = { rules: { Link: 'a b +a>b' }, graphs: { Double: 'a>b a>b' }, constraints: ['Double'] };

describe('a state space', () => {
  test.each([
    ['graphs on six vertices (OEIS A000088)', 'a b c d e f', false, 156],
    ['digraphs on four vertices (OEIS A000273)', 'a b c d', true, 218],
  ])('holds the %s', (_, start, directed, count) => {
    const space = explorationOf(start, { ...SIMPLE, directed }).finish();
    expect([space.keys.length, space.deadEnds.length, space.isComplete]).toEqual([count, 1, true]);
  });

  test('counts symmetric matches as transitions', () => {
    const space = explorationOf('a b c', { rules: { Delete: '-a' } }).finish();
    expect([space.keys.length, space.transitions]).toEqual([4, 3 + 2 + 1]);
  });

  test.each([
    [5, 5, 'states'],
    [1000, 301, 'growth'],
  ])('that is endless is cut off, and its last state is no dead end', (maxStates, count, limit) => {
    const space = explorationOf('', { rules: { Create: '+a' } }, maxStates).finish();
    expect([space.keys.length, space.deadEnds, space.isComplete, space.cutOffBy]).toEqual([
      count,
      [],
      false,
      limit,
    ]);
  });

  test('that just fits its limit is complete', () => {
    expect(explorationOf('a b c', { rules: { Delete: '-a' } }, 4).finish().isComplete).toBe(true);
  });

  test('gives the shortest way to a pattern, or none', () => {
    const space = explorationOf('a b c', SIMPLE);
    expect(space.wayTo(space.find(holding(graph('a>b b>c c>a'), meter)))).toHaveLength(3);
    expect(space.isFinished).toBe(false);
    expect([space.find(holding(graph('a>a'), meter)), space.isComplete]).toEqual([NONE, true]);
  });

  test('has the steps of the literal route, and only valid states', () => {
    fc.assert(
      fc.property(generalWorlds, (world) => {
        const compiler = new GrammarCompiler(workspace(world), meter);
        const grammar = compiler.grammar();
        const space = new Exploration([canonicalKey(compiler.start('X'))], successorsIn(grammar, meter), 3);
        while (!space.isFinished) {
          const state = decode(space.keys[space.expanded], world.directed);
          if (state.vertexTypes.length > 5 || state.edgeTypes.length > 6) return;
          expect(breachIn(state, grammar.constraints, meter)).toBeUndefined();
          const literal = grammar.rules.flatMap(({ rule }, index) =>
            allInjections(inputOf(rule), state)
              .filter((match) => !compile(rule, world, meter).obstacleAt(asHost(state), match))
              .map((match) => `${index} ${canonicalKey(resultOf(derive(rule, match)))}`),
          );
          const found = space
            .expandNext()
            .flatMap(({ rule, key, matches }) => Array(matches).fill(`${rule} ${key}`));
          often(0.4, 'several steps from a state', literal.length > 1);
          expect(found.sort()).toEqual(literal.sort());
        }
      }),
    );
  });
});

describe('a common successor', () => {
  const search = (left, right, rules, maxSteps, maxStates = 100) =>
    commonSuccessor([keyOf(left), keyOf(right)], successorsOf({ rules }), { maxSteps, maxStates });

  test('comes with the two ways to it', () => {
    const { ways } = search('a b c', 'a', { Delete: '-a' }, 3);
    expect(ways.map((way) => way.map(({ key }) => key))).toEqual([[keyOf('a b'), keyOf('a')], []]);
  });

  test('is ruled out only as far as the search went', () => {
    expect(search('a b c d e', 'a', { Delete: '-a' }, 2)).toEqual({ steps: 2, isExhausted: false });
    expect(search('a:A', 'a:B', { Create: '+a' }, 9, 3)).toEqual({ steps: 2, isExhausted: false });
    expect(search('a:A b', 'a:B', { Delete: '-a' }, 5)).toEqual({ steps: 5, isExhausted: true });
  });
});

describe('the limits of a search', () => {
  const rules = { Link: 'a b +a>b', Cut: '-a' };
  const searchOf = (successors, ...limits) => new Exploration([keyOf('a b c d')], successors, ...limits);
  const figuresOf = ({ keys, expanded, transitions, deadEnds, cutOffBy }) => [
    keys,
    expanded,
    transitions,
    deadEnds,
    cutOffBy,
  ];

  test('count work, and leave the waiting states unexpanded', () => {
    const space = searchOf(successorsOf({ rules }), 100_000, 1000).finish();
    expect([space.cutOffBy, space.isComplete]).toEqual(['work', false]);
    expect(space.expanded).toBeLessThan(50);
    expect(space.find(() => false)).toBe(NONE);
  });

  test('can be raised, which gives what a new search would', () => {
    const successors = successorsOf({ ...SIMPLE, rules });
    const limits = fc.tuple(fc.integer({ min: 1, max: 150 }), fc.integer({ min: 1, max: 10_000 }));
    fc.assert(
      fc.property(limits, limits, ([states, work], [moreStates, moreWork]) => {
        const raised = searchOf(successors, states, work).finish();
        often(0.5, 'a search that was cut off', raised.cutOffBy);
        raised.raiseLimits(states + moreStates, work + moreWork);
        const fresh = searchOf(successors, states + moreStates, work + moreWork);
        expect(figuresOf(raised.finish())).toEqual(figuresOf(fresh.finish()));
      }),
      { numRuns: runs(30) },
    );
  });

  test('when raised, repeat only the state at which they were met', () => {
    const successors = vi.fn(successorsOf({ ...SIMPLE, rules }));
    const space = searchOf(successors, 100);
    while (!space.cutOffBy) space.expandNext();
    space.raiseLimits(1000, Infinity);
    expect(space.finish().isComplete).toBe(true);
    expect(successors).toHaveBeenCalledTimes(space.keys.length + 1);
  });
});
