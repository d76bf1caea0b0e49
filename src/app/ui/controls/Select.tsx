import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './Select.module.css';

/** Neighbours with the same heading stand under it together. */
type Option = readonly [value: string, text: string, heading?: string];

interface Props {
  readonly label: string;
  readonly value: string;
  readonly options: readonly Option[];
  /** For words among buttons, and not a typeset name. */
  readonly isPlain?: boolean;
  readonly onChange: (value: string) => void;
  /** The text of the chosen option, if there are none. */
  readonly children?: ReactNode;
}

/** A native select lies unseen over the children, which may be typeset. */
export function Select({ label, value, options, isPlain, onChange, children }: Props) {
  return (
    <span className={styles.select} data-is-plain={isPlain}>
      <span aria-hidden>{children ?? options.find(([option]) => option === value)?.[1]}</span>
      <ChevronDown size={14} aria-hidden />
      <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
        {runsOf(options).map((run) => {
          const [first, , heading] = run[0];
          const items = run.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ));
          return heading ? (
            <optgroup key={first} label={heading}>
              {items}
            </optgroup>
          ) : (
            items
          );
        })}
      </select>
    </span>
  );
}

function runsOf(options: readonly Option[]): Option[][] {
  const runs: Option[][] = [];
  for (const option of options) {
    const last = runs.at(-1);
    if (last && last[0][2] === option[2]) last.push(option);
    else runs.push([option]);
  }
  return runs;
}
