import { NONE } from '../arrays';
import { chain, follow, type Mapping } from '../graph/morphism';
import type { Meter } from '../meter';
import { outputOf } from '../rewriting/rule';
import { CHANGES, counterparts, type Change } from './carrying';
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
    const origins = steps.map(({ span }) => counterparts(span, 'after'));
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

const elementsWhere = (match: Mapping, test: (list: keyof Mapping, image: number) => boolean): Mapping => ({
  vertices: match.vertices.flatMap((image, vertex) => (test('vertices', image) ? vertex : [])),
  edges: match.edges.flatMap((image, edge) => (test('edges', image) ? edge : [])),
});

/** Follows each element of a match back to the step that last changed it. `origins` are those of the earlier steps' results. */
function usesOf(match: Mapping, origins: readonly Mapping<Change | number>[]): Map<number, Dependency> {
  const uses = new Map<number, Dependency>();
  for (let earlier = origins.length - 1; earlier >= 0; earlier--) {
    const origin = origins[earlier];
    for (const change of CHANGES) {
      const elements = elementsWhere(match, (list, image) => origin[list][image] === change);
      if (elements.vertices.length + elements.edges.length > 0 && !uses.has(earlier))
        uses.set(earlier, { earlier, later: origins.length, kind: 'uses', change, elements });
    }
    const unchanged = (list: keyof Mapping) =>
      origin[list].map((one) => (typeof one === 'number' ? one : NONE));
    match = chain(match, { vertices: unchanged('vertices'), edges: unchanged('edges') });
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
