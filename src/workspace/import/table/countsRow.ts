import { columnOf, isWholeNumber, widthOf } from './cells';
import type { Sample } from './sample';

function rowCount({ rows, isWhole, splitting }: Sample): number {
  if (isWhole) return rows.length;
  const all = splitting.rows()[Symbol.iterator]();
  let count = 0;
  while (!all.next().done) count++;
  return count;
}

/**
 * Whether the first row likely gives the numbers of vertices and of edges, as in the files of PRISM and of many
 * exercises. Nothing if there is no reason to think so.
 */
export function startsWithCounts(sample: Sample): boolean | undefined {
  const [{ cells }, ...body] = sample.rows;
  if (body.length === 0 || cells.length > 3 || cells.length < 2 || !cells.every(isWholeNumber))
    return undefined;
  const [order, size] = [Number(cells[0]), Number(cells.at(-1))];
  const ends = [...columnOf(body, 0), ...columnOf(body, 1)];
  const fits = () => !ends.some((name) => Number(name) > order) && size === rowCount(sample) - 1;
  if (widthOf(body) !== cells.length && body.every((row) => row.cells.length === body[0].cells.length))
    return fits();
  // Among edges with weights, three numbers are one more of them, unless they are the size of a square matrix.
  if (cells.length === 3 && cells[0] !== cells[1]) return undefined;
  return (size > 1 && order <= 2 * size && new Set(ends).size <= order && fits()) || undefined;
}
