/** No index. In a partial mapping, it is the image of an element that has none. */
export const NONE = -1;

// Plain loops: these run for every term, and `Array.from` costs several times as much.

export function range(length: number): number[] {
  const numbers: number[] = [];
  for (let n = 0; n < length; n++) numbers.push(n);
  return numbers;
}

/** Only for whole numbers. If it ever made another list, V8 would store all later ones in its slower, general form. */
export function filled(length: number, value: number): number[] {
  const numbers: number[] = [];
  for (let n = 0; n < length; n++) numbers.push(value);
  return numbers;
}

export function repeated<T>(length: number, value: T): T[] {
  const items: T[] = [];
  for (let n = 0; n < length; n++) items.push(value);
  return items;
}

export function emptyLists(length: number): number[][] {
  const lists: number[][] = [];
  for (let n = 0; n < length; n++) lists.push([]);
  return lists;
}

const LONGEST_INSERTION_SORT = 24;

/** Sorts in place, ascending. Most lists here are so short that insertion beats the built-in sort. */
export function sortNumbers(numbers: number[]): number[] {
  if (numbers.length > LONGEST_INSERTION_SORT) return numbers.sort((a, b) => a - b);
  for (let next = 1; next < numbers.length; next++) {
    const value = numbers[next];
    let at = next;
    for (; at > 0 && numbers[at - 1] > value; at--) numbers[at] = numbers[at - 1];
    numbers[at] = value;
  }
  return numbers;
}

export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Every way to take one item from each list. */
export function* choices<T>(lists: readonly (readonly T[])[]): Generator<T[]> {
  if (lists.some((list) => list.length === 0)) return;
  const taken = filled(lists.length, 0);
  for (;;) {
    yield lists.map((list, n) => list[taken[n]]);
    const next = lists.findIndex((list, n) => taken[n] + 1 < list.length);
    if (next < 0) return;
    taken.fill(0, 0, next);
    taken[next]++;
  }
}
