import { useCanRedo, useCanUndo } from '../state/history';
import { Row } from '../ui/layout';
import styles from './EmbeddedFooter.module.css';
import { UndoButtons } from './UndoButtons';

/** What an embedded view has in place of the header. */
export function EmbeddedFooter() {
  const hasHistory = [useCanUndo(), useCanRedo()].includes(true);
  return (
    <Row className={styles.footer}>
      {hasHistory && <UndoButtons />}
      <a href={location.href.replace('&embed', '')} target="_blank" rel="noreferrer">
        Open in SqPO Playground
      </a>
    </Row>
  );
}
