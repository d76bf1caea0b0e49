import { ALGEBRA_LESSONS } from './algebra';
import { BEYOND_LESSONS } from './beyond';
import { COMPOSITION_LESSONS } from './composition';
import { GRAMMAR_LESSONS } from './grammars';
import type { CourseLesson } from './lessonWorkspace';
import { REWRITING_LESSONS } from './rewriting';

/** Each lesson is a workspace with one entry in `lessons`, just as a lecturer's sheet may be. */
export const COURSE: readonly CourseLesson[] = [
  ...REWRITING_LESSONS,
  ...COMPOSITION_LESSONS,
  ...ALGEBRA_LESSONS,
  ...BEYOND_LESSONS,
  ...GRAMMAR_LESSONS,
];
