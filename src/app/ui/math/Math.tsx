import { clsx } from 'clsx';
import { VisuallyHidden } from 'radix-ui';
import type { ReactNode } from 'react';
import { observedIn, typeset } from '@workspace/text/names';
import styles from './Math.module.css';

/** A longer name is cut short, and its tooltip has all of it. */
const MOST_LETTERS = 28;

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
  const isLong = name.length > MOST_LETTERS;
  return (
    // An italic v cannot be told from the Greek ν.
    <var
      className={clsx(styles.name, isLong && styles.cut)}
      title={isLong ? name : undefined}
      data-upright={base === 'v' || undefined}
    >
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
