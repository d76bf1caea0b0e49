import { X } from 'lucide-react';
import { FIRST_EXAMPLE } from '@content/examples/rewriting';
import { MISSING_CODE } from '@worker/client/missingCode';
import { openEmpty } from '@state/storage/opening';
import { useVisit } from '@state/user/visit';
import { useView } from '@state/view';
import { useWorkspaceStore } from '@state/workspace';
import { Button, IconButton } from '@ui/controls/Button';
import { notify } from '@ui/notices';
import styles from './Welcome.module.css';

/** The welcome speaks of the first example's sum, so it shows over nothing else. */
export function useIsWelcoming(): boolean {
  const isNewcomer = useVisit((visit) => visit.isNewcomer === true);
  const isFirstExample = useWorkspaceStore(({ workspace }) => workspace === FIRST_EXAMPLE.workspace);
  const isFirstView = useView(({ tab, learn }) => tab === FIRST_EXAMPLE.view.tab && !learn);
  return isNewcomer && isFirstExample && isFirstView;
}

function dismiss(): void {
  useVisit.setState({ isNewcomer: false });
  useView.setState({ hint: undefined });
}

function startCourse(): void {
  import('../views/sheets/navigation').then(
    ({ openLesson }) => openLesson(0),
    () => notify({ kind: 'error', text: 'The lesson was not opened.', details: [MISSING_CODE] }),
  );
}

export function Welcome() {
  return (
    <section aria-label="Welcome" className={styles.welcome} data-talk="hidden">
      <div className={styles.words}>
        <h2>Sesqui-Pushout graph rewriting, in pictures</h2>
        <p>
          A rule finds a pattern in a graph and changes it. Draw rules, apply them, simulate them, or compose
          two into a sum of new rules, as below.
        </p>
      </div>
      <div className={styles.ways}>
        <Button look="primary" onClick={startCourse}>
          Start with lesson 1
        </Button>
        <Button title="Open an empty workspace" onClick={openEmpty}>
          Draw my own
        </Button>
      </div>
      <IconButton icon={X} label="Dismiss the welcome" className={styles.dismiss} onClick={dismiss} />
    </section>
  );
}
