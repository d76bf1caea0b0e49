import { clsx } from 'clsx';
import { useLayoutEffect, useRef, useState, type ComponentProps } from 'react';
import { flushSync } from 'react-dom';
import { explain } from '@engine/refusal';
import { notify } from '../notices';
import styles from './TextField.module.css';
import { useCommitOnClose } from '../input/typing';

interface Props extends Omit<ComponentProps<'input'>, 'value'> {
  readonly value: string;
  /** Called on Enter or on leaving, with changed text. It may throw a `Refusal`. */
  readonly onCommit: (text: string) => void;
  /** Called when the user has finished with the field, by a key or by leaving it. */
  readonly onDone?: (how: 'key' | 'blur') => void;
}

/** A field whose text counts only once it is finished, so that typing is one step to undo. Escape abandons it. */
export function TextField({ value, onCommit, onDone, className, ...rest }: Props) {
  const [draft, setDraft] = useState<string>();
  const [fault, setFault] = useState<string>();

  const input = useRef<HTMLInputElement>(null);
  // Leaving one field can change the next just as it is entered; its text must still be selected.
  useLayoutEffect(() => {
    if (document.activeElement === input.current) input.current?.select();
  }, [value]);

  const reset = () => {
    setDraft(undefined);
    setFault(undefined);
  };
  /** Returns the reason, if the text is refused. */
  const commit = (): string | undefined => {
    try {
      if (draft !== undefined && draft.trim() !== value) onCommit(draft.trim());
      return undefined;
    } catch (error) {
      return explain(error);
    }
  };
  const leave = () => {
    reset();
    onDone?.('blur');
  };
  useCommitOnClose(draft !== undefined, () => {
    const refusal = commit();
    if (refusal) setFault(refusal);
    else leave();
    return !refusal;
  });

  return (
    <span className={clsx(styles.field, className)}>
      <input
        {...rest}
        ref={input}
        value={draft ?? value}
        aria-invalid={fault !== undefined}
        spellCheck={false}
        autoComplete="off"
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => {
          setDraft(target.value);
          setFault(undefined);
        }}
        onBlur={() => {
          const refusal = commit();
          if (refusal) notify({ kind: 'news', text: refusal });
          leave();
        }}
        onKeyDown={({ key }) => {
          if (key !== 'Enter' && key !== 'Escape') return;
          const refusal = key === 'Enter' ? commit() : undefined;
          if (refusal) return setFault(refusal);
          // At once, because `onDone` may move the focus, and leaving would commit the draft.
          flushSync(reset);
          onDone?.('key');
        }}
      />
      {fault && (
        <span role="alert" className={styles.fault}>
          {fault}
        </span>
      )}
    </span>
  );
}
