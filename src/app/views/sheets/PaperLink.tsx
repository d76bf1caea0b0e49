import { showDialog } from '@state/user/visit';
import { COURSE } from '@content/course/course';
import { useWorkspace } from '@state/workspace';
import styles from './PaperLink.module.css';

/** Whether the open workspace is a lesson of the course, however it has come. One without an id goes by its title. */
function useIsCourse(): boolean {
  const { sheetId = '' } = useWorkspace();
  return sheetId.startsWith('course/') || COURSE.some(({ title }) => title === sheetId);
}

/** The words "the paper", which open its citation. */
export const PaperLink = ({ children = 'the paper' }: { children?: string }) => (
  <button type="button" className={styles.link} title="Which paper?" onClick={() => showDialog('About')}>
    {children}
  </button>
);

/** The same words in a lesson. A lecturer's own sheet may mean any paper. */
export const PaperInLesson = ({ children = 'the paper' }: { children?: string }) =>
  useIsCourse() ? <PaperLink>{children}</PaperLink> : children;
