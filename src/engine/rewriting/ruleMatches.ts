import { copyMapping, STOP } from '../graph/matching';
import type { Meter } from '../meter';
import { glue, type RuleMatch } from './composition';
import { countOverlaps, forEachOverlap, type Overlap } from './overlaps';
import { isLinear, type Span } from './rule';
import { originChoices } from './edgeOrigins';

/** Sees each match of an enumeration. The match is reused, so a visitor copies what it keeps. */
export type RuleMatchVisitor = (match: RuleMatch) => typeof STOP | undefined;

export const copyMatch = (match: RuleMatch): RuleMatch => ({ ...match, ...copyMapping(match) });

/** What an overlap offers to a product: a match for each choice of origins, or just itself if it has none, or can have only one. */
export function candidatesAt(second: Span, overlap: Overlap, first: Span, meter: Meter): RuleMatch[] {
  if (isLinear(first)) return [overlap];
  const union = glue(second, overlap, first).outputInUnion.to;
  const matches = originChoices(first, union, meter).map((edgeOrigins) => ({
    ...overlap,
    edgeOrigins,
  }));
  return matches.length > 0 ? matches : [overlap];
}

/** Visits all that a product either admits or rejects. */
export function forEachCandidate(second: Span, first: Span, meter: Meter, visit: RuleMatchVisitor): void {
  forEachOverlap(second, first, meter, (overlap) =>
    candidatesAt(second, overlap, first, meter).some((match) => visit(match) === STOP) ? STOP : undefined,
  );
}

export function countCandidates(second: Span, first: Span, meter: Meter): bigint {
  if (isLinear(first)) return countOverlaps(second, first, meter);
  let count = 0n;
  forEachCandidate(second, first, meter, () => {
    count++;
  });
  return count;
}
