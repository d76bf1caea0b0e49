import { VisuallyHidden } from 'radix-ui';
import { useEffect, useState } from 'react';
import styles from './FileIntake.module.css';
import { openFile } from './opening';

const INPUT_ID = 'open-file';

export const pickFile = (): void => document.getElementById(INPUT_ID)?.click();

/** The two ways in for a file: the picker, and a drop anywhere on the page. */
export function FileIntake() {
  const [dragging, setDragging] = useState(false);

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
      const file = dataTransfer?.files.item(0);
      if (file) void openFile(file);
    });
    return () => listening.abort();
  }, []);

  return (
    <>
      <VisuallyHidden.Root asChild>
        <input
          id={INPUT_ID}
          type="file"
          aria-label="Open file"
          tabIndex={-1}
          onChange={({ target }) => {
            const file = target.files?.item(0);
            if (file) void openFile(file);
            // Otherwise the same file could not be chosen twice in a row.
            target.value = '';
          }}
        />
      </VisuallyHidden.Root>
      {dragging && <div className={styles.drop}>Drop a workspace file to open it</div>}
    </>
  );
}
