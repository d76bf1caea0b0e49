import type { Constraint } from '../graph/pattern';
import type { Meter } from '../meter';
import type { Theory } from '../theory';
import type { Composition } from './composition';
import { inherited, type InheritedPattern } from './conditions';
import { inputOf } from './rule';
import { isContradictory, simplifiedOver } from './simplification';

/** One of the patterns at the top of a factor's condition. */
type ConditionPart = Pick<InheritedPattern, 'step' | 'source'>;

/** Some of what a composite must satisfy, which cannot all hold, though it can without any one of them. */
export interface Contradiction {
  readonly parts: readonly ConditionPart[];
  /** Those that the composite's input would have to break, one for each name. */
  readonly constraints: readonly Constraint[];
}

/** Leaves out one item after another, for as long as the rest `suffices`. The last ones go first. */
const fewest = <T>(items: readonly T[], suffices: (some: readonly T[]) => boolean): readonly T[] =>
  items.reduceRight((needed, item) => {
    const rest = needed.filter((other) => other !== item);
    return suffices(rest) ? rest : needed;
  }, items);

/** For a composition whose condition is plainly contradictory. A rule's own patterns are blamed before its guards. */
export function contradictionIn(composition: Composition, theory: Theory, meter: Meter): Contradiction {
  const patterns = inherited(composition.firstStep, composition.secondStep, meter);
  const isOf = (pattern: ConditionPart, { step, source }: ConditionPart) =>
    pattern.step === step && pattern.source === source;
  const contradict = (parts: readonly ConditionPart[], names: readonly string[]) => {
    const setting = { ...theory, constraints: theory.constraints.filter(({ name }) => names.includes(name)) };
    const forbid = patterns.filter((pattern) => parts.some((part) => isOf(pattern, part)));
    const whole = simplifiedOver({ graph: inputOf(composition.span), forbid }, setting, meter);
    return isContradictory(whole, setting, meter);
  };
  const allNames = [...new Set(theory.constraints.map(({ name }) => name))];
  const allParts = patterns
    .filter((pattern, n) => n === 0 || !isOf(pattern, patterns[n - 1]))
    .sort((a, b) => Number(a.guard !== undefined) - Number(b.guard !== undefined));
  const parts = fewest(allParts, (some) => contradict(some, allNames));
  const names = contradict(parts, []) ? [] : fewest(allNames, (some) => contradict(parts, some));
  return {
    parts: parts.map(({ step, source }) => ({ step, source })),
    constraints: names.flatMap((name) => theory.constraints.find((one) => one.name === name) ?? []),
  };
}
