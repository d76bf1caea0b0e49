import { Matcher, type Host } from '../graph/matching';
import { identity, type Mapping } from '../graph/morphism';
import { Meter } from '../meter';
import { clones, inputOf, type Pattern, type Rule, type Span } from './rule';
import { danglingEdges, verticesOutside } from '../category/dangling';
import { noCloningInDpo } from '../notDefined';
import { Refusal } from '../refusal';
import type { Constraint, Semantics } from '../theory';

/** Why a rule may not be applied at a match. The witness is the elements of the host, outside the match, that show it. */
export type Obstacle = { readonly witness: Mapping } & (
  | { readonly kind: 'dangling' }
  | { readonly kind: 'forbidden'; readonly index: number }
  | { readonly kind: 'guard'; readonly constraint: Constraint }
);

/** The vertices of a rule's input at which no edge may dangle. SqPO deletes such an edge, and DPO refuses. */
export const verticesCheckedForDangling = (span: Span, semantics: Semantics): number[] =>
  semantics === 'dpo' ? verticesOutside(span.toInput) : [];

/** Refuses a rule whose steps the semantics does not define. */
export function checkApplicable(name: string, rule: Rule, semantics: Semantics): void {
  if (semantics === 'dpo' && clones(rule)) throw new Refusal(noCloningInDpo(name));
}

/** Tells which matches of one rule are admissible. It looks no further into the host than it must. */
export class Admissibility {
  private readonly checked: readonly number[];
  private readonly patterns: readonly (Pattern & { readonly matcher: Matcher })[];

  constructor(rule: Rule, semantics: Semantics, meter: Meter) {
    const input = identity(inputOf(rule));
    this.checked = verticesCheckedForDangling(rule, semantics);
    this.patterns = rule.condition.forbid.map((pattern) => ({
      ...pattern,
      matcher: new Matcher(pattern.graph, meter, input),
    }));
  }

  get admitsAll(): boolean {
    return this.checked.length === 0 && this.patterns.length === 0;
  }

  /** As `obstacleAt`, without the cost of a witness. */
  admits(host: Host, match: Mapping): boolean {
    for (const { matcher } of this.patterns) if (matcher.extend(host, match)) return false;
    return this.checked.length === 0 || danglingEdges(this.checked, match, host).length === 0;
  }

  obstacleAt(host: Host, match: Mapping): Obstacle | undefined {
    if (this.admitsAll) return undefined;
    for (const [index, { matcher, guard }] of this.patterns.entries()) {
      if (!matcher.extend(host, match)) continue;
      const { vertices, edges } = matcher.match;
      const witness = {
        vertices: vertices.slice(match.vertices.length),
        edges: edges.slice(match.edges.length),
      };
      return guard
        ? { kind: 'guard', constraint: guard.constraint, witness }
        : { kind: 'forbidden', index, witness };
    }
    const dangling = danglingEdges(this.checked, match, host);
    return dangling.length > 0 ? { kind: 'dangling', witness: { vertices: [], edges: dangling } } : undefined;
  }
}
