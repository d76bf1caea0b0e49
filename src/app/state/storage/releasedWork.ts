import { COURSE } from '@content/course/course';
import { recordOfLesson, withIdsAndDigests } from '@content/course/released';
import type { Work } from '@workspace/answers/keptAnswers';
import { readLocal } from './journal';

/** The exercises that were solved before sheets had ids, by their words. Nothing is added to them. */
function solvedByWords(): string[] {
  const solved = readLocal('sqpo-playground/progress');
  return Array.isArray(solved) ? solved.map(String) : [];
}

/** Words do not say which sheet was solved, so they count only in the course and in a copy that was stored then. */
export const migratedRecord = (id: string, stored: Work): Work =>
  withIdsAndDigests(
    stored,
    solvedByWords(),
    COURSE.find(({ sheetId }) => recordOfLesson(sheetId) === id),
  );

/** A lesson of the course that has no record may have ticks all the same. */
export const unbegun = (lesson: Work['workspace']): Work =>
  withIdsAndDigests({ workspace: lesson, drafts: {} }, solvedByWords());
