import { useId, type ComponentProps } from 'react';
import styles from './Generator.module.css';

interface Props extends ComponentProps<'input'> {
  /** Shown before the field. */
  readonly label?: string;
  readonly suggestions?: readonly string[];
  readonly onText: (text: string) => void;
}

/** Unlike a `TextField` it reports every key, for the preview to follow. */
export function Field({ label, suggestions, onText, ...rest }: Props) {
  const list = useId();
  return (
    <>
      <label className={styles.field}>
        {label}
        <input
          {...rest}
          list={suggestions && list}
          spellCheck={false}
          autoComplete="off"
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => onText(target.value)}
        />
      </label>
      {suggestions && (
        <datalist id={list}>
          {suggestions.map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
      )}
    </>
  );
}

export const numberIn = (text: string): number => (text.trim() === '' ? NaN : Number(text));
