import type { ApplyQuestion } from '@worker/apply/application';
import type { Pairing } from '@worker/naming/pairing';
import type { Figure } from '@workspace/figure/figure';
import { theoryOf, type Item } from '@workspace/workspace';
import { asStart } from '@workspace/figure/start';
import { choose } from '../view';
import { currentWorkspace, useTheory, useWorkspace } from '../workspace';
import { setTrace, segmentOf } from './trace';
import { useTransient, type RuleAtMatch, type TraceStep } from './store';
import { valueOn, type Basis } from './basis';

export const useChosenTerm = (rule: Figure, host: Figure): string | undefined =>
  useTransient(({ term }) => valueOn({ figures: [rule, host] }, term));

export const chooseTerm = (rule: Figure, host: Figure, key: string | undefined): void =>
  useTransient.setState({ term: { basis: { figures: [rule, host] }, value: key } });

const basisOf = (question: ApplyQuestion): Basis => ({
  figures: [question.rule, question.host],
  theory: question,
});

export const chosenMatch = (question: ApplyQuestion, { match } = useTransient.getState()) =>
  valueOn(basisOf(question), match);

export const useChosenMatch = (question: ApplyQuestion) =>
  useTransient((transient) => chosenMatch(question, transient));

export const chooseMatch = (question: ApplyQuestion, match: Pairing): void =>
  useTransient.setState({ match: { basis: basisOf(question), value: { match } } });

export const holdMatch = (host: Figure, held: RuleAtMatch | undefined): void =>
  useTransient.setState({
    held: { basis: { figures: [host], theory: theoryOf(currentWorkspace()) }, value: held },
  });

/** It lapses with an edit of its rule too. */
export function useHeldMatch(host: Figure): RuleAtMatch | undefined {
  const [theory, { items }] = [useTheory(), useWorkspace()];
  const held = useTransient((transient) => valueOn({ figures: [host], theory }, transient.held));
  const rule = items.find(({ key, figure }) => key === held?.rule.key && figure === held.rule.figure);
  return held && rule && { rule, match: held.match };
}

/** Goes to Apply, and opens a trace at its last step, with all the matches that give the same term. */
export function goToDerivation(graph: Item, steps: readonly TraceStep[], termKey: string): void {
  const last = steps.length - 1;
  const trace = { start: asStart(graph.figure, currentWorkspace()), steps };
  setTrace(graph, steps, last);
  useTransient.setState({ match: undefined });
  chooseTerm(steps[last].rule.figure, segmentOf(trace, last).start, termKey);
  choose({ rule: steps[last].rule.key, graph: graph.key }, 'Apply');
}
