import { useState } from 'react';
import type { List } from '@engine/lists';
import { renameType } from '@workspace/edits/typeEdits';
import { NO_TYPES, useEditor } from '@state/transient/editor';
import { editWorkspace } from '@state/workspace';
import { Dialog } from '@ui/controls/Dialog';
import { TextField } from '@ui/controls/TextField';
import styles from './Types.module.css';

interface Props {
  readonly inUse: Record<List, readonly string[]>;
  readonly onClose: () => void;
}

export function RenameTypes({ inUse, onClose }: Props) {
  return (
    <Dialog title="Rename types" onClose={onClose}>
      <div className={styles.names}>
        <p>A new name holds everywhere in the workspace.</p>
        <Names list="vertices" title="Vertex type" inUse={inUse.vertices} />
        <Names list="edges" title="Edge type" inUse={inUse.edges} />
      </div>
    </Dialog>
  );
}

function Names({ list, title, inUse }: { list: List; title: string; inUse: readonly string[] }) {
  // The fields keep their order, wherever the alphabet would put a new name.
  const [types, setTypes] = useState(inUse);
  if (types.length === 0) return null;
  const rename = (index: number, to: string) => {
    editWorkspace((workspace) => renameType(workspace, list, types[index], to));
    useEditor.setState({ drawnTypes: NO_TYPES });
    setTypes(types.with(index, to));
  };
  return (
    <section>
      <h3>
        <b>{title}s</b>
      </h3>
      {types.map((type, index) => (
        <TextField
          key={index}
          aria-label={`${title} ${type}`}
          value={type}
          onCommit={(to) => rename(index, to)}
        />
      ))}
    </section>
  );
}
