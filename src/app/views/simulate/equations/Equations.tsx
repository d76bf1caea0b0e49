import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { MAX_PATTERNS } from '@engine/limits';
import type { ModelQuestion, MomentsView, MotifTerm } from '@worker/simulate/modelling';
import { EMPTY_FIGURE } from '@workspace/figure/figure';
import type { Equation } from '@workspace/model/momentReport';
import { limitInWords } from '@workspace/model/modelWords';
import { plainName } from '@workspace/text/names';
import { counted, listed } from '@workspace/text/words';
import { CopyLatex } from '@parts/export/CopyLatex';
import { currentViewing, inked } from '@parts/export/formats';
import { JobStatus } from '@parts/jobs/JobStatus';
import type { Job } from '@state/jobs/useJob';
import { Button } from '@ui/controls/Button';
import { Fraction, MathName } from '@ui/math/Math';
import { fetchLatex } from '../fetchLatex';
import { ClosedForms } from './ClosedForms';
import { Contributions } from './Contributions';
import styles from './Equations.module.css';
import { Mean, MeanSum, Count } from './means';

const AT_A_TIME = 20;

interface Props {
  readonly question: ModelQuestion;
  readonly job: Job<MomentsView>;
  /** What follows an observable's closed forms. */
  readonly under: (name: string, observable: number) => ReactNode;
  readonly onFurtherOrder: () => void;
}

export function Equations({ question, job, under, onFurtherOrder }: Props) {
  const [opened, setOpened] = useState<string>();
  const [shownForMeans, setShownForMeans] = useState(AT_A_TIME);
  const [shownForVariances, setShownForVariances] = useState(0);
  const view = job.shown;
  if (!view) return <JobStatus job={job} doing="Deriving" />;

  const motifOf = (key: string) => view.motifs.get(key) ?? { figure: EMPTY_FIGURE, saturated: [] };
  const withMotifs = (terms: Equation['terms']) =>
    terms.map((term) => ({ ...term, motif: motifOf(term.motif) }));
  const line = ({ motif, terms }: Equation) => (
    <li key={motif}>
      <button
        type="button"
        className={styles.equation}
        aria-expanded={motif === opened}
        onClick={() => setOpened(motif === opened ? undefined : motif)}
      >
        <ChevronRight size={14} aria-hidden />
        <Fraction
          over="d"
          under={
            <>
              d<MathName name="t" />
            </>
          }
        />
        <Mean motif={motifOf(motif)} />
        <span>=</span>
        <MeanSum terms={withMotifs(terms)} />
      </button>
      {motif === opened && <Contributions question={question} motifKey={motif} />}
    </li>
  );
  const section = (isForVariance: boolean, shown: number, setShown: (count: number) => void) => {
    const what = isForVariance ? 'variances' : 'means';
    const equations = view.equations.filter((equation) => equation.isForVariance === isForVariance);
    const open = view.observables.filter(({ closes }) => closes === (isForVariance ? 'mean' : 'neither'));
    const names = open.map(({ name }) => plainName(name));
    const met = open.flatMap(({ stoppedBy }) => stoppedBy ?? []).sort((a, b) => b.most - a.most);
    // All are past the lowest limit of a kind.
    const limits = new Map(met.map((limit) => [limit.of, limitInWords(limit)]));
    return (
      <>
        {open.length > 0 && (
          <p role="note" className={styles.open}>
            <b>
              The equations for the {open.length > 1 ? what : what.slice(0, -1)} of {listed(names)} do not
              close.
            </b>{' '}
            New patterns keep appearing, past {listed([...limits.values()])}, so only the first equations are
            here and no curve comes from them.
          </p>
        )}
        {shown > 0 && equations.length > 0 && (
          <CopyLatex
            what={`the derivatives of the ${what}`}
            make={async () =>
              (await fetchLatex()).equationsLatex(
                equations.slice(0, shown),
                view,
                currentViewing(),
                await inked(),
              )
            }
          />
        )}
        <ul aria-label={`Equations for the ${what}`} className={styles.list}>
          {equations.slice(0, shown).map(line)}
        </ul>
        {equations.length > shown && (
          <Button className={styles.more} onClick={() => setShown(shown + AT_A_TIME)}>
            {counted(equations.length - shown, 'more equation')} for the {what}
          </Button>
        )}
        {open.length > 0 && equations.length <= shown && equations.length < MAX_PATTERNS && (
          <Button
            className={styles.more}
            title="Derive an equation for each pattern that has none yet"
            onClick={() => {
              setShown(equations.length + AT_A_TIME);
              onFurtherOrder();
            }}
          >
            One more order
          </Button>
        )}
      </>
    );
  };

  return (
    <div className={styles.equations}>
      <Conserved counts={view.conserved.map(({ terms, values }) => ({ terms: withMotifs(terms), values }))} />
      {[...view.motifs.values()].some(({ saturated }) => saturated.length > 0) && (
        <p className={styles.key}>
          A vertex with a halo has no edges but those drawn, as DPO asks of one that it deletes.
        </p>
      )}
      {section(false, shownForMeans, setShownForMeans)}
      <ClosedForms question={question} names={view.observables.map(({ name }) => name)} under={under} />
      {section(true, shownForVariances, setShownForVariances)}
    </div>
  );
}

/** The counts by which the equations are reduced. */
function Conserved({
  counts,
}: {
  counts: readonly { terms: readonly MotifTerm[]; values: readonly string[] }[];
}) {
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
