import { ArrowLeft, Check, ListChecks, PencilLine } from 'lucide-react';
import { useEffect, useState } from 'react';
import { COURSE } from '@content/course/course';
import { recordOfLesson } from '@content/course/released';
import { isSolved, type Work } from '@workspace/answers/keptAnswers';
import { questionsOf } from '@workspace/answers/questions';
import { sheetOf } from '@workspace/copies/given';
import { isEmbedded } from '@state/address';
import { unbegun } from '@state/storage/releasedWork';
import { useWork } from '@state/work';
import { commitAndSave } from '@state/storage/autosave';
import { readCopy } from '@state/storage/copies';
import { listRecords } from '@state/storage/reading';
import { isRecord } from '@state/storage/records';
import { showDialog, useVisit } from '@state/user/visit';
import { Button } from '@ui/controls/Button';
import { Muted } from '@ui/layout';
import { useWorkspace } from '@state/workspace';
import styles from './Learn.module.css';
import { backToWork, openLesson, turnTo } from './navigation';
import { PaperLink } from './PaperLink';
import { startWriting } from './writing';

function MarkButton() {
  if (questionsOf(useWorkspace()).length === 0 || isEmbedded) return null;
  return (
    <Button icon={ListChecks} onClick={() => showDialog('Marks')}>
      Mark answers
    </Button>
  );
}

/** The lessons of the open sheet, and those of the course. */
export function Contents({ isInCourse }: { isInCourse: boolean }) {
  const work = useWork();
  const { lessons, forStudents } = work.workspace;
  const ownWork = useVisit((visit) => visit.ownWorkId);
  return (
    <div className={styles.body}>
      {!isInCourse && lessons.length > 0 && (
        <LessonList label="In this workspace" rows={rowsOf(work)} onOpen={(index) => turnTo(index, 0)} />
      )}
      {!isEmbedded && (
        <>
          {(isInCourse || !forStudents) && (
            <Button icon={PencilLine} onClick={startWriting}>
              Write a sheet
            </Button>
          )}
          {!forStudents && <MarkButton />}
          <Muted>
            Short lessons for anyone who knows what a graph is. Each brings its own workspace, and leaves
            yours as it is. The first ten follow <PaperLink />, and the others go beyond it.
          </Muted>
          <Course />
        </>
      )}
      {isInCourse && ownWork && (
        <Button icon={ArrowLeft} onClick={() => void backToWork(ownWork)}>
          Back to my work
        </Button>
      )}
    </div>
  );
}

interface LessonRow {
  readonly title: string;
  readonly exercises: number;
  readonly solved: number;
}

const rowsOf = ({ workspace, drafts }: Work): LessonRow[] =>
  workspace.lessons.map(({ title, exercises = [] }, index) => ({
    title,
    exercises: exercises.length,
    solved: questionsOf(sheetOf(workspace)).filter(
      (question) => question.lessonIndex === index && isSolved(question, drafts),
    ).length,
  }));

/** The ticks of a lesson are in its record. Only those count that are for what it asks today. */
async function courseRows(): Promise<LessonRow[]> {
  commitAndSave();
  const records = new Map((await listRecords()).map(({ id, stored }) => [id, stored]));
  const rows: LessonRow[] = [];
  for (const lesson of COURSE) {
    const id = recordOfLesson(lesson.sheetId);
    const stored = records.get(id);
    const copy = isRecord(stored) ? await readCopy(id, stored).catch(() => undefined) : undefined;
    rows.push(...rowsOf({ workspace: lesson, drafts: (copy ?? unbegun(lesson)).drafts }));
  }
  return rows;
}

function Course() {
  const [rows, setRows] = useState(() => COURSE.flatMap((workspace) => rowsOf({ workspace, drafts: {} })));
  useEffect(() => void courseRows().then(setRows), []);
  return <LessonList label="The course" rows={rows} onOpen={(index) => void openLesson(index)} />;
}

interface ListProps {
  readonly label: string;
  readonly rows: readonly LessonRow[];
  readonly onOpen: (index: number) => void;
}

function LessonList({ label, rows, onOpen }: ListProps) {
  return (
    <section>
      <h3>{label}</h3>
      <ol aria-label={label} className={styles.lessons}>
        {rows.map(({ title, exercises, solved }, index) => {
          const isDone = solved > 0 && solved === exercises;
          return (
            <li key={index}>
              <button type="button" data-is-done={isDone} onClick={() => onOpen(index)}>
                <span className={styles.number}>{isDone ? <Check size={14} aria-hidden /> : index + 1}</span>
                <span>{title}</span>
                {solved > 0 && <Muted>{isDone ? 'done' : `${solved} of ${exercises}`}</Muted>}
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
