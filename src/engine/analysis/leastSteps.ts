import { choices } from '../arrays';
import { pushout } from '../category/pushout';
import { labelsOf, relabelled, type Graph } from '../graph/graph';
import { difference, EMPTY_SET, intersection, isSet, WILDCARD } from '../graph/labelSets';
import { NONE, type Mapping, type Morphism } from '../graph/morphism';
import type { Embedded } from '../graph/symmetry/gluingProblem';
import { forEachClass, type Enumeration } from '../graph/symmetry/upToSymmetry';
import { LISTS } from '../lists';
import type { Meter } from '../meter';
import { derive, resultOf, wholeStep, type Derivation } from '../rewriting/derivation';
import { originChoices, stepBack } from '../rewriting/edgeOrigins';
import { enumerateOverlaps, spanOf, type Overlap } from '../rewriting/overlaps';
import { inputOf, outputOf, type Rule } from '../rewriting/rule';
import { embeddedSide } from '../ruleKeys/keyGraph';
import { counterparts, followerOf, type End } from './carrying';

/** A graph that is to lie at one end of a step. */
export interface Placement {
  readonly graph: Graph;
  /** The graph with as much around it as matters. Steps that a symmetry of this and of the rule exchanges may be taken once. */
  readonly embedded: () => Embedded;
  readonly end: End;
  /** The part of it that has to last through the step. The graph lists that first. */
  readonly lasting?: Graph;
  /** Vertices that matter even if the step leaves them as they are. */
  readonly watched?: readonly number[];
  /** Spares the step at a match of the rule that cannot be. */
  readonly isPossibleAt: (match: Morphism) => boolean;
}

/** Sees a step, the graph's match at its end, and how many symmetric ones the two stand for. */
export type LeastStepVisitor = (step: Derivation, match: Morphism, size: bigint) => void;

/** A step costs about as much as a canonical form. */
const THRESHOLDS = { stepBudget: 3000, classCost: 4 };

/**
 * Visits each least step of a rule that has a graph at one end, with the graph's match there. It skips those that change
 * nothing of the graph, unless they share a watched vertex.
 */
export function forEachLeastStep(
  rule: Rule,
  placement: Placement,
  meter: Meter,
  visit: LeastStepVisitor,
): void {
  const { graph, end, watched = [], isPossibleAt } = placement;
  const side = end === 'before' ? inputOf(rule) : outputOf(rule);
  const other = counterparts(rule, end);
  const isChanged = (list: keyof Mapping, partner: number) =>
    partner !== NONE && typeof other[list][partner] !== 'number';
  const matters = ({ vertices, edges }: Overlap) =>
    vertices.some((partner) => isChanged('vertices', partner)) ||
    edges.some((partner) => isChanged('edges', partner)) ||
    watched.some((vertex) => vertices[vertex] !== NONE);
  const mustGlueAt = other.vertices.map((change) => end === 'after' && change === 'missing');

  const overlaps: Enumeration = {
    graphs: [graph, side],
    plainly: (see) => enumerateOverlaps(graph, side, { mustGlueAt }, meter, see),
    problem: () => ({
      from: placement.embedded(),
      to: embeddedSide(rule, end === 'before' ? 'input' : 'output'),
      isTotal: false,
      mustGlueAt,
    }),
  };

  forEachClass(overlaps, THRESHOLDS, meter, (overlap, size = 1n) => {
    if (!matters(overlap)) return;
    const [inGraph, inSide] = spanOf(graph, overlap, side);
    const { fromLeft, fromRight } = pushout(inSide, inGraph);
    if (end === 'before') {
      if (isPossibleAt(fromLeft)) visit(derive(rule, fromLeft), fromRight, size);
      return;
    }
    for (const edgeOrigins of originChoices(rule, fromRight.to, meter)) {
      const whole = stepBack(rule, fromRight.to, edgeOrigins);
      const match = { ...fromRight, to: resultOf(whole) };
      for (const step of byFormerTypes(whole, match, placement.lasting))
        if (isPossibleAt(step.match)) visit(step, match, size);
    }
  });
}

/** Where a step retypes an element with a set, a match in its result may fit some of the former types and not others. */
function byFormerTypes(step: Derivation, match: Morphism, lasting?: Graph): Derivation[] {
  const follow = followerOf(wholeStep(step), 'after');
  const host = step.match.to;
  const elements = LISTS.flatMap((list) =>
    match[list].map((image, n) => ({ list, n, image, former: follow(list, image, WILDCARD) })),
  );
  const isLostAnyway = elements.some(({ former }) => typeof former !== 'number');
  const options = elements.flatMap(({ list, n, image, former }) => {
    if (typeof former !== 'number' || follow(list, image) !== 'retyped') return [];
    const label = labelsOf(host, list)[former];
    if (!isSet(label)) return [];
    const possible = intersection(label, (lasting && labelsOf(lasting, list).at(n)) ?? WILDCARD);
    const sought = labelsOf(match.from, list)[n];
    const parts = isLostAnyway ? [possible] : [intersection(possible, sought), difference(possible, sought)];
    return [parts.filter((part) => part !== EMPTY_SET).map((part) => ({ list, former, part }))];
  });
  if (options.length === 0) return [step];
  // What is retyped has no label in the context, so only the host changes.
  return Array.from(choices(options), (chosen) => {
    const to = relabelled(
      host,
      (label, list, element) =>
        chosen.find((one) => one.list === list && one.former === element)?.part ?? label,
    );
    return { ...step, match: { ...step.match, to }, toHost: { ...step.toHost, to } };
  });
}
