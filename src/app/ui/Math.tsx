import type { ReactNode } from 'react';
import { typeset } from '../../workspace/names';
import styles from './Math.module.css';

export function MathName({ name }: { name: string }) {
  const { base, subscript } = typeset(name);
  return (
    <var className={styles.name}>
      {base}
      {subscript && <sub>{subscript}</sub>}
    </var>
  );
}

/** Upright mathematics round names: operators, brackets and numbers. */
export const Formula = ({ children }: { children: ReactNode }) => (
  <span className={styles.formula}>{children}</span>
);
