import { Printer } from 'lucide-react';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { sheetIn } from '@workspace/copies/given';
import { pagesOf } from '@workspace/lesson';
import { JobStatus } from '@parts/jobs/JobStatus';
import { hasLatex, useTypesetter } from '@parts/latex/useTypesetter';
import { useSheetReviews } from '@state/jobs/useReviews';
import { useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { Dialog } from '@ui/controls/Dialog';
import { Row, Spacer } from '@ui/layout';
import styles from './Print.module.css';
import { PrintedSheet } from './PrintedSheet';

/** While it is open, the browser prints the sheet and nothing else of the page. */
export function PrintDialog({ onClose }: { onClose: () => void }) {
  const printed = sheetIn(useWorkspace());
  const { lessons, forStudents } = printed;
  const [hasSteps, setHasSteps] = useState(true);
  const [hasSolutions, setHasSolutions] = useState(false);
  const { job, reviewOf } = useSheetReviews();
  const needsLatex = hasLatex(lessons.flatMap(pagesOf));
  const { typeset, isMissing } = useTypesetter(needsLatex);
  const isTypeset = !needsLatex || typeset !== undefined || isMissing;
  const sheet = (
    <PrintedSheet sheet={printed} hasSteps={hasSteps} reviewOf={hasSolutions ? reviewOf : undefined} />
  );
  return (
    <Dialog title="Print the sheet" onClose={onClose}>
      <Row className={styles.choices}>
        {lessons.some(({ steps = [] }) => steps.length > 0) && (
          <label>
            <input type="checkbox" checked={hasSteps} onChange={() => setHasSteps(!hasSteps)} /> With the
            steps
          </label>
        )}
        {!forStudents && (
          <label>
            <input type="checkbox" checked={hasSolutions} onChange={() => setHasSolutions(!hasSolutions)} />{' '}
            With solutions
          </label>
        )}
        <Spacer />
        <Button
          look="primary"
          icon={Printer}
          disabled={!isTypeset || (hasSolutions && job.status !== 'done')}
          onClick={() => void document.fonts.ready.then(() => print())}
        >
          Print or save as PDF
        </Button>
      </Row>
      {hasSolutions && <JobStatus job={job} doing="Working the solutions out" />}
      <div role="region" aria-label="Preview" className={styles.preview} tabIndex={0}>
        {sheet}
      </div>
      {createPortal(<div className={styles.printed}>{sheet}</div>, document.body)}
    </Dialog>
  );
}
