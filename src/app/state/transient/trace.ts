import type { Figure } from '@workspace/figure/figure';
import { theoryOf, type Item } from '@workspace/workspace';
import { asStart } from '@workspace/figure/start';
import { runOnce } from '../jobs/runOnce';
import { choose, useView } from '../view';
import { currentWorkspace, useTheory, useWorkspace } from '../workspace';
import { standingOf, useStanding, type Standing } from './retracing';
import { sequenceFrom, setPosition, setSteps } from './sequences';
import { useTransient, type TraceStep } from './store';
import type { TraceQuestion } from '@worker/apply/application';
import { useStable } from '../jobs/useStable';

/** Steps in a row, with the graph that they start from. */
export interface TraceSegment {
  readonly start: Figure;
  readonly steps: readonly TraceStep[];
}

export const segmentOf = ({ start, steps }: TraceSegment, from: number, to = steps.length): TraceSegment => ({
  start: from === 0 ? start : steps[from - 1].result,
  steps: steps.slice(from, to),
});

export const useTraceQuestion = ({ start, steps }: TraceSegment): TraceQuestion =>
  useStable({
    ...useTheory(),
    start,
    steps: steps.map(({ rule, match }) => ({ rule: rule.figure, match: match.mapping })),
  });

export const setTrace = (graph: Item, steps: readonly TraceStep[], position: number): void =>
  setSteps('traces', graph, steps, position);

export interface Trace extends TraceSegment, Standing<TraceStep> {
  /** How many steps lie before the graph that is being rewritten. */
  readonly position: number;
  readonly host: Figure;
  readonly walkTo: (position: number) => void;
  /** Takes a step from the host, in place of any that were taken from it before. */
  readonly extend: (step: TraceStep) => void;
  readonly clear: () => void;
}

/** The steps taken from a graph, as far as they hold. */
export function useTrace(graph: Item): Trace {
  const position = useView((view) => sequenceFrom(view, 'traces', graph.key)?.position);
  return traceOf(graph, useStanding('traces', graph, useWorkspace().items), position);
}

/** The same, outside any view. */
export async function currentTrace(graph: Item): Promise<Trace> {
  const workspace = currentWorkspace();
  const { moves, position } = sequenceFrom(useView.getState(), 'traces', graph.key) ?? {};
  const situation = { start: graph, moves, rules: workspace.items, theory: theoryOf(workspace) };
  const standing = () => standingOf('traces', { ...situation, taken: useTransient.getState().traces });
  const { retrace } = standing();
  if (retrace) await runOnce('Taking the steps again', retrace);
  return traceOf(graph, standing(), position);
}

function traceOf(graph: Item, standing: Standing<TraceStep>, wanted = 0): Trace {
  const [start, { steps }] = [asStart(graph.figure, currentWorkspace()), standing];
  const position = Math.min(wanted, steps.length);
  return {
    ...standing,
    start,
    position,
    host: segmentOf({ start, steps }, position).start,
    walkTo: (to) => {
      setPosition('traces', graph, to);
      if (to < steps.length) choose({ rule: steps[to].rule.key });
    },
    extend: (step) => setTrace(graph, [...steps.slice(0, position), step], position + 1),
    clear: () => setTrace(graph, [], 0),
  };
}
