import { sortNumbers } from '../arrays';
import { memoised } from '../memo';

// A set of types has a label too, so graphs and keys stay lists of numbers. The label is a hash of the set's members,
// so workers agree on it unless two hashes collide. Only a worker that has met a set can read a key that holds it.

/** Some types, or all the others. */
export interface LabelSet {
  readonly members: ReadonlySet<number>;
  readonly isComplement: boolean;
}

const FIRST_SET = 2 ** 22;
/** `changeCode` packs two labels below this into one exact number. */
const END_OF_SETS = 2 ** 24;

const sets = new Map<number, LabelSet>();
const labels = new Map<string, number>();

export const isSet = (label: number): boolean => label >= FIRST_SET && sets.has(label);

export const setOf = (label: number): LabelSet =>
  sets.get(label) ?? { members: new Set([label]), isComplement: false };

/** A set of one type has that type's label. */
export function labelOfSet(types: Iterable<number>, isComplement = false): number {
  const members = sortNumbers([...new Set(types)]);
  if (members.length === 1 && !isComplement) return members[0];
  return memoised(labels, `${isComplement} ${members.join()}`, () => {
    const room = END_OF_SETS - FIRST_SET;
    let place = members.reduce((hash, type) => (hash * 65_599 + type + 1) % room, isComplement ? 2 : 1);
    while (sets.has(FIRST_SET + place)) place = (place + 1) % room;
    sets.set(FIRST_SET + place, { members: new Set(members), isComplement });
    return FIRST_SET + place;
  });
}

/** The label that nothing matches. */
export const EMPTY_SET = labelOfSet([]);
export const WILDCARD = labelOfSet([], true);

/** A negative number stands for an element that is not there, and no set holds it. */
const holds = ({ members, isComplement }: LabelSet, type: number): boolean =>
  type >= 0 && members.has(type) !== isComplement;

const intersections = new Map<number, number>();

export function intersection(one: number, other: number): number {
  if (one === other) return one;
  if (!isSet(one)) return isSet(other) && holds(setOf(other), one) ? one : EMPTY_SET;
  if (!isSet(other)) return intersection(other, one);
  return memoised(intersections, one * END_OF_SETS + other, () => {
    const [a, b] = [setOf(one), setOf(other)];
    const named = [...a.members, ...b.members];
    return a.isComplement && b.isComplement
      ? labelOfSet(named, true)
      : labelOfSet(named.filter((type) => holds(a, type) && holds(b, type)));
  });
}

export function difference(label: number, without: number): number {
  const { members, isComplement } = setOf(without);
  return intersection(label, labelOfSet(members, !isComplement));
}
