import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { elementCount } from '../figure/figure';
import { identityOf } from '../notebook/identity';
import { ASKED_KINDS, kindsIn, NO_KIND } from '../squares/kindAnswers';
import { CONSTRUCTION_NAMES, cornerOf, findSquare, FOUND_CORNER, type Square } from '../square';
import { SquareSolver } from '../squares/squareSolver';
import { plainName } from '../text/names';
import { listed } from '../text/words';
import type { Workspace } from '../workspace';
import { differenceOf } from './difference';
import { missing, right, wrong, type ExerciseOf, type Marker } from './marking';

function squareFor({ square: name }: ExerciseOf<'corner' | 'kinds'>, sheet: Workspace): Square {
  const square = findSquare(sheet, name);
  if (!square) throw missing(name);
  return square;
}

/** The square's solutions, and the corner that they are for. */
export function solutionsFor(exercise: ExerciseOf<'corner'>, sheet: Workspace, meter: Meter) {
  const square = squareFor(exercise, sheet);
  const { find, name } = square;
  if (!find) throw new Refusal(`The exercise is faulty: ${plainName(name)} has no missing corner.`);
  const solutions = new SquareSolver(square, sheet.directed, meter).solutions(find);
  if (solutions.length === 0)
    throw new Refusal(`The exercise is faulty: ${plainName(name)} has no ${CONSTRUCTION_NAMES[find]}.`);
  return { solutions, corner: FOUND_CORNER[find] };
}

export function cornerMarker(exercise: ExerciseOf<'corner'>, sheet: Workspace, meter: Meter): Marker {
  const { solutions, corner } = solutionsFor(exercise, sheet, meter);
  const graphs = solutions.map((solution) => cornerOf(solution, corner));
  const identities = new Set(graphs.map((graph) => identityOf('graph', graph, true)));
  return ({ graph }) => {
    if (!graph) throw missing(exercise.answer);
    const [nearest] = graphs.toSorted(
      (a, b) =>
        Math.abs(elementCount(a) - elementCount(graph)) - Math.abs(elementCount(b) - elementCount(graph)),
    );
    return elementCount(nearest) === elementCount(graph) && identities.has(identityOf('graph', graph, true))
      ? right()
      : wrong(`Your graph ${differenceOf(graph, nearest, true)}.`);
  };
}

export function verdictsFor(exercise: ExerciseOf<'kinds'>, sheet: Workspace, meter: Meter) {
  const square = squareFor(exercise, sheet);
  if (square.find)
    throw new Refusal(`The exercise is faulty: ${plainName(square.name)} needs all four corners drawn.`);
  return new SquareSolver(square, sheet.directed, meter).verdicts();
}

export function kindsMarker(exercise: ExerciseOf<'kinds'>, sheet: Workspace, meter: Meter): Marker {
  const verdicts = verdictsFor(exercise, sheet, meter);
  return ({ value = '' }) => {
    const said = kindsIn(value);
    if (!said) {
      const kinds = listed(ASKED_KINDS.map((kind) => CONSTRUCTION_NAMES[kind]));
      return { ...wrong(`Choose among ${kinds}, or else “${NO_KIND}”.`), isUnread: value.trim() !== '' };
    }
    const tooMany = said.find((kind) => verdicts[kind]);
    if (tooMany) return wrong(`It is no ${CONSTRUCTION_NAMES[tooMany]}. ${verdicts[tooMany]?.text ?? ''}`);
    return ASKED_KINDS.some((kind) => !verdicts[kind] && !said.includes(kind))
      ? wrong('It is of a further kind.')
      : right();
  };
}
