import type { CountedTerm } from '../../../worker/listings/tally';
import { figureClones } from '../../../workspace/figure/figure';
import { plainFormula } from '../../../workspace/text/names';
import { counted } from '../../../workspace/text/words';
import type { Item } from '../../../workspace/workspace';
import { useExportable } from '../../state/exportable';
import { questionAbout, sumFormats } from '../../parts/export/sumFormats';
import { ComparedSums } from '../../parts/semantics/ComparedSums';
import { ActionFormula } from '../../parts/sum/formulas';
import { Sum } from '../../parts/sum/Sum';
import type { useResults } from '../../parts/sum/useSums';
import { answerOf } from '../../state/jobs/useJob';
import { chooseMatch, chooseTerm, useChosenTerm } from '../../state/transient/applyChoice';
import { Muted } from '../../ui/layout';
import { Maximisable } from '../../ui/Maximisable';
import { useIsPhone } from '../../ui/useMediaQuery';
import styles from './Apply.module.css';

interface Props {
  readonly rule: Item;
  readonly hostName: string;
  readonly results: ReturnType<typeof useResults>;
}

/** The sum of all that one rule makes of one graph. */
export function Results({ rule, hostName, results: { question, job, dpoJob } }: Props) {
  const termKey = useChosenTerm(rule.figure, question.host);
  const formatsOf = (sumJob: typeof job, semantics = question.semantics) => {
    const listing = answerOf(sumJob);
    const items = [
      { ...rule, name: 'p' },
      { key: -1, kind: 'graph', name: 'X', figure: question.host } as const,
    ];
    const formula = plainFormula(`rho(${rule.name})|${hostName}>`);
    return (
      listing &&
      sumFormats(formula, 'graph', listing, questionAbout('p |X>', { ...question, semantics }, items))
    );
  };
  useExportable('The sum', formatsOf(job));
  useExportable('The sum under DPO', formatsOf(dpoJob, 'dpo'));
  const sum = {
    kind: 'graph',
    rows: useIsPhone() ? 2 : 'all',
    selected: termKey,
    onSelect: ({ key, sample }: CountedTerm) => {
      chooseTerm(rule.figure, question.host, key === termKey ? undefined : key);
      chooseMatch(question, sample);
    },
  } as const;

  return (
    <Maximisable name="the sum" className={styles.sum}>
      <section aria-label="All results" className={styles.results}>
        <div className={styles.formula}>
          <ActionFormula rule={rule.name} graph={hostName} />
          <Muted>{job.shown && counted(job.shown.count, 'term')}</Muted>
        </div>
        {question.compares ? (
          <ComparedSums
            {...sum}
            sqpo={job}
            dpo={dpoJob}
            undefinedInDpo={figureClones(rule.figure) ? 'DPO does not define cloning.' : undefined}
          />
        ) : (
          <Sum {...sum} job={job} />
        )}
      </section>
    </Maximisable>
  );
}
