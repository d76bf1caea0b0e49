import { SEMANTICS_NAMES, type Approach } from '@engine/theory';
import { listed } from './words';

/** Such as "with any matches". Nothing for the usual choices. */
export function unusualChoices({ matches, parallelEdges }: Approach): string | undefined {
  const unusual = [
    matches === 'any' ? 'any matches' : [],
    parallelEdges === 'merged' ? 'merged parallel edges' : [],
  ].flat();
  return unusual.length > 0 ? `with ${listed(unusual)}` : undefined;
}

/** Such as "DPO with any matches". */
export const approachWords = (approach: Approach): string =>
  [SEMANTICS_NAMES[approach.semantics], unusualChoices(approach) ?? []].flat().join(' ');
