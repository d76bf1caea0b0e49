const DECIMAL = /^[+-]?([\d.]+)(?:e[+-]?\d+)?$/i;

const digitsOf = (text: string) =>
  DECIMAL.exec(text.trim())?.[1]
    .replace('.', '')
    .replace(/^0+|(?<!0)0+$/g, '');

/** Whether a decimal numeral is another number once it is a double, as 9007199254740993 and 1e-400 are. */
export function isRounded(text: string): boolean {
  const [digits, number] = [digitsOf(text), Number(text)];
  if (digits === undefined || Number.isNaN(number)) return false;
  // Many programs write a fraction with 17 digits, and mean 0.1 by 0.10000000000000001.
  const spellings = [String(number), ...(Number.isInteger(number) ? [] : [number.toPrecision(17)])];
  return !spellings.some((spelling) => digitsOf(spelling) === digits);
}
