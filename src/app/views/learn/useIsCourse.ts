import { COURSE } from '../../../content/course/course';
import { useSaving } from '../../state/storage/autosave';
import { useWorkspace } from '../../state/workspace';
import { courseIndexOf } from './navigation';

/** Whether the open workspace is a lesson of the course: a student's own copy, or one that has come by a link or a file. */
export function useIsCourse(): boolean {
  const { title, lessons } = useWorkspace();
  const isStored = useSaving(({ id }) => courseIndexOf(id) >= 0);
  return (
    isStored || COURSE.some((own) => own.title === title && own.lessons[0].title === lessons.at(0)?.title)
  );
}
