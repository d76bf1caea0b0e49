import type Fraction from 'fraction.js';
import { formatCoefficient, valueAt } from '@engine/algebra/coefficient';
import { partsOf, type Part, type ScalarFormula } from '@engine/algebra/expression/formula';
import { isName, renameIn } from '@engine/algebra/expression/tokens';
import { Meter } from '@engine/meter';
import { isRefusal } from '@engine/refusal';
import { quoted } from '../file/fileFault';
import { Calculator } from '../notebook/calculator';
import { plainName } from '../text/names';
import { listed } from '../text/words';
import { EMPTY_WORKSPACE, type Workspace } from '../workspace';

const NUMERAL = /(?<![\p{L}\p{N}_.])\d+(?:(?:[.,'’]|\s+)\d+)+/gu;
const DECIMAL = /^\d+[.,]\d+$/;
const GROUPED = /^([1-9]\d{0,2}([.,'’ ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
/** One and a half in Paris, and fifteen hundred in London. */
const AMBIGUOUS = /^[1-9]\d{0,2},\d{3}$/;

function plain(numeral: string): string | undefined {
  if (AMBIGUOUS.test(numeral)) return undefined;
  if (DECIMAL.test(numeral)) return numeral.replace(',', '.');
  const parts = GROUPED.exec(numeral.replace(/\s+/g, ' '));
  return parts ? `${parts[1].replace(/\D/g, '')}.${parts.at(3) ?? 0}` : undefined;
}

/** The text without decimal commas or groups of digits. Nothing if a number in it could be read in two ways, or in none. */
function withPlainNumerals(text: string): string | undefined {
  if (text.match(NUMERAL)?.some((numeral) => plain(numeral) === undefined)) return undefined;
  return text.replace(NUMERAL, (numeral) => plain(numeral) ?? numeral);
}

// A short text can spell a fraction that takes hours to reduce, so the size of the arithmetic is bounded beforehand.
const MOST_CHARACTERS = 1000;
const MOST_DIGITS = 5000;
const HUGE_LITERAL = /\d\.?e[+-]?0*[1-9]\d{3}/i;

/** Why a text gives no number. */
export type NoNumber = 'unreadable' | 'too large';

/** The number that a student has typed. Parameters may stand for their values, but no rule may do the counting. */
export function typedNumber(typed: string, parameters: Workspace['parameters']): Fraction | NoNumber {
  if (typed.length > MOST_CHARACTERS) return 'too large';
  const text = sourceOf(typed, parameters);
  if (text === undefined) return 'unreadable';
  if (HUGE_LITERAL.test(text)) return 'too large';
  const calculator = new Calculator({ ...EMPTY_WORKSPACE, parameters }, new Meter(), 'numbers');
  const valueOf = (formula: ScalarFormula) => {
    const value = calculator.evaluate({ kind: 'scalar', of: formula });
    return value.kind === 'scalar' ? valueAt(value.value) : undefined;
  };
  const digitsAtMost = (part: Part): number => {
    if (part.op === 'constant') return formatCoefficient(part.value).length;
    if (part.op !== 'power') return partsOf(part).reduce((sum, inner) => sum + digitsAtMost(inner), 1);
    const { base, exponent } = part;
    if (digitsAtMost(exponent.value) > MOST_DIGITS) return Infinity;
    return digitsAtMost(base) * Math.max(1, Number(valueOf(exponent.value)));
  };
  try {
    const formula = calculator.check(text);
    if (formula.kind !== 'scalar') return 'unreadable';
    return digitsAtMost(formula.of) <= MOST_DIGITS ? (valueOf(formula.of) ?? 'unreadable') : 'too large';
  } catch (error) {
    if (isRefusal(error)) return 'unreadable';
    throw error;
  }
}

export function whyUnread(typed: string, fault: NoNumber, parameters: Workspace['parameters']): string {
  if (fault === 'too large') return 'This is too long, or its numbers are too large, to be checked.';
  const sum = parameters.size > 0 ? `, or a sum over ${listed([...parameters.keys()], 6)}` : '';
  const quote = typed.trim() && `${quoted(typed.trim())} cannot be read as one number. `;
  return `${quote}Give a number, such as 1500, 1.5 or -1/2${sum}.`;
}

/** A typed answer in the language of expressions. A name may be typed as the page typesets it. */
export function sourceOf(typed: string, parameters: Workspace['parameters']): string | undefined {
  const plain = withPlainNumerals(typed);
  if (plain === undefined) return undefined;
  return [...parameters.keys()].reduce(
    (text, name) =>
      isName(plainName(name))
        ? renameIn(text, plainName(name), name)
        : text.replaceAll(plainName(name), ` ${name} `),
    plain,
  );
}
