import type { Mapping } from '@engine/graph/morphism';
import type { RuleMatch } from '@engine/rewriting/composition';
import { keyOf, type Element, type Figure, type KeyPairs, type Selection } from '@workspace/figure/figure';
import { pairingWords, pairsAlong } from '@workspace/text/pairingWords';
import { counted } from '@workspace/text/words';

/** A match or an overlap, with what the page needs to list it and to light it. */
export interface Pairing {
  /** That of an overlap says how it is traced back, where the first rule clones or merges. */
  readonly mapping: RuleMatch;
  /** Such as "a ↦ 1, b ↦ 2". */
  readonly text: string;
  /** The elements that it reaches. */
  readonly image: Selection;
  /** What sets it apart: the size of its class, or what blocks it. */
  readonly note?: string;
  readonly isBlocked?: boolean;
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
  (['vertices', 'edges'] as const)
    .flatMap((list) => pairsAlong<Element>(mapping[list], from[list], to[list]))
    .map(([element, image]) => [keyOf(element), keyOf(image)]);

/** Describes mappings from one graph to another. */
export function pairings(kind: 'match' | 'overlap', from: Figure, to: Figure, directed: boolean) {
  const wordsFor = pairingWords(kind, from, to, directed);
  return (mapping: Mapping): Pairing => ({
    mapping,
    text: wordsFor(mapping),
    image: new Set(keysAlong(mapping, from, to).map(([, image]) => image)),
  });
}
