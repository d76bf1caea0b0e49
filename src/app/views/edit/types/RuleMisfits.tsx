import styles from '../Edit.module.css';
import { useMisfits } from './useMisfits';

/** Says why an element of a rule is marked. It takes no room, and lies over the foot of the canvases. */
export function RuleMisfits() {
  return (
    <div className={styles.overCanvases}>
      <p role="status" aria-label="Validity" className={styles.validity}>
        {useMisfits().reason}
      </p>
    </div>
  );
}
