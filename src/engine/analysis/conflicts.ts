import { pushout } from '../category/pushout';
import { compile, type CompiledRule } from '../compile/compile';
import { edgeCount, vertexCount, type Graph } from '../graph/graph';
import { asHost } from '../graph/matching';
import { NONE, type Mapping, type Morphism } from '../graph/morphism';
import type { Pattern } from '../graph/pattern';
import type { Meter } from '../meter';
import { verticesCheckedForDangling } from '../rewriting/admissibility';
import { normalForm } from '../rewriting/conditions';
import { resultOf, wholeStep, type Derivation } from '../rewriting/derivation';
import { enumerateOverlaps, spanOf, type Overlap } from '../rewriting/overlaps';
import { inputOf, outputOf, type Rule } from '../rewriting/rule';
import { stepBack, originChoices } from '../rewriting/edgeOrigins';
import { canOccur, lastingBreachIn } from '../rewriting/validity';
import { quotientsOf, variantsOf } from '../rewriting/variants';
import type { Theory } from '../theory';
import { carry, counterparts, type End } from './carrying';

// How a step of one rule acts on the matches of another. In a conflict the match is there before the step and not after
// it; in a dependency it is the other way round. So one search serves both, from either end of the step.

export const KINDS = {
  conflicts: {
    missing: 'delete-use',
    cloned: 'clone-use',
    merged: 'merge-use',
    retyped: 'change-use',
    dangling: 'produce-dangling',
    forbidden: 'produce-forbid',
  },
  dependencies: {
    missing: 'produce-use',
    cloned: 'clone-need',
    merged: 'merge-need',
    retyped: 'change-need',
    dangling: 'remove-dangling',
    forbidden: 'delete-forbid',
  },
} as const;

export type Relation = keyof typeof KINDS;
export type Cause = keyof (typeof KINDS)[Relation];
export type Kind = (typeof KINDS)[Relation][Cause];

/** One way in which the first rule takes a match from the second, or gives it one, in its smallest graph. */
export interface Case {
  readonly cause: Cause;
  /** The first rule's step. */
  readonly step: Derivation;
  /** The variant of the second rule that has the match. */
  readonly affected: Rule;
  /** The second rule's admissible match: in the step's host for a conflict, and in its result for a dependency. */
  readonly match: Morphism;
  /** The same match on the other side, if it is there but blocked. */
  readonly blocked?: Morphism;
  /** The second rule's pattern that blocks it there. */
  readonly pattern?: Pattern;
  /** What is at stake: the elements that block it there, or else those of the match that the step changes. */
  readonly elements: Mapping;
}

type CaseVisitor = (found: Omit<Case, 'affected'>) => void;

/** The end of the first rule's step at which the second rule's match is admissible. */
export const MATCH_END = { conflicts: 'before', dependencies: 'after' } as const;
export const OTHER_END = { before: 'after', after: 'before' } as const;

/** The conflicts and dependencies of an ordered pair of variants. */
export class PairAnalysis {
  private readonly first: CompiledRule;
  private readonly second: CompiledRule;

  constructor(
    first: Rule,
    second: Rule,
    private readonly theory: Theory,
    private readonly meter: Meter,
  ) {
    this.first = compile(first, theory, meter);
    this.second = compile(normalForm(second, theory.constraints, meter), theory, meter);
  }

  /** Visits each case, symmetric ones included. */
  forEach(relation: Relation, visit: (found: Case) => void): void {
    const [end, affected] = [MATCH_END[relation], this.second.rule];
    const see: CaseVisitor = (found) => visit({ ...found, affected });
    this.forEachOfInput(end, see);
    for (const pattern of affected.condition.forbid) this.forEachOfPattern(pattern, OTHER_END[end], see);
  }

  /** The second rule's match is admissible at `end`, and is lost or dangles at the other. */
  private forEachOfInput(end: End, visit: CaseVisitor): void {
    const deleted = verticesCheckedForDangling(this.second.rule, this.theory);
    this.forEachStep(inputOf(this.second.rule), end, deleted, (step, match) => {
      if (!admits(this.second, match)) return;
      const carried = carry(match, wholeStep(step), end);
      if (carried.change) return visit({ cause: carried.change, step, match, elements: carried.elements });
      const obstacle = this.second.obstacleAt(asHost(carried.match.to), carried.match);
      if (obstacle?.kind === 'dangling')
        visit({ cause: 'dangling', step, match, blocked: carried.match, elements: obstacle.witness });
    });
  }

  /** One of the second rule's patterns is there at `end`, and its match is admissible at the other. */
  private forEachOfPattern(pattern: Pattern, end: End, visit: CaseVisitor): void {
    const from = inputOf(this.second.rule);
    const [vertexEnd, edgeEnd] = [vertexCount(from), edgeCount(from)];
    this.forEachStep(pattern.graph, end, [], (step, { to, vertices, edges }) => {
      const blocked = { from, to, vertices: vertices.slice(0, vertexEnd), edges: edges.slice(0, edgeEnd) };
      const carried = carry(blocked, wholeStep(step), end);
      if (carried.change || !admits(this.second, carried.match)) return;
      const elements = { vertices: vertices.slice(vertexEnd), edges: edges.slice(edgeEnd) };
      visit({ cause: 'forbidden', step, match: carried.match, blocked, pattern, elements });
    });
  }

  /**
   * Visits each least admissible step of the first rule that has `graph` at one end, with the match of `graph` there.
   * It skips those in which the step changes nothing of `graph`, unless they share one of its `watched` vertices.
   */
  private forEachStep(
    graph: Graph,
    end: End,
    watched: readonly number[],
    visit: (step: Derivation, match: Morphism) => void,
  ): void {
    const { meter } = this;
    const first = this.first.rule;
    const side = end === 'before' ? inputOf(first) : outputOf(first);
    const other = counterparts(first, end);
    const isChanged = (list: keyof Mapping, partner: number) =>
      partner !== NONE && typeof other[list][partner] !== 'number';
    const matters = ({ vertices, edges }: Overlap) =>
      vertices.some((partner) => isChanged('vertices', partner)) ||
      edges.some((partner) => isChanged('edges', partner)) ||
      watched.some((vertex) => vertices[vertex] !== NONE);
    const mustGlueAt = other.vertices.map((change) => end === 'after' && change === 'missing');

    enumerateOverlaps(graph, side, { mustGlueAt }, meter, (overlap) => {
      if (!matters(overlap)) return;
      const [inGraph, inSide] = spanOf(graph, overlap, side);
      const { fromLeft, fromRight: match } = pushout(inSide, inGraph);
      if (!canOccur(match.to, this.theory)) return;
      if (end === 'before') {
        if (this.isPossibleAt(fromLeft)) visit(this.first.step(fromLeft.to, fromLeft), match);
        return;
      }
      for (const edgeOrigins of originChoices(first, match.to, meter)) {
        const step = stepBack(first, match.to, edgeOrigins);
        if (this.isPossibleAt(step.match)) visit(step, { ...match, to: resultOf(step) });
      }
    });
  }

  /** Whether the first rule can act at a match. Its guards see to it that the result is valid too. */
  private isPossibleAt(match: Morphism): boolean {
    return (
      admits(this.first, match) &&
      canOccur(match.to, this.theory) &&
      !lastingBreachIn(match.to, this.theory.constraints, this.meter)
    );
  }
}

/** Visits the cases of any two rules, which have their guards. Of the second, only the matches matter. */
export function forEachCase(
  relation: Relation,
  first: Rule,
  second: Rule,
  theory: Theory,
  meter: Meter,
  visit: (found: Case) => void,
): void {
  const affected = quotientsOf(second, theory, meter);
  for (const acting of variantsOf(first, theory, meter))
    for (const { rule } of affected)
      new PairAnalysis(acting.rule, rule, theory, meter).forEach(relation, visit);
}

const admits = (rule: CompiledRule, match: Morphism) => rule.admits(asHost(match.to), match);
