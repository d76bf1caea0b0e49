import type { STOP } from '../graph/matching';
import { NONE } from '../graph/morphism';
import type { Meter } from '../meter';
import { ABSENT, flatRuleKey, flatten, type Changes, type FlattenedRule } from './flatRule';
import { forEachAdmissibleOverlap, type Overlap } from './overlaps';
import type { Rule } from './rule';

/** Visits each admissible overlap with the key of its composite. The overlap is reused, as in any enumeration. */
export function forEachComposite(
  second: Rule,
  first: Rule,
  meter: Meter,
  visit: (key: string, overlap: Overlap) => typeof STOP | undefined,
): void {
  const [later, earlier] = [flatten(second), flatten(first)];
  forEachAdmissibleOverlap(second, first, meter, (overlap) =>
    visit(compositeKey(later, overlap, earlier), overlap),
  );
}

/**
 * The fast route to a composite: the key of `first`, then `second`, along an admissible overlap.
 * A shared element starts as `first` finds it and ends as `second` leaves it; all others keep their course.
 */
function compositeKey(second: FlattenedRule, overlap: Overlap, first: FlattenedRule): string {
  const vertices = merge(second.vertices, overlap.vertices, first.fromOutput.vertices, first.vertices);
  const edges = merge(second.edges, overlap.edges, first.fromOutput.edges, first.edges);
  const sources = first.sources.slice();
  const targets = first.targets.slice();
  edges.places.forEach((place, edge) => {
    sources[place] = vertices.places[second.sources[edge]];
    targets[place] = vertices.places[second.targets[edge]];
  });

  // The final pullback complement: an edge goes with either of its ends.
  for (let edge = 0; edge < first.sources.length; edge++) {
    if (vertices.after[sources[edge]] === ABSENT || vertices.after[targets[edge]] === ABSENT) {
      edges.after[edge] = ABSENT;
    }
  }
  return flatRuleKey({ directed: first.directed, vertices, edges, sources, targets });
}

function merge(second: Changes, partners: readonly number[], fromOutput: readonly number[], first: Changes) {
  const before = first.before.slice();
  const after = first.after.slice();
  const places = second.before.map((type, element) => {
    const isShared = element < partners.length && partners[element] !== NONE;
    const place = isShared ? fromOutput[partners[element]] : before.push(type) - 1;
    after[place] = second.after[element];
    return place;
  });
  return { before, after, places };
}
