import { useEffect, useState } from 'react';
import { hasAnswers } from '@workspace/answers/keptAnswers';
import { sheetOf } from '@workspace/copies/given';
import { useDrafts } from '@state/drafts';
import { useCanRedo, useCanUndo } from '@state/history';
import { currentWorkspace } from '@state/workspace';
import { Row } from '@ui/layout';
import styles from './EmbeddedFooter.module.css';
import { EmbeddedSettingsMenu } from './menus';
import { linkToSheet } from './sharing/links';
import { UndoButtons } from './UndoButtons';

/** Storage inside another site's page is not the playground's own, so the link takes a sheet's answers along. */
function useWholeLink(): string {
  const drafts = useDrafts();
  const [withAnswers, setWithAnswers] = useState<string>();
  useEffect(() => {
    const work = { workspace: sheetOf(currentWorkspace()), drafts };
    let isLatest = true;
    const making = hasAnswers(work) ? linkToSheet(work) : Promise.resolve(undefined);
    void making.catch(() => undefined).then((link) => isLatest && setWithAnswers(link));
    return () => void (isLatest = false);
  }, [drafts]);
  return withAnswers ?? location.href.replace('&embed', '');
}

/** What an embedded view has in place of the header. */
export function EmbeddedFooter() {
  const hasHistory = [useCanUndo(), useCanRedo()].includes(true);
  return (
    <Row className={styles.footer}>
      {hasHistory && <UndoButtons />}
      <a href={useWholeLink()} target="_blank" rel="noreferrer">
        Open in SqPO Playground
      </a>
      <EmbeddedSettingsMenu />
    </Row>
  );
}
