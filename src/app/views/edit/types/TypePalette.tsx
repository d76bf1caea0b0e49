import { useId, type ReactNode } from 'react';
import { TypeSwatch } from '@parts/pictures/TypeSwatch';
import { Button } from '@ui/controls/Button';
import { TextField } from '@ui/controls/TextField';
import { backToCanvas } from '../fields';
import styles from './Types.module.css';

interface Props {
  readonly label: string;
  /** With '' where no type is a choice. */
  readonly offered: readonly string[];
  readonly chosen: readonly string[];
  /** In place of "none". */
  readonly untyped?: string;
  readonly fieldId?: string;
  readonly onChoose: (type: string) => void;
  /** A choice that comes before the types. */
  readonly children?: ReactNode;
}

/** The field suggests the others. */
const MOST_BUTTONS = 6;

/** A button for each type on offer, and a field for any other. */
export function TypePalette({
  label,
  offered,
  chosen,
  untyped = 'none',
  fieldId,
  onChoose,
  children,
}: Props) {
  const suggestionsId = useId();
  const named = offered.filter(Boolean);
  const buttons = new Set([...named.slice(0, MOST_BUTTONS), ...chosen.filter(Boolean)]);
  const hasMore = named.length > MOST_BUTTONS;
  return (
    <div role="group" aria-label={label} className={styles.palette}>
      <span className={styles.caption}>{label}</span>
      {children}
      {[...offered, ...chosen].includes('') && (
        <Button className={styles.type} aria-pressed={chosen.includes('')} onClick={() => onChoose('')}>
          {untyped}
        </Button>
      )}
      {Array.from(buttons, (type) => (
        <Button
          key={type}
          className={styles.type}
          aria-pressed={chosen.includes(type)}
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
          {named.map((type) => (
            <option key={type} value={type} />
          ))}
        </datalist>
      )}
    </div>
  );
}
