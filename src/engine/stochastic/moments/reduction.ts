import { constant, negated, reciprocal } from '../../algebra/coefficient';
import { product, UNIT } from '../../algebra/product';
import { scale, singleTerm, SumBuilder, type Sum } from '../../algebra/sum';
import { components } from '../../graph/components';
import { edgeCount, type Graph } from '../../graph/graph';
import { subgraph } from '../../graph/morphism';
import type { Pattern } from '../../graph/pattern';
import { memoised } from '../../memo';
import type { Meter } from '../../meter';
import { forbidding, inputOf, observable, type Rule } from '../../rewriting/rule';
import { decodeRule } from '../../ruleKeys/ruleKey';
import type { TypedTheory } from '../../theory';
import type { ConservedCount, ConservedCounts } from './conservedCounts';
import { observableKey } from '../../ruleKeys/observableKey';

/** A sum of motifs that counts the same as another in all the graphs that a model reaches, and why it does. */
export interface Reduced {
  readonly sum: Sum;
  readonly by: ReadonlySet<ConservedCount>;
}

/**
 * If obs(C) is the constant c, then (obs(C) − c) ⊙ obs(R) is zero. One of its terms is C beside R, which so is a sum
 * of the others: R alone, and the ways in which C touches R. Those have fewer vertices, so reducing comes to an end.
 * A count with several values needs a factor for each, and as many copies of C.
 */
export class Reduction {
  private readonly motifs = new Map<string, Reduced>();

  constructor(
    readonly conserved: ConservedCounts,
    private readonly theory: TypedTheory,
    private readonly meter: Meter,
  ) {}

  of(motifs: Sum): Reduced {
    const total = new SumBuilder(this.meter);
    const by = new Set<ConservedCount>();
    for (const [motif, coefficient] of motifs) {
      const reduced = memoised(this.motifs, motif, () => this.ofMotif(motif));
      total.addSum(reduced.sum, coefficient);
      for (const count of reduced.by) by.add(count);
    }
    return { sum: total.sum, by };
  }

  private ofMotif(motif: string): Reduced {
    const rule = decodeRule(motif, this.theory.directed);
    const pieces = components(inputOf(rule));
    const copies = new Map<ConservedCount, (readonly number[])[]>();
    for (const { from, vertices } of pieces.length > 1 ? pieces : []) {
      const conserved = this.conserved.fixing(from);
      if (!conserved) continue;
      const found = memoised(copies, conserved, () => []);
      found.push(vertices);
      if (found.length < conserved.values.length) continue;
      const rest = without(new Set(found.slice(-conserved.values.length).flat()), rule);
      const others = new Map(this.zero(conserved, observableKey(rest, this.theory)));
      const multiple = others.get(motif);
      // A forbidden pattern may tie the piece to the rest.
      if (multiple === undefined) continue;
      others.delete(motif);
      const { sum, by } = this.of(scale(others, negated(reciprocal(multiple)), this.meter));
      return { sum, by: new Set([conserved, ...by]) };
    }
    return { sum: singleTerm(motif), by: new Set() };
  }

  private zero({ count, values }: ConservedCount, rest: string): Sum {
    return values.reduce((sum, value) => {
      const factor = new SumBuilder(this.meter).addSum(count).addSum(singleTerm(UNIT, constant(value.neg())));
      return product(factor.sum, sum, this.theory, this.meter);
    }, singleTerm(rest));
  }
}

/** An observable without some of its pieces, and without the patterns that touch them. */
function without(vertices: ReadonlySet<number>, rule: Rule): Rule {
  const rest = (graph: Graph) => subgraph(graph, (vertex) => !vertices.has(vertex)).from;
  const input = inputOf(rule);
  const lostEdges = (graph: Graph) => edgeCount(graph) - edgeCount(rest(graph));
  const apart = (patterns: readonly Pattern[]): Pattern[] =>
    patterns
      .filter(({ graph }) => lostEdges(graph) === lostEdges(input))
      .map(({ graph, forbid }) => ({ graph: rest(graph), forbid: forbid && apart(forbid) }));
  return forbidding(observable(rest(input)), apart(rule.condition.forbid));
}
