import { VisuallyHidden } from 'radix-ui';
import { useEffect, useState, type ChangeEvent } from 'react';
import { FILE_INPUT_ID, takeIntent } from '@state/filePicker';
import { dialogOnDemand } from '@ui/panes/onDemand';
import { followLink } from '../sharing/links';
import { choiceOfDrop, choiceOfFiles } from './chosenFiles';
import styles from './FileDrop.module.css';
import { openFile, type PendingImport } from './importing';

const ImportPreview = dialogOnDemand(async () => (await import('./ImportPreview')).ImportPreview);

function onPaste({ target, clipboardData }: ClipboardEvent, preview: (pending: PendingImport) => void): void {
  if (target instanceof Element && target.closest('input, textarea, [role=dialog]')) return;
  const choice = choiceOfFiles([...(clipboardData?.files ?? [])]);
  const text = clipboardData?.getData('text/plain').trim() ?? '';
  const fragment = /^\S*?(#link=.*)$/s.exec(text)?.[1];
  if (choice) void openFile(choice, { action: 'ask' }, preview);
  else if (fragment) void followLink(fragment);
  else if (text !== '')
    void openFile({ name: 'Pasted', content: new Blob([text]) }, { action: 'ask' }, preview);
}

/** The ways in for a file: the picker, and a drop or a paste anywhere on the page. */
export function FileDrop() {
  const [dragging, setDragging] = useState(false);
  const [pending, setPending] = useState<PendingImport>();

  useEffect(() => {
    const listening = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void) => {
      const ifFiles = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        handle(event);
      };
      window.addEventListener(type, ifFiles, { signal: listening.signal });
    };
    on('dragover', () => setDragging(true));
    on('dragleave', ({ relatedTarget }) => setDragging(relatedTarget !== null));
    on('drop', ({ dataTransfer }) => {
      setDragging(false);
      const choice = dataTransfer && choiceOfDrop(dataTransfer);
      if (choice) void openFile(choice, { action: 'open' }, setPending);
    });
    window.addEventListener('paste', (event) => onPaste(event, setPending), { signal: listening.signal });
    return () => listening.abort();
  }, []);

  function onPick({ target }: ChangeEvent<HTMLInputElement>) {
    const choice = choiceOfFiles([...(target.files ?? [])]);
    if (choice) void openFile(choice, takeIntent(), setPending);
    // Otherwise the same file could not be chosen twice in a row.
    target.value = '';
  }

  return (
    <>
      <VisuallyHidden.Root asChild>
        <input
          id={FILE_INPUT_ID}
          type="file"
          multiple
          aria-label="Open file"
          tabIndex={-1}
          onChange={onPick}
        />
      </VisuallyHidden.Root>
      {dragging && <div className={styles.drop}>Drop a workspace, a graph, a grammar or answers</div>}
      {pending && <ImportPreview file={pending} onClose={() => setPending(undefined)} />}
    </>
  );
}
