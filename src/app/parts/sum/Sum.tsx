import clsx from 'clsx';
import { useMemo } from 'react';
import { hidesTerms } from '@workspace/sums/termFilter';
import type { SumQuestion } from '@worker/algebra/sumFile';
import { filteredSum, type Paged } from '@worker/client/lease';
import type { Term } from '@worker/listings/tally';
import { answerOf, useJob } from '@state/jobs/useJob';
import { useTermFilter } from '@state/transient/termFilters';
import { onDemand } from '@ui/panes/onDemand';
import styles from './Sum.module.css';
import { TermGrid, type TermGridProps } from './TermGrid';

const FilterBar = onDemand(async () => (await import('./filter/FilterBar')).FilterBar);

/** Such a sum has a bar, for which its pane must leave room. */
export const isLong = (sum: Paged<unknown, unknown> | undefined): boolean =>
  sum !== undefined && sum.count > sum.pageSize;

interface Props<T extends Term> extends TermGridProps<T> {
  /** What it is the sum of. */
  readonly question: SumQuestion;
  /** Below an equal sum, whose bar it follows. */
  readonly sharesBar?: boolean;
}

/** A sum of pictures with their coefficients. A long one has a bar that filters and sorts it. */
export function Sum<T extends Term>({ question, sharesBar, ...grid }: Props<T>) {
  const [{ shown }, whole] = [grid.job, answerOf(grid.job)];
  const setting = isLong(shown) ? shown?.setting : undefined;
  const filter = useTermFilter(question.source);
  const isFiltered = setting !== undefined && (hidesTerms(filter) || filter.order !== undefined);
  const job = useJob(
    useMemo(
      () => (whole && isFiltered ? () => filteredSum(whole, filter) : undefined),
      [whole, isFiltered, filter],
    ),
  );
  return (
    <div className={clsx(styles.filtered, grid.rows === 'all' && styles.fills)}>
      {setting && !sharesBar && (
        <FilterBar {...{ question, setting, filter }} job={isFiltered ? job : undefined} />
      )}
      {isFiltered && job.status !== 'done' && job.status !== 'starting' ? undefined : (
        <TermGrid {...grid} job={isFiltered && job.shown ? job : grid.job} />
      )}
    </div>
  );
}
