import type { NoMatchReason } from '@worker/apply/whyNoMatch';
import styles from './Derivation.module.css';

/** What keeps a rule from matching, in words. The reason comes from `useNoMatchReason`. */
export function WhyNoMatch({ reason }: { reason: Pick<NoMatchReason, 'summary' | 'faults'> | undefined }) {
  return (
    <div role="status" aria-label="Why no match" className={styles.why} data-talk="large">
      {reason?.summary && <p>{reason.summary} </p>}
      {reason?.faults.map((fault) => (
        <p key={fault} className={styles.fault}>
          {fault}{' '}
        </p>
      ))}
    </div>
  );
}
