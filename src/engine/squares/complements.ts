import type { Complement } from '../category/finalPullbackComplement';
import { obstructingEdges, pushoutComplements } from '../category/pushoutComplement';
import { fibres, type Morphism } from '../graph/morphism';
import { formatCount, MAX_COMPLEMENTS } from '../limits';
import type { Meter } from '../meter';
import { Refusal } from '../refusal';
import { identificationIn, type CopyConflict } from '../rewriting/identification';
import { plainTheory } from '../theory';
import { firstWitness, type Witness } from './square';

/** A dangling edge of D, or an element of D with two of its preimages in B. */
export type NoComplement = Witness<'dangling' | CopyConflict['cause']>;

/** Many ways to divide the vertices may fail at the edges, so the search has a bound of its own. */
const STEPS_FOR_EACH_COMPLEMENT = 100;

export function allPushoutComplements(first: Morphism, second: Morphism, meter: Meter): Complement[] {
  if (whyNoPushoutComplement(first, second)) return [];
  const found: Complement[] = [];
  const isDone = meter.finishesWithin(STEPS_FOR_EACH_COMPLEMENT * MAX_COMPLEMENTS, () => {
    for (const complement of pushoutComplements(first, second, meter))
      if (found.push(complement) > MAX_COMPLEMENTS) return;
  });
  if (isDone && found.length <= MAX_COMPLEMENTS) return found;
  throw new Refusal(
    `There are too many ways to divide what A → B makes one. The limit is ${formatCount(MAX_COMPLEMENTS)} pushout complements.`,
  );
}

/** The gluing condition, which is all that a pushout complement needs. */
export function whyNoPushoutComplement(first: Morphism, second: Morphism): NoComplement | undefined {
  const [inA, inB] = [fibres(first), fibres(second)];
  const identified = firstWitness<'keptAndDeleted' | 'bothDeleted'>((list) => {
    const isDeleted = (element: number) => inA[list][element].length === 0;
    const image = inB[list].findIndex((preimages) => preimages.length > 1 && preimages.some(isDeleted));
    if (image < 0) return undefined;
    const preimages = inB[list][image].toSorted((a, b) => Number(isDeleted(a)) - Number(isDeleted(b)));
    return {
      reason: isDeleted(preimages[0]) ? 'bothDeleted' : 'keptAndDeleted',
      elements: [
        ['D', image],
        ['B', preimages[0]],
        ['B', preimages[preimages.length - 1]],
      ],
    };
  });
  const dangling = obstructingEdges(first, second);
  if (identified ?? dangling.length === 0) return identified;
  return { reason: 'dangling', list: 'edges', elements: dangling.map((edge) => ['D', edge]) };
}

export function whyNoFinalComplement(first: Morphism, second: Morphism): NoComplement | undefined {
  const found = identificationIn({ toInput: first }, second, plainTheory(true));
  if (!found) return undefined;
  const { list, elements, cause } = found;
  return {
    reason: cause,
    list,
    elements: [['D', second[list][elements[0]]], ...elements.map((n) => ['B', n] as const)],
  };
}
