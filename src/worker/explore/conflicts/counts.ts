import type { Relation } from '@engine/analysis/cases';
import { countCases, type CaseTotal } from '@engine/analysis/conflicts';
import type { Meter } from '@engine/meter';
import { Translator } from '@workspace/figure/translation';
import type { FigureTheory } from '@workspace/workspace';
import { compiled, type RuleItem } from '@workspace/grammar/grammarCompiler';

/** A row of the table: one rule against each of several. */
export interface RowQuestion extends FigureTheory {
  readonly relation: Relation;
  readonly first: RuleItem;
  readonly seconds: readonly RuleItem[];
}

export function caseCounts({ relation, first, seconds, ...theory }: RowQuestion, meter: Meter): CaseTotal[] {
  const items = [first, ...seconds];
  const grammar = compiled(
    items,
    new Translator(
      theory,
      items.map(({ figure }) => figure),
    ),
    meter,
  );
  const [acting, ...others] = grammar.rules;
  return others.map(({ rule }) => countCases(relation, acting.rule, rule, grammar, meter));
}
