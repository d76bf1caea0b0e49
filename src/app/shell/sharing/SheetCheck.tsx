import { resetStart } from '@workspace/edits/lessonEdits';
import { findingsInLesson, findingsInPage, together } from '@workspace/sheets/faults';
import { authored } from '@workspace/copies/given';
import { pageLabel, pagesOf } from '@workspace/lesson';
import { Findings } from '@parts/findings/Findings';
import { JobStatus } from '@parts/jobs/JobStatus';
import { useLatexFaults } from '@parts/latex/useLatexFaults';
import { useGoneTerms, useSheetReviews } from '@state/jobs/useReviews';
import { editSheet, useWorkspace } from '@state/workspace';
import { Muted } from '@ui/layout';
import styles from './Share.module.css';

/** Says what students would stumble over in the workspace's lessons. `onMended` follows an edit made from here. */
export function SheetCheck({ onMended }: { onMended: () => void }) {
  const workspace = authored(useWorkspace());
  const { job, reviewOf } = useSheetReviews();
  const goneTerm = useGoneTerms(workspace.lessons.flatMap(pagesOf));
  const latexFaults = useLatexFaults(workspace.lessons.flatMap(pagesOf));
  const reports = workspace.lessons
    .flatMap((lesson, index) => [
      { place: lesson.title, findings: findingsInLesson(lesson, workspace) },
      ...pagesOf(lesson).map((page, n) => ({
        place: `${lesson.title}, ${pageLabel(lesson, n).toLowerCase()}`,
        findings: together(
          findingsInPage(page, lesson, workspace),
          latexFaults(page),
          goneTerm(page),
          reviewOf(page)?.findings,
        ),
        onResetStart: () => {
          editSheet((sheet) => resetStart(sheet, { lesson: index, page: n }));
          onMended();
        },
      })),
    ])
    .filter(({ findings }) => findings.length > 0);
  const hasExercises = workspace.lessons.some(({ exercises = [] }) => exercises.length > 0);
  return (
    <div role="status" aria-label="Check of the sheet" className={styles.check}>
      {reports.length > 0 && <b>Before you send this sheet</b>}
      {reports.map((report, index) => (
        <Findings key={index} {...report} />
      ))}
      {reports.length === 0 && job.status === 'done' && (
        <Muted>
          {hasExercises ? 'Every exercise of this sheet can be answered.' : 'This sheet has no exercises.'}
        </Muted>
      )}
      <JobStatus job={job} doing="Working the exercises out" />
    </div>
  );
}
