import { useEffect } from 'react';
import { useView } from '@state/view';
import { Dialog } from '@ui/controls/Dialog';
import { WorkspaceTitle } from '../WorkspaceTitle';
import { Library } from './Library';
import styles from './LibraryDialog.module.css';

/** The library on a phone or in a talk, where it has no room beside the views. Choosing or making an item closes it. */
export function LibraryDialog({ onClose }: { onClose: () => void }) {
  useEffect(() => useView.subscribe((view, before) => view.chosen !== before.chosen && onClose()), [onClose]);
  return (
    <Dialog title="Library" onClose={onClose}>
      <div className={styles.title}>
        <WorkspaceTitle />
      </div>
      <div className={styles.library}>
        <Library />
      </div>
    </Dialog>
  );
}
