import { Copy, Download, Plus, Trash2, Undo2 } from 'lucide-react';
import { useCallback, useEffect, useState } from 'react';
import { FIRST_EXAMPLE } from '../../../content/examples/rewriting';
import { explain } from '../../../engine/refusal';
import { ignoreCancellation, isCancellation } from '../../../worker/client/cancellation';
import { EMPTY_WORKSPACE } from '../../../workspace/workspace';
import { saveAgain, useSaving } from '../../state/storage/autosave';
import { openEmpty, openExample, openStored } from '../../state/storage/opening';
import { findRecord, listRecords, type Listed } from '../../state/storage/reading';
import {
  copyTitle,
  downloadRecord,
  isRecord,
  loadRecord,
  newId,
  putRecord,
  retitled,
  type StoredRecord,
} from '../../state/storage/records';
import { eraseRecord, writeRecord } from '../../state/storage/writing';
import { retitle } from '../../state/workspace';
import { Button, IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Muted, Row, Spacer } from '../../ui/layout';
import { Renamable } from '../../ui/Renamable';
import styles from './StoredWorkspaces.module.css';
import { WHEN } from './when';

/** The list may be older than what another tab has saved, and then the newer record gets the title. */
async function renameRecord(id: string, seen: StoredRecord, title: string): Promise<void> {
  const record = { ...retitled(seen, title), writer: undefined };
  if (await writeRecord({ id, record, base: seen, isOpen: false })) return;
  const newer = await loadRecord(id);
  if (isRecord(newer)) await renameRecord(id, newer, title);
}

/** All the workspaces that the browser keeps. */
export function StoredWorkspaces({ onClose }: { onClose: () => void }) {
  const { id: openId, status } = useSaving();
  const [records, setRecords] = useState<readonly Listed[]>();
  const [deleted, setDeleted] = useState<readonly Listed[]>([]);
  const [fault, setFault] = useState<string>();
  const refresh = useCallback(() => listRecords().then(setRecords), []);
  useEffect(() => void refresh(), [refresh, status]);
  const change = (work: () => Promise<unknown>) =>
    void work().then(refresh, (error: unknown) => {
      if (!isCancellation(error)) setFault(explain(error));
    });

  const rename = (id: string, record: StoredRecord, title: string) =>
    id === openId ? retitle(title) : change(() => renameRecord(id, record, title || EMPTY_WORKSPACE.title));
  const remove = (listed: Listed) =>
    change(async () => {
      const next = records?.find(({ id, stored }) => id !== openId && isRecord(stored));
      if (listed.id === openId && !(next && (await openStored(next.id, { keepsLast: true }))))
        openExample(FIRST_EXAMPLE, { keepsLast: true });
      const stored = (await findRecord(listed.id)).stored ?? listed.stored;
      await eraseRecord(listed.id);
      setDeleted([...deleted, { id: listed.id, stored }]);
      saveAgain();
    });
  const restore = (listed: Listed) =>
    change(async () => {
      // A tab that has the workspace open may have saved it again.
      const isTaken = (await loadRecord(listed.id)) !== undefined;
      await putRecord(isTaken ? newId() : listed.id, listed.stored);
      setDeleted(deleted.filter((other) => other !== listed));
    });
  const leaveFor = (open: () => unknown) => () => {
    onClose();
    open();
  };

  return (
    <Dialog title="Workspaces in this browser" onClose={onClose}>
      <ul aria-label="Workspaces" className={styles.workspaces}>
        {records?.map(({ id, stored }) => {
          const record = isRecord(stored) ? stored : undefined;
          const title = record?.title ?? 'A damaged record';
          return (
            <li key={id} aria-current={id === openId}>
              {record ? (
                <Renamable label="Title" value={title} onRename={(to) => rename(id, record, to)}>
                  {title}
                </Renamable>
              ) : (
                <Muted>{title}</Muted>
              )}
              <Spacer />
              {record && <Muted>{id === openId ? 'open' : WHEN.format(record.savedAt)}</Muted>}
              {record && id !== openId && (
                <Button
                  aria-label={`Open ${title}`}
                  onClick={leaveFor(() => openStored(id).catch(ignoreCancellation))}
                >
                  Open
                </Button>
              )}
              {record && (
                <IconButton
                  icon={Copy}
                  label={`Duplicate ${title}`}
                  onClick={() =>
                    change(async () =>
                      putRecord(newId(), { ...retitled(record, copyTitle(title)), savedAt: Date.now() }),
                    )
                  }
                />
              )}
              <IconButton
                icon={Download}
                label={`Download ${title}`}
                onClick={() => downloadRecord(stored)}
              />
              <IconButton icon={Trash2} label={`Delete ${title}`} onClick={() => remove({ id, stored })} />
            </li>
          );
        })}
        {deleted.map((listed) => (
          <li key={listed.id}>
            <Muted role="status">
              “{isRecord(listed.stored) ? listed.stored.title : 'A damaged record'}” is deleted.
            </Muted>
            <Spacer />
            <Button icon={Undo2} autoFocus onClick={() => restore(listed)}>
              Undo
            </Button>
          </li>
        ))}
      </ul>
      <Row className={styles.footer}>
        {fault ? (
          <span role="alert">{fault}</span>
        ) : (
          <Muted>A browser may clear its storage. Download what you must not lose.</Muted>
        )}
        <Spacer />
        <Button icon={Plus} onClick={leaveFor(openEmpty)}>
          New
        </Button>
      </Row>
    </Dialog>
  );
}
