import { multiply, negated, reciprocal, totalOf, type Coefficient } from '../../algebra/coefficient';
import { product, UNIT } from '../../algebra/product';
import { singleTerm, SumBuilder, type Sum } from '../../algebra/sum';
import type { TypeClasses } from '../../algebra/typeClasses';
import { compile } from '../../compile/compile';
import { inDisplayOrder } from '../../algebra/termOrder';
import { sizeOf } from '../../graph/canonical/key';
import { components } from '../../graph/components';
import type { Graph } from '../../graph/graph';
import { subgraph } from '../../graph/morphism';
import type { Meter } from '../../meter';
import { hasConditions, inputOf, observable } from '../../rewriting/rule';
import { decodeRule } from '../../ruleKeys/ruleKey';
import type { TypedTheory } from '../../theory';
import { observableKey } from '../../ruleKeys/observableKey';

/** The coefficients of 1, O, O (O − 1), and so on. */
export type FallingPolynomial = readonly Coefficient[];

/** A motif's commutator with each rule that may fire. */
type Commutators = (motif: string) => readonly Sum[];

/** Writes sums of motifs as polynomials in an observable O, on the graphs that some rules reach from one start. */
export class CountAlgebra {
  private readonly observed: Sum;

  constructor(
    observed: Sum,
    private readonly start: Graph,
    private readonly commutators: Commutators,
    private readonly classes: TypeClasses,
    private readonly theory: TypedTheory,
    private readonly meter: Meter,
  ) {
    this.observed = classes.split(observed);
  }

  valueAtStart(motifs: Sum): Coefficient {
    const { start, theory, meter } = this;
    return totalOf(
      Array.from(motifs, ([key, factor]) =>
        multiply(factor, compile(decodeRule(key, theory.directed), theory, meter).count(start)),
      ),
    );
  }

  /** Nothing, if the value of O does not tell that of the motifs. */
  polynomialOf(motifs: Sum): FallingPolynomial | undefined {
    let rest = this.reduced(this.classes.split(motifs));
    const linear = this.linear(rest);
    if (linear) return linear;
    const higher: Coefficient[] = [];
    for (const power of this.powersUpTo(largestSize(rest)).reverse()) {
      const [[leading, times]] = inDisplayOrder(power);
      const factor = multiply(rest.get(leading) ?? 0n, reciprocal(times));
      rest = this.plus(rest, power, negated(factor));
      higher.unshift(factor);
    }
    return this.linear(rest)?.concat(higher);
  }

  /** Whether the polynomial equals the motifs in every graph, and not just in those that this start reaches. */
  isIdentity(motifs: Sum, polynomial: FallingPolynomial): boolean {
    let [rest, power] = [this.classes.split(motifs), singleTerm(UNIT)];
    for (const [degree, factor] of polynomial.entries()) {
      if (degree > 0) power = this.nextPower(power, degree);
      rest = this.plus(rest, power, negated(factor));
    }
    return rest.size === 0;
  }

  /** a + b O, if no rule changes the motifs less b O. */
  private linear(motifs: Sum): FallingPolynomial | undefined {
    const [ofMotifs, ofObserved] = [motifs, this.observed].map((sum) => this.changesOf(sum));
    const [[change, times]] = ofObserved;
    const slope = multiply(ofMotifs.get(change) ?? 0n, reciprocal(times));
    if (this.plus(ofMotifs, ofObserved, negated(slope)).size > 0) return undefined;
    return [this.valueAtStart(this.plus(motifs, this.observed, negated(slope))), slope];
  }

  /** The commutators with all rules, side by side in one sum. */
  private changesOf(motifs: Sum): Sum {
    const changes = new SumBuilder(this.meter);
    for (const [motif, factor] of motifs)
      this.commutators(motif).forEach((commutator, rule) =>
        this.classes
          .split(commutator)
          .forEach((times, key) => changes.addTerm(`${rule} ${key}`, times, factor)),
      );
    return changes.sum;
  }

  /** O (O − 1), O (O − 1) (O − 2), and so on. */
  private powersUpTo(size: number): Sum[] {
    const powers: Sum[] = [];
    const step = largestSize(this.observed);
    for (let [power, degree] = [this.observed, 2]; largestSize(power) + step <= size; degree++) {
      const next = this.nextPower(power, degree);
      // Constraints may leave no room for one more copy.
      if (largestSize(next) <= largestSize(power)) break;
      powers.push(this.reduced((power = next)));
    }
    return powers.filter((power) => power.size > 0);
  }

  private nextPower(power: Sum, degree: number): Sum {
    return this.plus(product(power, this.observed, this.theory, this.meter), power, BigInt(1 - degree));
  }

  /** With each piece that no rule changes replaced by its number. */
  private reduced(motifs: Sum): Sum {
    const result = new SumBuilder(this.meter);
    for (const [motif, factor] of motifs) result.addSum(this.reducedMotif(motif), factor);
    return result.sum;
  }

  /** The product of a piece and the rest is the motif, plus the smaller ones in which the two overlap. */
  private reducedMotif(motif: string): Sum {
    const rule = decodeRule(motif, this.theory.directed);
    const counting = (graph: Graph) => singleTerm(observableKey(observable(graph), this.theory));
    const whole = singleTerm(motif);
    const constantPiece = hasConditions(rule)
      ? undefined
      : components(inputOf(rule)).find(({ from }) => this.changesOf(counting(from)).size === 0);
    if (!constantPiece) return whole;
    const piece = counting(constantPiece.from);
    const rest = counting(subgraph(inputOf(rule), (vertex) => !constantPiece.vertices.includes(vertex)).from);
    const overlaps = this.plus(product(piece, rest, this.theory, this.meter), whole, -1n);
    return this.reduced(
      new SumBuilder(this.meter).addSum(rest, this.valueAtStart(piece)).addSum(overlaps, -1n).sum,
    );
  }

  private plus(sum: Sum, other: Sum, times: Coefficient): Sum {
    return new SumBuilder(this.meter).addSum(sum).addSum(other, times).sum;
  }
}

const largestSize = (motifs: Sum) => Math.max(0, ...Array.from(motifs.keys(), sizeOf));
