import { explain } from '@engine/refusal';
import { isCancellation } from '@worker/client/cancellation';
import { setFigure } from '@workspace/edits/workspaceEdits';
import { theoryOf } from '@workspace/workspace';
import { runOnce } from '@state/jobs/runOnce';
import { useTransient, type TraceStep } from '@state/transient/store';
import { segmentOf, setTrace, type TraceSegment } from '@state/transient/trace';
import { chosenItem } from '@state/chosen';
import { currentWorkspace, editWorkspace } from '@state/workspace';
import { notify } from '@ui/notices';

/** Tidies one graph of a trace, and takes the later steps again from it. The first graph is the library's. */
export async function tidyTrace(trace: TraceSegment, position: number): Promise<void> {
  const [workspace, stored] = [currentWorkspace(), useTransient.getState().traces];
  const later = segmentOf(trace, position);
  const question = {
    ...theoryOf(workspace),
    start: later.start,
    steps: later.steps.map(({ rule, match }) => ({ rule: rule.figure, match: match.mapping })),
  };
  try {
    const graphs = await runOnce('Tidying', (worker) => worker.tidiedTrace(question));
    const graph = chosenItem('graph');
    const isOutdated = currentWorkspace() !== workspace || useTransient.getState().traces !== stored;
    if (isOutdated || graph?.figure !== trace.start) return;
    if (position === 0) editWorkspace((old) => setFigure(old, graph.key, graphs[0]));
    const steps = trace.steps.map((step, n): TraceStep => {
      const since = n + 1 - position;
      return since < 0 ? step : { ...step, result: graphs[since], layout: since === 0 ? 'tidy' : undefined };
    });
    setTrace(chosenItem('graph') ?? graph, steps, position);
  } catch (error) {
    if (!isCancellation(error)) notify({ kind: 'error', text: explain(error) });
  }
}
