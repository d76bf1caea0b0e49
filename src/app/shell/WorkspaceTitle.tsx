import { useSaving } from '@state/storage/autosave';
import { retitle, useWorkspace } from '@state/workspace';
import { Muted, Row } from '@ui/layout';
import { Renamable } from '@ui/controls/Renamable';
import styles from './WorkspaceTitle.module.css';

/** The title, which can be changed, and whether the workspace is saved. */
export function WorkspaceTitle() {
  const { title } = useWorkspace();
  const status = useSaving((saving) => saving.status);
  return (
    <Row className={styles.title}>
      <Renamable label="Workspace title" value={title} onRename={retitle}>
        {title}
      </Renamable>
      <Muted className={styles.saving} data-status={status}>
        {status}
      </Muted>
    </Row>
  );
}
