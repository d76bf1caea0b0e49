import { formatCoefficient } from '@engine/algebra/coefficient';
import { namesUsedIn } from '@engine/algebra/expression/tokens';
import { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { FileFault, quoted } from '../file/fileFault';
import { Calculator } from '../notebook/calculator';
import { bracketed, signApart } from '../text/words';
import { EMPTY_WORKSPACE } from '../workspace';

export const namesInCoefficients = (texts: readonly string[]): string[] => [
  ...new Set([...new Set(texts)].flatMap((text) => namesUsedIn(text))),
];

/** The terms' coefficients as `sqpo eval` prints them. Each must be a polynomial in the parameters. */
export function readCoefficients(
  texts: readonly string[],
  parameters: ReadonlyMap<string, number>,
): string[] {
  const calculator = new Calculator({ ...EMPTY_WORKSPACE, parameters }, new Meter());
  const read = (text: string) => {
    const unknown = namesUsedIn(text).find((name) => !parameters.has(name));
    if (unknown !== undefined) throw new Refusal(`${unknown} is no parameter. Add it to "parameters".`);
    const value = calculator.evaluate(calculator.check(text));
    if (value.kind !== 'scalar') throw new Refusal('This is not a number.');
    return formatCoefficient(value.value);
  };
  return texts.map((text, index) => {
    try {
      return read(text);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new FileFault(`terms[${index}], coefficient ${quoted(text)}`, error.message);
    }
  });
}

/** The expression that adds the operands up, each with its coefficient: 2 * A - (mu + 1) * B. */
export function combination(coefficients: readonly string[], operands: readonly string[]): string {
  const summands = coefficients.map((coefficient, index) => {
    const { isNegative, size } = signApart(coefficient);
    const sign = index > 0 ? (isNegative ? ' - ' : ' + ') : isNegative ? '-' : '';
    return `${sign}${size === '1' ? '' : `${bracketed(size)} * `}${operands[index]}`;
  });
  return summands.join('');
}
