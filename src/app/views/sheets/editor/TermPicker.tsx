import { useCallback, useState } from 'react';
import { Refusal } from '@engine/refusal';
import type { LabelledTerm } from '@worker/algebra/notebook';
import type { Lease } from '@worker/client/lease';
import { elementCount } from '@workspace/figure/figure';
import type { ItemKind } from '@workspace/workspace';
import { UNNAMED } from '@parts/sum/cards';
import { Sum } from '@parts/sum/Sum';
import { partOf, useJob } from '@state/jobs/useJob';
import { useStable } from '@state/jobs/useStable';
import { amending, createItem, useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { Dialog } from '@ui/controls/Dialog';
import { Muted } from '@ui/layout';
import { Field } from './fields';
import styles from './fields.module.css';

interface Props {
  readonly sum: string;
  readonly onPick: (term: string) => void;
}

/** Picks a term of a sum by its picture. */
export function TermPicker(props: Props) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Field label="">
      <Button disabled={props.sum.trim() === ''} onClick={() => setIsOpen(true)}>
        Pick a term of the sum
      </Button>
      {isOpen && <TermDialog {...props} onClose={() => setIsOpen(false)} />}
    </Field>
  );
}

function TermDialog({ sum, onPick, onClose }: Props & { onClose: () => void }) {
  const workspace = useWorkspace();
  const question = useStable({ workspace, source: sum });
  const job = useJob(
    useCallback(
      async (lease: Lease) => {
        const termNames = await lease.call((worker) => worker.termNames(question.workspace));
        const terms = await lease.call(
          (worker) => worker.line(question),
          (answer) => {
            if (answer.kind === 'sum') return lease.paged(answer.sum);
            throw new Refusal(
              answer.kind === 'fault' ? answer.fault.message : 'This is a number, and has no terms.',
            );
          },
        );
        return { termNames, terms };
      },
      [question],
    ),
  );
  const kind = job.shown?.terms.summary.kind ?? 'rule';

  const pick = ({ identity = '', figure }: LabelledTerm) => {
    const name = kind === 'rule' && elementCount(figure) === 0 ? '1' : job.shown?.termNames.get(identity);
    if (name) onPick(termFor(kind, name));
    else {
      const saved = createItem(kind, 'T_1', figure);
      amending(() => onPick(termFor(kind, saved.name)));
    }
    onClose();
  };

  return (
    <Dialog title="Pick a term" onClose={onClose}>
      <div className={styles.terms}>
        <Sum
          question={question}
          kind={kind}
          job={partOf(job, ({ terms }) => terms)}
          rows={3}
          room={UNNAMED}
          onSelect={pick}
        />
        <Muted>A term that has no name yet joins the library, so that the question can show it.</Muted>
      </div>
    </Dialog>
  );
}

const termFor = (kind: ItemKind, name: string) => (kind === 'graph' ? `|${name}>` : name);
