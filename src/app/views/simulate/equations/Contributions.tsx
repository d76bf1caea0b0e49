import type { ModelQuestion } from '@worker/simulate/modelling';
import { JobStatus } from '@parts/jobs/JobStatus';
import { useThrottledJob } from '@state/jobs/useThrottledJob';
import { explained } from '@ui/glossary/explained';
import { MathName } from '@ui/math/Math';
import { useCall } from '@state/jobs/useCall';
import styles from './Equations.module.css';
import { MeanSum } from './means';
import { CommutatorCells } from './CommutatorCells';

/** One equation, rule by rule: the commutator, and what jump closure makes of it. */
export function Contributions({ question, motifKey }: { question: ModelQuestion; motifKey: string }) {
  const job = useThrottledJob(useCall('contributions', question, motifKey));
  const counting = <MathName name="O" />;
  if (!job.shown) return <JobStatus job={job} doing="Deriving" />;
  const isReduced = job.shown.some(({ reduced }) => reduced);
  return (
    <table aria-label="Derivation" className={styles.derivation}>
      <caption>
        Let {counting} count this pattern. Its mean changes by ⟨[{counting}, <MathName name="Ĥ" />
        ]⟩. Inside a mean a rule only counts the matches at which it can fire, which is{' '}
        {explained('jump closure')}.{' '}
        {isReduced &&
          'A piece whose count is conserved then gives that count, less the ways in which it overlaps the rest. '}
        Each row, times its rate, adds to the equation.
      </caption>
      <thead>
        <tr>
          <th>Rate</th>
          <th colSpan={2}>{explained('Commutator')}</th>
          <th>After jump closure</th>
          {isReduced && <th>With the conserved counts</th>}
        </tr>
      </thead>
      <tbody>
        {job.shown.map(({ rule, rate, commutator, closure, reduced = closure }, index) => (
          <tr key={index}>
            <CommutatorCells observable="O" {...{ rule, rate, commutator }} />
            <td>
              <span className={styles.sum}>
                <MeanSum terms={closure} />
              </span>
            </td>
            {isReduced && (
              <td>
                <span className={styles.sum}>
                  <MeanSum terms={reduced} />
                </span>
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
