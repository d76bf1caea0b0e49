import type { KindWitness } from '@engine/squares/kinds';
import type { SquareKind } from '@engine/squares/square';
import type { RivalWitness } from '@engine/squares/mediating';
import { keyOf, plain, type ElementKey } from '../figure/figure';
import { capitalised, describeElement, named } from '../text/words';
import { CONSTRUCTION_NAMES, cornerOf, type Corner, type Square } from '../square';

/** Elements of a square, by their corners. */
export type Lit = Readonly<Partial<Record<Corner, readonly ElementKey[]>>>;

/** A sentence on a square, with the elements that it names. */
export interface Finding {
  readonly text: string;
  readonly lit: Lit;
}

/** `tried` is the corner that a rival is tried against. */
export function findingOf(witness: KindWitness | RivalWitness, square: Square, tried?: Corner): Finding {
  const { reason, list, elements } = witness;
  const lit: Partial<Record<Corner, ElementKey[]>> = {};
  for (const [corner, index] of elements)
    (lit[corner] ??= []).push(keyOf(cornerOf(square, corner)[list][index]));
  const [one, two, three, four] = elements.map(
    ([corner, index]) => `the ${describeElement(cornerOf(square, corner)[list][index], true)} of ${corner}`,
  );
  const dangling = () =>
    named(
      plain({ vertices: [], edges: elements.map(([, index]) => cornerOf(square, 'D').edges[index]) }),
      true,
    );
  const sentences: Record<typeof reason, () => string> = {
    notCommuting: () => `${one} goes to ${two} by way of B, but to ${three} by way of C`,
    unreached: () => `${one} comes from neither B nor C`,
    unglued: () => `${two} and ${three} meet in D, although nothing in A glues them`,
    unpaired: () => `${one} and ${two} meet in D, but no element of A goes to both`,
    pairedTwice: () => `${three} and ${four} go to the same places in B and in C`,
    tooFewCopies: () => `C could hold a further copy of ${one}, and the square would still be a pullback`,
    tooManyCopies: () => `${two} and ${three} are copies of ${one} that nothing in A tells apart`,
    dangling: () =>
      `${dangling()} of D would dangle: B does not have it, and an end of it is in B but not in A`,
    keptAndDeleted: () => `${two} and ${three} are identified in D, but only the first is in A`,
    bothDeleted: () => `${two} and ${three} are identified in D, but neither is in A`,
    copied: () => `${two} and ${three} are identified in D, but would need different copies`,
    torn: () => `${one} would have to go both to ${two} and to ${three}`,
    noCounterpart: () => `no element of ${tried ?? ''} lies where ${one} goes`,
  };
  return { text: `${capitalised(sentences[reason]())}.`, lit };
}

/** Such as "Not a pushout". */
export function verdictTitle(kind: SquareKind, holds: boolean): string {
  if (kind === 'commutes') return holds ? 'It commutes' : 'It does not commute';
  return `${holds ? 'A' : 'Not a'} ${CONSTRUCTION_NAMES[kind]}`;
}
