import { Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import styles from './Renamable.module.css';
import { TextField } from './TextField';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onRename: (text: string) => void;
  readonly children: ReactNode;
}

/** A name that becomes a field when it is clicked. */
export function Renamable({ label, value, onRename, children }: Props) {
  const [typing, setTyping] = useState(false);
  if (typing) {
    return (
      <TextField
        autoFocus
        aria-label={label}
        value={value}
        onCommit={onRename}
        onDone={() => setTyping(false)}
        className={styles.field}
      />
    );
  }
  return (
    <button
      type="button"
      className={styles.name}
      title={`Change the ${label.toLowerCase()}`}
      onClick={() => setTyping(true)}
    >
      <span>{children}</span>
      <Pencil size={12} aria-hidden />
    </button>
  );
}
