import type { Page, WrittenLesson } from '@workspace/lesson';
import type { Workspace } from '@workspace/workspace';
import { workspace, type Figures } from '../examples/example';

/** Unless it says otherwise, a page is in SqPO and at the start of its derivation, whatever the student has done before. */
function withDefaults<P extends Page>(page: P): P {
  const { show } = page;
  return show
    ? { ...page, show: { semantics: 'sqpo', ...(show.tab === 'Apply' && { step: 1 }), ...show } }
    : page;
}

/** A lesson of the course is a student's copy of a sheet. */
export type CourseLesson = Workspace & { readonly sheetId: string };

/** Browsers keep a student's work under the lesson's `id`, so that never changes. */
export function lessonWorkspace(
  { id, ...lesson }: WrittenLesson & { readonly id: string },
  rules: Figures,
  graphs: Figures,
  more?: Parameters<typeof workspace>[3],
): CourseLesson {
  const [steps, exercises] = [lesson.steps?.map(withDefaults), lesson.exercises?.map(withDefaults)];
  const lessons = [{ ...lesson, steps, exercises }];
  return {
    ...workspace(`Lesson: ${lesson.title}`, rules, graphs, { ...more, lessons }),
    sheetId: `course/${id}`,
    forStudents: true,
  };
}
