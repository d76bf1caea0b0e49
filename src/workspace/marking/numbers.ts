import { multiply, negated, ratio, valueAt, type Coefficient } from '@engine/algebra/coefficient';
import { UNIT } from '@engine/algebra/product';
import { singleTerm, sumOfCoefficients, type Sum } from '@engine/algebra/sum';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { Calculator } from '../notebook/calculator';
import type { Workspace } from '../workspace';
import { formulaMarker } from './formulas';
import { countConflicts, countStates } from './grammars';
import { unmarked, wrong, type ExerciseOf, type Marker, type Marking, type Solution } from './marking';
import { onceIfDefined } from './onceIfDefined';
import { overlapCounts } from './overlaps';
import { typedNumber, whyUnread } from './typedNumber';

type Prediction = ExerciseOf<'count' | 'terms' | 'coefficient' | 'overlaps' | 'states' | 'conflicts'>;

export function numberMarker(exercise: Prediction, sheet: Workspace, meter: Meter): Marker {
  const { value, commonMistakes, whyTooHigh = '' } = solve(exercise, sheet, meter);
  const { parameters } = sheet;
  const valueInSqpo = onceIfDefined(() => solve(exercise, { ...sheet, semantics: 'sqpo' }, meter).value);
  const sources = [
    ...('expression' in exercise ? [exercise.expression] : []),
    ...('term' in exercise ? [exercise.term] : []),
  ];
  const markFormula = formulaMarker(sheet, sources, (other) => solve(exercise, other, meter).value);

  const mark = (typed: string): Marking => {
    const given = typedNumber(typed, parameters);
    if (given === 'too large') return unmarked(whyUnread(typed, given, parameters));
    if (given === 'unreadable') return { ...wrong(whyUnread(typed, given, parameters)), isUnread: true };
    const isGiven = (other?: Coefficient) => other !== undefined && given.equals(valueAt(other));
    if (isGiven(value)) return markFormula(typed, given);
    if (sheet.semantics === 'dpo' && isGiven(valueInSqpo()))
      return wrong(
        'That is the answer for SqPO. DPO refuses whatever would leave an edge dangling, or identifies what it deletes.',
      );
    const explanation = commonMistakes.find(([other]) => isGiven(other))?.[1];
    if (explanation ?? isGiven(negated(value)))
      return wrong(explanation ?? 'The size is right, but the sign is not.');
    return wrong(given.gt(valueAt(value)) ? `That is too high. ${whyTooHigh}`.trim() : 'That is too low.');
  };
  // A class gives few different answers.
  const known = new Map<string, Marking>();
  return ({ value: typed = '' }) => memoised(known, typed, () => mark(typed));
}

export function solve(exercise: Prediction, workspace: Workspace, meter: Meter): Solution {
  if (exercise.kind === 'overlaps') return countOverlapsFor(exercise, workspace, meter);
  if (exercise.kind === 'states') return countStates(exercise, workspace, meter);
  if (exercise.kind === 'conflicts') return countConflicts(exercise, workspace, meter);
  const calculator = new Calculator(workspace, meter, 'numbers');
  const sumOfText = (source: string): Sum => {
    const value = calculator.evaluate(calculator.check(source));
    return value.kind === 'scalar' ? singleTerm(UNIT, value.value) : value.sum;
  };
  const sum = sumOfText(exercise.expression);
  const [total, terms] = [sumOfCoefficients(sum), BigInt(sum.size)];
  switch (exercise.kind) {
    case 'count':
      return {
        value: total,
        commonMistakes: [
          [multiply(total, ratio(1n, 2n)), 'That is half. Matches that differ only by a symmetry all count.'],
        ],
      };
    case 'terms':
      return {
        value: terms,
        commonMistakes: [[total, 'That is the sum of the coefficients. Isomorphic results make one term.']],
      };
    case 'coefficient': {
      const [key, ...others] = sumOfText(exercise.term).keys();
      if (others.length > 0 || !key)
        throw new Refusal(`The exercise is faulty: ${exercise.term} is not a single term.`);
      const commonMistakes = [
        [total, 'That adds up all the coefficients. Count only the ways that give this term.'],
        [0n, 'This term does arise.'],
      ] as const;
      return { value: sum.get(key) ?? 0n, commonMistakes };
    }
  }
}

function countOverlapsFor(exercise: ExerciseOf<'overlaps'>, workspace: Workspace, meter: Meter): Solution {
  const { overlaps, admissible, rejected, terms } = overlapCounts(exercise, workspace, meter);
  const { which = 'all' } = exercise;
  const value = { all: overlaps, admissible, rejected }[which];
  return {
    value,
    commonMistakes: [
      [overlaps, 'That is the number of all overlaps.'],
      [admissible, 'That is the number of admissible overlaps.'],
      [admissible + rejected, 'That counts an overlap once for each way to trace its edges back.'],
      [terms, 'That is the number of terms. Several overlaps may give one term.'],
      [
        value - 1n,
        'One is missing. Pairing nothing is an overlap, and pairing two edges is a choice of its own.',
      ],
    ],
  };
}
