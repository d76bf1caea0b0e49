import type { Relation } from '@engine/analysis/cases';
import { countCases } from '@engine/analysis/conflicts';
import { Exploration } from '@engine/analysis/exploration';
import { successorsIn } from '@engine/analysis/grammar';
import { isOrdered } from '@engine/precedence';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { MAX_WORK } from '@engine/limits';
import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { GrammarCompiler } from '../grammar/grammarCompiler';
import { plainName } from '../text/names';
import { counted } from '../text/words';
import type { Workspace } from '../workspace';
import type { ExerciseOf, Solution } from './marking';

/** An exercise is worked out on every check, so its space must be small. */
const MOST_STATES = 20_000;

/** The states that an exercise's rules reach from its start, before any has been explored. */
export function spaceOf(exercise: ExerciseOf<'states' | 'reach'>, sheet: Workspace, meter: Meter) {
  if (exercise.rules.length === 0) throw new Refusal('The exercise is faulty: it names no rule.');
  const compiler = new GrammarCompiler(sheet, meter);
  const grammar = compiler.grammar(exercise.rules);
  const start = canonicalKey(compiler.start(exercise.start));
  return {
    compiler,
    grammar,
    space: new Exploration([start], successorsIn(grammar, meter), MOST_STATES, MAX_WORK),
  };
}

export function countStates(exercise: ExerciseOf<'states'>, sheet: Workspace, meter: Meter): Solution {
  const { space, grammar } = spaceOf(exercise, sheet, meter);
  let arrows = 0;
  while (!space.isFinished && !space.cutOffBy) arrows += space.expandNext().length;
  if (!space.isComplete)
    throw new Refusal(
      `The exercise is faulty: the count from ${plainName(exercise.start)} was cut off at ${counted(space.keys.length, 'state')}. There may be no end to them.`,
    );

  const [states, steps, deadEnds] = [space.keys.length, space.transitions, space.deadEnds.length].map(BigInt);
  const allStates = [states, 'That is the number of all states.'] as const;
  switch (exercise.counting ?? 'states') {
    case 'states':
      return {
        value: states,
        commonMistakes: [[states - 1n, 'One is missing. The start is a state too, and so is a dead end.']],
        whyTooHigh: `Isomorphic graphs are one state, however they are reached.${isOrdered(grammar.rules) ? ' Mind the priorities too.' : ''}`,
      };
    case 'steps':
      return {
        value: steps,
        commonMistakes: [
          [BigInt(arrows), 'That is the number of arrows. Each match is a step, even if two give one state.'],
          allStates,
        ],
      };
    case 'dead ends':
      return {
        value: deadEnds,
        commonMistakes: [allStates],
        whyTooHigh: 'In a dead end no rule has an admissible match, and isomorphic ones count once.',
      };
  }
}

export function countConflicts(exercise: ExerciseOf<'conflicts'>, sheet: Workspace, meter: Meter): Solution {
  const compiler = new GrammarCompiler(sheet, meter);
  const [first, second] = [exercise.first, exercise.second].map(
    (name) => compiler.grammar([name]).rules[0].rule,
  );
  const count = (relation: Relation, acting = first, other = second) =>
    countCases(relation, acting, other, compiler.translator.theory, meter);
  const { relation = 'conflicts' } = exercise;
  const [acting, other] = [exercise.first, exercise.second].map(plainName);
  const [opposite, effect] =
    relation === 'conflicts'
      ? (['dependencies', 'takes a match from'] as const)
      : (['conflicts', 'gives a match to'] as const);
  const { count: cases, isUpperBound } = count(relation);
  if (isUpperBound)
    throw new Refusal(
      `The exercise is faulty: the conditions of ${acting} and ${other} leave only an upper bound for the number of their ${relation}.`,
    );
  const asked = `Count how ${acting} ${effect} ${other}.`;
  return {
    value: cases,
    commonMistakes: [
      [
        0n,
        `There is such a case. Look at what ${acting} deletes and creates, and at what ${other} needs and forbids.`,
      ],
      [count(relation, second, first).count, `That is the count with the two rules exchanged. ${asked}`],
      [count(opposite).count, `That is the number of ${opposite}. ${asked}`],
    ],
    whyTooHigh: `An overlap counts only if the step of ${acting} changes something that matters to ${other}.`,
  };
}
