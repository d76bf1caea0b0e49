import { X } from 'lucide-react';
import { useCallback, useState } from 'react';
import { Refusal } from '@engine/refusal';
import { chainLine } from '@workspace/notebook/chain';
import { counted } from '@workspace/text/words';
import type { Lease } from '@worker/client/lease';
import { expressionFormats } from '@parts/export/sumFormats';
import { SemanticsButton } from '@parts/semantics/SemanticsButton';
import { Sum } from '@parts/sum/Sum';
import { useTerm } from '@parts/sum/useTerm';
import { leaveChain, nameOfFactor, openChainTerm, useChainTerm, type Factor } from '@state/chain';
import { useExportable } from '@state/exportable';
import { answerOf, useJob } from '@state/jobs/useJob';
import { useStable } from '@state/jobs/useStable';
import { useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { useEscape } from '@ui/input/useEscape';
import { Muted, Row, Spacer } from '@ui/layout';
import { Panes } from '@ui/panes/Panes';
import styles from './Chain.module.css';
import { ChainFactors } from './ChainFactors';
import { Tracelets } from './Tracelets';

/** The product of any number of rules and named sums. A term opens as the tracelets of the chains that give it. */
export function Chain({ factors }: { factors: readonly Factor[] }) {
  const [isCausal, setIsCausal] = useState(false);
  const names = factors.map(nameOfFactor);
  const line = useStable(chainLine(useWorkspace(), names, isCausal));
  const question = useStable({ workspace: line.workspace, factors: names, isCausal });
  const job = useJob(
    useCallback(
      (lease: Lease) =>
        lease.call(
          (worker) => worker.line(line),
          (answer) => {
            if (answer.kind === 'fault') throw new Refusal(answer.fault.message);
            if (answer.kind === 'scalar') throw new Error('A product of rules is no number.');
            return lease.paged(answer.sum);
          },
        ),
      [line],
    ),
  );
  const sum = answerOf(job);
  const open = useTerm(sum, useChainTerm(line));
  const close = () => openChainTerm(line, undefined);
  useEscape(open && close);
  useExportable('The sum', sum && expressionFormats('rule', sum, line));

  const terms = (
    <div className={styles.terms} data-is-open={open !== undefined}>
      <Sum
        kind="rule"
        question={line}
        job={job}
        rows="all"
        selected={open?.term.key}
        onSelect={({ key }) => (key === open?.term.key ? close() : openChainTerm(line, key))}
      />
    </div>
  );
  return (
    <>
      <ChainFactors factors={factors} />
      <Row className={styles.heading}>
        <Muted role="status" aria-label="Counts">
          {job.shown && counted(job.shown.count, 'term')}
        </Muted>
        <label className={styles.causal}>
          <input type="checkbox" checked={isCausal} onChange={({ target }) => setIsCausal(target.checked)} />
          Only chains whose last step depends on all the others
        </label>
        <Spacer />
        {!open && sum && sum.count > 0 && <span data-talk="hidden">Click a term to see its tracelet.</span>}
        <Button look="quiet" data-talk="hidden" icon={X} onClick={leaveChain}>
          Back to two rules
        </Button>
        <SemanticsButton />
      </Row>
      <Panes
        orientation="vertical"
        panes={[
          { name: 'the terms', size: open && '32%', content: terms },
          open !== undefined && {
            name: 'the tracelet',
            content: (
              <Tracelets question={question} term={open.term} number={open.index + 1} onClose={close} />
            ),
          },
        ]}
      />
    </>
  );
}
