import { Composites } from '@engine/fast/composites';
import type { Meter } from '@engine/meter';
import { overlapFault } from '@engine/rewriting/overlapFault';
import { countOverlaps } from '@engine/rewriting/overlaps';
import { candidatesAt, countCandidates } from '@engine/rewriting/ruleMatches';
import { sideOf } from '../figure/sides';
import { Translator } from '../figure/translation';
import { tracedAs } from '../file/originsByIds';
import { theoryOf, type Workspace } from '../workspace';
import { variantPairs } from '../answers/variantPairs';
import { areSameVariants, mappingOf, overlapWords, type NamedOverlap } from '../answers/namedOverlap';
import { factorFor, right, wrong, type ExerciseOf, type Marker } from './marking';

type AboutTwoRules = ExerciseOf<'overlaps' | 'rejected'>;

function pairsFor(exercise: AboutTwoRules, sheet: Workspace, meter: Meter) {
  const [later, earlier] = [exercise.second, exercise.first].map((name) => factorFor(sheet, name));
  const translator = new Translator(theoryOf(sheet), [later, earlier]);
  return variantPairs({ second: later, first: earlier }, translator, meter).map((drawn) => {
    const [second, first] = [drawn.second, drawn.first].map((figure) => translator.rule(figure, meter));
    return { drawn, second, first, composites: new Composites(second, first, translator.theory, meter) };
  });
}

/** Where the first rule clones or merges, an overlap counts as admissible or rejected once for each choice of origins for its edges. */
export function overlapCounts(exercise: AboutTwoRules, sheet: Workspace, meter: Meter) {
  const terms = new Set<string>();
  let [overlaps, candidates, admissible] = [0n, 0n, 0n];
  for (const { second, first, composites } of pairsFor(exercise, sheet, meter)) {
    composites.forEachClass((key, _, size) => {
      meter.checkTerms(terms.add(key).size);
      admissible += size;
      return undefined;
    });
    overlaps += countOverlaps(second, first, meter);
    candidates += countCandidates(second, first, meter);
  }
  return { overlaps, admissible, rejected: candidates - admissible, terms: BigInt(terms.size) };
}

export function rejectedMarker(exercise: ExerciseOf<'rejected'>, sheet: Workspace, meter: Meter): Marker {
  const pairs = pairsFor(exercise, sheet, meter);

  /** For each match of an overlap, whether it is admissible. Without `tracing`, an overlap stands for all of its own. */
  const verdictsAt = (overlap: NamedOverlap) => {
    const pair = pairs.find(({ drawn }) => areSameVariants(drawn.variants, overlap.variants));
    if (!pair) return [];
    const { drawn, second, first, composites } = pair;
    const mapping = mappingOf(overlap, sideOf(drawn.second, 'input'), sideOf(drawn.first, 'output'));
    const [input, output] = composites.graphs;
    if (!mapping || overlapFault(input, mapping, output)) return [];
    return candidatesAt(second, mapping, first, meter)
      .filter(tracedAs(overlap.tracing, drawn.first, sheet.directed))
      .map((match) => composites.admits(match));
  };

  return ({ overlap }) => {
    if (!overlap) return wrong('No overlap of these two rules is chosen. Make one with Glue by hand.');
    const verdicts = verdictsAt(overlap);
    if (verdicts.length === 0) return wrong('What you have paired is not an overlap of these two rules.');
    const words = overlapWords(overlap, exercise, sheet);
    return verdicts.includes(true)
      ? wrong(`With ${words}, the two steps can follow each other: this overlap is admissible.`)
      : right(`With ${words}, the two steps cannot follow each other.`);
  };
}
