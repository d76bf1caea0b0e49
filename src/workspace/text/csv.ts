/** Where a spreadsheet would see a formula begin. Some split a line at semicolons, whatever the quotes say. */
const FORMULA_START = /(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;
const UNPRINTABLE = /[^\P{Cc}\t\r\n]/gu;

function field(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = value.replace(UNPRINTABLE, ' ').replace(FORMULA_START, "$1'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A table that a spreadsheet opens, and in which it takes no text for a formula. */
export const csv = (rows: readonly (readonly (string | number)[])[]): string =>
  rows.map((row) => `${row.map(field).join(',')}\n`).join('');
