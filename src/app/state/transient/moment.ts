import { useEffect, useState } from 'react';
import type { Moment } from '@worker/files/opening';
import { useTransient } from './store';

// A link holds where an animation stands, and which one it is. Each view tells its own part, and takes it up again.

const reports = new Set<Moment>();

export function useReportMoment(moment: Moment): void {
  useEffect(() => {
    reports.add(moment);
    return () => void reports.delete(moment);
  });
}

export const currentMoment = (): Moment => [...reports].reduce((all, part) => ({ ...all, ...part }), {});

/** One part of the link's moment. Only the first view that asks gets it, and only for its first subject. */
export function useLinked<Part extends keyof Moment>(part: Part, subject?: unknown): Moment[Part] {
  const [first] = useState(() => ({ subject, value: useTransient.getState().linked?.[part] }));
  useEffect(() => {
    useTransient.setState(({ linked }) => ({ linked: { ...linked, [part]: undefined } }));
  }, [part]);
  return first.subject === subject ? first.value : undefined;
}
