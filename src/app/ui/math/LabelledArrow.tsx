import type { ReactNode } from 'react';
import styles from './LabelledArrow.module.css';

/** A step from one graph to the next: an arrow as long as its label, or as the room it is given. It follows the `dir` around it. */
export const LabelledArrow = ({ children }: { children: ReactNode }) => (
  <span className={styles.arrow}>{children}</span>
);
