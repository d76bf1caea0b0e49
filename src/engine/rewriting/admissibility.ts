import { incidentEdges, type Graph } from '../graph/graph';
import type { Host } from '../graph/matching';
import type { Mapping } from '../graph/morphism';
import { isLeaf, type Constraint, type Pattern } from '../graph/pattern';
import type { Identification } from './identification';
import { PatternSearch } from './patternSearch';
import type { Meter } from '../meter';
import { clones, inputOf, type Condition, type Span, type WholeRule } from './rule';
import { danglingEdges, verticesOutside } from '../category/dangling';
import { noCloning } from '../notDefined';
import { Refusal } from '../refusal';
import { definesCloning, hasDanglingCondition, type Theory } from '../theory';

/** Why a rule may not be applied at a match. The witness is the elements of the host that show it. */
export type Obstacle = { readonly witness: Mapping } & (
  | { readonly kind: 'dangling' }
  | ({ readonly kind: 'identification' } & Identification)
  | { readonly kind: 'forbidden'; readonly index: number; readonly isNested?: true }
  | { readonly kind: 'guard'; readonly constraint: Constraint }
);

/** A pattern that has its own is found where something is missing, so its witness is a counterexample. */
export const foundPattern = (pattern: Pattern, index: number, witness: Mapping): Obstacle => ({
  kind: 'forbidden',
  index,
  witness,
  ...(!isLeaf(pattern) && { isNested: true }),
});

/** The vertices of a rule's input at which no edge may dangle. */
export const verticesCheckedForDangling = (span: Span, theory: Theory): number[] =>
  hasDanglingCondition(theory) ? verticesOutside(span.toInput) : [];

/** Whether the semantics defines a rule's steps. */
export const isApplicable = (span: Span, theory: Theory): boolean => definesCloning(theory) || !clones(span);

export function checkApplicable(name: string, span: Span, theory: Theory): void {
  if (!isApplicable(span, theory)) throw new Refusal(noCloning(name, theory.semantics));
}

/** Tells which matches of a graph are admissible. It looks no further into the host than it must. */
export class Admissibility {
  private readonly degrees: readonly number[];
  private readonly searches: readonly PatternSearch[];

  /** No edge may dangle at the `checked` vertices of `base`. */
  constructor(
    base: Graph,
    private readonly condition: Condition,
    private readonly checked: readonly number[],
    meter: Meter,
  ) {
    this.degrees = checked.length > 0 ? incidentEdges(base).map(({ length }) => length) : [];
    this.searches = condition.forbid.map((pattern) => new PatternSearch(pattern, base, meter));
  }

  get admitsAll(): boolean {
    return this.checked.length === 0 && this.searches.length === 0;
  }

  /** As `obstacleAt`, without the cost of a witness. */
  admits(host: Host, match: Mapping): boolean {
    for (const vertex of this.checked)
      if (host.degreeOf(match.vertices[vertex]) > this.degrees[vertex]) return false;
    for (const search of this.searches) if (search.isFoundAt(host, match)) return false;
    return true;
  }

  /** The first pattern that is found, or else the edges that would dangle. */
  obstacleAt(host: Host, match: Mapping): Obstacle | undefined {
    for (const [index, pattern] of this.condition.forbid.entries()) {
      const witness = this.searches[index].witnessAt(host, match);
      if (!witness) continue;
      return pattern.guard
        ? { kind: 'guard', constraint: pattern.guard, witness }
        : foundPattern(pattern, index, witness);
    }
    return this.danglingAt(host, match);
  }

  danglingAt(host: Host, match: Mapping): Obstacle | undefined {
    const edges = danglingEdges(this.checked, match, host);
    return edges.length > 0 ? { kind: 'dangling', witness: { vertices: [], edges } } : undefined;
  }
}

/** The admissibility of a rule's matches under a theory, where those are injective. */
export class RuleAdmissibility extends Admissibility {
  constructor(
    rule: WholeRule<keyof Span | 'condition', 'forbid' | 'matches', 'graph' | 'forbid' | 'guard' | 'origins'>,
    theory: Theory,
    meter: Meter,
  ) {
    super(inputOf(rule), rule.condition, verticesCheckedForDangling(rule, theory), meter);
  }
}
