import { useId, type ReactNode } from 'react';
import { TypeSwatch } from '@parts/pictures/TypeSwatch';
import { Button } from '@ui/controls/Button';
import { TextField } from '@ui/controls/TextField';
import { backToCanvas } from '../fields';
import styles from './Types.module.css';

interface Props {
  readonly label: string;
  readonly inUse: readonly string[];
  /** Empty for no type, and undefined if no type is to be marked. */
  readonly value: string | undefined;
  readonly fieldId?: string;
  readonly onChoose: (type: string) => void;
  /** A choice that comes before the types. */
  readonly children?: ReactNode;
}

/** The field suggests the others. */
const MOST_BUTTONS = 6;

/** A button for each type in use, and a field for a new one. */
export function TypePalette({ label, inUse, value, fieldId, onChoose, children }: Props) {
  const suggestionsId = useId();
  const offered = new Set([...inUse.slice(0, MOST_BUTTONS), ...(value ? [value] : [])]);
  const hasMore = inUse.length > MOST_BUTTONS;
  return (
    <div role="group" aria-label={label} className={styles.palette}>
      <span className={styles.caption}>{label}</span>
      {children}
      <Button className={styles.type} aria-pressed={value === ''} onClick={() => onChoose('')}>
        none
      </Button>
      {Array.from(offered, (type) => (
        <Button
          key={type}
          className={styles.type}
          aria-pressed={type === value}
          title={type}
          onClick={() => onChoose(type)}
        >
          <TypeSwatch type={type} />
          <b>{type}</b>
        </Button>
      ))}
      <TextField
        id={fieldId}
        className={styles.field}
        aria-label={`${label}, by name`}
        placeholder={hasMore ? 'other…' : 'new type…'}
        autoCapitalize="off"
        list={hasMore ? suggestionsId : undefined}
        value=""
        onCommit={onChoose}
        onDone={backToCanvas}
      />
      {hasMore && (
        <datalist id={suggestionsId}>
          {inUse.map((type) => (
            <option key={type} value={type} />
          ))}
        </datalist>
      )}
    </div>
  );
}
