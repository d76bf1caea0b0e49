import { Download, FilePlus2, Trash2, Undo2 } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import type { ChosenFile } from '@worker/files/opening';
import type { ClassMarks } from '@workspace/marking/classMarks';
import { marksCsv } from '@workspace/marking/marksCsv';
import { JobStatus } from '@parts/jobs/JobStatus';
import { recallHandedIn, setHandedIn } from '@state/answers/handedIn';
import { pickFile } from '@state/filePicker';
import { answerOf, useJob, type Task } from '@state/jobs/useJob';
import { useTransient } from '@state/transient/store';
import { useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { Dialog } from '@ui/controls/Dialog';
import { download } from '@ui/download';
import { EmptyState, Muted, Row, Spacer } from '@ui/layout';
import { useStateFor } from '@ui/useStateFor';
import { Unread, Warnings } from './FileNotes';
import { MarkDetail } from './MarkDetail';
import styles from './Marks.module.css';
import { MarkTable, type Cell } from './MarkTable';

/** Without it, Excel takes UTF-8 for a legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';
const BY_NAME = new Intl.Collator('en', { numeric: true });

const pickAnswers = () => pickFile({ action: 'mark' });

const inOrder = (marks: ClassMarks): ClassMarks => ({
  ...marks,
  marked: marks.marked.toSorted((a, b) => BY_NAME.compare(a.student, b.student)),
});

/** The files that have been handed in, marked from the open sheet. */
export function Marks({ onClose }: { onClose: () => void }) {
  const sheet = useWorkspace();
  const files = useTransient((transient) => transient.handedIn);
  useEffect(() => void recallHandedIn(), [files]);
  const [cleared, setCleared] = useState<readonly ChosenFile[]>();
  const clear = () => {
    setCleared(files);
    setHandedIn([]);
  };
  const task = useMemo<Task<ClassMarks> | undefined>(
    () =>
      files?.length
        ? (lease) => lease.call((worker) => worker.markFiles(sheet, files)).then(inOrder)
        : undefined,
    [sheet, files],
  );
  const job = useJob(task);
  const marks = answerOf(job);

  return (
    <Dialog title={`Marks for “${sheet.title}”`} onClose={onClose}>
      {files?.length === 0 ? (
        <div className={styles.waiting}>
          <EmptyState
            title="Drop your students’ files here"
            text="Give the files that “Hand in” has saved, or a folder or a zip of them. They are marked from this sheet, and stay with it in this browser until you clear them."
          >
            <Button look="primary" icon={FilePlus2} onClick={pickAnswers}>
              Choose files
            </Button>
            {cleared && (
              <Button icon={Undo2} autoFocus onClick={() => setHandedIn(cleared)}>
                Undo clearing
              </Button>
            )}
          </EmptyState>
        </div>
      ) : (
        <>
          {marks ? (
            <Results marks={marks} />
          ) : (
            <div className={styles.waiting}>
              <JobStatus job={job} doing="Marking" />
            </div>
          )}
          <Row className={styles.footer}>
            <Button icon={FilePlus2} onClick={pickAnswers}>
              Add files
            </Button>
            <Button look="quiet" icon={Trash2} onClick={clear}>
              Clear
            </Button>
            <Spacer />
            {marks && marks.marked.length > 0 && (
              <Button
                look="primary"
                icon={Download}
                onClick={() => download(`${sheet.title} marks`, 'csv', BYTE_ORDER_MARK + marksCsv(marks))}
              >
                Download CSV
              </Button>
            )}
          </Row>
        </>
      )}
    </Dialog>
  );
}

function Results({ marks }: { marks: ClassMarks }) {
  const { questions, marked, unread } = marks;
  const [cell, setCell] = useStateFor<Cell>(marks);
  return (
    <div className={styles.results}>
      <div className={styles.overview}>
        <Unread unread={unread} />
        {marked.length > 0 && <MarkTable marks={marks} chosen={cell} onChoose={setCell} />}
        <Warnings marked={marked} />
      </div>
      {marked.length > 0 && (
        <section aria-label="Answer" aria-live="polite" className={styles.detail} tabIndex={0}>
          {cell ? (
            <MarkDetail
              file={marked[cell.row]}
              question={questions[cell.column]}
              mark={marked[cell.row].marks[cell.column]}
            />
          ) : (
            <Muted className={styles.prompt}>Choose a mark to see the answer, and the reason for it.</Muted>
          )}
        </section>
      )}
    </div>
  );
}
