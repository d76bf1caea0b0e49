import { formatNumber } from '../../../../engine/limits';
import type { ObservableReport } from '../../../../workspace/model/momentReport';
import { plainName } from '../../../../workspace/text/names';
import { Fraction, MathName } from '../../../ui/Math';
import { Polynomial } from '../../../ui/Typeset';
import styles from './Equations.module.css';

const t = <MathName name="t" />;

/** What can be said of one observable in formulas. */
export function ClosedForms({ observable: { name, closes, closedForm } }: { observable: ObservableReport }) {
  if (closes === 'neither') return null;
  const mean = (
    <>
      ⟨<MathName name={name} />⟩
    </>
  );
  const limit = closedForm?.limit;
  const [over = '', under = ''] = limit?.formula ?? [];
  return (
    <dl aria-label={`Closed forms of ${plainName(name)}`} className={styles.forms}>
      {closedForm && (
        <>
          <dt>In the long run</dt>
          <dd className={styles.limit}>
            {mean}
            {limit ? ' → ' : ' has no limit: it grows for ever'}
            {/\p{L}/u.test(over + under) && (
              <>
                {under === '1' ? (
                  <Polynomial text={over} />
                ) : (
                  <Fraction over={<Polynomial text={over} />} under={<Polynomial text={under} />} />
                )}{' '}
                ={' '}
              </>
            )}
            {limit && formatNumber(limit.value, 6)}
          </dd>
          <dt>At these rates</dt>
          <dd>
            {mean}({t}) = <Polynomial text={closedForm.solution} />
          </dd>
        </>
      )}
      {!closedForm && (
        <>
          <dt>No formula</dt>
          <dd className={styles.words}>
            The equations for {mean} are too many or feed back on each other, so they are solved numerically.
          </dd>
        </>
      )}
    </dl>
  );
}
