import { useEffect, useRef } from 'react';
import type { Figure } from '@workspace/figure/figure';
import type { Item } from '@workspace/workspace';
import type { TraceStep } from '@state/transient/store';
import type { Trace } from '@state/transient/trace';

/**
 * Gives the function that takes the step, unless there is none. Each step is derived only once the last is taken, so a
 * quick click comes too early. It is carried out as soon as its step is there.
 */
export function useTakeStep(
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
