import type { Show } from '@workspace/lesson';
import { useReportShow, useShow } from '@state/lessonPage';
import { useTransient } from '@state/transient/store';
import { useStateFor } from '@ui/useStateFor';

/** The observables, by name, whose generating function and whose distribution are open. */
export type Unfolded = Pick<Show, 'generatingFunction' | 'distribution'>;

/** It starts as the open page asks, and again whenever a page sets the view up. */
export function useUnfolded(): [Unfolded, (unfolded: Unfolded) => void] {
  const { generatingFunction, distribution } = useShow();
  const setUps = useTransient((transient) => transient.setUps);
  const [unfolded = { generatingFunction, distribution }, setUnfolded] = useStateFor<Unfolded>(setUps);
  useReportShow(unfolded);
  return [unfolded, setUnfolded];
}
