export type Semantics = 'sqpo' | 'dpo';

/** What holds for all the graphs and rules of one computation. */
export interface Setting {
  readonly directed: boolean;
  /** SqPO, where none is given. */
  readonly semantics?: Semantics;
}

export const isSameSetting = (a: Setting, b?: Setting): boolean =>
  a.directed === b?.directed && a.semantics === b.semantics;
