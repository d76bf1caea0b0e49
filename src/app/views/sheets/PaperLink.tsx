import { showDialog } from '@state/user/visit';
import styles from './PaperLink.module.css';
import { useIsCourse } from './useIsCourse';

/** The words "the paper", which open its citation. */
export const PaperLink = ({ children = 'the paper' }: { children?: string }) => (
  <button type="button" className={styles.link} title="Which paper?" onClick={() => showDialog('About')}>
    {children}
  </button>
);

/** The same words in a lesson. A lecturer's own sheet may mean any paper. */
export const PaperInLesson = ({ children = 'the paper' }: { children?: string }) =>
  useIsCourse() ? <PaperLink>{children}</PaperLink> : children;
