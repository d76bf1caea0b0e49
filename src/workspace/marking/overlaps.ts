import { Composites } from '@engine/fast/composites';
import type { Meter } from '@engine/meter';
import { overlapFault } from '@engine/rewriting/overlapFault';
import { countOverlaps } from '@engine/rewriting/overlaps';
import { candidatesAt, countCandidates } from '@engine/rewriting/ruleMatches';
import { sideOf } from '../figure/sides';
import { Translator } from '../figure/translation';
import { tracedAs } from '../file/originsByIds';
import { theoryOf, type Workspace } from '../workspace';
import { mappingOf, overlapWords, type NamedOverlap } from '../answers/namedOverlap';
import { figureFor, right, wrong, type ExerciseOf, type Marker } from './marking';

type AboutTwoRules = ExerciseOf<'overlaps' | 'rejected'>;

function pairFor(exercise: AboutTwoRules, sheet: Workspace, meter: Meter) {
  const figures = [exercise.second, exercise.first].map((name) => figureFor(sheet, name));
  const translator = new Translator(theoryOf(sheet), figures);
  const [second, first] = figures.map((figure) => translator.rule(figure));
  return { figures, second, first, composites: new Composites(second, first, translator.theory, meter) };
}

/** Where the first rule clones or merges, an overlap counts as admissible or rejected once for each choice of origins for its edges. */
export function overlapCounts(exercise: AboutTwoRules, sheet: Workspace, meter: Meter) {
  const { second, first, composites } = pairFor(exercise, sheet, meter);
  const terms = new Set<string>();
  let admissible = 0n;
  composites.forEachClass((key, _, size) => {
    meter.checkTerms(terms.add(key).size);
    admissible += size;
    return undefined;
  });
  return {
    overlaps: countOverlaps(second, first, meter),
    admissible,
    rejected: countCandidates(second, first, meter) - admissible,
    terms: BigInt(terms.size),
  };
}

export function rejectedMarker(exercise: ExerciseOf<'rejected'>, sheet: Workspace, meter: Meter): Marker {
  const {
    figures: [later, earlier],
    second,
    first,
    composites,
  } = pairFor(exercise, sheet, meter);

  /** Without `tracing`, an overlap stands for all of its own. */
  const matchesAt = (overlap: NamedOverlap) => {
    const mapping = mappingOf(overlap, sideOf(later, 'input'), sideOf(earlier, 'output'));
    const [input, output] = composites.graphs;
    if (!mapping || overlapFault(input, mapping, output)) return [];
    return candidatesAt(second, mapping, first, meter).filter(
      tracedAs(overlap.tracing, earlier, sheet.directed),
    );
  };

  return ({ overlap }) => {
    if (!overlap) return wrong('No overlap of these two rules is chosen. Make one with Glue by hand.');
    const matches = matchesAt(overlap);
    if (matches.length === 0) return wrong('What you have paired is not an overlap of these two rules.');
    const words = overlapWords(overlap, exercise, sheet);
    return matches.some((match) => composites.admits(match))
      ? wrong(`With ${words}, the two steps can follow each other: this overlap is admissible.`)
      : right(`With ${words}, the two steps cannot follow each other.`);
  };
}
