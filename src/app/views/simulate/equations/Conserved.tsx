import type { MotifTerm } from '@worker/simulate/modelling';
import styles from './Equations.module.css';
import { Count, MeanSum } from './means';

interface Props {
  readonly counts: readonly { readonly terms: readonly MotifTerm[]; readonly values: readonly string[] }[];
}

/** The counts by which the equations are reduced. */
export function Conserved({ counts }: Props) {
  if (counts.length === 0) return null;
  return (
    <div role="group" aria-label="Conserved counts" className={styles.conserved}>
      <p>
        <b>Conserved.</b> No rule that fires changes {counts.length > 1 ? 'these counts' : 'this count'}.
        Patterns in several pieces are reduced by {counts.length > 1 ? 'them' : 'it'}, so the equations hold
        for this start.
      </p>
      {counts.map(({ terms, values }, index) => (
        <span key={index} className={styles.sum}>
          <MeanSum terms={terms} as={Count} /> = {values.join(' or ').replaceAll('-', '−')}
        </span>
      ))}
    </div>
  );
}
