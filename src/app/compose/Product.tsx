import { ArrowLeftRight, ChevronsDownUp, ChevronsUpDown, Plus } from 'lucide-react';
import { useState } from 'react';
import type { CountedTerm } from '../../worker/tally';
import { factorName } from '../../workspace/names';
import { briefCount, counted } from '../../workspace/words';
import type { Item } from '../../workspace/workspace';
import { useExportable } from '../export/exportable';
import { productFormats } from '../export/formats';
import { explained } from '../glossary/explained';
import { answerOf } from '../jobs/useJob';
import { ComparedSums } from '../semantics/ComparedSums';
import { SemanticsSwitch } from '../semantics/SemanticsSwitch';
import { useComparedSetting } from '../semantics/useComparedSetting';
import { choose } from '../store/view';
import { Sum } from '../sum/Sum';
import { Button } from '../ui/Button';
import { Muted, Row, Spacer } from '../ui/layout';
import { setChoice } from './choice';
import { Factors } from './Factors';
import { TermDetail, type Mode } from './TermDetail';
import { useOpenOverlap } from './useOpenOverlap';
import { useProduct } from './useProduct';

import styles from './Compose.module.css';

/** So many terms fit in one row, as a rule. */
const FEW_TERMS = 4;

/** The product of two rules, and below it the reason for the chosen term. */
export function Product({ second, first }: { second: Item; first: Item }) {
  const { question, job, dpoJob } = useProduct(second.figure, first.figure, useComparedSetting());
  const [mode, setMode] = useState<Mode>('diagram');
  const [wantsAll, setWantsAll] = useState(false);
  const open = useOpenOverlap(question, job, mode !== 'rejected' && mode !== 'glue');
  const product = job.shown;
  const hasMany = product !== undefined && product.count > FEW_TERMS;
  const expanded = wantsAll && hasMany;

  const openTerm = ({ key, samples }: CountedTerm) => {
    setChoice(question, { overlap: samples[0], termKey: key });
    setWantsAll(false);
    if (mode === 'rejected' || mode === 'glue') setMode('diagram');
  };

  const source = `${factorName(second)} * ${factorName(first)}`;
  const [answer, dpoAnswer] = [answerOf(job), answerOf(dpoJob)];
  useExportable('The sum', answer && productFormats(source, [second, first], question, answer));
  useExportable(
    'The sum under DPO',
    dpoAnswer && productFormats(source, [second, first], { ...question, semantics: 'dpo' }, dpoAnswer),
  );
  const sum = {
    kind: 'rule',
    rows: expanded ? 'all' : 1,
    selected: open.termKey,
    onSelect: openTerm,
  } as const;

  return (
    <>
      <Row className={styles.factors}>
        <Factors />
        <Button
          icon={ArrowLeftRight}
          disabled={first === second}
          onClick={() => choose({ second: first.key, first: second.key })}
        >
          Swap
        </Button>
        <Button
          look="quiet"
          icon={Plus}
          title="Compare the two ways to bracket three rules"
          onClick={() => choose({ third: second.key })}
        >
          Add a third rule
        </Button>
        <Spacer />
        {product && (
          <Muted role="status" aria-label="Counts">
            {explained(
              `${counted(product.summary.overlaps, 'overlap')} · ${briefCount(product.summary.admissible)} admissible · ${counted(product.count, 'term')}`,
            )}
          </Muted>
        )}
        {hasMany && (
          <Button icon={expanded ? ChevronsDownUp : ChevronsUpDown} onClick={() => setWantsAll(!expanded)}>
            {expanded ? 'Show the diagram' : 'Show all terms'}
          </Button>
        )}
        <SemanticsSwitch canCompare />
      </Row>
      {question.compares ? <ComparedSums {...sum} sqpo={job} dpo={dpoJob} /> : <Sum {...sum} job={job} />}
      {product && !expanded && (
        <TermDetail
          question={question}
          names={{ second: factorName(second), first: factorName(first) }}
          counts={product.summary}
          open={open}
          mode={mode}
          onMode={setMode}
        />
      )}
    </>
  );
}
