import { CornerDownRight, Ellipsis } from 'lucide-react';
import type { Figure } from '@workspace/figure/figure';
import { sizeInWords } from '@workspace/text/words';
import { useExportable, type Formats } from '@state/exportable';
import { itemFormats } from '@parts/export/formats';
import { saveItem } from '@state/library';
import { useTransient, type TraceStep } from '@state/transient/store';
import { segmentOf, setTrace, type Trace, type TraceSegment } from '@state/transient/trace';
import { Button, IconButton } from '@ui/controls/Button';
import { leadsTo } from '@ui/controlIds';
import { Muted, Row } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Menu, MenuItem } from '@ui/controls/Menu';
import styles from './Apply.module.css';
import { explain } from '@engine/refusal';
import { isCancellation } from '@worker/client/cancellation';
import { setFigure } from '@workspace/edits/workspaceEdits';
import { theoryOf } from '@workspace/workspace';
import { runOnce } from '@state/jobs/runOnce';
import { chosenItem } from '@state/chosen';
import { currentWorkspace, editWorkspace } from '@state/workspace';
import { notify } from '@ui/notices';

interface Props {
  readonly trace: Trace;
  readonly hostName: string;
  /** The step that is being shown, if it may be taken. */
  readonly step?: TraceStep;
  /** The graph on the canvas. In the middle of a step there is none. */
  readonly shown: Figure | undefined;
  /** Whether that is the result of a step which a constraint blocks. */
  readonly isBlockedResult?: boolean;
  readonly onShowResult?: () => void;
  readonly onTakeStep?: () => void;
  /** Of the canvas as it looks at a step, which it has in the middle of one too. */
  readonly pictures?: Formats;
}

/** Names the graph on the canvas, and acts on it. */
export function GraphActions({
  trace,
  hostName,
  step,
  shown,
  isBlockedResult,
  onShowResult,
  onTakeStep,
  pictures,
}: Props) {
  const isResult = step !== undefined && shown === step.result;
  const resultName = isBlockedResult ? 'The would-be result' : isResult ? 'The result' : undefined;
  const name = resultName ? 'Result' : hostName;
  useExportable(
    'The graph on screen',
    shown ? { ...itemFormats({ kind: 'graph', name, figure: shown }), ...pictures } : pictures,
  );
  const tidy = () =>
    isResult
      ? tidyTrace({ ...trace, steps: [...trace.steps.slice(0, trace.position), step] }, trace.position + 1)
      : tidyTrace(trace, trace.position);
  const canTidy = shown && !isBlockedResult && shown.vertices.length > 1;

  return (
    <Row role="group" aria-label="The graph on screen" className={styles.actions}>
      <Muted className={styles.shown}>
        {shown ? (
          <>
            {resultName ?? <MathName name={hostName} />}: {sizeInWords(shown)}
          </>
        ) : (
          'In the middle of the step'
        )}
      </Muted>
      <Menu
        trigger={
          <IconButton
            icon={Ellipsis}
            label="More for this graph"
            data-talk="hidden"
            {...leadsTo('Show the result', 'Tidy', 'Take and tidy', 'Save this graph')}
          />
        }
      >
        {/* Put off, it would be overwritten by the next frame of a moving player. */}
        {onShowResult && (!shown || step) && !isResult && (
          <MenuItem isImmediate onSelect={onShowResult}>
            Show the result
          </MenuItem>
        )}
        {canTidy && <MenuItem onSelect={() => void tidy()}>{isResult ? 'Take and tidy' : 'Tidy'}</MenuItem>}
        {shown && <MenuItem onSelect={() => saveItem('graph', shown)}>Save this graph</MenuItem>}
      </Menu>
      {/* It is not natively disabled, which would drop the keyboard's focus. */}
      {onShowResult && (
        <Button icon={CornerDownRight} aria-disabled={!onTakeStep} onClick={onTakeStep}>
          Take this step
        </Button>
      )}
    </Row>
  );
}

/** Tidies one graph of a trace, and takes the later steps again from it. The first graph is the library's. */
async function tidyTrace(trace: TraceSegment, position: number): Promise<void> {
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
