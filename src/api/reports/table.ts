/** Columns of text, side by side. The first `leftAligned` hold words, and the others numbers. */
export function table(columns: readonly (readonly string[])[], leftAligned = 0): string {
  const padded = columns.map((texts, column) => {
    const width = texts.reduce((widest, text) => Math.max(widest, text.length), 0);
    return texts.map((text) => (column < leftAligned ? text.padEnd(width) : text.padStart(width)));
  });
  return padded[0].map((_, row) => `${padded.map((texts) => texts[row]).join('  ')}\n`).join('');
}
