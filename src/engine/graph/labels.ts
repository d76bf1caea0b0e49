import { UNSET, type Graph } from './graph';
import { EMPTY_SET, intersection, isSet } from './labelSets';

// An element's label is a number that stands for its type, or in a rule or pattern for a set of types.

/** Whether an element of a rule or pattern may be sent to one of a graph. Of a set that is found, every type must do. */
export const mayMatch = (sought: number, found: number): boolean =>
  sought === found || (isSet(sought) && intersection(sought, found) === found);

/** Whether elements of two rules or patterns may be one element of a graph. */
export const mayGlue = (one: number, other: number): boolean =>
  one === other || ((isSet(one) || isSet(other)) && intersection(one, other) !== EMPTY_SET);

export const hasSets = ({ vertexTypes, edgeTypes }: Graph): boolean =>
  vertexTypes.some(isSet) || edgeTypes.some(isSet);

export const hasEmptySet = ({ vertexTypes, edgeTypes }: Graph): boolean =>
  vertexTypes.includes(EMPTY_SET) || edgeTypes.includes(EMPTY_SET);

/** Whether two labels say the same, as they do for parallel edges, or where a rule does not retype. */
export const isSameLabel = (one: number, other: number): boolean => one === other;

/**
 * The labels of some types. They are numbered in alphabetical order, so every worker and thread that has the same types
 * has the same labels. They leave no gaps, so that `changeCode` can pack two into one number.
 */
export class LabelTable {
  /** The first is '', which is no type. */
  readonly types: readonly string[];
  private readonly labels: ReadonlyMap<string, number>;

  constructor(types: Iterable<string>) {
    this.types = [...new Set(['', ...types])].sort();
    this.labels = new Map(this.types.map((type, label) => [type, label]));
  }

  has(type: string): boolean {
    return this.labels.has(type);
  }

  labelOf(type: string): number {
    const label = this.labels.get(type);
    if (label === undefined) throw new Error(`The table of labels has no type ${JSON.stringify(type)}.`);
    return label;
  }

  typeOf(label: number): string {
    return label === UNSET ? '' : this.types[label];
  }
}
