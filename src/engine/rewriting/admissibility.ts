import { Matcher, type Host } from '../graph/matching';
import { identity, inverse, NONE, type Mapping } from '../graph/morphism';
import { Meter } from '../meter';
import { inputOf, type Rule } from './rule';

/** Why a rule may not be applied at a match. */
export interface Obstacle {
  /** Which forbidden pattern is there. Without one, edges would dangle. */
  readonly pattern?: number;
  /** The elements of the host, outside the match, that show it. */
  readonly witness: Mapping;
}

/** Tells which matches of one rule are admissible. It looks no further into the host than it must. */
export class Admissibility {
  /** The vertices at which DPO allows no unmatched edge. */
  private readonly deleted: readonly number[];
  private readonly patterns: readonly Matcher[];

  constructor(rule: Rule, meter: Meter) {
    const input = identity(inputOf(rule));
    const kept = inverse(rule.toInput).vertices;
    this.deleted = rule.semantics === 'dpo' ? input.vertices.filter((vertex) => kept[vertex] === NONE) : [];
    this.patterns = (rule.forbidden ?? []).map((pattern) => new Matcher(pattern, meter, input));
  }

  get admitsAll(): boolean {
    return this.deleted.length === 0 && this.patterns.length === 0;
  }

  obstacleAt(host: Host, match: Mapping): Obstacle | undefined {
    if (this.admitsAll) return undefined;
    for (const [pattern, matcher] of this.patterns.entries()) {
      if (!matcher.extend(host, match)) continue;
      const { vertices, edges } = matcher.match;
      return {
        pattern,
        witness: { vertices: vertices.slice(match.vertices.length), edges: edges.slice(match.edges.length) },
      };
    }
    const dangling = this.deleted
      .flatMap((vertex) => host.incident[match.vertices[vertex]])
      .filter((edge) => !match.edges.includes(edge));
    return dangling.length > 0 ? { witness: { vertices: [], edges: [...new Set(dangling)] } } : undefined;
  }
}
