import { counted } from '@workspace/text/words';
import type { Job } from '@state/jobs/useJob';
import { Button } from '@ui/controls/Button';
import { ReloadButton } from '@ui/controls/ReloadButton';
import { Spinner } from '@ui/controls/Spinner';
import { DownloadWorkButton } from '../CrashGuard';
import styles from './JobStatus.module.css';
import { MISSING_CODE } from '@worker/client/missingCode';

/** Stands in for an answer that is slow, cancelled or refused. */
export function JobStatus({ job, doing }: { job: Job<unknown>; doing: string }) {
  switch (job.status) {
    case 'starting':
    case 'done':
      return null;
    case 'working':
      return (
        <div className={styles.status}>
          <Spinner label={doing} />
          <span>{doing}…</span>
          <Button onClick={job.cancel}>Cancel</Button>
          <span className={styles.steps}>{job.steps > 0 && counted(job.steps, 'step')}</span>
        </div>
      );
    case 'cancelled':
      return (
        <div className={styles.status}>
          <span role="status">Stopped.</span>
          <Button onClick={job.retry}>Start again</Button>
        </div>
      );
    case 'failed':
      return (
        <div className={styles.status}>
          <span role="alert" className={styles.failure}>
            {job.message}
          </span>
          {job.message === MISSING_CODE && <ReloadButton />}
          {job.isCrash && (
            <>
              <Button onClick={job.retry}>Try again</Button>
              <DownloadWorkButton />
            </>
          )}
        </div>
      );
  }
}
