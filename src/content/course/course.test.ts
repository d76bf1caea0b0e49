import { describe, expect, test } from 'vitest';
import { meter } from '@testing/notation';
import { figure } from '@workspace/figure/shorthand';
import { pagesOf } from '@workspace/lesson';
import { markerFor } from '@workspace/marking/mark';
import { findingsInPage } from '@workspace/sheets/faults';
import { COURSE } from './course';

const typed = (answer, slip, reason) => [{ value: answer }, { value: slip }, reason];
const drawn = (kind, answer, slip, reason) => [{ [kind]: figure(answer) }, { [kind]: figure(slip) }, reason];
const gluing = (...vertices) => ({ overlap: { vertices, edges: [] } });
const ring = (fields) =>
  figure(
    [...fields].map((field, n) => `${n}:${field === 'P' ? 'Peg' : 'Hole'} ${n}>${(n + 1) % 6}`).join(' '),
  );
const walking = (...rings) => ({ walk: rings.map(ring) });

/** For each exercise, worked out without the engine: a right answer, a wrong one, and the reason that this gets. */
const ANSWERS = {
  'Graphs and matches': [typed('5', '6', 'too high'), typed('12', '6', 'symmetry')],
  'Pushouts and pullbacks': [
    drawn('graph', '1>1 1>2', '1>2', '1 edge too few'),
    typed('none of these', 'pushout', 'nothing in A glues them'),
  ],
  'The gluing condition': [
    drawn('graph', 'b>a b>b', 'b>a', '1 edge too few'),
    typed('pullback, final pullback complement', 'pullback', 'further kind'),
  ],
  'Independence and confluence': [typed('2', '4', 'too high')],
  'Subtypes and type graphs': [typed('8', '12', 'too high'), typed('3', '7', 'too high')],
  'Nested conditions': [typed('3', '2', 'too low'), typed('4', '3', 'too low'), typed('1', '2', 'too high')],
  'DPO, SPO and SqPO': [typed('9', '6', 'too low'), typed('6', '9', 'answer for SqPO')],
  'Rules and pushouts': [
    drawn('graph', '1>c c>2 2>1', '1>c c>2', '1 edge too few'),
    drawn('rule', 'a b +a>b', 'a b', '1 edge too few'),
  ],
  'Deletion in unknown context': [
    drawn('graph', '1>4 3 5', '1 4 3 5', '1 edge too few'),
    typed('1', '5', 'answer for SqPO'),
  ],
  Cloning: [drawn('graph', '1>2 2>1 1>3 3>1', '1>2 2>1 3', 'too few'), typed('2', '4', 'too high')],
  'Overlaps and admissibility': [
    typed('8', '7', 'One is missing'),
    [gluing(['b', 'u']), gluing(['a', 'c']), 'is admissible'],
  ],
  Multiplicities: [typed('3', '4', 'all the coefficients'), typed('2', '3', 'sum of the coefficients')],
  'Concurrency and associativity': [
    drawn('rule', 'a +b +c +a>b +b>c', 'a +b +a>b', 'too few'),
    typed('6', '4', 'too low'),
  ],
  'Heisenberg–Weyl and the representation': [typed('6', '3', 'too low'), typed('4', '2', 'too low')],
  'Observables and commutators': [typed('9', '6', 'too low'), typed('-1', '1', 'sign')],
  'The random graph model': [
    typed('nu_plus + 2 nu_minus + 2 eps_plus + eps_minus', 'nu_plus', 'too low'),
    typed('2 eps_plus - eps_minus - 2 nu_minus', '0', 'too high'),
  ],
  'Forbidden patterns and constraints': [
    typed('9', '8', 'too low'),
    typed('3', '5', 'too high'),
    drawn('rule', 'a +a>a !a>a', 'a +a>a', 'also has an admissible match in Loop'),
  ],
  'Composing with cloning': [
    typed('3', '4', 'all the coefficients'),
    typed('10', '6', 'too low'),
    typed('9', '7', 'all overlaps'),
  ],
  'Grammars and their states': [
    typed('3', '15', 'Isomorphic graphs are one state'),
    typed('3', '1', 'too low'),
    [walking('PPHHPH', 'HHPHPH', 'HHHPPH', 'HHHHHP'), walking('PPHHPH'), 'does not hold Won'],
  ],
  'Conflicts and dependencies': [
    typed('3', '1', 'too low'),
    typed('1', '0', 'There is such a case'),
    typed('2', '1', 'Count how Link gives a match to Shortcut'),
  ],
};

describe.each(COURSE)('$title', (sheet) => {
  const [{ title, exercises }] = sheet.lessons;
  test.each(exercises.map((exercise, index) => [index + 1, exercise]))('exercise %i', (number, exercise) => {
    const [answer, slip, reason] = ANSWERS[title][number - 1];
    const mark = markerFor(exercise, sheet, meter);
    expect(mark(answer)).toMatchObject({ isRight: true });
    expect(mark(slip)).toEqual({ isRight: false, reason: expect.stringContaining(reason) });
  });
});

test('no exercise opens a view that displays its answer', () => {
  const findings = COURSE.flatMap((sheet) =>
    pagesOf(sheet.lessons[0]).flatMap((page) => findingsInPage(page, sheet.lessons[0], sheet)),
  );
  expect(findings.filter(({ text }) => text.includes('shows the answer'))).toEqual([]);
});
