import type { Review } from '@worker/sheets/solution';
import { exercisesOf, type Exercise, type Page } from '@workspace/lesson';
import { sheetIn } from '@workspace/copies/given';
import { doubt, type Finding } from '@workspace/sheets/faults';
import { useWorkspace } from '../workspace';
import { answerOf, useJob, type Job } from './useJob';
import { useStable } from './useStable';
import { useCall } from './useCall';

/** The engine's answers to some exercises, in their order. Changing their words computes nothing again. */
export function useReviews(exercises: readonly Exercise[]): Job<Review[]> {
  const question = useStable({
    workspace: { ...sheetIn(useWorkspace()), title: '', lessons: [] },
    exercises: exercises.map((exercise) => ({ ...exercise, text: '', hint: undefined })),
  });
  return useJob(useCall('reviews', question.exercises, question.workspace));
}

/** The same for every exercise of the open sheet. */
export function useSheetReviews(): { job: Job<Review[]>; reviewOf: (page: object) => Review | undefined } {
  const exercises = exercisesOf(useWorkspace());
  const job = useReviews(exercises);
  const reviews = new Map<object, Review>(
    job.status === 'done' ? exercises.map((exercise, index) => [exercise, job.value[index]]) : [],
  );
  return { job, reviewOf: (page) => reviews.get(page) };
}

const TERM_IS_GONE = doubt('The term that its view opens is no longer in the product. Take the view again.');

/** Tells of each of these pages whether its view names a term that is gone. */
export function useGoneTerms(pages: readonly Page[]): (page: Page) => Finding[] {
  const naming = pages.filter(({ show }) => show?.overlap);
  const { shows, workspace } = useStable({
    workspace: { ...sheetIn(useWorkspace()), title: '', lessons: [] },
    shows: naming.flatMap(({ show }) => show ?? []),
  });
  const task = useCall('goneTerms', shows, workspace);
  const job = useJob(shows.length > 0 ? task : undefined);
  return (page) => (answerOf(job)?.[naming.indexOf(page)] ? [TERM_IS_GONE] : []);
}
