import { SEMANTICS_NAMES, type Approach } from '@engine/theory';
import { listed } from './words';

/** Such as "DPO with any matches". */
export function approachWords({ semantics, matches, parallelEdges }: Approach): string {
  const unusual = [
    matches === 'any' ? 'any matches' : [],
    parallelEdges === 'merged' ? 'merged parallel edges' : [],
  ].flat();
  return SEMANTICS_NAMES[semantics] + (unusual.length > 0 ? ` with ${listed(unusual)}` : '');
}
