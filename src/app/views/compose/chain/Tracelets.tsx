import { X } from 'lucide-react';
import { useCallback } from 'react';
import { counted } from '@workspace/text/words';
import type { ChainQuestion, Tracelet } from '@worker/algebra/tracelets';
import type { Lease } from '@worker/client/lease';
import type { Term } from '@worker/listings/tally';
import { itemFormats } from '@parts/export/formats';
import { JobStatus } from '@parts/jobs/JobStatus';
import { PagedList } from '@parts/jobs/PagedList';
import { StepRow } from '@parts/steps/StepRow';
import { MatchButton } from '@parts/sum/MatchList';
import { useExportable } from '@state/exportable';
import { answerOf, useJob } from '@state/jobs/useJob';
import { IconButton } from '@ui/controls/Button';
import { Muted, Panel } from '@ui/layout';
import { Polynomial } from '@ui/math/Typeset';
import { useStateFor } from '@ui/useStateFor';
import styles from './Chain.module.css';

interface Props {
  readonly question: ChainQuestion;
  readonly term: Term;
  readonly number: number;
  readonly onClose: () => void;
}

const ROW_HEIGHT = 46;

const dependenciesOf = ({ dependencies }: Tracelet) =>
  dependencies.map(({ earlier, later }) => `${earlier + 1}→${later + 1}`).join(', ') || 'all independent';

/** The chains that add up to a term's coefficient, and the least derivation of one of them. */
export function Tracelets({ question, term: { key, coefficient, figure }, number, onClose }: Props) {
  const job = useJob(
    useCallback((lease: Lease) => lease.list((worker) => worker.tracelets(question, key)), [question, key]),
  );
  const chains = answerOf(job);
  const [picked, pick] = useStateFor<{ index: number; tracelet: Tracelet }>(chains);
  const tracelet = picked?.tracelet ?? chains?.firstPage.at(0);
  useExportable('The term', itemFormats({ kind: 'rule', name: 'Term', figure }, coefficient));

  return (
    <Panel className={styles.tracelets}>
      <JobStatus job={job} doing="Finding its chains" />
      {chains && (
        <div className={styles.chains}>
          <h2>
            Term {number}: <Polynomial text={coefficient} /> from {counted(chains.count, 'tracelet')}
          </h2>
          <Muted>Each stands for all the chains of overlaps that have it.</Muted>
          <PagedList
            label="Tracelets"
            listing={chains}
            rowHeight={ROW_HEIGHT}
            className={styles.list}
            dataOf={(chain) => ({ 'data-coefficient': chain.coefficient })}
          >
            {(chain, index) => (
              <MatchButton
                text={`${index === 0 ? '' : '+ '}${chain.coefficient} × tracelet ${index + 1}`}
                note={dependenciesOf(chain)}
                chosen={index === (picked?.index ?? 0)}
                onClick={() => pick({ index, tracelet: chain })}
              />
            )}
          </PagedList>
        </div>
      )}
      {tracelet && <StepRow label="Tracelet" order={tracelet} names={tracelet.names} />}
      <IconButton icon={X} label="Close the tracelet" className={styles.close} onClick={onClose} />
    </Panel>
  );
}
