import type { Mapping } from '@engine/graph/morphism';
import { LISTS } from '@engine/lists';
import type { RuleMatch } from '@engine/rewriting/composition';
import type { NamedOverlap } from '@workspace/answers/namedOverlap';
import { keyOf, type Element, type Figure, type KeyPairs, type Selection } from '@workspace/figure/figure';
import { pairingWords, pairsAlong } from '@workspace/text/pairingWords';
import { counted } from '@workspace/text/words';

/** A match of one rule into another, which says what variants of the two it is between. */
export type ProductMatch = RuleMatch & Pick<NamedOverlap, 'variants'>;

/** A match or an overlap, with what the page needs to list it and to light it. */
export interface Pairing {
  /** That of an overlap says how it is traced back, where the first rule clones or merges. */
  readonly mapping: ProductMatch;
  /** An overlap, as a file names it. */
  readonly named?: NamedOverlap;
  /** Such as "a ↦ 1, b ↦ 2". */
  readonly text: string;
  /** The elements that it reaches. */
  readonly image: Selection;
  /** What sets it apart: the size of its class, or what blocks it. */
  readonly note?: string;
  readonly isBlocked?: boolean;
  /** The two elements of the rule's input whose identification blocks a match. */
  readonly identified?: Selection;
}

/** The pairing as the sample of a class. */
export const standingFor = (size: bigint, pairing: Pairing): Pairing =>
  size === 1n
    ? pairing
    : {
        ...pairing,
        note: [`${counted(size, 'match', 'matches')} like this one`, pairing.note ?? []].flat().join('. '),
      };

export const keysAlong = (mapping: Mapping, from: Figure, to: Figure): KeyPairs =>
  LISTS.flatMap((list) => pairsAlong<Element>(mapping[list], from[list], to[list])).map(
    ([element, image]) => [keyOf(element), keyOf(image)],
  );

/** Describes mappings from one graph to another. */
export function pairings(kind: 'match' | 'overlap', from: Figure, to: Figure, directed: boolean) {
  const wordsFor = pairingWords(kind, from, to, directed);
  return (mapping: Mapping): Pairing => ({
    mapping,
    text: wordsFor(mapping),
    image: new Set(keysAlong(mapping, from, to).map(([, image]) => image)),
  });
}
