import { useEffect, useRef, useState } from 'react';
import type { Lease } from '../../../worker/client/lease';
import type { Marking } from '../../../workspace/marking/marking';
import type { Exercise, Lesson } from '../../../workspace/lessons/lesson';
import { JobStatus } from '../../parts/jobs/JobStatus';
import { recordDrawn } from '../../state/answers/answerDrafts';
import { keptAnswer } from '../../state/answers/keptAnswers';
import { useDrafts } from '../../state/drafts';
import { answerOf, useJob, type Task } from '../../state/jobs/useJob';
import { recordSolved, useIsSolved } from '../../state/user/progress';
import { currentWorkspace } from '../../state/workspace';
import { Button } from '../../ui/Button';
import { Muted } from '../../ui/layout';
import { AnswerField } from './answers/AnswerField';
import { Givens } from './Givens';
import styles from './Learn.module.css';
import { LessonText } from './LessonText';

/** The pictures that an exercise asks about, the answer, and what the engine makes of it. */
export function ExerciseForm({ lesson, exercise }: { lesson: Lesson; exercise: Exercise }) {
  const isSolved = useIsSolved()(lesson, exercise);
  const [task, setTask] = useState<Task<Marking>>();
  const job = useJob(task);
  const marking = answerOf(job);
  const verdict = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (marking) verdict.current?.scrollIntoView({ block: 'nearest' });
  }, [marking]);

  const check = () => {
    const workspace = currentWorkspace();
    // A drawing may be right as the sheet gives it.
    if ('answer' in exercise) recordDrawn(lesson, exercise);
    const answer = keptAnswer(lesson, exercise, workspace, useDrafts.getState()) ?? {};
    setTask(() => async (lease: Lease) => {
      const marked = await lease.call((worker) => worker.mark(exercise, workspace, answer));
      if (marked.isRight) recordSolved(lesson, exercise);
      return marked;
    });
  };

  return (
    <>
      <Givens exercise={exercise} />
      <form
        className={styles.answer}
        onSubmit={(event) => {
          event.preventDefault();
          check();
        }}
      >
        <AnswerField lesson={lesson} exercise={exercise} />
        <Button type="submit" look="primary">
          Check
        </Button>
      </form>
      <div
        ref={verdict}
        role="status"
        aria-label="Marking"
        className={styles.marking}
        data-is-right={marking && String(marking.isRight)}
      >
        {marking && (
          <LessonText
            text={
              marking.isRight
                ? `**Right.** ${marking.reason}`
                : marking.isRight === null
                  ? `**Unmarked.** ${marking.reason}`
                  : `**Not yet.** ${marking.reason}${exercise.hint ? `\n\n${exercise.hint}` : ''}`
            }
          />
        )}
        {!task && isSolved && <Muted>You have solved this one.</Muted>}
      </div>
      <JobStatus job={job} doing="Checking" />
    </>
  );
}
