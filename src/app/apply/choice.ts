import { create } from 'zustand';
import type { Figure } from '../../workspace/figure';
import type { Item } from '../../workspace/workspace';
import { choose } from '../store/view';
import { setTrace, stretchOf, type TraceStep } from './trace';

// A store, so that other views can open a term here.
const useStoredTerm = create<{ rule?: Figure; host?: Figure; key?: string }>(() => ({}));

/** The key of the result whose matches alone are listed. */
export const useChosenTerm = (rule: Figure, host: Figure): string | undefined =>
  useStoredTerm((term) => (term.rule === rule && term.host === host ? term.key : undefined));

export const chooseTerm = (rule: Figure, host: Figure, key: string | undefined): void =>
  useStoredTerm.setState({ rule, host, key });

/** Goes to Apply, and opens a trace at its last step, with all the matches that give the same term. */
export function showDerivation(graph: Item, steps: readonly TraceStep[], termKey: string): void {
  const last = steps.length - 1;
  const trace = { start: graph.figure, steps };
  setTrace(trace, last);
  chooseTerm(steps[last].rule.figure, stretchOf(trace, last).start, termKey);
  choose({ rule: steps[last].rule.key, graph: graph.key }, 'Apply');
}
