import { Check, Copy } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { Button } from '@ui/controls/Button';
import { Muted, Row } from '@ui/layout';
import { copyText } from '@ui/input/clipboard';
import styles from './Share.module.css';

const FAILURES = {
  'not yet': 'This is not copied yet. Press Copy.',
  refused:
    'The browser refused to copy. The text is selected: copy it with Ctrl+C or ⌘C, or by a long press.',
};

/** The latest try to copy. The clipboard holds one text, so the fields of a dialog share it. */
export interface CopyAttempt {
  readonly text: string;
  readonly outcome: 'copied' | keyof typeof FAILURES;
}

interface Props {
  readonly label: string;
  readonly text: string;
  readonly attempt?: CopyAttempt;
  readonly onAttempt: (attempt: CopyAttempt) => void;
  readonly children: ReactNode;
}

export function CopyField({ label, text, attempt, onAttempt, children }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const outcome = attempt?.text === text ? attempt.outcome : undefined;
  const copy = async () => {
    const isCopied = await copyText(text);
    onAttempt({ text, outcome: isCopied ? 'copied' : 'refused' });
    if (!isCopied) input.current?.focus();
  };
  return (
    <div className={styles.copyField}>
      <Row>
        <label className={styles.field}>
          <b>{label}</b>
          <input ref={input} readOnly value={text} onFocus={({ target }) => target.select()} />
        </label>
        <Button icon={outcome === 'copied' ? Check : Copy} aria-live="polite" onClick={() => void copy()}>
          {outcome === 'copied' ? 'Copied' : 'Copy'}
        </Button>
      </Row>
      <Muted>{children}</Muted>
      {outcome && outcome !== 'copied' && <p role="alert">{FAILURES[outcome]}</p>}
    </div>
  );
}
