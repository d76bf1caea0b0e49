import { ChevronDown, ChevronUp } from 'lucide-react';
import type { CountedTerm } from '@worker/listings/tally';
import { counted } from '@workspace/text/words';
import type { Item } from '@workspace/workspace';
import { useExportable } from '@state/exportable';
import { resultFormats, resultQuestion } from '@parts/export/sumFormats';
import { ComparedSums } from '@parts/semantics/ComparedSums';
import { ActionFormula } from '@parts/sum/formulas';
import { Sum } from '@parts/sum/Sum';
import type { useResults } from '@parts/sum/useSums';
import { answerOf } from '@state/jobs/useJob';
import { chooseMatch, chooseTerm, useChosenTerm } from '@state/transient/applyChoice';
import { Button } from '@ui/controls/Button';
import { control, leadsTo } from '@ui/controlIds';
import { Row } from '@ui/layout';
import { Maximisable } from '@ui/panes/Maximisable';
import { useIsPhone } from '@ui/useMediaQuery';
import styles from './Apply.module.css';

interface Props {
  readonly rule: Item;
  readonly hostName: string;
  readonly results: ReturnType<typeof useResults>;
  readonly isFolded: boolean;
  readonly onToggle: () => void;
  /** Folding moves the strip out of its pane, and the focus has to follow. */
  readonly takesFocus: boolean;
}

/** The sum of all that one rule makes of one graph. */
export function Results({ rule, hostName, results, isFolded, onToggle, takesFocus }: Props) {
  const { question, job, others } = results;
  const termKey = useChosenTerm(rule.figure, question.host);
  const answer = answerOf(job);
  useExportable('The sum', answer && resultFormats(rule, hostName, question, answer));
  const sum = {
    kind: 'graph',
    question: resultQuestion(rule, hostName, question),
    rows: useIsPhone() ? 2 : 'all',
    selected: termKey,
    onSelect: ({ key, sample }: CountedTerm) => {
      chooseTerm(rule.figure, question.host, key === termKey ? undefined : key);
      chooseMatch(question, sample);
    },
  } as const;
  const heading = (
    <>
      <ActionFormula rule={rule.name} graph={hostName} />
      <Button
        look="quiet"
        icon={isFolded ? ChevronUp : ChevronDown}
        title={isFolded ? 'Unfold the sum' : 'Fold the sum'}
        aria-expanded={!isFolded}
        autoFocus={takesFocus}
        onClick={onToggle}
        {...control('Fold the sum')}
        {...leadsTo('Terms', 'Under SqPO', 'Under SPO', 'Under DPO', 'Maximise the sum')}
      >
        {job.shown ? counted(job.shown.count, 'term') : 'The sum'}
      </Button>
    </>
  );

  if (isFolded)
    return (
      <Row role="region" aria-label="All results" className={styles.folded}>
        {heading}
      </Row>
    );
  return (
    <Maximisable name="the sum" className={styles.sum}>
      <section aria-label="All results" className={styles.results}>
        <div className={styles.formula}>{heading}</div>
        {question.compares ? (
          <ComparedSums
            {...sum}
            sqpo={job}
            others={others}
            onSelectOther={({ sample }) => {
              chooseTerm(rule.figure, question.host, undefined);
              chooseMatch(question, sample);
            }}
            formatsOf={(asked, terms) => resultFormats(rule, hostName, asked, terms)}
          />
        ) : (
          <Sum {...sum} job={job} />
        )}
      </section>
    </Maximisable>
  );
}
