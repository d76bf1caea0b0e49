import { useEffect, useRef, useState } from 'react';
import type { Lease } from '@worker/client/lease';
import { answerDigest, drawingFor, isSolved, tickDraft } from '@workspace/answers/keptAnswers';
import { keptAnswer } from '@workspace/answers/resuming';
import type { Question } from '@workspace/answers/questions';
import type { Marking } from '@workspace/marking/marking';
import { fromOlderText } from '@workspace/prose/olderText';
import { JobStatus } from '@parts/jobs/JobStatus';
import { currentWork, keepDrawing, useSheet } from '@state/work';
import { keepDrafts, useDrafts } from '@state/drafts';
import { answerOf, useJob, type Task } from '@state/jobs/useJob';
import { Button } from '@ui/controls/Button';
import { Muted } from '@ui/layout';
import { AnswerField } from './answers/AnswerField';
import { ChangedGivens } from './answers/ChangedGivens';
import { Givens } from './Givens';
import styles from './Learn.module.css';
import { LessonText } from './text/LessonText';

function verdictInWords({ isRight, reason }: Marking, hint = ''): string {
  // The reason may quote what the student has typed, which is no Markdown.
  const said = (verdict: string) => fromOlderText(`**${verdict}.** ${reason}`);
  if (isRight === null) return said('Unmarked');
  return isRight ? said('Right') : `${said('Not yet')}\n\n${hint}`;
}

/** The pictures that an exercise asks about, the answer, and what the engine makes of it. */
export function ExerciseForm({ question }: { question: Question }) {
  const { exercise } = question;
  const [sheet, drafts] = [useSheet(), useDrafts()];
  const [checked, setChecked] = useState<{ digest: string; task: Task<Marking> }>();
  const task = checked?.digest === answerDigest(question, drafts) ? checked.task : undefined;
  const job = useJob(task);
  const marking = task && answerOf(job);
  const verdict = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (marking) verdict.current?.scrollIntoView({ block: 'nearest' });
  }, [marking]);

  const check = () => {
    // A drawing may be right as the sheet gives it.
    keepDrawing(question);
    const work = currentWork();
    const answer =
      drawingFor(question, work.workspace) ?? keptAnswer(question, work.drafts, sheet.directed) ?? {};
    setChecked({
      digest: answerDigest(question, work.drafts),
      task: async (lease: Lease) => {
        const marked = await lease.call((worker) => worker.mark(exercise, sheet, answer));
        if (marked.isRight) keepDrafts(tickDraft(question, work.drafts));
        return marked;
      },
    });
  };

  return (
    <>
      <Givens exercise={exercise} sheet={sheet} />
      <ChangedGivens question={question} />
      <form
        className={styles.answer}
        onSubmit={(event) => {
          event.preventDefault();
          check();
        }}
      >
        <AnswerField question={question} />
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
        {marking && <LessonText text={verdictInWords(marking, exercise.hint)} sheet={sheet} />}
        {!task && isSolved(question, drafts) && <Muted>You have solved this one.</Muted>}
      </div>
      <JobStatus job={job} doing="Checking" />
    </>
  );
}
