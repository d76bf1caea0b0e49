import type { Elements } from '@workspace/figure/figure';
import { ownElements } from '../../../figure/figure';

// Other tools can say that two elements are the same, or are not. Our rules cannot: all their elements may coincide,
// or none. So both tools' rules are read into this wider form, which `casesOf` lowers to one figure or several.

export type Pair = readonly [string, string];

/** What it adds to the patterns around it. Its vertices and edges share one space of ids. */
export interface ForeignPattern extends Elements {
  /** Which of its elements match nothing that another does, of its own or around it. */
  readonly injective?: 'vertices' | 'all';
  /** Elements, of its own or around it, that match the same one. */
  readonly same: readonly Pair[];
  /** Vertices around it, each with a narrower type. */
  readonly narrowed: readonly Pair[];
  /** It is found only where none of these is. */
  readonly forbid: readonly ForeignPattern[];
}

export interface ForeignRule {
  /** Its elements are kept or deleted. */
  readonly input: ForeignPattern;
  readonly created: Elements;
  /** Kept elements that become one. */
  readonly merged: readonly Pair[];
  /** What the author calls vertices, by id. */
  readonly names: ReadonlyMap<string, string>;
  /** What sets it apart from the others that stand for one rule of the source, a clause each. */
  readonly choices: readonly string[];
}

/** Without any part it is always found. */
export const pattern = (parts: Partial<ForeignPattern>): ForeignPattern => ({
  vertices: [],
  edges: [],
  same: [],
  narrowed: [],
  forbid: [],
  ...parts,
});

/** The rule that finds a pattern, and changes nothing. */
export const finding = (input: ForeignPattern): ForeignRule => ({
  input,
  created: { vertices: [], edges: [] },
  merged: [],
  names: new Map(),
  choices: [],
});

const addsNothing = (part: ForeignPattern) => ownElements(part).length + part.narrowed.length === 0;
const isConnective = (part: ForeignPattern) => addsNothing(part) && part.same.length === 0;

export const not = (part: ForeignPattern): ForeignPattern =>
  isConnective(part) && part.forbid.length === 1 ? part.forbid[0] : pattern({ forbid: [part] });
export const allOf = (parts: readonly ForeignPattern[]): ForeignPattern =>
  pattern({ forbid: parts.map(not) });
export const oneOf = (parts: readonly ForeignPattern[]): ForeignPattern => not(pattern({ forbid: parts }));

/** The patterns of which one is found just where this one is. */
export function alternativesOf(part: ForeignPattern): ForeignPattern[] {
  const [only] = part.forbid;
  const isChoice = isConnective(part) && part.forbid.length === 1 && isConnective(only);
  return isChoice ? only.forbid.flatMap(alternativesOf) : [part];
}

/** To be forbidden: that any two of these elements are the same. */
export const anyTwoSame = (ids: readonly string[]): ForeignPattern[] =>
  ids.flatMap((id, index) => ids.slice(0, index).map((other) => pattern({ same: [[other, id]] })));

/** The elements that a pattern's condition plainly keeps apart. */
export const distinctPairs = ({ forbid }: ForeignPattern): Pair[] =>
  forbid.flatMap((part) =>
    addsNothing(part) && part.forbid.length === 0 && part.same.length === 1 ? part.same : [],
  );

export const hasPair = (pairs: readonly Pair[], a: string, b: string): boolean =>
  pairs.some(([one, other]) => (one === a && other === b) || (one === b && other === a));
