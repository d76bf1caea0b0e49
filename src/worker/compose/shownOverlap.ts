import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { overlapFault } from '@engine/rewriting/overlapFault';
import { mappingOf } from '@workspace/answers/namedOverlap';
import { sideOf } from '@workspace/figure/sides';
import { tracedAs } from '@workspace/file/originsByIds';
import type { Show } from '@workspace/lesson';
import { findItem, theoryOf, type Workspace } from '@workspace/workspace';
import type { Pairing } from '../naming/pairing';
import { RulePair, type ComposeQuestion } from './rulePair';

/** The overlap by which a sheet names a term, if it still gives one. */
export function shownOverlap(
  question: ComposeQuestion,
  { vertices = [], edges = [], tracing }: NonNullable<Show['overlap']>,
  meter: Meter,
): Pairing | undefined {
  const { second, first, directed } = question;
  const pair = RulePair.of(question, meter);
  const mapping = mappingOf({ vertices, edges }, sideOf(second, 'input'), sideOf(first, 'output'));
  const [input, output] = pair.composites.graphs;
  if (!mapping || overlapFault(input, mapping, output)) return undefined;
  const match = pair
    .candidatesAt(mapping)
    .filter(tracedAs(tracing, first, directed))
    .find((candidate) => pair.composites.admits(candidate));
  return match && pair.describe(match);
}

/** Whether a view names a term that the product of its two rules does not have. */
export function isTermGone(show: Show, sheet: Workspace, meter: Meter): boolean {
  const [second, first] = [show.second, show.first].map((name) => findItem(sheet, name)?.figure);
  if (!show.overlap || !second || !first) return false;
  const semantics = show.semantics === 'compare' ? 'sqpo' : (show.semantics ?? sheet.semantics);
  try {
    return !shownOverlap({ ...theoryOf(sheet), semantics, second, first }, show.overlap, meter);
  } catch (error) {
    if (error instanceof Refusal) return true;
    throw error;
  }
}
