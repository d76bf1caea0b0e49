import { joins, labelsOf, type Graph } from '../graph/graph';
import { mayGlue } from '../graph/labels';
import { NONE, type Mapping } from '../graph/morphism';
import type { Matches } from '../graph/matching';
import { LISTS } from '../lists';

/** Why a pairing of elements is not an overlap, and which element of the input shows it. */
export interface OverlapFault {
  readonly list: keyof Mapping;
  readonly element: number;
  readonly reason: 'partner taken' | 'other type' | 'ends apart';
}

/** The first way in which `pairing` fails to be a partial injective morphism from `input` to `output`, or with any matches a partial morphism. */
export function overlapFault(
  input: Graph,
  pairing: Mapping,
  output: Graph,
  matches: Matches = 'injective',
): OverlapFault | undefined {
  const reasonFor = (list: keyof Mapping, element: number): OverlapFault['reason'] | undefined => {
    const partner = pairing[list][element];
    if (partner === NONE) return undefined;
    if (matches === 'injective' && pairing[list].indexOf(partner) < element) return 'partner taken';
    if (!mayGlue(labelsOf(input, list)[element], labelsOf(output, list)[partner])) return 'other type';
    if (list === 'vertices') return undefined;
    const [source, target] = [input.sources, input.targets].map((ends) => pairing.vertices[ends[element]]);
    return joins(output, partner, source, target) ? undefined : 'ends apart';
  };
  for (const list of LISTS) {
    for (const element of pairing[list].keys()) {
      const reason = reasonFor(list, element);
      if (reason) return { list, element, reason };
    }
  }
  return undefined;
}
