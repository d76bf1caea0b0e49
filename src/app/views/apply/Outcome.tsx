import { useEffect, useMemo, useRef } from 'react';
import type { ApplyQuestion } from '@worker/apply/application';
import type { Lease } from '@worker/client/lease';
import type { Pairing } from '@worker/naming/pairing';
import { onlyForbids } from '@workspace/figure/patterns';
import type { Item } from '@workspace/workspace';
import { DerivationStage } from '@parts/derivation/DerivationStage';
import { NoMatch } from '@parts/derivation/NoMatch';
import { JobStatus } from '@parts/jobs/JobStatus';
import { isPending, useJob } from '@state/jobs/useJob';
import { editItem } from '@state/library';
import { useShow } from '@state/lessonPage';
import { useChosenMatch } from '@state/transient/applyChoice';
import type { Trace } from '@state/transient/trace';
import { useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { GraphActions } from './GraphActions';
import type { Figure } from '@workspace/figure/figure';
import type { TraceStep } from '@state/transient/store';

interface Props {
  readonly rule: Item;
  readonly hostName: string;
  readonly trace: Trace;
  readonly question: ApplyQuestion;
}

/** The derivation at one match. */
export function StepAtMatch(props: Props & { match?: Pairing; preview?: Pairing }) {
  const { rule, hostName, trace, question, match, preview } = props;
  const choice = useChosenMatch(question);
  const shownStep = useShow('rule', 'graph').step;
  const job = useJob(
    useMemo(() => {
      if (!match) return undefined;
      return async (lease: Lease) => ({
        scene: await lease.call((worker) => worker.derivation(question, match.mapping)),
        // A list of forbidden graphs needs no more than the caption.
        lines: onlyForbids(question.rule)
          ? undefined
          : await lease.call((worker) => worker.findings(question, match.mapping)),
        ruleKey: rule.key,
        opensAt: choice ? undefined : shownStep,
        host: question.host,
      });
    }, [question, match, choice, shownStep, rule.key]),
  );
  const { shown } = job;
  const ruleName = (useWorkspace().items.find(({ key }) => key === shown?.ruleKey) ?? rule).name;
  // For a moment the canvas may still show the answer to an earlier question, which is no step from here.
  const step =
    job.status === 'done' && match && !job.value.scene.obstacle
      ? { rule, match, result: job.value.scene.result }
      : undefined;
  const takeStep = useTakeStep(trace, rule, isPending(job) ? 'on its way' : step);

  return (
    <>
      <JobStatus job={job} doing="Deriving" />
      {shown && (
        <DerivationStage
          shownDerivation={{ ...shown, ruleName }}
          askForSquare={
            match && ((worker, corners) => worker.derivationSquare(question, match.mapping, corners))
          }
          preview={preview?.text === match?.text ? undefined : preview?.image}
          actions={(onCanvas, showResult, pictures) => (
            <GraphActions
              trace={trace}
              hostName={hostName}
              step={step}
              shown={onCanvas && { host: shown.host, result: shown.scene.result }[onCanvas]}
              isBlockedResult={onCanvas === 'result' && shown.scene.breach !== undefined}
              onShowResult={showResult}
              onTakeStep={takeStep}
              pictures={pictures}
            />
          )}
        />
      )}
    </>
  );
}

/** The graph on which a rule's input does not occur, and why. */
export function NoStep({ rule, hostName, trace, question }: Props) {
  return (
    <NoMatch
      question={question}
      actions={<GraphActions trace={trace} hostName={hostName} shown={trace.host} />}
    >
      <Button data-talk="hidden" onClick={() => editItem(rule)}>
        Edit the rule
      </Button>
    </NoMatch>
  );
}

/**
 * Gives the function that takes the step, unless there is none. Each step is derived only once the last is taken, so a
 * quick click comes too early. It is carried out as soon as its step is there.
 */
function useTakeStep(
  trace: Trace,
  rule: Item,
  step: TraceStep | 'on its way' | undefined,
): (() => void) | undefined {
  const early = useRef<{ readonly rule: Item; readonly host: Figure; readonly clicks: number }>(undefined);
  useEffect(() => {
    const owed = early.current;
    if (!step || owed?.rule !== rule || owed.host !== trace.host) early.current = undefined;
    else if (step !== 'on its way') {
      early.current = owed.clicks > 1 ? { rule, host: step.result, clicks: owed.clicks - 1 } : undefined;
      trace.extend(step);
    }
  });
  if (step !== 'on its way') return step && (() => trace.extend(step));
  return () => (early.current = { rule, host: trace.host, clicks: (early.current?.clicks ?? 0) + 1 });
}
