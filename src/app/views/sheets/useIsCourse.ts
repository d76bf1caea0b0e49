import { COURSE } from '@content/course/course';
import { useWorkspace } from '@state/workspace';

/** Whether the open workspace is a lesson of the course, however it has come. One without an id goes by its title. */
export function useIsCourse(): boolean {
  const { sheetId = '' } = useWorkspace();
  return sheetId.startsWith('course/') || COURSE.some(({ title }) => title === sheetId);
}
