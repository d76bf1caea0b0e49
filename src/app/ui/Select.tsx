import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './Select.module.css';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly options: readonly (readonly [value: string, text: string])[];
  /** For words among buttons, and not a typeset name. */
  readonly isPlain?: boolean;
  readonly onChange: (value: string) => void;
  readonly children: ReactNode;
}

/** A native select lies unseen over the children, which may be typeset. */
export function Select({ label, value, options, isPlain, onChange, children }: Props) {
  return (
    <span className={styles.select} data-is-plain={isPlain}>
      <span aria-hidden>{children}</span>
      <ChevronDown size={14} aria-hidden />
      <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </span>
  );
}
