import { compile } from '@engine/compile/compile';
import { edgeCount } from '@engine/graph/graph';
import { asHost } from '@engine/graph/matching';
import { Meter } from '@engine/meter';
import { isApplicable } from '@engine/rewriting/admissibility';
import { inputOf } from '@engine/rewriting/rule';
import { breachIn } from '@engine/rewriting/validity';
import type { Figure } from '@workspace/figure/figure';
import { Translator } from '@workspace/figure/translation';
import type { FigureTheory } from '@workspace/workspace';

export interface MatchCount {
  readonly count: bigint;
  /** Otherwise the counting was broken off, and there may be more. */
  readonly isExact: boolean;
}

/** Nobody has asked for these counts, so each gets only a moment. */
const STEP_BUDGET = 500_000;
const STEPS_FOR_GUARDS = 100_000;
/** An input with so few edges is counted quickly in any graph, without visiting its matches. */
const FEW_EDGES = 2;

/** How many admissible matches each rule has in one graph. An invalid graph has none. */
export function matchCounts(theory: FigureTheory, rules: readonly Figure[], graph: Figure): MatchCount[] {
  const translator = new Translator(theory, [...rules, graph]);
  const host = asHost(translator.graph(graph));
  if (breachIn(host, translator.theory.constraints, new Meter()))
    return rules.map(() => ({ count: 0n, isExact: true }));
  return rules.map((figure) => {
    const meter = new Meter();
    const rule = translator.ruleWithin(STEPS_FOR_GUARDS, figure, meter);
    if (!rule) return { count: 0n, isExact: false };
    if (!isApplicable(rule, translator.theory)) return { count: 0n, isExact: true };
    const compiled = compile(rule, translator.theory, meter);
    if (compiled.admitsAll && edgeCount(inputOf(rule)) <= FEW_EDGES)
      return { count: compiled.count(host), isExact: true };
    let count = 0;
    const isExact = meter.finishesWithin(STEP_BUDGET, () =>
      compiled.forEachMatch(host, () => {
        count++;
      }),
    );
    return { count: BigInt(count), isExact };
  });
}
