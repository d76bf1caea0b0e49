import { NONE } from '../arrays';
import { labelsOf } from '../graph/graph';
import { follow, type Mapping, type Morphism } from '../graph/morphism';
import { byList, type List } from '../lists';
import type { Meter } from '../meter';
import { outputOf } from '../rewriting/rule';
import { CHANGES, followerOf, type Change, type Follower } from './carrying';
import { swap, takenAt, type Interference, type Step } from './independence';

/** One step of a sequence that has to stay behind an earlier one. Both go by their places. */
export type Dependency = { readonly earlier: number; readonly later: number } & (
  | {
      /** The later step uses what the earlier one makes so, or changes so what the earlier one uses. */
      readonly kind: 'uses' | 'changes';
      readonly change: Change;
      /** In the input of the rule that uses them. */
      readonly elements: Mapping;
    }
  /** A condition: it blocks the later step until the earlier has acted, or would block the earlier one afterwards. */
  | { readonly kind: 'awaits' | 'blocks' | 'different results' }
);

interface Placed extends Step {
  readonly place: number;
}

/** Finds how the steps of a sequence depend on one another, by trying to swap them. */
export class StepOrder {
  /** By the later step, and then by the earlier. */
  private readonly found: Map<number, Dependency>[];

  constructor(
    private readonly steps: readonly Step[],
    private readonly meter: Meter,
  ) {
    const origins = steps.map(({ span }) => followerOf(span, 'after'));
    this.found = steps.map(({ match }, later) => usesOf(match, origins.slice(0, later)));
  }

  /** Each use of another step's work, and each other dependency that does not follow from the rest. */
  dependencies(): Dependency[] {
    this.steps.forEach((_, place) => this.pastOf(place));
    return this.found.flatMap((ofStep) => [...ofStep.values()].sort((a, b) => a.earlier - b.earlier));
  }

  /** The places of all the steps on which one depends, directly or not. Each of the others can be moved behind it. */
  pastOf(last: number): number[] {
    let block: Placed[] = [{ ...this.steps[last], place: last }];
    for (let place = last - 1; place >= 0; place--) {
      const step = { ...this.steps[place], place };
      const isNeeded = block.some((later) => this.found[later.place].has(place));
      block = (!isNeeded && this.movedBefore(step, block)) || [step, ...block];
    }
    return block.slice(0, -1).map(({ place }) => place);
  }

  /** Some steps as they are without the one before them, if that can wait until after them. */
  private movedBefore(step: Placed, block: readonly Placed[]): Placed[] | undefined {
    const moved: Placed[] = [];
    for (const later of block) {
      this.meter.tick();
      const swapped = swap(step, later, (like, match) => ({ ...takenAt(like, match), place: like.place }));
      if ('fault' in swapped) {
        this.found[later.place].set(step.place, dependencyOf(swapped.fault, step.place, later.place));
        return undefined;
      }
      const [early, late] = swapped.steps;
      const renumbering = { from: outputOf(late.span), to: outputOf(later.span), ...swapped.isomorphism };
      moved.push(early);
      step = { ...late, span: { ...late.span, toOutput: follow(late.span.toOutput, renumbering) } };
    }
    return moved;
  }
}

const elementsWhere = <T>(match: Mapping<T>, test: (list: List, image: T) => boolean): Mapping =>
  byList((list) => match[list].flatMap((image, element) => (test(list, image) ? element : [])));

/** Follows each element of a match back to the step that last changed it. `followers` lead back across the earlier steps. */
function usesOf(match: Morphism, followers: readonly Follower[]): Map<number, Dependency> {
  const uses = new Map<number, Dependency>();
  let places: Mapping<Change | number> = match;
  for (let earlier = followers.length - 1; earlier >= 0; earlier--) {
    places = byList((list) =>
      places[list].map((place, n) =>
        typeof place === 'number' && place !== NONE
          ? followers[earlier](list, place, labelsOf(match.from, list)[n])
          : NONE,
      ),
    );
    for (const change of CHANGES) {
      const elements = elementsWhere(places, (_, place) => place === change);
      if (elements.vertices.length + elements.edges.length > 0 && !uses.has(earlier))
        uses.set(earlier, { earlier, later: followers.length, kind: 'uses', change, elements });
    }
  }
  return uses;
}

function dependencyOf(fault: Interference<Placed>, earlier: number, later: number): Dependency {
  if (fault === 'different results') return { earlier, later, kind: fault };
  const isOfLater = fault.of.place === later;
  if (!fault.change) return { earlier, later, kind: isOfLater ? 'awaits' : 'blocks' };
  const elements = elementsWhere(fault.of.match, (list, image) => fault.elements[list].includes(image));
  return { earlier, later, kind: isOfLater ? 'uses' : 'changes', change: fault.change, elements };
}
