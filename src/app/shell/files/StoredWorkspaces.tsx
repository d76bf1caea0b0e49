import { Copy, Download, Plus, Trash2, Undo2 } from 'lucide-react';
import { useCallback, useEffect, useState, type MouseEvent } from 'react';
import { FIRST_EXAMPLE } from '@content/examples/rewriting';
import { explain } from '@engine/refusal';
import { ignoreCancellation, isCancellation } from '@worker/client/cancellation';
import type { ChosenFile } from '@worker/files/opening';
import { EMPTY_WORKSPACE } from '@workspace/workspace';
import { commitAndSave, saveAgain, useSaving } from '@state/storage/autosave';
import { loadHandedIn, storeHandedIn } from '@state/storage/handedInFiles';
import { openEmpty, openExample, openStored } from '@state/storage/opening';
import { findRecord, freeTitle, listRecords, type Listed } from '@state/storage/reading';
import {
  copyTitle,
  downloadRecord,
  duplicated,
  isRecord,
  loadRecord,
  putRecord,
  retitled,
  type StoredRecord,
} from '@state/storage/records';
import { randomId } from '@workspace/randomId';
import { eraseRecord, writeRecord } from '@state/storage/writing';
import { retitle } from '@state/workspace';
import { Button, IconButton } from '@ui/controls/Button';
import { Dialog } from '@ui/controls/Dialog';
import { Muted, Row, Spacer } from '@ui/layout';
import { Renamable } from '@ui/controls/Renamable';
import styles from './StoredWorkspaces.module.css';
import { WHEN } from './when';

interface Deleted extends Listed {
  readonly handedIn: readonly ChosenFile[];
}

/** The list may be older than what another tab has saved, and then the newer record gets the title. */
async function renameRecord(id: string, seen: StoredRecord, title: string): Promise<void> {
  const record = { ...retitled(seen, title), writer: undefined };
  if (await writeRecord({ id, record, base: seen, isOpen: false })) return;
  const newer = await loadRecord(id);
  if (isRecord(newer)) await renameRecord(id, newer, title);
}

/** The list may lack what was typed a moment ago, or saved by another tab since. */
async function latestOf({ id, stored }: Listed): Promise<unknown> {
  commitAndSave();
  return (await findRecord(id)).stored ?? stored;
}

async function duplicate(listed: Listed): Promise<void> {
  const record = await latestOf(listed);
  if (!isRecord(record)) return;
  const copy = duplicated(record, await freeTitle(copyTitle(record.title)));
  await putRecord(randomId(), { ...copy, savedAt: Date.now() });
}

const titleOf = (stored: unknown): string => (isRecord(stored) ? stored.title : 'A damaged record');

/** By the second click of a double click, another button may have come under the pointer. */
const ignoreSecondClick = (event: MouseEvent) => event.detail > 1 && event.stopPropagation();

/** The records, and an order of them in which each keeps its place, even once it is deleted. */
function useRecords() {
  const status = useSaving((saving) => saving.status);
  const [listing, setListing] = useState({ records: new Map<string, unknown>(), order: new Array<string>() });
  const refresh = useCallback(
    () =>
      listRecords().then((listed) =>
        setListing(({ order }) => ({
          records: new Map(listed.map(({ id, stored }) => [id, stored])),
          order: [...listed.map(({ id }) => id).filter((id) => !order.includes(id)), ...order],
        })),
      ),
    [],
  );
  useEffect(() => void refresh(), [refresh, status]);
  return { ...listing, refresh };
}

/** All the workspaces that the browser keeps. */
export function StoredWorkspaces({ onClose }: { onClose: () => void }) {
  const openId = useSaving((saving) => saving.id);
  const { records, order, refresh } = useRecords();
  const [deleted, setDeleted] = useState<readonly Deleted[]>([]);
  const [fault, setFault] = useState<string>();
  const change = (work: () => Promise<unknown>) =>
    void work().then(refresh, (error: unknown) => {
      if (!isCancellation(error)) setFault(explain(error));
    });

  const rename = (id: string, record: StoredRecord, title: string) =>
    id === openId ? retitle(title) : change(() => renameRecord(id, record, title || EMPTY_WORKSPACE.title));
  const remove = (id: string) =>
    change(async () => {
      const next = order.find((other) => other !== id && isRecord(records.get(other)));
      if (id === openId && !(next && (await openStored(next, { keepsLast: true }))))
        openExample(FIRST_EXAMPLE, { keepsLast: true });
      const stored = await latestOf({ id, stored: records.get(id) });
      await eraseRecord(id);
      const handedIn = await loadHandedIn(id);
      await storeHandedIn(id, []);
      setDeleted((earlier) => [...earlier, { id, stored, handedIn }]);
      saveAgain();
    });
  const restore = ({ id, stored, handedIn }: Deleted) =>
    change(async () => {
      // A tab that has the workspace open may have saved it again.
      const free = (await loadRecord(id)) === undefined ? id : randomId();
      await putRecord(free, stored);
      await storeHandedIn(free, handedIn);
      setDeleted((earlier) => earlier.filter((other) => other.id !== id));
    });
  const leaveFor = (open: () => unknown) => () => {
    onClose();
    open();
  };

  return (
    <Dialog title="Workspaces in this browser" onClose={onClose}>
      <ul aria-label="Workspaces" className={styles.workspaces} onClickCapture={ignoreSecondClick}>
        {order.map((id) => {
          const gone = deleted.find((listed) => listed.id === id);
          if (gone)
            return (
              <li key={id} className={styles.deleted}>
                <Button icon={Undo2} autoFocus onClick={() => restore(gone)}>
                  Undo
                </Button>
                <Muted role="status">“{titleOf(gone.stored)}” is deleted.</Muted>
              </li>
            );
          if (!records.has(id)) return null;
          const stored = records.get(id);
          const record = isRecord(stored) ? stored : undefined;
          const title = titleOf(stored);
          return (
            <li key={id} aria-current={id === openId}>
              <div className={styles.title}>
                {record ? (
                  <Renamable label="Title" value={title} onRename={(to) => rename(id, record, to)}>
                    {title}
                  </Renamable>
                ) : (
                  <Muted>{title}</Muted>
                )}
              </div>
              <Muted className={styles.when}>
                {record && (id === openId ? 'open' : WHEN.format(record.savedAt))}
              </Muted>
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
                  onClick={() => change(() => duplicate({ id, stored }))}
                />
              )}
              <IconButton
                icon={Download}
                label={`Download ${title}`}
                onClick={() => change(() => latestOf({ id, stored }).then(downloadRecord))}
              />
              <IconButton icon={Trash2} label={`Delete ${title}`} onClick={() => remove(id)} />
            </li>
          );
        })}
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
