import { ALGEBRA_LESSONS } from './algebra';
import { BEYOND_LESSONS } from './beyond';
import { COMPOSITION_LESSONS } from './composition';
import { CONDITIONS_LESSON } from './conditions';
import { GRAMMAR_LESSONS } from './grammars';
import type { CourseLesson } from './lessonWorkspace';
import { REWRITING_LESSONS } from './rewriting';
import { SEMANTICS_LESSON } from './semantics';
import { GLUING_LESSON, SQUARES_LESSON } from './squares';
import { TYPES_LESSON } from './types';
import { CONFLUENCE_LESSON } from './confluence';

const [MATCHES, RULES, DELETION, CLONING] = REWRITING_LESSONS;

/** Each lesson is a workspace with one entry in `lessons`, just as a lecturer's sheet may be. */
export const COURSE: readonly CourseLesson[] = [
  MATCHES,
  SQUARES_LESSON,
  RULES,
  DELETION,
  GLUING_LESSON,
  CLONING,
  SEMANTICS_LESSON,
  ...COMPOSITION_LESSONS,
  ...ALGEBRA_LESSONS,
  ...BEYOND_LESSONS,
  ...GRAMMAR_LESSONS,
  CONFLUENCE_LESSON,
  TYPES_LESSON,
  CONDITIONS_LESSON,
];
