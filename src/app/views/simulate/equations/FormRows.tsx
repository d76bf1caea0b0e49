import { Fragment, useState, type ReactNode } from 'react';
import { formatNumber } from '@engine/limits';
import type { FormReport } from '@workspace/model/formReport';
import { withNamedRoots } from '@workspace/text/namedRoots';
import { withPlainNames } from '@workspace/text/names';
import { Button } from '@ui/controls/Button';
import { Formula } from '@ui/math/Formula';
import { MathName } from '@ui/math/Math';
import styles from './Equations.module.css';

/** In characters as they are shown: about three lines. */
const LONGEST_UNFOLDED = 260;

/** A mean or a variance, as rows of a description list: in the parameters, at these rates, and in the long run. */
export function FormRows({
  what,
  subject,
  form: { formula, solution, leftOut, limit },
}: {
  what: 'Mean' | 'Variance';
  subject: ReactNode;
  form: FormReport;
}) {
  const inTime = (text: string, label: string) => (
    <>
      {subject}(<MathName name="t" />) = <Folding text={text} label={label} />
    </>
  );
  const lowered = what.toLowerCase();
  return (
    <>
      <dt className={styles.subject}>{what}</dt>
      {formula ? (
        <dd>
          {inTime(formula.text, `formula of the ${lowered}`)}
          <Clause
            before="This form holds while"
            equalities={formula.assumptions}
            after=", as at these rates."
          />
        </dd>
      ) : (
        <dd className={styles.words}>
          There is no formula{solution && ' in the parameters'}: {leftOut}.
          {!solution && ' Its curve is computed numerically.'}
        </dd>
      )}
      {solution && solution !== formula?.text && (
        <>
          <dt>At these rates</dt>
          <dd>{inTime(solution, `${lowered} at these rates`)}</dd>
        </>
      )}
      {solution && (
        <>
          <dt>In the long run</dt>
          <dd>
            {subject}
            {limit ? ' → ' : ' has no limit'}
            {limit?.formula && (
              <>
                <Folding text={limit.formula} label={`limit of the ${lowered}`} /> ={' '}
              </>
            )}
            {limit && formatNumber(limit.value, 6)}
          </dd>
        </>
      )}
    </>
  );
}

/** Equalities in a sentence, if there are any. */
function Clause({
  before,
  equalities,
  after,
}: {
  before: string;
  equalities: readonly (readonly [name: string, value: string])[];
  after?: string;
}) {
  if (equalities.length === 0) return null;
  return (
    <p className={styles.clause}>
      {equalities.map(([name, value], index) => (
        <Fragment key={name}>
          <span className={styles.words}>{index === 0 ? before : ' and'} </span>
          <MathName name={name} /> = <Formula text={value} />
        </Fragment>
      ))}
      <span className={styles.words}>{after}</span>
    </p>
  );
}

function Folding({ text, label }: { text: string; label: string }) {
  const [isOpen, setOpen] = useState(false);
  const named = withNamedRoots(text);
  const formula = (
    <>
      <Formula text={named.text} />
      <Clause before="where" equalities={named.where} />
    </>
  );
  if (withPlainNames(named.text).length <= LONGEST_UNFOLDED) return formula;
  return (
    <>
      <Button className={styles.fold} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {isOpen ? 'Fold' : 'Show'} the {label}
      </Button>
      {isOpen && <div>{formula}</div>}
    </>
  );
}
