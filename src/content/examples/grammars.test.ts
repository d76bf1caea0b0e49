import { expect, test } from 'vitest';
import { Exploration } from '@engine/analysis/exploration';
import { holding } from '@engine/analysis/goals';
import { successorsIn } from '@engine/analysis/grammar';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { decode } from '@engine/graph/canonical/key';
import { meter } from '@testing/notation';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import { GRAMMAR_EXAMPLES } from './grammars';

const [pacMan, philosophers, ferryman] = GRAMMAR_EXAMPLES.map(({ workspace }) => {
  const compiler = new GrammarCompiler(workspace, meter);
  const grammar = compiler.grammar();
  const space = new Exploration(
    [canonicalKey(compiler.start())],
    successorsIn(grammar, meter),
    1000,
  ).finish();
  return {
    space,
    rulesTo: (state) => space.wayTo(state).map(({ rule }) => grammar.rules[rule].name),
    find: (name) => space.find(holding(compiler.sought(name), meter)),
    typesIn: (state) =>
      compiler.translator
        .graphFigure(decode(space.keys[state], true))
        .vertices.flatMap(({ type }) => type || [])
        .sort()
        .join(' '),
  };
});

test('Pac-Man can be caught, and can get away with the dot', () => {
  // Pac is on one of six fields or caught, the ghost is on any field, and the dot is there or not.
  expect(pacMan.space.keys).toHaveLength(7 * 6 * 2);
  const endings = pacMan.space.deadEnds.map(pacMan.typesIn);
  expect(endings).toContain('Ghost Pac');
  expect(endings).toContain('Dot Ghost');
});

test('five philosophers have one deadlock, in which each holds the left fork', () => {
  const { space, rulesTo, find } = philosophers;
  // Burnside's lemma: the table has 82 states (a Pell-Lucas number), and each of four rotations fixes two.
  expect(space.keys).toHaveLength((82 + 4 * 2) / 5);
  expect(space.deadEnds.map(rulesTo)).toEqual([Array(5).fill('TakeLeft')]);
  expect(rulesTo(find('TwoEat'))).toHaveLength(4);
});

test('the ferryman needs seven crossings, and ten of the sixteen states are safe', () => {
  const { space, rulesTo, find } = ferryman;
  expect([space.keys.length, space.transitions, space.deadEnds.length]).toEqual([10, 20, 0]);
  expect(rulesTo(find('Across')).join(' ')).toBe(
    'WithGoat Alone WithWolf WithGoat WithCabbage Alone WithGoat',
  );
});
