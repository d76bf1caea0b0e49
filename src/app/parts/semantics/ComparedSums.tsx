import type { Paged } from '@worker/client/lease';
import type { CountedTerm } from '@worker/listings/tally';
import { briefCount } from '@workspace/text/words';
import type { ItemKind } from '@workspace/workspace';
import type { Job } from '@state/jobs/useJob';
import { Muted } from '@ui/layout';
import { Sum } from '../sum/Sum';
import styles from './Semantics.module.css';
import type { SumQuestion } from '@worker/algebra/sumFile';

type CountedJob = Job<Paged<unknown, CountedTerm>>;

interface Props {
  readonly kind: ItemKind;
  readonly sqpo: CountedJob;
  readonly dpo: CountedJob;
  /** Words in place of the second sum, where DPO does not define it. */
  readonly undefinedInDpo?: string;
  readonly rows: number | 'all';
  readonly question: SumQuestion;
  readonly selected?: string;
  readonly focused?: string;
  readonly onSelect: (term: CountedTerm) => void;
}

function badgeOf({ matches, sqpoOnly }: CountedTerm): string | undefined {
  if (sqpoOnly === 0n) return undefined;
  return sqpoOnly === matches ? 'SqPO only' : `${briefCount(sqpoOnly)} of ${briefCount(matches)} SqPO only`;
}

/** One sum under both semantics. */
export function ComparedSums({ sqpo, dpo, undefinedInDpo, ...shared }: Props) {
  const { source, workspace } = shared.question;
  const inDpo = { source, workspace: { ...workspace, semantics: 'dpo' } } as const;
  return (
    <div className={styles.sums} data-rows={shared.rows}>
      <section aria-label="Under SqPO">
        <h3>SqPO</h3>
        <Sum {...shared} job={sqpo} badgeOf={badgeOf} />
      </section>
      <section aria-label="Under DPO">
        <h3>DPO</h3>
        {undefinedInDpo ? (
          <Muted>{undefinedInDpo}</Muted>
        ) : (
          <Sum {...shared} isUnnumbered question={inDpo} job={dpo} sizedLike={sqpo.shown} />
        )}
      </section>
    </div>
  );
}
