import { MessageSquarePlus } from 'lucide-react';
import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { IconButton } from '@ui/controls/Button';
import { useCommitOnClose } from '@ui/input/typing';
import styles from './Description.module.css';

interface Props {
  readonly noun: string;
  readonly description?: string;
  readonly onChange: (text: string) => void;
}

/** An item's description, as a line of its own in the heading. Without one there is only a small button. */
export function Description({ noun, description = '', onChange }: Props) {
  const [draft, setDraft] = useState<string>();
  const opener = useRef<HTMLButtonElement>(null);
  const finish = () => {
    if (draft !== undefined && draft.trim() !== description) onChange(draft);
    setDraft(undefined);
    return true;
  };
  useCommitOnClose(draft !== undefined, finish);

  if (draft !== undefined) {
    return (
      <textarea
        autoFocus
        aria-label={`Description of the ${noun}`}
        placeholder={`What this ${noun} is for`}
        className={styles.field}
        rows={draft.split('\n').length}
        value={draft}
        onFocus={({ target }) => target.setSelectionRange(draft.length, draft.length)}
        onChange={({ target }) => setDraft(target.value)}
        onBlur={finish}
        onKeyDown={(event) => {
          const isDone = event.key === 'Enter' && !event.shiftKey;
          if (!isDone && event.key !== 'Escape') return;
          event.preventDefault();
          flushSync(isDone ? finish : () => setDraft(undefined));
          opener.current?.focus();
        }}
      />
    );
  }
  const open = { ref: opener, onClick: () => setDraft(description) };
  return description ? (
    <button type="button" title="Change the description" className={styles.text} {...open}>
      {description}
    </button>
  ) : (
    <IconButton
      icon={MessageSquarePlus}
      label="Add a description"
      className={styles.add}
      data-talk="hidden"
      {...open}
    />
  );
}
