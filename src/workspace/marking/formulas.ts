import type Fraction from 'fraction.js';
import { monomialsOf, valueAt, type Coefficient } from '@engine/algebra/coefficient';
import { partsOf, type Part } from '@engine/algebra/expression/formula';
import { mix } from '@engine/graph/canonical/hash';
import { Meter } from '@engine/meter';
import { Calculator } from '../notebook/calculator';
import { EMPTY_WORKSPACE, type Workspace } from '../workspace';
import { right, unmarked, wrong, type Marking } from './marking';
import { onceIfDefined } from './onceIfDefined';
import { sourceOf, typedNumber } from './typedNumber';

// Two polynomials that differ are equal at hardly any point, and so are two quotients of them. Comparing at one
// arbitrary point therefore decides, and unlike multiplying out it also works where a parameter divides a rule.

/** Of about ten digits, and the same on every machine. */
const arbitraryValue = (index: number) => 2 ** 32 + mix(mix(index, index), index);

const ONLY_AT_PRESENT =
  'That has the right value as the parameters are set now, but not for other values of them.';

/**
 * Marks a typed answer whose present value is right. A number is then right, and a formula if it is the exercise's own.
 * `sources` are the exercise's expressions, and `solveIn` gives its value in a sheet.
 */
export function formulaMarker(
  sheet: Workspace,
  sources: readonly string[],
  solveIn: (sheet: Workspace) => Coefficient,
): (typed: string, presentValue: Fraction) => Marking {
  // An exponent is no unknown of a polynomial, so it keeps its value.
  const fixed = parametersInExponents(sources, sheet);
  const parameters = new Map(
    [...sheet.parameters].map(([name, value], index) => [
      name,
      fixed.has(name) ? value : arbitraryValue(index),
    ]),
  );
  const solution = onceIfDefined(() => valueAt(solveIn({ ...sheet, parameters })));

  return (typed, presentValue) => {
    const raising = parametersInExponents([sourceOf(typed, parameters) ?? typed], {
      ...EMPTY_WORKSPACE,
      parameters,
    });
    if ([...raising].some((name) => !fixed.has(name))) return wrong(ONLY_AT_PRESENT);
    const given = typedNumber(typed, parameters);
    if (typeof given !== 'string' && given.equals(presentValue)) return right();
    const wanted = solution();
    if (typeof given === 'string' || !wanted)
      return unmarked(
        'That has the right value as the parameters are set now, but cannot be checked for others.',
      );
    return given.equals(wanted) ? right() : wrong(ONLY_AT_PRESENT);
  };
}

function parametersInExponents(sources: readonly string[], workspace: Workspace): Set<string> {
  const calculator = new Calculator(workspace, new Meter());
  const exponents = withInnerParts(sources.map((source) => calculator.check(source).of)).flatMap((part) =>
    part.op === 'power' ? part.exponent.value : [],
  );
  return new Set(
    withInnerParts(exponents)
      .flatMap((part) => (part.op === 'constant' ? monomialsOf(part.value) : []))
      .flatMap(({ powers }) => powers.map(([name]) => name)),
  );
}

function withInnerParts(outer: readonly Part[]): Part[] {
  const parts = new Set(outer);
  for (const part of parts) for (const inner of partsOf(part)) parts.add(inner);
  return [...parts];
}
