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
export function withPlainNumerals(text: string): string | undefined {
  if (text.match(NUMERAL)?.some((numeral) => plain(numeral) === undefined)) return undefined;
  return text.replace(NUMERAL, (numeral) => plain(numeral) ?? numeral);
}
