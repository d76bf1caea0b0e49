import type { Relation } from '@engine/analysis/cases';
import type { RuleItem } from '@workspace/grammar/grammarCompiler';
import type { FigureTheory, Item } from '@workspace/workspace';
import type { SearchLimits } from '@engine/analysis/commonSuccessor';

/** A cell of the table: how a step of `first` acts on the matches of `second`. */
export interface CellQuestion extends FigureTheory {
  readonly relation: Relation;
  readonly first: RuleItem;
  readonly second: RuleItem;
}

/** The rules by which conflicts may be joined, and in how many steps from each result. */
export interface JoinQuestion extends FigureTheory {
  readonly rules: readonly Item[];
  readonly maxSteps: number;
}

export const limitsOf = ({ maxSteps }: JoinQuestion): SearchLimits => ({ maxSteps, maxStates: 20_000 });
