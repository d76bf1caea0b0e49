import { VisuallyHidden } from 'radix-ui';
import type { ReactNode } from 'react';
import { observedIn, typeset } from '../../workspace/text/names';
import styles from './Math.module.css';

export function MathName({ name }: { name: string }) {
  const observed = observedIn(name);
  if (observed) {
    return (
      <span className={styles.observable}>
        obs(
        <MathName name={observed} />)
      </span>
    );
  }
  const { base, subscript } = typeset(name);
  return (
    // An italic v cannot be told from the Greek ν.
    <var className={styles.name} data-upright={base === 'v' || undefined}>
      {base}
      {subscript && <sub>{subscript}</sub>}
    </var>
  );
}

/** Upright mathematics round names: operators, brackets and numbers. */
export const InlineMath = ({ children }: { children: ReactNode }) => (
  <span className={styles.formula}>{children}</span>
);

export const Fraction = ({ over, under }: { over: ReactNode; under: ReactNode }) => (
  <span className={styles.fraction}>
    <span>{over}</span>
    <VisuallyHidden.Root> / </VisuallyHidden.Root>
    <span>{under}</span>
  </span>
);
