import Fraction from 'fraction.js';
import { multiply, negated, reciprocal, valueAt, type Coefficient } from '../../algebra/coefficient';
import { singleTerm, SumBuilder, type Sum } from '../../algebra/sum';
import { TypeClasses } from '../../algebra/typeClasses';
import { countMatches } from '../../fast/counting';
import { emptyGraph, sizeOfGraph, type Graph } from '../../graph/graph';
import type { Meter } from '../../meter';
import { inputOf, observable } from '../../rewriting/rule';
import { decodeRule } from '../../ruleKeys/ruleKey';
import { rulesOf, type Model } from '../model';
import { observableKey } from '../../ruleKeys/observableKey';

/** A count that no rule changes: that of one connected graph, or a sum of the vertices of several types. */
export interface ConservedCount {
  readonly count: Sum;
  /** What it is at the start, and so for ever. A mixed start may give it several. */
  readonly values: readonly Fraction[];
}

/** Finds the counts that a model's rules leave as they are. Those that are `idle` are not asked. */
export class ConservedCounts {
  private readonly known = new Map<string, ConservedCount | undefined>();
  /** Only rules and observables bring pieces into a motif. What has outgrown them is not worth its commutators. */
  private readonly largestPiece: number;
  private readonly classes: TypeClasses;

  constructor(
    private readonly model: Model,
    private readonly idle: readonly number[],
    private readonly changesOf: (motif: string) => readonly Sum[],
    private readonly meter: Meter,
  ) {
    const rules = rulesOf(model);
    this.largestPiece = rules.reduce((most, rule) => Math.max(most, sizeOfGraph(inputOf(rule))), 0);
    // Each type's count is asked about, so each is a class of its own.
    const eachType = observable({ ...emptyGraph(model.directed), vertexTypes: model.types.vertices });
    this.classes = new TypeClasses([...rules, eachType], model, meter);
    this.findAmongVertices();
  }

  holdAt(rates: readonly Coefficient[]): boolean {
    return this.idle.every((rule) => rates[rule] === 0n);
  }

  /** The conserved count that gives the count of a connected graph, as a constant less other counts. */
  fixing(piece: Graph): ConservedCount | undefined {
    if (sizeOfGraph(piece) > this.largestPiece) return undefined;
    const key = this.keyOf(piece);
    if (!this.known.has(key))
      this.known.set(
        key,
        this.changeOf(singleTerm(key)).size === 0 ? this.valued(singleTerm(key)) : undefined,
      );
    return this.known.get(key);
  }

  /** Gaussian elimination on the changes of each type's count. Where nothing is left, a sum of them is conserved. */
  private findAmongVertices(): void {
    const { directed, types } = this.model;
    const changing: Sum[] = [];
    for (const type of types.vertices) {
      const key = this.keyOf({ ...emptyGraph(directed), vertexTypes: [type] });
      const count = changing.reduce((sum, other) => this.eliminated(sum, other), singleTerm(key));
      if (this.changeOf(count).size > 0) changing.push(count);
      else this.known.set(key, this.valued(count));
    }
  }

  /** `count`, less the multiple of `other` that takes the first of that one's changes out of its own. */
  private eliminated(count: Sum, other: Sum): Sum {
    const [[pivot, size]] = this.changeOf(other);
    const factor = multiply(this.changeOf(count).get(pivot) ?? 0n, reciprocal(size));
    return new SumBuilder(this.meter).addSum(count).addSum(other, negated(factor)).sum;
  }

  /** The changes by all rules in one sum, in which those of different rules cannot cancel. */
  private changeOf(count: Sum): Sum {
    const all = new SumBuilder(this.meter);
    for (const [motif, factor] of count) {
      this.changesOf(motif).forEach((change, rule) => {
        if (!this.idle.includes(rule))
          this.classes.split(change).forEach((size, key) => all.addTerm(`${rule} ${key}`, size, factor));
      });
    }
    return all.sum;
  }

  private valued(count: Sum): ConservedCount {
    const valueIn = (graph: Graph) =>
      [...count].reduce((total, [key, factor]) => {
        const piece = inputOf(decodeRule(key, graph.directed));
        return total.add(valueAt(factor).mul(countMatches(piece, graph, this.meter)));
      }, new Fraction(0));
    const values = this.model.initial.map(({ graph }) => valueIn(graph)).sort((a, b) => a.compare(b));
    return { count, values: values.filter((value, n) => n === 0 || !value.equals(values[n - 1])) };
  }

  private keyOf(piece: Graph): string {
    return observableKey(observable(piece), this.model);
  }
}
