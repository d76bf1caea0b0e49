import type { Relation } from '@engine/analysis/conflicts';
import type { RuleItem } from '@workspace/grammar/grammarCompiler';
import type { FigureTheory } from '@workspace/workspace';

/** A cell of the table: how a step of `first` acts on the matches of `second`. */
export interface CellQuestion extends FigureTheory {
  readonly relation: Relation;
  readonly first: RuleItem;
  readonly second: RuleItem;
}
