import { canonicalKey } from '../../graph/canonical/canonicalForm';
import { memoised } from '../../memo';
import type { Meter } from '../../meter';
import { represent } from '../representation';
import { singleTerm } from '../sum';
import type { Evaluator } from './evaluator';
import type { NamedFactor, RuleFormula, StateFormula } from './formula';

// Where the terms of a value come from. Coefficients play no part here, so an origin may have been cancelled.

const MOST_ORIGINS = 6;
const MOST_WORDS = 5000;

/** Factors in written order, so that the last acts first. */
type Word = readonly NamedFactor[];

/** The products of `least` to `most` named factors that multiplying the formula out would give. */
export function wordsIn(formula: RuleFormula, evaluator: Evaluator, least: number, most = least): Word[] {
  const known = new Map<RuleFormula, Word[]>();
  const distinct = (words: Word[]) =>
    [...new Map(words.map((word) => [word.map(({ name }) => name).join(), word])).values()].slice(
      0,
      MOST_WORDS,
    );
  const joined = (left: Word[], right: Word[]) =>
    distinct(left.flatMap((a) => right.flatMap((b) => (a.length + b.length > most ? [] : [[...a, ...b]]))));
  const shortWords = (part: RuleFormula): Word[] =>
    memoised(known, part, () => {
      if (part.op === 'rule') return [[part]];
      if (part.op === 'closure') return [];
      if (part.op === 'unit') return [[]];
      if (part.op === 'filter') return shortWords(part.operand);
      if (part.op === 'sum') return distinct(part.operands.flatMap(shortWords));
      return evaluator.factors(part).map(shortWords).reduce(joined, [[]]);
    });
  return shortWords(formula).filter((word) => word.length >= least);
}

/** A way to reach a graph from a named one. */
export interface Route {
  readonly start: string;
  /** Each rule by its name, with the key of the graph that it gives. */
  readonly steps: readonly { readonly rule: string; readonly key: string }[];
}

type Routes = ReadonlyMap<string, readonly Route[]>;

/** For each graph that a state formula reaches, a few routes that differ in their last step. */
export function routesIn(formula: StateFormula, evaluator: Evaluator, meter: Meter): Routes {
  const gather = (entries: Iterable<readonly [string, readonly Route[]]>): Routes => {
    const routes = new Map<string, readonly Route[]>();
    for (const [key, more] of entries) {
      routes.set(key, [...new Set([...(routes.get(key) ?? []), ...more])].slice(0, MOST_ORIGINS));
    }
    return routes;
  };

  function* step({ name, rule, isObservable }: NamedFactor, before: Routes) {
    for (const [from, routes] of before) {
      const [{ start, steps }] = routes;
      for (const key of represent(rule, singleTerm(from), evaluator.theory, meter).keys()) {
        yield [key, isObservable ? routes : [{ start, steps: [...steps, { rule: name, key }] }]] as const;
      }
    }
  }

  const apply = (before: Routes, operator: RuleFormula): Routes => {
    if (operator.op === 'rule') return gather(step(operator, before));
    if (operator.op === 'closure')
      return new Map([...before].filter(([key]) => evaluator.countIn(key, operator.operand) !== 0n));
    if (operator.op === 'unit') return before;
    if (operator.op === 'filter' || operator.op === 'causal') return new Map();
    if (operator.op === 'sum') return gather(operator.operands.flatMap((part) => [...apply(before, part)]));
    return evaluator.factors(operator).reduceRight(apply, before);
  };

  const reach = (state: StateFormula): Routes => {
    if (state.op === 'graph')
      return new Map(
        state.name === undefined ? [] : [[canonicalKey(state.graph), [{ start: state.name, steps: [] }]]],
      );
    if (state.op === 'filter') return reach(state.operand);
    if (state.op === 'sum') return gather(state.operands.flatMap((part) => [...reach(part)]));
    return apply(reach(state.state), state.operator);
  };
  return reach(formula);
}
