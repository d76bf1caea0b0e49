import { Muted } from '@ui/layout';
import styles from './Ending.module.css';

/** Why a trace or a walk ends before all its steps are taken. */
export const Ending = ({ text }: { text: string }) => (
  <Muted role="status" aria-label="Why it ends" className={styles.ending}>
    {text}
  </Muted>
);
