import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Paged } from '@worker/client/lease';
import type { Term } from '@worker/listings/tally';
import { factorName } from '@workspace/text/names';
import { counted } from '@workspace/text/words';
import type { Tab, View } from '@workspace/view';
import type { Item, ItemKind } from '@workspace/workspace';
import { asStart } from '@workspace/figure/start';
import { asFactor } from '@workspace/factors';
import { ActionFormula, ProductFormula } from '@parts/sum/formulas';
import { TermGrid } from '@parts/sum/TermGrid';
import { useProduct, useResults } from '@parts/sum/useSums';
import type { Job } from '@state/jobs/useJob';
import { choose } from '@state/view';
import { useTheory } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { Muted, Row, Spacer } from '@ui/layout';
import { Maximisable } from '@ui/panes/Maximisable';
import { useIsPhone } from '@ui/useMediaQuery';
import styles from './Edit.module.css';
import type { Operands } from './useOperands';

/** What the edited item gives in Compose or Apply, so that one sees the sum follow each stroke. */
export function LiveSum({ operands }: { operands: Operands }) {
  return (
    <Maximisable name="the live sum" className={styles.live}>
      {'rule' in operands ? <LiveResults {...operands} /> : <LiveProduct {...operands} />}
    </Maximisable>
  );
}

function LiveProduct({ second, first }: { second: Item; first: Item }) {
  const { job } = useProduct(asFactor(second), asFactor(first), useTheory());
  return (
    <Strip kind="rule" job={job} tab="Compose" chosen={{ second: second.key, first: first.key }}>
      <ProductFormula second={factorName(second)} first={factorName(first)} />
    </Strip>
  );
}

function LiveResults({ rule, graph }: { rule: Item; graph: Item }) {
  const theory = useTheory();
  const { job } = useResults(rule.figure, asStart(graph.figure, theory), theory);
  return (
    <Strip kind="graph" job={job} tab="Apply" chosen={{ rule: rule.key, graph: graph.key }}>
      <ActionFormula rule={rule.name} graph={graph.name} />
    </Strip>
  );
}

interface StripProps {
  readonly kind: ItemKind;
  readonly job: Job<Paged<unknown, Term>>;
  readonly tab: Tab;
  readonly chosen: View['chosen'];
  readonly children: ReactNode;
}

function Strip({ kind, job, tab, chosen, children }: StripProps) {
  const isPhone = useIsPhone();
  const open = () => choose(chosen, tab);
  return (
    <section aria-label="Live sum">
      <Row>
        <span className={styles.formula}>{children}</span>
        <Muted className={styles.termCount}>{job.shown && counted(job.shown.count, 'term')}</Muted>
        <Spacer />
        <Button look="quiet" data-talk="hidden" onClick={open}>
          Open in {tab}
          <ArrowRight size={14} aria-hidden />
        </Button>
      </Row>
      <TermGrid kind={kind} job={job} rows={isPhone ? 1 : 'all'} onSelect={open} />
    </section>
  );
}
