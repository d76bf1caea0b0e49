import { FreshIds } from '../figure/ids';
import { exercisesOf, type Lesson, type WrittenLesson } from '../lesson';
import { randomId } from '../randomId';
import type { Workspace } from '../workspace';

// The editor gives a sheet and its exercises random ids. Where a file has none, the title and the places serve, so
// that all who read it agree on them. They last from then on.

const PLACE_ID = /, exercise \d+$/;

export const placeId = (lesson: string, number: number): string => `${lesson}, exercise ${number}`;
export const isPlaceId = (id: string): boolean => PLACE_ID.test(id);

/** The lessons' titles. Where several have one, the later ones are numbered. */
export function distinctTitles(lessons: readonly Pick<Lesson, 'title'>[]): string[] {
  const taken = new Set<string>();
  return lessons.map(({ title }) => {
    let distinct = title;
    for (let copy = 2; taken.has(distinct); copy++) distinct = `${title} (${copy})`;
    taken.add(distinct);
    return distinct;
  });
}

export type WrittenWorkspace = Omit<Workspace, 'lessons'> & { readonly lessons: readonly WrittenLesson[] };

/** Gives a sheet its id, and each exercise its id and its semantics, which no later step or switch then changes. */
export function identified(written: WrittenWorkspace): Workspace {
  const { title, sheetId = title, semantics } = written;
  const [titles, ids] = [distinctTitles(written.lessons), new FreshIds([])];
  const lessons = written.lessons.map(({ exercises, ...lesson }, index) => ({
    ...lesson,
    ...(exercises && {
      exercises: exercises.map((exercise, n) => ({
        ...exercise,
        id: ids.like(exercise.id ?? placeId(titles[index], n + 1)),
        semantics: exercise.semantics ?? semantics,
      })),
    }),
  }));
  return { ...written, lessons, ...(lessons.length > 0 && { sheetId }) };
}

/** Whether a file must spell the ids out, since a reader would not arrive at them. */
export function hasOwnIds(sheet: Workspace): boolean {
  const { title, sheetId = title, lessons } = sheet;
  const places = distinctTitles(lessons).flatMap(
    (lesson, index) => lessons[index].exercises?.map((_, n) => placeId(lesson, n + 1)) ?? [],
  );
  return (
    lessons.length > 0 && (sheetId !== title || exercisesOf(sheet).some(({ id }, n) => id !== places[n]))
  );
}

/** A sheet's lessons without what a reader fills in by itself. */
export function writtenLessons(sheet: Workspace): WrittenLesson[] {
  const hasIds = hasOwnIds(sheet);
  return sheet.lessons.map((lesson) => ({
    ...lesson,
    exercises: lesson.exercises?.map((exercise) => ({
      ...exercise,
      id: hasIds ? exercise.id : undefined,
      semantics: exercise.semantics === sheet.semantics ? undefined : exercise.semantics,
    })),
  }));
}

/** For lessons that join another sheet, where their exercises are new ones. */
export const withNewIds = (lessons: readonly Lesson[]): Lesson[] =>
  lessons.map((lesson) => ({
    ...lesson,
    exercises: lesson.exercises?.map((exercise) => ({ ...exercise, id: randomId() })),
  }));
