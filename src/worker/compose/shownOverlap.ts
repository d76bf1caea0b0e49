import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { asFactor } from '@workspace/factors';
import type { Show } from '@workspace/lesson';
import { findItem, theoryOf, type Workspace } from '@workspace/workspace';
import type { Pairing } from '../naming/pairing';
import { RuleProduct, type ComposeQuestion } from './ruleProduct';

/** The overlap by which a sheet names a term, if it still gives one. */
export function shownOverlap(
  question: ComposeQuestion,
  overlap: NonNullable<Show['overlap']>,
  meter: Meter,
): Pairing | undefined {
  const pair = new RuleProduct(question, meter).pairNamed(overlap);
  const match = pair
    ?.matchesNamed({ ...overlap, vertices: overlap.vertices ?? [], edges: overlap.edges ?? [] })
    .find((candidate) => pair.composites.admits(candidate));
  return match && pair?.describe(match);
}

/** Whether a view names a term that the product of its two rules does not have. */
export function isTermGone(show: Show, sheet: Workspace, meter: Meter): boolean {
  const [second, first] = [show.second, show.first].map((name) => findItem(sheet, name));
  if (!show.overlap || !second || !first) return false;
  const semantics = show.semantics === 'compare' ? 'sqpo' : (show.semantics ?? sheet.semantics);
  try {
    return !shownOverlap(
      { ...theoryOf(sheet), semantics, second: asFactor(second), first: asFactor(first) },
      show.overlap,
      meter,
    );
  } catch (error) {
    if (error instanceof Refusal) return true;
    throw error;
  }
}
