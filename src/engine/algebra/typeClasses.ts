import { choices } from '../arrays';
import { labelsOf, vertexCount } from '../graph/graph';
import { hasSets, mayMatch } from '../graph/labels';
import { EMPTY_SET, intersection, isSet, labelOfSet } from '../graph/labelSets';
import { allPatterns } from '../graph/pattern';
import { byList, LISTS, type List } from '../lists';
import { memoised } from '../memo';
import type { Meter } from '../meter';
import { restrictedTo } from '../rewriting/conditions';
import { inputOf, outputOf, type Rule } from '../rewriting/rule';
import { decodeRule } from '../ruleKeys/ruleKey';
import type { TypedTheory } from '../theory';
import { ruleSum } from './product';
import { singleTerm, SumBuilder, type Sum } from './sum';

/** A term with more parts stays whole, which can only hide that two sums are equal. */
const MOST_PARTS = 256;

/**
 * The classes of types that some rules do not tell apart. A set keeps a sum short, but hides that obs(Animal) is
 * obs(Cat) + obs(Dog). Sums that are split by class show it.
 */
export class TypeClasses {
  private readonly classes: Readonly<Record<List, readonly number[]>>;
  private readonly parts = new Map<string, Sum>();

  constructor(
    rules: readonly Rule[],
    private readonly theory: TypedTheory,
    private readonly meter: Meter,
  ) {
    const graphs = rules.flatMap((rule) => [
      inputOf(rule),
      outputOf(rule),
      ...allPatterns(rule.condition.forbid).map(({ graph }) => graph),
    ]);
    this.classes = byList((list) => {
      const labels = [...new Set(graphs.flatMap((graph) => labelsOf(graph, list)))];
      const alike = new Map<string, number[]>();
      for (const type of theory.types[list])
        memoised(alike, labels.filter((label) => mayMatch(label, type)).join(), () => []).push(type);
      return Array.from(alike.values(), (types) => labelOfSet(types));
    });
  }

  /** A sum that acts as this one does, in which each set of an input lies within one class. */
  split(sum: Sum): Sum {
    const result = new SumBuilder(this.meter);
    for (const [key, coefficient] of sum)
      result.addSum(
        memoised(this.parts, key, () => this.partsOf(key)),
        coefficient,
      );
    return result.sum;
  }

  private partsOf(key: string): Sum {
    const { theory, meter } = this;
    const rule = decodeRule(key, theory.directed);
    const input = inputOf(rule);
    const options = LISTS.flatMap((list) =>
      labelsOf(input, list).map((label) =>
        isSet(label)
          ? this.classes[list].map((one) => intersection(label, one)).filter((one) => one !== EMPTY_SET)
          : [label],
      ),
    );
    if (!hasSets(input) || options.reduce((count, { length }) => count * length, 1) > MOST_PARTS)
      return singleTerm(key);
    const parts = new SumBuilder(meter);
    for (const labels of choices(options)) {
      const [vertexTypes, edgeTypes] = [
        labels.slice(0, vertexCount(input)),
        labels.slice(vertexCount(input)),
      ];
      parts.addSum(ruleSum(restrictedTo(rule, { ...input, vertexTypes, edgeTypes }, meter), theory, meter));
    }
    return parts.sum;
  }
}
